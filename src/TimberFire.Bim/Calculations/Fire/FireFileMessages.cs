using TimberFire.Messages;

namespace TimberFire.Bim.Simulated;

/// <summary>What the simulations of a single connection say beyond its rating.</summary>
internal static class FireFileMessages
{
    public static Message ShortDistance(string rule) =>
        new(
            "fire-file.short-distance",
            $"{rule} is less than the code asks, so the joint may split sooner than predicted."
        );

    public static Message ProbeInAir { get; } =
        new("fire-file.probe-in-air", "this probe lies in the air, outside the joint.");

    public static Message RequiredNearEnd { get; } =
        new(
            "fire-file.required-near-end",
            "The required time lies so near the end of the simulation that its probability of failure is only "
                + "an upper bound."
        );

    public static Message TooFewSamples(int samples, double accepted) =>
        new(
            "fire-file.too-few-samples",
            $"{samples} samples are too few to show that the probability of failure is below "
                + $"{accepted:0.######} (samples)."
        );
}
