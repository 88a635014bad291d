using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Simulation.Reliability;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Reliability;

/// <summary>The key "reliability" of a connection file.</summary>
internal static class ReliabilityKeys
{
    /// <summary>A scatter below a hundredth of a per cent changes no result, so it fixes the factor.</summary>
    private const double LeastCov = 1e-4;

    public static JsonShape Shape { get; } =
        Object(
                (
                    "samples",
                    Whole(ReliabilitySettings.FewestSamples, ReliabilitySettings.MostSamples).Means("Default 10000.")
                ),
                ("seed", Whole(0, int.MaxValue).Means("Default 1.")),
                ("density", Object(Factor).Means("A factor on the mean density. Default: lognormal, mean 1, cov 0.1.")),
                (
                    "yieldStrength",
                    Object(Factor)
                        .Means("A factor on the fasteners' mean strength. Default: lognormal, mean 1, cov 0.07.")
                ),
                (
                    "modelError",
                    Object([("appliesTo", Choice("time", "resistance").Means("Default time.")), .. Factor])
                        .Means(
                            "Test over simulation. Default: on time, as measured on the furnace tests; "
                                + "on resistance, normal, mean 1.04, cov 0.18."
                        )
                ),
                ("load", Object(Factor).Means("A factor on the load in fire. Default: none; with a cov, gumbel.")),
                ("acceptedProbability", Number(1e-6, 0.999).Means("Of failing before the required time. Default 0.05."))
            )
            .Means("For the commands reliability and study.");

    private static (string, JsonShape)[] Factor =>
        [
            ("distribution", Choice("lognormal", "normal", "gumbel", "weibull", "uniform")),
            ("mean", Number(0.1, 10)),
            ("cov", Number(0, 1).Means("The coefficient of variation, as a fraction. Zero fixes the factor.")),
        ];

    /// <param name="own">The value of the key, if a file has one.</param>
    public static ReliabilitySettings Read(JToken? own, SamplingOptions options)
    {
        ReliabilitySettings usual = new();
        JToken? error = own.Get("modelError");
        ErrorTarget target = options.ModelError
            ?? (error.Word("appliesTo") == "resistance" ? ErrorTarget.Resistance : ErrorTarget.Time);
        return new()
        {
            Samples = options.Samples ?? own.Whole("samples") ?? usual.Samples,
            Seed = options.Seed ?? own.Whole("seed") ?? usual.Seed,
            Density = ReadFactor(own.Get("density"), usual.Density),
            YieldStrength = ReadFactor(own.Get("yieldStrength"), usual.YieldStrength),
            ModelError = new(target, ReadFactor(error, ModelError.For(target).Factor)),
            Load =
                own.Get("load") is JObject { Count: > 0 } load && load.Get("cov") is null
                    ? throw new JsonFault(load, JsonMessages.Missing("cov"))
                    : ReadFactor(own.Get("load"), usual.Load with { Distribution = Distribution.Gumbel }),
        };
    }

    private static RandomFactor ReadFactor(JToken? own, RandomFactor usual) =>
        new(
            own.Word("distribution") is string name
                ? Enum.Parse<Distribution>(name, ignoreCase: true)
                : usual.Distribution,
            own.Number("mean") ?? usual.Mean,
            own.Number("cov") < LeastCov ? 0 : own.Number("cov") ?? usual.Cov
        );
}
