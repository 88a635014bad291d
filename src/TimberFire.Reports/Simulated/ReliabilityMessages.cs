using TimberFire.Messages;

namespace TimberFire.Reports.Simulated;

/// <summary>What is said of a failure time's distribution.</summary>
internal static class ReliabilityMessages
{
    public static Message Sampling(int samples, int seed, double load) =>
        new("report.reliability.sampling", $"{samples} samples, seed {seed}, under {load:0.0} kN");

    public static Message Sampled(Message sampling) => new("report.reliability.sampled", $"{sampling}.");

    public static Message Fractiles(double mean, double t5, double t20) =>
        new(
            "report.reliability.fractiles",
            $"Fails after {mean:0.0} min on average; 5 % fail before {t5:0.0} min, 20 % before {t20:0.0} min"
        );

    public static Message Probability(ShownNumber minutes, string probability, ShownNumber accepted) =>
        new(
            "report.reliability.probability",
            $"Probability of failure before {minutes} min: {probability}; accepted: {accepted}"
        );

    public static Message NothingRequired { get; } =
        new("report.reliability.nothing-required", "No time is required (fire.required)");

    public static Message SobolCaption { get; } =
        new(
            "report.reliability.sobol-caption",
            "The share of the variance that each causes alone, and with the others."
        );
}
