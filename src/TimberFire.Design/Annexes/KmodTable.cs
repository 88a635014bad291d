using TimberFire.Design.Actions;
using TimberFire.Design.Connections;

namespace TimberFire.Design.Annexes;

/// <summary>k_mod of EN 1995-1-1 table 3.1. Each row runs from permanent to instantaneous load.</summary>
internal static class KmodTable
{
    private static readonly double[] Dry = [0.60, 0.70, 0.80, 0.90, 1.10];
    private static readonly double[] Wet = [0.50, 0.55, 0.65, 0.70, 0.90];

    /// <summary>OSB/3 and OSB/4, by service class.</summary>
    private static readonly double[][] Osb =
    [
        [0.40, 0.50, 0.70, 0.90, 1.10],
        [0.30, 0.40, 0.55, 0.70, 0.90],
    ];

    /// <summary>Particleboard P5 and hardboard HB.HLA, by service class.</summary>
    private static readonly double[][] Boards =
    [
        [0.30, 0.45, 0.65, 0.85, 1.10],
        [0.20, 0.30, 0.45, 0.60, 0.80],
    ];

    /// <summary>For solid timber, glulam and LVL.</summary>
    public static double OfTimber(int serviceClass, LoadDuration duration) =>
        (serviceClass == 3 ? Wet : Dry)[(int)duration];

    /// <summary>Densified veneer wood counts as plywood, but not in the wet.</summary>
    public static bool Lists(PanelType type, int serviceClass) => type == PanelType.Plywood || serviceClass != 3;

    /// <summary>Only for a panel that the table <see cref="Lists"/>.</summary>
    public static double OfPanel(PanelType type, int serviceClass, LoadDuration duration) =>
        type switch
        {
            PanelType.Plywood or PanelType.Dvw => OfTimber(serviceClass, duration),
            PanelType.Osb => Osb[serviceClass - 1][(int)duration],
            _ => Boards[serviceClass - 1][(int)duration],
        };
}
