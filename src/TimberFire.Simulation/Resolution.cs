namespace TimberFire.Simulation;

/// <summary>How fine the cells and the time steps are.</summary>
public enum Resolution
{
    Draft,
    Normal,
    Fine,
}
