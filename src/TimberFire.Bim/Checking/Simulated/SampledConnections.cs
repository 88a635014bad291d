using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Bim.Simulated;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Elements;
using TimberFire.Simulation;
using TimberFire.Simulation.Reliability;
using static System.FormattableString;

namespace TimberFire.Bim.Reliability;

/// <summary>Adds the distribution of its failure time to each simulated connection of a model.</summary>
internal static class SampledConnections
{
    /// <returns>The same results where the options ask for no reliability.</returns>
    public static ConnectionResult[] Add(
        ConnectionResult[] rated,
        Survey survey,
        CheckOptions options,
        List<string> warnings,
        CancellationToken cancellation
    )
    {
        if (options is not { Reliability: SamplingOptions sampling, Simulation: SimulationOptions simulation })
        {
            return rated;
        }

        ReliabilitySettings settings = ReliabilityKeys.Read(null, sampling);
        Job[] jobs =
        [
            .. rated
                .Index()
                .Where(entry => entry.Item.Simulation is not null)
                .Select(entry => new Job(
                    entry.Index,
                    JointExposure.Exposed(survey.Connections[entry.Index], entry.Item.Connection),
                    entry.Item.Simulation!
                )),
        ];
        Job[][][] groups =
        [
            .. jobs.GroupBy(job => job.Field)
                .Select(field => field.GroupBy(job => job.Likeness).Select(alike => alike.ToArray()).ToArray()),
        ];
        options.Progress?.Invoke(
            Invariant($"Sampling the failure times of {jobs.Length} connections, {settings.Samples} times each")
        );
        ConnectionResult[] results = [.. rated];
        int done = 0;
        IEnumerable<string> troubles = new FieldGroups(simulation, options.Threads, cancellation).Run(
            groups,
            Sample,
            _ => options.Progress?.Invoke(Invariant($"Field {++done} of {groups.Length} at mean values"))
        );
        warnings.AddRange([.. troubles.Except(warnings)]);
        return results;

        void Sample(Job[] alike, FireSimulator simulator)
        {
            Job first = alike[0];
            FireReliability reliability = FireReliability.Of(
                first.Connection,
                first.Fire.GoverningLoad,
                first.Fire.Settings,
                settings,
                simulator,
                ReliabilityDetail.ModesAndIndices
            );
            Array.ForEach(alike, job => results[job.Index] = rated[job.Index] with { Reliability = reliability });
        }
    }

    /// <summary>For the set TimberFire_Fire of an element that holds the fasteners of these connections: the worst of each value.</summary>
    public static IfcProperty[] Properties(IEnumerable<ElementResult> results)
    {
        FireReliability?[] all = [.. results.Select(result => (result as ConnectionResult)?.Reliability)];
        return all.Contains(null)
            ? []
            :
            [
                Time("FailureTimeMean", one => one.Mean),
                Time("FailureTime5", one => one.T5),
                Time("FailureTime20", one => one.T20),
                Time("FailureTime95", one => one.T95),
                new(
                    "FailureProbability",
                    null,
                    all.Max(one => one!.AtRequired?.Probability.Value) is double chance ? Math.Round(chance, 8) : null
                ),
                new(
                    "ReliabilityIndex",
                    null,
                    all.Min(one => one!.AtRequired?.Index) is double index ? Math.Round(index, 3) : null
                ),
            ];

        IfcProperty Time(string name, Func<FireReliability, Estimate> of) =>
            new(name, null, Math.Round(all.Min(one => of(one!).Value), 2));
    }

    private sealed record Job(int Index, Connection Connection, SimulatedFire Fire)
    {
        public string Field { get; } = FireSimulator.FieldKey(Connection, Fire.Settings);

        /// <summary>Joints of one make in one field are sampled once if their capacities run the same course under the same load.</summary>
        public string Likeness =>
            Invariant(
                $"{Connection.Fastener} {string.Join(' ', Connection.Layers.Select(layer => layer.MaterialName))} {Connection.Fire.Required} "
            )
            + Invariant(
                $"{Fire.Load:G9} {string.Join(' ', Fire.Capacity.Select(point => Invariant($"{point.Value:G9}")))}"
            );
    }
}
