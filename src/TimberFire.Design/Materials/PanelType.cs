namespace TimberFire.Design.Connections;

public enum PanelType
{
    Plywood,
    Osb,
    Particleboard,
    Hardboard,

    /// <summary>Densified veneer wood, cross-banded, of about 1400 kg/m³.</summary>
    Dvw,
}
