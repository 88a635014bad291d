namespace TimberFire.Bim.Results;

public enum ForceSource
{
    None,
    Table,
    Model,
    Analysis,
    Estimate,
}
