using TimberFire.Bim.Simulated;
using TimberFire.Design.Checks;
using TimberFire.Reports.Connections;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Simulated;
using TimberFire.Simulation.Stresses;
using static System.FormattableString;

namespace TimberFire.Reports.Html;

/// <summary>The calculation sheet of a stress analysis.</summary>
public static class StressSheet
{
    public static void Write(StressCalculation calculation, Stream output) => ReportHtml.Write(Of(calculation), output);

    private static Document Of(StressCalculation calculation)
    {
        string joint = new ConnectionPresenter(calculation.Result).Description;
        StressCase last = calculation.Cases[^1];
        Headline[] load = calculation.Load is null
            ? []
            : [new("Load in fire", StressTables.Force(calculation.Load), "")];
        SheetPart capacity = new("Capacity")
        {
            Text = StressTables.CapacityNote(calculation),
            Figures =
            [
                LoadSlip(calculation),
                .. calculation.Cases.Count > 1 ? [Exposure(calculation)] : Array.Empty<Figure>(),
            ],
            Table = StressTables.Capacities(calculation),
        };
        return new(
            calculation.Result.Name,
            $"{joint}. {StressTables.Facts(calculation).English}",
            [
                capacity,
                .. calculation.Cases.Where(one => one.Run?.Field is not null).Select(Stresses),
                new("Assumptions") { Bullets = calculation.Assumptions },
            ]
        )
        {
            Status = calculation.Overloaded.Any() ? Status.Fail : null,
            Headlines =
            [
                new("Solid model", StressTables.Force(last.Capacity), StressTables.After(last)),
                new(
                    "Fast model",
                    StressTables.Force(last.FastCapacity),
                    last.FastMode is null ? "" : $"mode {last.FastMode}"
                ),
                .. load,
            ],
            Reasons = StressTables.Reasons(calculation),
        };
    }

    private static Figure LoadSlip(StressCalculation calculation)
    {
        IEnumerable<Series> series = calculation.Cases.SelectMany(
            (one, index) =>
                (Series[])
                    [
                        new(
                            Invariant($"{one.Model.Minutes:0.##} min{(one.Capacity is null ? ", unfinished" : "")}"),
                            [.. (one.Run?.LoadSlip ?? []).Select(point => (point.Slip, point.Force / 1e3))]
                        )
                        {
                            Colour = Chart.ColourAt(index),
                        },
                        new(
                            "",
                            one.FastCapacity is double fast ? [(0, fast / 1e3), (one.Model.Slip, fast / 1e3)] : [],
                            Mark.Dashes
                        )
                        {
                            Colour = Chart.ColourAt(index),
                        },
                    ]
        );
        return new Chart("Load against slip", "Slip between the grips, mm", "kN", [.. series])
        {
            Caption = StressMessages.LoadSlipCaption.English,
        }.Draw();
    }

    private static Figure Exposure(StressCalculation calculation)
    {
        Series[] load = calculation.Load is double force
            ?
            [
                new("load in fire", [(0, force / 1e3), (calculation.Cases[^1].Model.Minutes, force / 1e3)], Mark.Dashes)
                {
                    Colour = Figure.Load,
                },
            ]
            : [];
        return new Chart(
            "Capacity against exposure",
            "Minutes of fire",
            "kN",
            [
                new("fast model", [.. calculation.FastCapacity.Select(point => (point.Minutes, point.Value / 1e3))])
                {
                    Colour = Figure.Soft,
                },
                new(
                    "solid model",
                    [.. calculation.Cases.Select(one => (one.Model.Minutes, (one.Capacity ?? double.NaN) / 1e3))],
                    Mark.Dots
                )
                {
                    Colour = Figure.Accent,
                },
                .. load,
            ]
        ).Draw();
    }

    private static SheetPart Stresses(StressCase one)
    {
        StressField field = one.Run!.Field!;
        IReadOnlyList<CutFace> section = field.Section();
        return new($"Stresses {StressTables.After(one)}")
        {
            Text = StressMessages.HighestInEachPart(one.Model.Slip),
            Figures =
            [
                .. one.Model.Minutes > 0 ? [CutFigure.Temperatures(section)] : Array.Empty<Figure>(),
                CutFigure.Stresses(
                    "Stress in the timber",
                    StressMessages.TimberCaption.English,
                    section,
                    ofTimber: true,
                    isDisplaced: true
                ),
                CutFigure.Stresses(
                    "Stress in the steel",
                    StressMessages.SteelCaption.English,
                    section,
                    ofTimber: false,
                    isDisplaced: true
                ),
                CutFigure.Stresses(
                    "Stress in the shear plane",
                    StressMessages.ShearPlaneCaption.English,
                    field.Plan(),
                    ofTimber: true,
                    isDisplaced: false
                ),
            ],
            Table = StressTables.Stresses(field),
        };
    }
}
