using TimberFire.Bim.Simulated;
using TimberFire.Design.Checks;
using TimberFire.Simulation;
using static System.FormattableString;

namespace TimberFire.Reports.Text;

/// <summary>A simulation in fire, for an engineer to read.</summary>
public static class FireText
{
    private const int MostRows = 16;
    private const int MostFasteners = 12;

    public static string Of(FireCalculation calculation)
    {
        Page page = new();
        Assessment outcome = calculation.Result.Outcome;
        SimulatedFire? fire = calculation.Result.Simulation;
        page.Line($"{calculation.Result.Name}: {Display.Kind(calculation.Result)}");
        if (fire is not null)
        {
            string basis = fire.Settings.MeanBasis ? "mean" : "design";
            page.Line(
                Invariant(
                    $"Simulated in the {fire.Settings.Curve.Name} fire on the {basis} basis; {Display.Word(fire.Settings.Resolution)} resolution, {fire.Cells} cells"
                )
            );
            WriteCourse(page, calculation, fire);
            WriteFasteners(page, calculation, fire);
        }

        page.Remarks(outcome);
        page.Heading($"Result: {Display.Word(outcome.Status)}");
        if (fire is not null)
        {
            page.Line(
                Invariant($"  Cold capacity {fire.AmbientCapacity / 1e3:0.0} kN; load in fire {fire.Load / 1e3:0.0} kN")
            );
            page.Line(
                fire.FailureTime is double time
                    ? Invariant(
                        $"  Fails after {Math.Floor(time * 10) / 10:0.0} min: {fire.ModeTitle}{(fire.Mode.Length == 1 ? $" (mode {fire.Mode})" : "")}"
                    )
                    : "  Does not fail within the simulation"
            );
        }

        page.Line($"  {Display.FireLine(outcome.Fire)}");
        return page.ToString();
    }

    private static void WriteCourse(Page page, FireCalculation calculation, SimulatedFire fire)
    {
        int last = fire.Capacity.Count - 1,
            step = Array.Find([1, 2, 5, 10, 15], minutes => last / minutes <= MostRows);
        page.Heading("Course of the fire");
        page.Table(
            new('r', 5 + calculation.Probes.Count),
            [
                [
                    "min",
                    "gas °C",
                    "char mm",
                    "capacity kN",
                    "of cold",
                    .. calculation.Probes.Select(probe =>
                        Invariant($"°C at {probe.Along:0.#}, {probe.Across:0.#}, {probe.Through:0.#}")
                    ),
                ],
                .. Enumerable
                    .Range(0, last + 1)
                    .Where(minute => minute % step == 0 || minute == last)
                    .Select(minute =>
                        (string[])
                            [
                                Invariant($"{minute}"),
                                Invariant($"{fire.Settings.Curve.TemperatureAt(minute):0}"),
                                Invariant($"{calculation.CharDepths[minute].Value:0.0}"),
                                Invariant($"{fire.Capacity[minute].Value / 1e3:0.0}"),
                                Invariant($"{fire.Capacity[minute].Value / Math.Max(fire.AmbientCapacity, 1e-9):0.00}"),
                                .. calculation.Probes.Select(probe =>
                                    Invariant($"{probe.Temperatures[minute].Value:0}")
                                ),
                            ]
                    ),
            ]
        );
        page.Line(
            Invariant(
                $"  After {fire.Section.Minutes:0.#} min the char is {fire.CharDepth:0.0} mm deep away from the steel: {fire.CharRate:0.00} mm/min."
            )
        );
    }

    // Fasteners that symmetry makes equal are listed once, the hottest first.
    private static void WriteFasteners(Page page, FireCalculation calculation, SimulatedFire fire)
    {
        IEnumerable<string[]> rows = calculation
            .Fasteners.OrderByDescending(fastener => Math.Round(fastener.Temperatures.Sum() ?? 0))
            .Select(fastener =>
                (string[])
                    [
                        Invariant($"{Math.Round(fastener.Along) + 0.0:0}, {Math.Round(fastener.Across) + 0.0:0}"),
                        .. fastener.Temperatures.Select(value => Invariant($"{value:0}")),
                    ]
            );
        page.Heading(
            Invariant($"°C along the hottest fasteners after {fire.Section.Minutes:0.#} min, by mm from the first face")
        );
        page.Table(
            new('r', 1 + calculation.Stations.Count),
            [
                ["along, across", .. calculation.Stations.Select(z => Invariant($"{z:0}"))],
                .. rows.DistinctBy(row => string.Join(' ', row[1..])).Take(MostFasteners),
            ]
        );
    }
}
