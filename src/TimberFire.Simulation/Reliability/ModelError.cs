using MathNet.Numerics.Distributions;

namespace TimberFire.Simulation.Reliability;

/// <summary>What a model error multiplies.</summary>
public enum ErrorTarget
{
    Time,
    Resistance,
}

/// <summary>A test's result over the simulation's.</summary>
public sealed record ModelError(ErrorTarget AppliesTo, RandomFactor Factor)
{
    /// <summary>
    /// Of test over simulated time in the furnace tests. A test holds these to the simulation as it is.
    /// </summary>
    internal const double MeasuredMean = 1.02,
        MeasuredCov = 0.10;

    /// <summary>Tests on the same joint err alike, so the joints are counted and not the tests.</summary>
    internal const int TestedJoints = 7;

    /// <summary>
    /// This simulation's own, on the failure time. The scatter is widened to that of a prediction from so few joints,
    /// by Student's t at 5 % (EN 1990 D7.2).
    /// </summary>
    public static ModelError Validated { get; } =
        new(
            ErrorTarget.Time,
            new(Distribution.Lognormal, MeasuredMean, Math.Round(MeasuredCov * Widening(TestedJoints), 3))
        );

    /// <summary>That of Marcolan (2023), table 17, on the resistance.</summary>
    public static ModelError Marcolan { get; } = new(ErrorTarget.Resistance, new(Distribution.Normal, 1.04, 0.18));

    public static ModelError For(ErrorTarget target) => target == ErrorTarget.Time ? Validated : Marcolan;

    internal static double Widening(int joints) =>
        StudentT.InvCDF(0, 1, joints - 1, 0.95) * Math.Sqrt(1 + (1.0 / joints)) / Normal.InvCDF(0, 1, 0.95);
}
