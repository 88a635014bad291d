using TimberFire.Design.Connections;

namespace TimberFire.Design.SharedRules.Materials;

/// <summary>Wood-based panels beside a shear plane.</summary>
internal static class Panels
{
    /// <summary>
    /// The mean of 20 embedment tests, without the one series that gave more (Palma and others, table 1).
    /// </summary>
    public const double DvwEmbedment = 191;

    public static double Density(PanelLayer panel) =>
        panel.Density
        ?? panel.Type switch
        {
            PanelType.Plywood => 350,
            PanelType.Osb => 550,
            PanelType.Particleboard => 500,
            PanelType.Hardboard => 800,
            _ => 1400,
        };

    /// <summary>An f_t,k in MPa that structural panels of the type reach in any direction and thickness.</summary>
    public static double LeastTension(PanelType type) =>
        type switch
        {
            PanelType.Dvw => 40,
            PanelType.Hardboard => 15,
            PanelType.Osb => 6.8,
            _ => 4,
        };

    /// <summary>Eq. 8.20 to 8.22, for nails with heads of 2 d or more.</summary>
    public static double EmbedmentOfNail(PanelLayer panel, double diameter) =>
        panel.Type switch
        {
            PanelType.Plywood => 0.11 * Density(panel) * Math.Pow(diameter, -0.3),
            PanelType.Hardboard => 30 * Math.Pow(diameter, -0.3) * Math.Pow(panel.Thickness, 0.6),
            _ => 65 * Math.Pow(diameter, -0.7) * Math.Pow(panel.Thickness, 0.1),
        };

    /// <summary>Eq. 8.36 and 8.37. Hardboard has no rule of its own, and takes that of the weaker boards.</summary>
    public static double EmbedmentOfBolt(PanelLayer panel, double diameter) =>
        panel.Type switch
        {
            PanelType.Dvw => DvwEmbedment,
            PanelType.Plywood => 0.11 * (1 - (0.01 * diameter)) * Density(panel),
            _ => 50 * Math.Pow(diameter, -0.6) * Math.Pow(panel.Thickness, 0.2),
        };
}
