namespace TimberFire.Simulation.Strength;

/// <summary>
/// Factors on a joint's nominal values, as one sample of a reliability study draws them. The first two must be
/// positive. The temperatures stay as they are.
/// </summary>
/// <param name="Density">Scales embedment and the timber's other strengths.</param>
/// <param name="Yield">Scales the fasteners' strength.</param>
public sealed record Variation(double Density = 1, double Yield = 1, double Load = 1)
{
    public static Variation None { get; } = new();
}

/// <summary>One way for a joint to fail under one load.</summary>
internal abstract class Limit
{
    /// <summary>
    /// How many times the load it can carry in a frame of the history. It never rises from frame to frame.
    /// </summary>
    public abstract double LoadFactor(int frame, Variation variation);

    /// <summary>A letter of the yield model, or the id of a check.</summary>
    public abstract string Mode(int frame, Variation variation);
}

/// <summary>A brittle or a steel failure, whose resistance is proportional to one strength.</summary>
internal sealed class SectionLimit(string id, Func<int, double> loadFactor, Func<Variation, double> strength) : Limit
{
    private readonly double[] known = [.. Heat.TemperatureHistory.Times.Select(_ => double.NaN)];

    public override double LoadFactor(int frame, Variation variation) =>
        strength(variation) * (double.IsNaN(known[frame]) ? known[frame] = loadFactor(frame) : known[frame]);

    public override string Mode(int frame, Variation variation) => id;
}
