using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Joints;

namespace TimberFire.Simulation.Strength;

/// <summary>The end of a joint's resistance.</summary>
/// <param name="Minutes">Null where it outlasts <see cref="HeatedConnection.Longest"/>.</param>
/// <param name="Mode">A letter of EN 1995-1-1 8.2, or the id of a brittle or steel check.</param>
public readonly record struct Failure(double? Minutes, string Mode);

/// <summary>
/// A connection under one load in one temperature field. Asking again with another <see cref="Variation"/> takes about
/// a microsecond, from any number of threads. Forces are in N.
/// </summary>
public sealed class HeatedConnection
{
    /// <summary>Minutes: the highest class of EN 13501-2 that timber joints are rated for.</summary>
    public const double Longest = 240;

    /// <summary>
    /// In design the fire is taken to last this many times longer. It covers the model's error against the furnace
    /// tests.
    /// </summary>
    public const double DesignTimeFactor = 1.25;

    /// <summary>
    /// The code's rules are linear in the load; they are asked about this many N, far from any resistance.
    /// </summary>
    private const double TrialLoad = 100;

    /// <summary>
    /// The model starts from characteristic resistances, so k_mod and every partial factor are one, whatever the annex.
    /// k_cr is the recommended one.
    /// </summary>
    private static readonly NationalValues Characteristic = NationalValues.Resolve(
        new()
        {
            Kmod = 1,
            GammaM = 1,
            GammaM0 = 1,
            GammaM2 = 1,
        },
        new()
    );

    private readonly Limit[] limits;
    private readonly int lastFrame;
    private readonly Lazy<int> failureFrame;

    private HeatedConnection(double load, double timeFactor, Limit[] limits, IReadOnlyList<Remark> gaps)
    {
        (Load, TimeFactor, this.limits, Gaps) = (load, timeFactor, limits, gaps);
        lastFrame = FrameAfter(Longest);
        failureFrame = new(() => FirstFailing(0, Variation.None));
    }

    /// <summary>
    /// The resultant force; for a moment alone, the sum of the fasteners' forces. Capacities are in the same measure.
    /// </summary>
    public double Load { get; }

    /// <summary>
    /// Minutes of the temperature field for each minute of resistance: 1 on the mean basis, else
    /// <see cref="DesignTimeFactor"/>.
    /// </summary>
    public double TimeFactor { get; }

    /// <summary>What the cold rules lacked to check this load.</summary>
    internal IReadOnlyList<Remark> Gaps { get; }

    public double CapacityAt(double minutes, Variation? variation = null) =>
        Load
        * TemperatureHistory.Interpolated(minutes * TimeFactor, frame =>
            LoadFactor(frame, variation ?? Variation.None)
        );

    public string ModeAt(double minutes, Variation? variation = null) =>
        ModeIn(FrameAfter(minutes), variation ?? Variation.None);

    /// <summary>When the capacity falls to the load. The fire is computed only as far as that.</summary>
    public Failure Fails(Variation? variation = null)
    {
        variation ??= Variation.None;
        int frame = FirstFailing(Math.Min(failureFrame.Value, lastFrame), variation);
        if (frame == 0 || frame > lastFrame)
        {
            return new(frame == 0 ? 0 : null, ModeIn(Math.Min(frame, lastFrame), variation));
        }

        (double before, double after) = (LoadFactor(frame - 1, variation), LoadFactor(frame, variation));
        double minutes =
            double.Lerp(
                TemperatureHistory.Times[frame - 1],
                TemperatureHistory.Times[frame],
                (before - variation.Load) / (before - after)
            ) / TimeFactor;
        return new(minutes <= Longest ? minutes : null, ModeIn(frame, variation));
    }

    /// <summary>
    /// Turns each of the code's checks at room temperature into a limit that falls with the temperatures.
    /// </summary>
    internal static Attempt<HeatedConnection> Of(LocalJoint joint, ResidualStrength residual, ConnectionLoad load)
    {
        LoadedGroup group = new(joint.Connection, joint.ToLocal(load));
        double size = SizeOf(load, group, joint.Connection.Positions.Count);
        if (load.Pulls || !(size > 0))
        {
            return load.Pulls ? StrengthMessages.AxialLoad : StrengthMessages.NoLoad;
        }

        ConnectionAssessment cold = CheckCold(joint.Original, load.Scaled(TrialLoad / size));
        ILookup<bool, Check> byYield = cold
            .Checks.Where(check => check.Rule.Kind == CheckKind.Strength && check.Utilization > 0)
            .ToLookup(check => check.Rule.Id is "yield" or "yield-weakest-modes" or "row");
        if (cold.Capacity is null || !byYield[true].Any())
        {
            return StrengthMessages.NoColdYield;
        }

        SectionLimits sections = new(joint, residual, group);
        List<Limit> limits = [new YieldLimit(joint, residual, group, (cold.Capacity, byYield[true].Min(ColdFactor)))];
        foreach (Check check in byYield[false])
        {
            if (sections.Of(check, ColdFactor(check)) is not Limit limit)
            {
                return StrengthMessages.NoCounterpart(check.Rule.Title);
            }

            limits.Add(limit);
        }

        double timeFactor = joint.Settings.MeanBasis ? 1 : DesignTimeFactor;
        return new HeatedConnection(size, timeFactor, [.. limits, .. sections.TearOut()], cold.Gaps);

        double ColdFactor(Check check) =>
            check.Utilization < Check.NoResistance ? TrialLoad / size / check.Utilization : 0;
    }

    private static double SizeOf(ConnectionLoad load, LoadedGroup group, int fasteners)
    {
        double resultant = double.Hypot(load.X, load.Y);
        return resultant > 0
            ? resultant
            : Enumerable.Range(0, fasteners).Select(group.ForceOf).Sum(force => double.Hypot(force.X, force.Y));
    }

    private static ConnectionAssessment CheckCold(Connection connection, ConnectionLoad trial) =>
        ConnectionDesign.CheckAmbient(
            connection with
            {
                National = Characteristic,
            },
            [trial with { Source = trial.Source with { Situation = Situation.Ambient } }]
        );

    private int FrameAfter(double minutes)
    {
        (int frame, double share) = TemperatureHistory.Locate(minutes * TimeFactor);
        return share > 0 ? frame + 1 : frame;
    }

    private double LoadFactor(int frame, Variation variation)
    {
        double least = double.MaxValue;
        foreach (Limit limit in limits)
        {
            least = Math.Min(least, limit.LoadFactor(frame, variation));
        }

        return least;
    }

    private string ModeIn(int frame, Variation variation)
    {
        (Limit weakest, double least) = (limits[0], double.MaxValue);
        foreach (Limit limit in limits)
        {
            double factor = limit.LoadFactor(frame, variation);
            (weakest, least) = factor < least ? (limit, factor) : (weakest, least);
        }

        return weakest.Mode(frame, variation);
    }

    // Capacity never rises, so the search may start anywhere. NaN must read as failure.
    private int FirstFailing(int frame, Variation variation)
    {
        int start = frame;
        while (frame <= lastFrame && LoadFactor(frame, variation) >= variation.Load)
        {
            frame++;
        }

        while (frame <= start && frame > 0 && !(LoadFactor(frame - 1, variation) >= variation.Load))
        {
            frame--;
        }

        return frame;
    }
}
