using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation.Reliability;

/// <summary>
/// Samples the failure time of one joint. It runs on one thread: the samples are cheap beside the temperature field.
/// </summary>
internal sealed class MonteCarlo
{
    private const int Density = 0,
        Yield = 1,
        Error = 2,
        Load = 3;

    /// <summary>Samples at which Sobol's indices settle to a few hundredths.</summary>
    private const int EnoughForIndices = 5000;

    private readonly Func<Variation, Failure> model;
    private readonly ReliabilitySettings settings;
    private readonly double[][] draws;

    /// <summary>Before any model error on time.</summary>
    private readonly Failure[] simulated;

    public MonteCarlo(Func<Variation, Failure> model, ReliabilitySettings settings)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Samples, ReliabilitySettings.FewestSamples);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(settings.Samples, ReliabilitySettings.MostSamples);
        (this.model, this.settings) = (model, settings);
        draws = Draw(0, settings.Samples);
        simulated = Simulate(draws);
        Times = WithError(simulated, draws);
    }

    /// <summary>A sample that outlasts the simulation counts as failing at its end.</summary>
    public double[] Times { get; }

    public int Outlasting => simulated.Count(failure => failure.Minutes is null);

    private bool ErrsInTime => settings.ModelError.AppliesTo == ErrorTarget.Time;

    public string[] Modes() => [.. simulated.Select(failure => failure.Mode)];

    /// <summary>
    /// Of the variables that scatter. They need fewer samples than a tail does, and each costs one simulation for every
    /// variable.
    /// </summary>
    public SobolIndex[] Indices()
    {
        int count = Math.Min(settings.Samples, Math.Max(EnoughForIndices, settings.Samples / 2));
        double[][] first = [.. draws.Select(variable => variable[..count])];
        SobolIndex[] all = Sobol.Of(
            [.. settings.Variables.Select(variable => variable.Name)],
            first,
            Draw(1, count),
            TimesOf,
            Times[..count]
        );
        return [.. all.Where((_, variable) => settings.Variables[variable].Factor.Cov > 0)];

        // Another error on time needs no new simulation.
        double[] TimesOf(double[][] other)
        {
            bool isSimulated =
                ErrsInTime
                && other[Density] == first[Density]
                && other[Yield] == first[Yield]
                && other[Load] == first[Load];
            return WithError(isSimulated ? simulated[..count] : Simulate(other), other);
        }
    }

    private double[][] Draw(int set, int count) =>
        [
            .. settings.Variables.Select(
                (variable, index) => variable.Factor.At(RandomStreams.Uniform(settings.Seed, (2 * index) + set, count))
            ),
        ];

    private Failure[] Simulate(double[][] of) =>
        [
            .. of[Load]
                .Select((load, i) => model(new(of[Density][i], of[Yield][i], ErrsInTime ? load : load / of[Error][i]))),
        ];

    private double[] WithError(Failure[] failures, double[][] of) =>
        [
            .. failures.Select(
                (failure, i) => (failure.Minutes ?? HeatedConnection.Longest) * (ErrsInTime ? of[Error][i] : 1)
            ),
        ];
}
