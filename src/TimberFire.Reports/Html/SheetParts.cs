using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Simulation;

namespace TimberFire.Reports.Html;

/// <summary>The parts that only some connections' sheets have. Equal joints share their drawings.</summary>
internal sealed class SheetParts
{
    private readonly Dictionary<TemperatureSection, Figure> sections = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, Part[]> odds = new(ReferenceEqualityComparer.Instance);

    public IEnumerable<Part> Of(ElementResult element)
    {
        if (element is ConnectionResult { Assessment.Capacity.LoadSlip: [_, ..] curve })
        {
            yield return new("Load and slip") { Figures = [LoadSlip(curve)] };
        }

        if (element is ConnectionResult { Simulation: SimulatedFire fire })
        {
            sections.TryAdd(
                fire.Section,
                sections.GetValueOrDefault(fire.Section) ?? TemperatureFigure.Of(fire.Section)
            );
            yield return new("The fire simulation")
            {
                Text = fire.FailureTime is null
                    ? "It does not fail within the simulation."
                    : $"How it fails: {fire.ModeTitle}.",
                Values =
                [
                    new("cold capacity", fire.AmbientCapacity, Measure.Force),
                    new("load", fire.Load, Measure.Force),
                    new("d_char", fire.CharDepth, Measure.Length),
                    new("β", fire.CharRate, Measure.CharringRate),
                ],
                Figures = [Decline(fire, element.Outcome.Fire.Required), sections[fire.Section]],
            };
        }

        if (element is ConnectionResult { Reliability: { } reliability })
        {
            odds.TryAdd(
                reliability,
                odds.GetValueOrDefault(reliability) ?? [.. Reliability.ReliabilitySheet.Parts(reliability)]
            );
            foreach (Part part in odds[reliability])
            {
                yield return part;
            }
        }
    }

    private static Figure LoadSlip(IReadOnlyList<LoadSlipPoint> curve) =>
        new Chart(
            "Load against slip",
            "slip, mm",
            "kN",
            [new("", [.. curve.Select(point => (point.Slip, point.Force / 1e3))])]
        )
        {
            Caption = "For one fastener and one shear plane.",
        }.Draw();

    private static Figure Decline(SimulatedFire fire, double? required) =>
        new Chart(
            "Capacity against time",
            "minutes of fire",
            "kN",
            [
                new("capacity", [.. fire.Capacity.Select(point => (point.Minutes, point.Value / 1e3))]),
                new("load", [(0, fire.Load / 1e3), (fire.Capacity[^1].Minutes, fire.Load / 1e3)])
                {
                    Colour = Figure.Load,
                },
                .. fire.FailureTime is double time
                    ?
                    [
                        new(
                            $"fails at {Display.Number(Math.Floor(10 * time) / 10)} min",
                            [(time, fire.Load / 1e3)],
                            Mark.Dots
                        )
                        {
                            Colour = Figure.Ink,
                        },
                    ]
                    : Array.Empty<Series>(),
            ]
        )
        {
            Limits = required is double minutes ? [(minutes, Display.Required(minutes))] : [],
            Caption = $"Under the {fire.Settings.Curve.Name} fire.",
        }.Draw();
}
