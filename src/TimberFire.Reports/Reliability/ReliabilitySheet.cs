using TimberFire.Bim.Reliability;
using TimberFire.Design.Checks;
using TimberFire.Messages;
using TimberFire.Reports.Connections;
using TimberFire.Reports.Html;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Simulated;
using TimberFire.Simulation.Reliability;
using static TimberFire.Reports.Simulated.ReliabilityTables;

namespace TimberFire.Reports.Reliability;

/// <summary>The calculation sheet of a failure time's distribution.</summary>
public static class ReliabilitySheet
{
    public static void Write(ReliabilityCalculation calculation, Stream output)
    {
        Assessment outcome = calculation.Result.Outcome;
        FireReliability? reliability = calculation.Result.Reliability;
        SheetPart[] parts =
        [
            .. reliability is null ? [] : ReliabilityParts.Of(reliability),
            new("Assumptions")
            {
                Bullets = outcome.AssumptionMessages.Except(reliability?.AssumptionMessages ?? []).InEnglish(),
            },
        ];
        Document sheet = new(calculation.Result.Name, new ConnectionPresenter(calculation.Result).Description, parts)
        {
            Status = outcome.Status,
            Reasons = Display.Reasons(outcome),
            Headlines = reliability is null ? [] : [.. Headlines(reliability, calculation.AcceptedProbability)],
        };
        ReportHtml.Write(sheet, output);
    }

    private static IEnumerable<Headline> Headlines(FireReliability reliability, double accepted)
    {
        yield return new(
            "Mean failure time",
            $"{Minutes(reliability.Mean.Value)} min",
            $"standard deviation {Minutes(reliability.StandardDeviation.Value)} min"
        );
        yield return new(
            "5 % fractile",
            $"{Minutes(reliability.T5.Value)} min",
            $"20 %: {Minutes(reliability.T20.Value)} min"
        );
        if (reliability.AtRequired is FailureChance chance)
        {
            yield return new(
                $"Fails before {Display.Number(chance.Minutes)} min",
                Probability(chance),
                $"accepted {Display.Number(accepted)}; index {Index(chance)}"
            );
        }
    }
}
