using TimberFire.Reports.Html;
using TimberFire.Reports.Sheets;
using TimberFire.Simulation.Reliability;
using static TimberFire.Reports.Simulated.ReliabilityTables;

namespace TimberFire.Reports.Simulated;

/// <summary>The distribution of a failure time, as parts of its own sheet or of a connection's.</summary>
internal static class ReliabilityParts
{
    public static SheetPart[] Of(FireReliability reliability) =>
        [
            new("Distribution of the failure time")
            {
                Text = ReliabilityMessages.Sampled(Sampling(reliability)),
                Bullets = reliability.Assumptions,
                Figures = [Histogram(reliability), Cumulative(reliability)],
                Table = Times(reliability),
            },
            new("Probability of failure") { Table = Chances(reliability) },
            new("Failure modes")
            {
                Figures = [ModeShares(reliability)],
                Bullets = [.. reliability.Modes.Select(mode => $"{mode.Mode}: {mode.Title}.")],
            },
            new("Random variables")
            {
                Figures = reliability.Sobol.Any() ? [SobolIndices(reliability)] : [],
                Table = Variables(reliability),
            },
            new("Fitted distributions, with their ranks") { Table = Fits(reliability) },
        ];

    private static Figure ModeShares(FireReliability reliability) =>
        ShareBars.Draw(
            "Shares of the modes",
            "",
            [.. reliability.Modes.Select(mode => (mode.Mode, new[] { mode.Share, mode.OfEarliest }))],
            "of all",
            "of the earliest 20 %"
        );

    private static Figure SobolIndices(FireReliability reliability) =>
        ShareBars.Draw(
            "Sobol indices",
            ReliabilityMessages.SobolCaption.English,
            [
                .. reliability.Sobol.Select(index =>
                    (Title(index.Variable, reliability.Settings), new[] { index.FirstOrder, index.Total })
                ),
            ],
            "first order",
            "total"
        );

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
