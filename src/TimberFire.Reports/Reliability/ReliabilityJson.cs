using System.Text.Json;
using TimberFire.Bim.Reliability;
using TimberFire.Design.Checks;
using TimberFire.Reports.Simulated;
using TimberFire.Reports.Writers;
using TimberFire.Simulation.Reliability;
using static TimberFire.Reports.Simulated.ReliabilityFields;

namespace TimberFire.Reports.Reliability;

/// <summary>Writes the distribution of a failure time as JSON, in minutes and kN.</summary>
public static class ReliabilityJson
{
    public static void Write(ReliabilityCalculation calculation, Stream output) => JsonResult.Write(output, json =>
        {
            Assessment outcome = calculation.Result.Outcome;
            json.WriteString("name", calculation.Result.Name);
            json.Number("required", outcome.Fire.Required);
            ReliabilityFields.Write(json, calculation.Result.Reliability);
            json.Number("acceptedProbability", calculation.AcceptedProbability, ProbabilityDecimals);
            json.WriteString("status", Display.Word(outcome.Status));
            json.Texts("reasons", Display.Reasons(outcome));
            json.Texts("assumptions", outcome.AssumptionMessages);
            json.Texts("outsideTests", calculation.OutsideTests);
            json.Objects("fits", calculation.Result.Reliability?.Fits ?? [], fit => WriteFit(json, fit));
            if (calculation.Result.Reliability is FireReliability reliability)
            {
                WriteDetails(json, reliability);
            }
        });

    private static void WriteDetails(Utf8JsonWriter json, FireReliability reliability)
    {
        json.Number("meanValueTime", reliability.MeanValueTime);
        json.WriteNumber("outlasting", reliability.Outlasting);
        json.WriteStartObject("confidenceIntervals");
        Array.ForEach(Estimates(reliability), time => WriteInterval(json, time.Name, time.Estimate, 3));
        WriteInterval(json, "failureProbability", reliability.AtRequired?.Probability, ProbabilityDecimals);
        json.WriteEndObject();
        json.WriteStartObject("atCodeTime");
        json.Number("time", reliability.AtCodeTime?.Minutes);
        WriteChance(json, reliability.AtCodeTime);
        WriteInterval(json, "confidenceInterval", reliability.AtCodeTime?.Probability, ProbabilityDecimals);
        json.WriteEndObject();
        json.Nested("earlyModeShares", reliability.Modes, mode =>
            json.Number(mode.Mode, mode.OfEarliest, ProbabilityDecimals)
        );
        json.Nested("variables", reliability.Settings.Variables, variable =>
        {
            json.WriteStartObject(variable.Name);
            json.WriteString("distribution", Display.Word(variable.Factor.Distribution));
            json.WriteNumber("mean", variable.Factor.Mean);
            json.WriteNumber("cov", variable.Factor.Cov);
            json.WriteEndObject();
        });
        json.WriteString("modelErrorOn", Display.Word(reliability.Settings.ModelError.AppliesTo));
        json.Objects("histogram", reliability.Histogram.Shares.Index(), bin =>
        {
            json.Number("from", reliability.Histogram.Start + (bin.Index * reliability.Histogram.Width));
            json.Number("to", reliability.Histogram.Start + ((bin.Index + 1) * reliability.Histogram.Width));
            json.Number("share", bin.Item, ProbabilityDecimals);
        });
        json.Numbers("percentiles", reliability.Percentiles, 3);
    }

    private static void WriteFit(Utf8JsonWriter json, Fit fit)
    {
        json.WriteString("distribution", fit.Distribution);
        json.Nested("parameters", fit.Parameters, parameter => json.Number(parameter.Name, parameter.Value, 8));
        json.Number("logLikelihood", fit.LogLikelihood);
        json.Number("leastSquares", fit.LeastSquares, 6);
        json.Number("aic", fit.Aic);
        json.Number("bic", fit.Bic);
        json.WriteStartObject("rank");
        json.WriteNumber("leastSquares", fit.Rank.LeastSquares);
        json.WriteNumber("aic", fit.Rank.Aic);
        json.WriteNumber("bic", fit.Rank.Bic);
        json.WriteEndObject();
    }

    private static void WriteInterval(Utf8JsonWriter json, string name, Estimate? estimate, int decimals)
    {
        if (estimate is Estimate known)
        {
            json.Numbers(name, [known.Low, known.High], decimals);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
