using static TimberFire.Revit.AddIn.AddInMessages;
using static TimberFire.Revit.SharedParameters;

namespace TimberFire.Revit.AddIn;

/// <summary>The schedule of results.</summary>
internal static class ScheduleLayout
{
    /// <summary>A project's schedule is found again by this name, so it may never change.</summary>
    public const string Name = "TimberFire results";

    public static IReadOnlyList<(SharedParameter Parameter, string Heading)> Columns { get; } =
    [
        (Status, Headings.Status),
        (Utilization, Headings.Utilization),
        (GoverningCheck, Headings.GoverningCheck),
        (ConnectionStatus, Headings.ConnectionStatus),
        (ConnectionUtilization, Headings.ConnectionUtilization),
        (FireResistance, Headings.FireResistance),
        (FireRating, Headings.FireRating),
        (FireMethod, Headings.FireMethod),
        (ForceSource, Headings.ForceSource),
        (ConnectionId, Headings.ConnectionId),
        (Reasons, Headings.Reasons),
    ];

    /// <summary>Worst first: the alphabet happens to give fail, incomplete, pass.</summary>
    public static IReadOnlyList<(SharedParameter Parameter, bool Descending)> Order { get; } =
    [(Status, false), (Utilization, true)];
}
