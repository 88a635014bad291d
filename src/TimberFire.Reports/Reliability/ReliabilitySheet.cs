using TimberFire.Bim.Reliability;
using TimberFire.Design.Checks;
using TimberFire.Reports.Html;
using TimberFire.Simulation.Reliability;
using static TimberFire.Reports.Reliability.ReliabilityTables;

namespace TimberFire.Reports.Reliability;

/// <summary>The calculation sheet of a failure time's distribution.</summary>
public static class ReliabilitySheet
{
    public static void Write(ReliabilityCalculation calculation, Stream output)
    {
        Assessment outcome = calculation.Result.Outcome;
        FireReliability? reliability = calculation.Result.Reliability;
        Part[] parts =
        [
            .. reliability is null ? [] : Parts(reliability),
            new("Assumptions") { Bullets = [.. outcome.Assumptions.Except(reliability?.Assumptions ?? [])] },
        ];
        Document sheet = new(calculation.Result.Name, Display.Kind(calculation.Result), parts)
        {
            Status = outcome.Status,
            Reasons = [.. Display.Reasons(outcome)],
            Headlines = reliability is null ? [] : [.. Headlines(reliability, calculation.AcceptedProbability)],
        };
        ReportHtml.Write(sheet, output);
    }

    /// <summary>Also for a connection's sheet in the page of a model.</summary>
    internal static IEnumerable<Part> Parts(FireReliability reliability)
    {
        yield return new("Distribution of the failure time")
        {
            Text = $"{Sampling(reliability)}.",
            Bullets = reliability.Assumptions,
            Figures = [Histogram(reliability), Cumulative(reliability)],
            Table = Times(reliability),
        };
        yield return new("Probability of failure") { Table = Chances(reliability) };
        yield return new("Failure modes")
        {
            Figures =
            [
                ShareBars.Draw(
                    "Shares of the modes",
                    "",
                    [.. reliability.Modes.Select(mode => (mode.Mode, new[] { mode.Share, mode.OfEarliest }))],
                    "of all",
                    "of the earliest 20 %"
                ),
            ],
            Bullets = [.. reliability.Modes.Select(mode => $"{mode.Mode}: {mode.Title}.")],
        };
        (string, double[])[] indices =
        [
            .. reliability.Sobol.Select(index =>
                (Title(index.Variable, reliability.Settings), new[] { index.FirstOrder, index.Total })
            ),
        ];
        yield return new("Random variables")
        {
            Figures =
                indices.Length == 0
                    ? []
                    :
                    [
                        ShareBars.Draw(
                            "Sobol indices",
                            "The share of the variance that each causes alone, and with the others.",
                            indices,
                            "first order",
                            "total"
                        ),
                    ],
            Table = Variables(reliability),
        };
        yield return new("Fitted distributions, with their ranks") { Table = Fits(reliability) };
    }

    private static IEnumerable<(string, string, string)> Headlines(FireReliability reliability, double accepted)
    {
        yield return (
            "Mean failure time",
            $"{Minutes(reliability.Mean.Value)} min",
            $"standard deviation {Minutes(reliability.StandardDeviation.Value)} min"
        );
        yield return (
            "5 % fractile",
            $"{Minutes(reliability.T5.Value)} min",
            $"20 %: {Minutes(reliability.T20.Value)} min"
        );
        if (reliability.AtRequired is FailureChance chance)
        {
            yield return (
                $"Fails before {Display.Number(chance.Minutes)} min",
                Probability(chance),
                $"accepted {Display.Number(accepted)}; index {Index(chance)}"
            );
        }
    }

    private static Figure Histogram(FireReliability reliability)
    {
        Histogram bins = reliability.Histogram;
        Series bars = new(
            "",
            [.. bins.Shares.Append(0).Select((share, bin) => (bins.Start + ((bin + 0.5) * bins.Width), 100 * share))],
            Mark.Bars
        );
        return OverTime(reliability, "Histogram", $"% in {Display.Number(bins.Width)} min", bars);
    }

    private static Figure Cumulative(FireReliability reliability) =>
        OverTime(
            reliability,
            "Cumulative curve",
            "% failed",
            new Series("", [.. reliability.Percentiles.Select((minutes, percent) => (minutes, (double)percent))]),
            new Series(
                "5, 20 and 95 % fractiles",
                [(reliability.T5.Value, 5), (reliability.T20.Value, 20), (reliability.T95.Value, 95)],
                Mark.Dots
            )
        );

    // A line along the axis gives both charts the same span, from the start of the fire.
    private static Figure OverTime(FireReliability reliability, string title, string label, params Series[] series)
    {
        Histogram bins = reliability.Histogram;
        Series axis = new("", [(0, 0), (bins.Start + ((bins.Shares.Count + 0.5) * bins.Width), 0)]) { Colour = "none" };
        return new Chart(title, "time, min", label, [.. series, axis])
        {
            Limits = reliability.AtRequired is FailureChance chance
                ? [(chance.Minutes, Display.Required(chance.Minutes))]
                : [],
        }.Draw();
    }
}
