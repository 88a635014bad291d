using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Bim.Simulated;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using TimberFire.Simulation;
using TimberFire.Simulation.Reliability;

namespace TimberFire.Bim.Reliability;

/// <summary>Finds the distribution of the failure time of the connection of a connection file.</summary>
public static class ReliabilityFile
{
    /// <summary>
    /// Accepted unless the file says otherwise: the required time is then a 5 % fractile, like a characteristic
    /// strength.
    /// </summary>
    private const double UsualProbability = 0.05;

    private static readonly Rule Rule = new(
        "fire-reliability",
        "Probability of failure before the required time",
        "EN 1990 3.5",
        "P(t < t_req) ≤ P_accepted",
        CheckKind.Fire
    );

    /// <param name="threads">Null uses every core. The number never changes a result.</param>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static ReliabilityCalculation Calculate(
        string path,
        SamplingOptions? sampling = null,
        SimulationOptions? options = null,
        int? threads = null,
        CancellationToken cancellation = default
    ) => JsonInput.Read(path, ConnectionFile.Shape, root =>
        {
            options ??= new();
            FireSimulator simulator = new(options.CacheFolder, threads, cancellation);
            ReliabilityCalculation calculation = Calculate(
                root,
                path,
                sampling ?? new(),
                options.Resolution,
                simulator,
                ReliabilityDetail.Fits
            );
            List<Message> warnings = [];
            options.Flush(simulator, warnings.Add);
            return calculation with { WarningMessages = warnings };
        });

    internal static ReliabilityCalculation Calculate(
        JToken root,
        string path,
        SamplingOptions sampling,
        Resolution resolution,
        FireSimulator simulator,
        ReliabilityDetail detail
    )
    {
        ReliabilitySettings settings = ReliabilityKeys.Read(root.Get("reliability"), sampling);
        double accepted = root.Get("reliability").Number("acceptedProbability") ?? UsualProbability;
        double? loadRatio = root.Get("fire").Number("loadRatio");
        SimulationSettings fire = FireKeys.ReadSettings(root, resolution);
        ConnectionResult ambient = ConnectionFile.Read(root, path, ambientOnly: true);
        Connection stated = FireKeys.OnBasis(root, ambient.Connection);

        // A rating at mean values finds the governing load, the gaps and the assumptions, on the field that the samples
        // need.
        (Connection atMeans, SimulationSettings onMeanBasis) = MeanValues.Of(stated, fire);
        ConnectionResult rated = (fire.MeanBasis ? FireFile.AsSpecimen(ambient) : ambient).Simulated(
            atMeans,
            onMeanBasis,
            simulator,
            loadRatio
        );
        if (rated.Simulation is not SimulatedFire typical)
        {
            return new(rated, accepted);
        }

        // A load that is a share of the cold capacity is one of the capacity on the file's own basis, as in 'fire'.
        ConnectionLoad load = typical.GoverningLoad;
        if (!fire.MeanBasis && (loadRatio is not null || ambient.Loads.Count == 0) && typical.AmbientCapacity > 0)
        {
            load = MeanValues.SameShare(typical, simulator.Simulate(stated, fire));
        }

        FireReliability reliability = FireReliability.Of(stated, load, fire, settings, simulator, detail);
        return new(
            rated with
            {
                Assessment = Judged(rated.Assessment, reliability, accepted),
                Simulation = null,
                Reliability = reliability,
            },
            accepted
        )
        {
            OutsideTestsMessages = typical.OutsideTestsMessages,
        };
    }

    // The time at mean values is no rating, so its check gives way to that of the probability.
    private static ConnectionAssessment Judged(ConnectionAssessment rated, FireReliability reliability, double accepted)
    {
        List<Check> checks = [.. rated.Checks.Where(check => check.Rule.Kind != CheckKind.Fire)];
        List<Remark> gaps = [.. rated.Gaps];
        if (reliability.AtRequired is FailureChance chance && !rated.Fire.LoadAssumed)
        {
            double share = (double)chance.Failures / reliability.Settings.Samples;
            if (share > accepted && reliability.MeanValueTime is null)
            {
                gaps.Add(new(Missing.FireRule, FireFileMessages.RequiredNearEnd));
            }
            else if (share <= accepted && chance.Probability.High > accepted)
            {
                gaps.Add(new(Missing.Input, FireFileMessages.TooFewSamples(reliability.Settings.Samples, accepted)));
            }
            else
            {
                checks.Add(
                    new(Rule, chance.Probability.Value / accepted)
                    {
                        Demand = new("P", chance.Probability.Value),
                        Resistance = new("P_accepted", accepted),
                        Values = [new("t_req", chance.Minutes, Measure.Time)],
                    }
                );
            }
        }

        return rated with
        {
            Checks = checks,
            Gaps = gaps,
            AssumptionMessages = [.. rated.AssumptionMessages, .. reliability.AssumptionMessages],
            Fire = new() { Required = rated.Fire.Required },
        };
    }
}
