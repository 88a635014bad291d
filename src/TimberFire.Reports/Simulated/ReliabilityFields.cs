using System.Text.Json;
using TimberFire.Reports.Writers;
using TimberFire.Simulation.Reliability;

namespace TimberFire.Reports.Simulated;

/// <summary>The main figures of a failure time's distribution, as fields of a result in JSON.</summary>
internal static class ReliabilityFields
{
    public const int ProbabilityDecimals = 9;

    /// <summary>The field "reliability" of a connection, if it has one.</summary>
    public static void WriteSummary(Utf8JsonWriter json, FireReliability? reliability)
    {
        if (reliability is not null)
        {
            json.WriteStartObject("reliability");
            Write(json, reliability);
            json.WriteEndObject();
        }
    }

    public static void Write(Utf8JsonWriter json, FireReliability? reliability)
    {
        json.Number("samples", reliability?.Settings.Samples);
        json.Number("seed", reliability?.Settings.Seed);
        json.Number("load", reliability?.Load / 1e3);
        Array.ForEach(Estimates(reliability), time => json.Number(time.Name, time.Estimate?.Value));
        WriteChance(json, reliability?.AtRequired);
        json.Nested("modeShares", reliability?.Modes ?? [], mode =>
            json.Number(mode.Mode, mode.Share, ProbabilityDecimals)
        );
        json.Nested("sobol", reliability?.Sobol ?? [], index =>
        {
            json.WriteStartObject(index.Variable);
            json.Number("firstOrder", index.FirstOrder, 4);
            json.Number("total", index.Total, 4);
            json.WriteEndObject();
        });
    }

    public static void WriteChance(Utf8JsonWriter json, FailureChance? chance)
    {
        json.Number("failureProbability", chance?.Probability.Value, ProbabilityDecimals);
        json.WriteBoolean("isUpperBound", chance is { IsBound: true });
        json.Number("failures", chance?.Failures);
        json.Number("reliabilityIndex", chance?.Index);
    }

    public static (string Name, Estimate? Estimate)[] Estimates(FireReliability? of) =>
        [
            ("mean", of?.Mean),
            ("standardDeviation", of?.StandardDeviation),
            ("t5", of?.T5),
            ("t20", of?.T20),
            ("t95", of?.T95),
        ];
}
