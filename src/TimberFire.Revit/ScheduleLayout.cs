using static TimberFire.Revit.SharedParameters;

namespace TimberFire.Revit;

/// <summary>The schedule of results.</summary>
internal static class ScheduleLayout
{
    public const string Name = "TimberFire results";

    public static IReadOnlyList<(SharedParameter Parameter, string Heading)> Columns { get; } =
    [
        (Status, "Status"),
        (Utilization, "Utilization"),
        (GoverningCheck, "Governing check"),
        (ConnectionStatus, "Connections"),
        (ConnectionUtilization, "Connection utilization"),
        (FireResistance, "Fire resistance (min)"),
        (FireRating, "Fire rating"),
        (FireMethod, "Fire method"),
        (ForceSource, "Forces"),
        (ConnectionId, "Connection id"),
        (Reasons, "Reasons"),
    ];

    /// <summary>Worst first: the alphabet happens to give fail, incomplete, pass.</summary>
    public static IReadOnlyList<(SharedParameter Parameter, bool Descending)> Order { get; } =
    [(Status, false), (Utilization, true)];
}
