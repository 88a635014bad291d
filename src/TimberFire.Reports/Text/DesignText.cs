using TimberFire.Bim.Results;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Sizing;
using static TimberFire.Reports.Display;

namespace TimberFire.Reports.Text;

/// <summary>Sized connections, and one connection under several editions.</summary>
public static class DesignText
{
    public static string Of(SizingResult sizing)
    {
        Page page = new();
        if (sizing.IsTable)
        {
            WriteTable(page, sizing);
            return page.ToString();
        }

        SizedConnection sized = sizing.Connections[0];
        string calculation = CalculationText.Of(sized.Result);
        if (sized.Pattern is not Grid grid)
        {
            page.Heading(
                sized.Result.Assessment.Capacity is null
                    ? "No pattern can be sized, since no rule covers this joint."
                    : "No pattern holds; the one above came nearest. Change the timber, the plate or the fastener."
            );
            return calculation + page;
        }

        page.Heading(
            $"Fewest fasteners: {grid.Count}, in {grid.Rows} row{(grid.Rows == 1 ? "" : "s")} of {grid.PerRow}"
        );
        page.Line(
            $"  \"pattern\": {{ \"rows\": {grid.Rows}, \"perRow\": {grid.PerRow}, \"a1\": {Number(grid.A1)}, \"a2\": {Number(grid.A2)}, \"a3\": {Number(grid.A3)}, \"a4\": {Number(grid.A4, 5)} }}"
        );
        foreach (PlateOutline plate in sized.Plates)
        {
            page.Line(
                $"  layer {plate.Layer + 1}: \"depth\": {Number(plate.Depth)}, \"endDistance\": {Number(plate.EndDistance)}"
            );
        }

        return calculation + page;
    }

    /// <summary>A column for each edition.</summary>
    public static string Of(IReadOnlyList<(Edition Edition, ConnectionResult Result)> editions)
    {
        ConnectionAssessment[] all = [.. editions.Select(each => each.Result.Assessment)];
        Page page = new();
        page.Line(CalculationText.Title(editions[0].Result));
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
                            (result.Capacity.Governs(mode) ? "→ " : "") + Amount(new("", mode.Capacity, Measure.Force))
                        )
                    )
                ),
                .. Rows(result =>
                    result.Capacity is null
                        ? null
                        : Capacities(result.Capacity).Select(value => (value.Symbol, Amount(value)))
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
        string[] shared = [.. all[0].Assumptions.Where(text => all.All(result => result.Assumptions.Contains(text)))];
        page.List("Assumed in both", shared);
        foreach ((Edition edition, ConnectionResult result) in editions)
        {
            page.List(
                $"Under {edition.Id}",
                [
                    .. result.Outcome.Assumptions.Except(shared),
                    .. Reasons(result.Outcome),
                    .. result.Outcome.Suggestions.Take(1).Select(change => $"It holds with {change.Text}."),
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

    private static void WriteTable(Page page, SizingResult sizing)
    {
        ConnectionResult first = sizing.Connections[0].Result;
        page.Line(
            $"{sizing.Name}: {TypeOf(first.Connection.Fastener).Replace('-', ' ')}s through {string.Join('/', first.Connection.Layers.Select(layer => Number(layer.Thickness)))}, to {first.Outcome.Edition.Title}"
        );
        page.Line(
            "In kN and mm. L is the length from the end to the last fastener, plus a3; H is the depth that the pattern takes."
        );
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
            [.. sizing.Connections.SelectMany(sized => sized.Result.Outcome.Assumptions).Distinct()]
        );
        page.List(
            "What is missing",
            [.. sizing.Connections.SelectMany(sized => sized.Result.Outcome.Gaps).Select(gap => gap.Text).Distinct()]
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
