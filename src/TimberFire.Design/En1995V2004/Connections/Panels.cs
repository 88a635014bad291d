using TimberFire.Design.Actions;
using TimberFire.Design.Connections;

namespace TimberFire.Design.En1995V2004.Connections;

/// <summary>Wood-based panels beside a shear plane.</summary>
internal static class Panels
{
    /// <summary>The mean of 20 embedment tests, without the one series that gave more (Palma and others, table 1).</summary>
    public const double DvwEmbedment = 191;

    // Table 3.1, by service class: OSB/3 and OSB/4; particleboard P5 and hardboard HB.HLA.
    private static readonly double[][] OsbKmod =
    [
        [0.40, 0.50, 0.70, 0.90, 1.10],
        [0.30, 0.40, 0.55, 0.70, 0.90],
    ];
    private static readonly double[][] BoardKmod =
    [
        [0.30, 0.45, 0.65, 0.85, 1.10],
        [0.20, 0.30, 0.45, 0.60, 0.80],
    ];

    /// <summary>Null where the panel may not be used. Densified veneer wood counts as plywood, but not in the wet.</summary>
    public static double? Kmod(PanelType type, int serviceClass, LoadDuration duration) =>
        type switch
        {
            not PanelType.Plywood when serviceClass == 3 => null,
            PanelType.Plywood or PanelType.Dvw => Factors.Kmod(DesignFactors.Recommended, serviceClass, duration),
            PanelType.Osb => OsbKmod[serviceClass - 1][(int)duration],
            _ => BoardKmod[serviceClass - 1][(int)duration],
        };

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
