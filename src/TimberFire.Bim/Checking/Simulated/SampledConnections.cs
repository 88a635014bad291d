using TimberFire.Bim.Checking;
using TimberFire.Bim.Results;
using TimberFire.Bim.Simulated;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using TimberFire.Simulation;
using TimberFire.Simulation.Reliability;
using static System.FormattableString;

namespace TimberFire.Bim.Reliability;

/// <summary>Adds the distribution of its failure time to each simulated connection of a model.</summary>
internal static class SampledConnections
{
    /// <returns>The same results where the options ask for no reliability.</returns>
    public static ConnectionResult[] Add(ConnectionResult[] rated, CheckContext context, List<Message> warnings)
    {
        CheckOptions options = context.Options;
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
                    JointExposure.Exposed(context.Survey.Connections[entry.Index], entry.Item.Connection),
                    entry.Item.Simulation!
                )),
        ];
        FieldGroup<Job[]>[] groups =
        [
            .. jobs.GroupBy(job => job.Field).Select(field => new FieldGroup<Job[]>(field.Key, Alike(field))),
        ];
        options.Report(SimulatedMessages.Sampling(jobs.Length, settings.Samples));
        ConnectionResult[] results = [.. rated];
        int done = 0;
        IEnumerable<Message> ofCache = new FieldGroups(simulation, context.Workers).Run(groups, Sample, (_, _) =>
            options.Report(SimulatedMessages.FieldSampled(++done, groups.Length))
        );
        warnings.AddRange([.. ofCache.Except(warnings)]);
        return results;

        void Sample(Job[] alike, FireSimulator simulator)
        {
            Job first = alike[0];
            FireReliability reliability = context.Caches.Reliabilities.GetOrAdd((first.Fire, sampling), () =>
                FireReliability.Of(
                    first.Connection,
                    first.Fire.GoverningLoad,
                    first.Fire.Settings,
                    settings,
                    simulator,
                    ReliabilityDetail.ModesAndIndices
                )
            );
            Array.ForEach(alike, job => results[job.Index] = rated[job.Index] with { Reliability = reliability });
        }
    }

    private static Job[][] Alike(IEnumerable<Job> jobs) =>
        [.. jobs.GroupBy(job => job.SamplingKey).Select(alike => alike.ToArray())];

    private sealed record Job(int Index, Connection Connection, SimulatedFire Fire)
    {
        public string Field { get; } = FireSimulator.FieldKey(Connection, Fire.Settings);

        /// <summary>
        /// Joints of one make in one field are sampled once if their capacities run the same course under the same
        /// load.
        /// </summary>
        public string SamplingKey =>
            Invariant($"{Connection.Fastener} {Materials} {Connection.Fire.Required} {Fire.Load:G9} {Capacities}");

        private string Materials => string.Join(' ', Connection.Layers.Select(layer => layer.MaterialName));

        private string Capacities => string.Join(' ', Fire.Capacity.Select(point => Invariant($"{point.Value:G9}")));
    }
}
