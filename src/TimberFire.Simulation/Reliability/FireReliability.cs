using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation.Reliability;

/// <summary>How much of a <see cref="FireReliability"/> is worked out. Each includes those before it.</summary>
public enum ReliabilityDetail
{
    Times,
    ModesAndIndices,
    Fits,
}

/// <summary>The distribution of a connection's failure time in fire, in minutes.</summary>
public sealed record FireReliability
{
    /// <summary>The share of the samples that count as failing early: those up to <see cref="T20"/>.</summary>
    private const double Earliest = 0.2;

    public required ReliabilitySettings Settings { get; init; }

    /// <summary>
    /// In N, before any random factor: the resultant, or for a moment alone the sum of the fasteners' forces.
    /// </summary>
    public required double Load { get; init; }

    /// <summary>At mean strengths and without a model error; null where it outlasts the simulation.</summary>
    public required double? MeanValueTime { get; init; }

    public required Estimate Mean { get; init; }

    public required Estimate StandardDeviation { get; init; }

    public required Estimate T5 { get; init; }

    public required Estimate T20 { get; init; }

    public required Estimate T95 { get; init; }

    /// <summary>Null where no time is required.</summary>
    public required FailureChance? AtRequired { get; init; }

    /// <summary>At the time that the code's own rules give for the same load; null where they give none.</summary>
    public required FailureChance? AtCodeTime { get; init; }

    /// <summary>How many samples outlast the simulation. They count as failing at its end.</summary>
    public required int Outlasting { get; init; }

    public required Histogram Histogram { get; init; }

    /// <summary>The time by which each whole percentage from 0 to 100 has failed.</summary>
    public required IReadOnlyList<double> Percentiles { get; init; }

    /// <summary>The commonest first.</summary>
    public IReadOnlyList<ModeShare> Modes { get; init; } = [];

    public IReadOnlyList<SobolIndex> Sobol { get; init; } = [];

    /// <summary>The best by AIC first.</summary>
    public IReadOnlyList<Fit> Fits { get; init; } = [];

    public IReadOnlyList<Message> AssumptionMessages { get; init; } = [];

    /// <summary><see cref="AssumptionMessages"/> in English.</summary>
    public IReadOnlyList<string> Assumptions
    {
        get => AssumptionMessages.InEnglish();
        init => AssumptionMessages = value.Verbatim();
    }

    /// <summary>
    /// Samples a connection on one temperature field. On the design basis its strengths are first raised to their
    /// means.
    /// </summary>
    /// <param name="load">The load in fire.</param>
    /// <exception cref="NotSupportedException">The connection cannot be simulated; the message says why.</exception>
    public static FireReliability Of(
        Connection connection,
        ConnectionLoad load,
        SimulationSettings fire,
        ReliabilitySettings settings,
        FireSimulator simulator,
        ReliabilityDetail detail = ReliabilityDetail.Fits
    )
    {
        (Connection atMeans, SimulationSettings onMeanBasis) = MeanValues.Of(connection, fire);
        HeatedConnection joint = simulator.Simulate(atMeans, onMeanBasis).Under(load);
        MonteCarlo run = new(joint.Fails, settings);
        Sample times = new(run.Times);
        double? byCode = ConnectionDesign
            .Check(connection, [load with { Source = load.Source with { Situation = Situation.Fire } }])
            .Fire.Resistance;
        return new()
        {
            Settings = settings,
            Load = joint.Load,
            MeanValueTime = joint.Fails().Minutes,
            Mean = times.Mean,
            StandardDeviation = times.StandardDeviation,
            T5 = times.Fractile(0.05),
            T20 = times.Fractile(0.2),
            T95 = times.Fractile(0.95),
            AtRequired = connection.Fire.Required > 0 ? times.Below(connection.Fire.Required.Value) : null,
            AtCodeTime = byCode > 0 ? times.Below(byCode.Value) : null,
            Outlasting = run.Outlasting,
            Histogram = times.Histogram(),
            Percentiles = [.. Enumerable.Range(0, 101).Select(percent => times.Quantile(percent / 100.0))],
            Modes =
                detail >= ReliabilityDetail.ModesAndIndices
                    ? SharesOf(run.Modes(), run.Times, times.Quantile(Earliest), connection)
                    : [],
            Sobol = detail >= ReliabilityDetail.ModesAndIndices ? run.Indices() : [],
            Fits = detail >= ReliabilityDetail.Fits && run.Outlasting == 0 ? Fitting.All(times) : [],
            AssumptionMessages = AssumptionsOf(fire, settings, run),
        };
    }

    private static ModeShare[] SharesOf(string[] modes, double[] times, double early, Connection connection)
    {
        string[] earliest = [.. modes.Where((_, i) => times[i] <= early)];
        return
        [
            .. modes
                .CountBy(mode => mode)
                .OrderByDescending(entry => entry.Value)
                .Select(entry => new ModeShare(
                    entry.Key,
                    FailureModes.Describe(entry.Key, connection),
                    (double)entry.Value / modes.Length,
                    (double)earliest.Count(mode => mode == entry.Key) / earliest.Length
                )),
        ];
    }

    private static Message[] AssumptionsOf(SimulationSettings fire, ReliabilitySettings settings, MonteCarlo run) =>
        Notes.ThatApply(
            (true, ReliabilityMessages.GivenTheFire),
            (!fire.MeanBasis, ReliabilityMessages.RaisedToMeans(MeanValues.SteelFactor)),
            (settings.ModelError.AppliesTo == ErrorTarget.Resistance, ReliabilityMessages.ErrorOnResistance),
            (run.Outlasting > 0, ReliabilityMessages.SomeOutlast),
            (run.Times.Contains(0), ReliabilityMessages.SomeFailCold)
        );
}
