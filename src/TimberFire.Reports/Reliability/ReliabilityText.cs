using TimberFire.Bim.Reliability;
using TimberFire.Design.Checks;
using TimberFire.Reports.Text;
using TimberFire.Simulation.Reliability;
using static TimberFire.Reports.Reliability.ReliabilityTables;

namespace TimberFire.Reports.Reliability;

/// <summary>The distribution of a connection's failure time, for an engineer to read.</summary>
public static class ReliabilityText
{
    public static string Of(ReliabilityCalculation calculation)
    {
        Page page = new();
        Assessment outcome = calculation.Result.Outcome;
        FireReliability? reliability = calculation.Result.Reliability;
        page.Line($"{calculation.Result.Name}: {Display.Kind(calculation.Result)}");
        if (reliability is not null)
        {
            page.Line(Sampling(reliability));
            Write("Failure time", "lrr", Times(reliability));
            Write("Probability of failure", "lrrrr", Chances(reliability));
            Write("Failure modes", "llrr", Modes(reliability));
            Write("Random variables, and their Sobol indices", "llrrrr", Variables(reliability));
            Write("Fitted distributions, with their ranks", "llrrr", Fits(reliability));
        }

        page.Remarks(outcome);
        page.Heading($"Result: {Display.Word(outcome.Status)}");
        if (reliability is not null)
        {
            page.Line(
                $"  Fails after {Minutes(reliability.Mean.Value)} min on average; 5 % fail before {Minutes(reliability.T5.Value)} min, 20 % before {Minutes(reliability.T20.Value)} min"
            );
            page.Line(
                reliability.AtRequired is FailureChance chance
                    ? $"  Probability of failure before {Display.Number(chance.Minutes)} min: {Probability(chance)}; accepted: {Display.Number(calculation.AcceptedProbability)}"
                    : "  No time is required (fire.required)"
            );
        }

        return page.ToString();

        void Write(string heading, string alignment, List<string[]> table)
        {
            if (table.Count > 0)
            {
                page.Heading(heading);
                page.Table(alignment, table);
            }
        }
    }
}
