using TimberFire.Bim.Results;
using TimberFire.Design;
using TimberFire.Design.Connections;
using TimberFire.Design.Sizing;
using TimberFire.Messages;
using TimberFire.Reports.Connections;
using TimberFire.Reports.Writers;
using static TimberFire.Reports.Display;

namespace TimberFire.Reports.Text;

/// <summary>Sized connections, and one connection under several editions.</summary>
public static class DesignText
{
    public static string Of(SizingResult sizing)
    {
        TextPage page = new();
        if (sizing.IsTable)
        {
            WriteTable(page, sizing);
            return page.ToString();
        }

        SizedConnection sized = sizing.Connections[0];
        string calculation = CalculationText.Of(sized.Result);
        if (sized.Pattern is not Grid grid)
        {
            page.Heading(sized.Result.Assessment.Capacity is null ? SizingMessages.NoRule : SizingMessages.NoneHolds);
            return calculation + page;
        }

        page.Heading(
            grid.Rows == 1
                ? SizingMessages.FewestInOneRow(grid.Count, grid.PerRow)
                : SizingMessages.FewestInRows(grid.Count, grid.Rows, grid.PerRow)
        );
        page.Line(
            $"  \"pattern\": {{ \"rows\": {grid.Rows}, \"perRow\": {grid.PerRow}, \"a1\": {Number(grid.A1)}, "
                + $"\"a2\": {Number(grid.A2)}, \"a3\": {Number(grid.A3)}, \"a4\": {Number(grid.A4, 5)} }}"
        );
        foreach (PlateOutline plate in sized.Plates)
        {
            page.Line(
                $"  layer {plate.Layer + 1}: \"depth\": {Number(plate.Depth)}, "
                    + $"\"endDistance\": {Number(plate.EndDistance)}"
            );
        }

        return calculation + page;
    }

    /// <summary>A column for each edition.</summary>
    public static string Of(IReadOnlyList<(Edition Edition, ConnectionResult Result)> editions)
    {
        ConnectionAssessment[] all = [.. editions.Select(each => each.Result.Assessment)];
        TextPage page = new();
        page.Line(new ConnectionPresenter(editions[0].Result).Title);
        page.Line();
        page.Table(
            "l" + new string('r', all.Length),
            [
                ["", .. editions.Select(each => each.Edition.Id)],
                .. Rows(result => result.Capacity?.Values.Select(value => (value.Symbol, Amount(value)))),
                .. Rows(result =>
                    result.Capacity?.Modes.Select(mode =>
                        (
                            $"mode {mode.Letter}",
                            (result.Capacity.Governs(mode) ? "→ " : "") + Kilonewtons(mode.Capacity)
                        )
                    )
                ),
                .. Rows(result =>
                    result.Capacity is null
                        ? null
                        : ConnectionWords.Capacities(result.Capacity).Select(value => (value.Symbol, Amount(value)))
                ),
                [.. Enumerable.Repeat("", all.Length + 1)],
                .. Rows(result =>
                    result.Checks.Select(check =>
                        (check.Rule.Id, (check.Holds ? "" : "FAILS ") + Ratio(check.Utilization))
                    )
                ),
                [.. Enumerable.Repeat("", all.Length + 1)],
                .. Rows(result =>
                    [
                        ("utilization", Ratio(result.Utilization)),
                        ("fire resistance", result.Fire.Resistance is double time ? $"{Number(time)} min" : "-"),
                        ("result", Word(result.Status)),
                    ]
                ),
            ]
        );
        Message[] shared =
        [
            .. all[0].AssumptionMessages.Where(said => all.All(result => result.AssumptionMessages.Contains(said))),
        ];
        page.List("Assumed in both", shared);
        foreach ((Edition edition, ConnectionResult result) in editions)
        {
            page.List(
                $"Under {edition.Id}",
                [
                    .. result.Outcome.AssumptionMessages.Except(shared),
                    .. Reasons(result.Outcome),
                    .. result.Outcome.Suggestions.Take(1).Select(change => OutcomeMessages.HoldsWith(change.Message)),
                ]
            );
        }

        return page.ToString();

        IEnumerable<string[]> Rows(Func<ConnectionAssessment, IEnumerable<(string Label, string Cell)>?> cellsOf)
        {
            (string Label, string Cell)[][] columns = Array.ConvertAll(all, result => cellsOf(result)?.ToArray() ?? []);
            return columns
                .SelectMany(column => column.Select(cell => cell.Label))
                .Distinct()
                .Select(label =>
                    (string[])
                        [
                            label,
                            .. columns.Select(column => Array.Find(column, cell => cell.Label == label).Cell ?? "-"),
                        ]
                );
        }
    }

    private static void WriteTable(TextPage page, SizingResult sizing)
    {
        ConnectionResult first = sizing.Connections[0].Result;
        string fasteners = $"{ConnectionWords.Noun(first.Connection.Fastener)}s";
        string layers = ConnectionWords.Thicknesses(first.Connection);
        page.Line($"{sizing.Name}: {fasteners} through {layers}, to {first.Outcome.Edition.Title}");
        page.Line(SizingMessages.Legend);
        page.Line();
        page.Table(
            "lrrrrrrrrrrrrlrrl",
            [
                [
                    "class",
                    "F_d",
                    "d",
                    "n",
                    "rows",
                    "each",
                    "a1",
                    "a2",
                    "a3",
                    "a4",
                    "L",
                    "H",
                    "F_v,Rd",
                    "mode",
                    "ratio",
                    "fire",
                    "",
                ],
                .. sizing.Connections.Select(Row),
            ]
        );
        page.List(
            "Assumptions",
            [.. sizing.Connections.SelectMany(sized => sized.Result.Outcome.AssumptionMessages).Distinct()]
        );
        page.List(
            "What is missing",
            [.. sizing.Connections.SelectMany(sized => sized.Result.Outcome.Gaps).Select(gap => gap.Message).Distinct()]
        );
    }

    private static string[] Row(SizedConnection sized)
    {
        (Connection connection, ConnectionAssessment result, Grid? grid) = (
            sized.Result.Connection,
            sized.Result.Assessment,
            sized.Pattern
        );
        double?[] numbers =
        [
            sized.Force / 1e3,
            connection.Fastener.Diameter,
            grid?.Count,
            grid?.Rows,
            grid?.PerRow,
            grid?.PerRow > 1 ? grid.A1 : null,
            grid?.Rows > 1 ? grid.A2 : null,
            grid?.A3,
            grid?.A4,
            ((grid?.PerRow - 1) * grid?.A1) + (2 * grid?.A3),
            grid?.Depth,
            result.Capacity?.PlaneDesign / 1e3,
        ];
        return
        [
            connection.Layers[connection.LoadedLayer].MaterialName!,
            .. numbers.Select(value => value is double number ? Number(number) : "-"),
            result.Capacity?.Mode ?? "-",
            grid is null ? "-" : Ratio(result.Utilization),
            (grid is null ? null : result.Fire.Rating) ?? "-",
            grid is null ? $"none: {result.Governing?.Rule.Id ?? "no rule"}" : Word(result.Status),
        ];
    }
}
