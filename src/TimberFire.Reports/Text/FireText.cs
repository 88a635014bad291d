using TimberFire.Bim.Simulated;
using TimberFire.Design.Checks;
using TimberFire.Messages;
using TimberFire.Reports.Connections;
using TimberFire.Reports.Simulated;
using TimberFire.Reports.Writers;
using TimberFire.Simulation;
using static System.FormattableString;

namespace TimberFire.Reports.Text;

/// <summary>A simulation in fire, for an engineer to read.</summary>
public static class FireText
{
    /// <summary>Of the course of the fire, which then fits a screen with the result.</summary>
    private const int MostRows = 16;

    /// <summary>The hottest ones govern; the JSON has them all.</summary>
    private const int MostFasteners = 12;

    public static string Of(FireCalculation calculation)
    {
        TextPage page = new();
        Assessment outcome = calculation.Result.Outcome;
        SimulatedFire? fire = calculation.Result.Simulation;
        page.Line(new ConnectionPresenter(calculation.Result).Title);
        if (fire is not null)
        {
            string resolution = Display.Word(fire.Settings.Resolution);
            page.Line(
                FireMessages.Facts(fire.Settings.Curve.Name, SimulationFields.Basis(fire), resolution, fire.Cells)
            );
            WriteCourse(page, calculation, fire);
            WriteFasteners(page, calculation, fire);
        }

        page.Remarks(outcome);
        page.Result(outcome);
        if (fire is not null)
        {
            page.Indented(FireMessages.CapacityAndLoad(fire.AmbientCapacity / 1e3, fire.Load / 1e3));
            page.Indented(Failure(fire));
        }

        page.Indented(Display.FireLine(outcome.Fire));
        return page.ToString();
    }

    private static Message Failure(SimulatedFire fire)
    {
        if (fire.FailureTime is not double time)
        {
            return FireMessages.Outlasts;
        }

        // A mode's id is the code's letter for a yield mode, and otherwise the id of a check.
        bool yields = fire.Mode is [_];
        return yields
            ? FireMessages.YieldsAfter(Display.FailureTime(time), fire.ModeTitleMessage, fire.Mode)
            : FireMessages.FailsAfter(Display.FailureTime(time), fire.ModeTitleMessage);
    }

    private static void WriteCourse(TextPage page, FireCalculation calculation, SimulatedFire fire)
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
        page.Indented(FireMessages.CharDepth(fire.Section.Minutes, fire.CharDepth, fire.CharRate));
    }

    // Fasteners that symmetry makes equal are listed once, the hottest first.
    private static void WriteFasteners(TextPage page, FireCalculation calculation, SimulatedFire fire)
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
        page.Heading(FireMessages.HottestFasteners(fire.Section.Minutes));
        page.Table(
            new('r', 1 + calculation.Stations.Count),
            [
                ["along, across", .. calculation.Stations.Select(z => Invariant($"{z:0}"))],
                .. rows.DistinctBy(row => string.Join(' ', row[1..])).Take(MostFasteners),
            ]
        );
    }
}
