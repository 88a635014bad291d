using TimberFire.Messages;

namespace TimberFire.Reports.Connections;

/// <summary>What is said of a sized connection.</summary>
internal static class SizingMessages
{
    public static Message NoRule { get; } =
        new("report.sizing.no-rule", "No pattern can be sized, since no rule covers this joint.");

    public static Message NoneHolds { get; } =
        new(
            "report.sizing.none-holds",
            "No pattern holds; the one above came nearest. Change the timber, the plate or the fastener."
        );

    public static Message NoneFits { get; } = new("report.sizing.none-fits", "No pattern that fits the parts holds.");

    public static Message FewestInOneRow(int count, int perRow) =>
        new("report.sizing.fewest-in-one-row", $"Fewest fasteners: {count}, in 1 row of {perRow}");

    public static Message FewestInRows(int count, int rows, int perRow) =>
        new("report.sizing.fewest-in-rows", $"Fewest fasteners: {count}, in {rows} rows of {perRow}");

    public static Message Legend { get; } =
        new(
            "report.sizing.legend",
            "In kN and mm. L is the length from the end to the last fastener, plus a3; "
                + "H is the depth that the pattern takes."
        );
}
