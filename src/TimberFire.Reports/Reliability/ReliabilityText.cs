using TimberFire.Bim.Reliability;
using TimberFire.Design.Checks;
using TimberFire.Reports.Connections;
using TimberFire.Reports.Simulated;
using TimberFire.Reports.Writers;
using TimberFire.Simulation.Reliability;
using static TimberFire.Reports.Simulated.ReliabilityTables;

namespace TimberFire.Reports.Reliability;

/// <summary>The distribution of a connection's failure time, for an engineer to read.</summary>
public static class ReliabilityText
{
    public static string Of(ReliabilityCalculation calculation)
    {
        TextPage page = new();
        Assessment outcome = calculation.Result.Outcome;
        FireReliability? reliability = calculation.Result.Reliability;
        page.Line(new ConnectionPresenter(calculation.Result).Title);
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
        page.Result(outcome);
        if (reliability is not null)
        {
            page.Indented(
                ReliabilityMessages.Fractiles(reliability.Mean.Value, reliability.T5.Value, reliability.T20.Value)
            );
            page.Indented(
                reliability.AtRequired is FailureChance chance
                    ? ReliabilityMessages.Probability(
                        chance.Minutes,
                        Probability(chance),
                        calculation.AcceptedProbability
                    )
                    : ReliabilityMessages.NothingRequired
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
