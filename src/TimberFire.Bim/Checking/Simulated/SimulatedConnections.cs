using System.Collections.Concurrent;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Simulation;
using static System.FormattableString;

namespace TimberFire.Bim.Simulated;

/// <summary>Rates all connections of a model by simulation. Each distinct temperature field is computed once, and let go when its connections are done.</summary>
internal static class SimulatedConnections
{
    /// <param name="ambient">One for each of the survey's connections, checked at room temperature only.</param>
    /// <returns>The same results where the options ask for no simulation.</returns>
    public static ConnectionResult[] Rate(
        ConnectionResult[] ambient,
        Survey survey,
        CheckOptions options,
        List<string> warnings,
        CancellationToken cancellation
    )
    {
        if (options.Simulation is not SimulationOptions simulation)
        {
            return ambient;
        }

        Workers workers = new(options.Threads, cancellation);
        JointExposure exposure = new(survey);
        Job[] jobs = workers.Map(survey.Connections, (found, index) =>
            new Job(
                index,
                JointExposure.Exposed(found, ambient[index].Connection),
                new() { Resolution = simulation.Resolution, Gap = exposure.GapOf(found) }
            )
        );

        // The largest first, so that no thread is left alone with one at the end.
        Job[][] kinds =
        [
            .. jobs.GroupBy(job => job.Key).OrderByDescending(kind => kind.Key?.Length).Select(kind => kind.ToArray()),
        ];
        int fields = kinds.Count(kind => kind[0].Key is not null),
            threads = options.Threads ?? Environment.ProcessorCount,
            done = 0;
        options.Progress?.Invoke(
            Invariant($"Simulating {ambient.Length} connections in fire, with {fields} distinct temperature fields")
        );
        ConnectionResult[] results = new ConnectionResult[ambient.Length];
        ConcurrentQueue<Job[]> waiting = new(kinds);
        ConcurrentBag<string> troubles = [];
        workers.Run([.. Enumerable.Repeat(Work, Math.Min(threads, kinds.Length))]);
        warnings.AddRange(troubles.Distinct());
        return results;

        void Work()
        {
            while (waiting.TryDequeue(out Job[]? kind))
            {
                FireSimulator simulator = new(
                    simulation.CacheFolder,
                    Math.Max(1, threads / Math.Max(1, fields)),
                    cancellation
                );
                foreach (Job job in kind)
                {
                    cancellation.ThrowIfCancellationRequested();
                    results[job.Index] = ambient[job.Index].Simulated(job.Connection, job.Settings, simulator);
                }

                bool wasStored =
                    simulation.Flush(simulator, troubles.Add) == 0 && results[kind[0].Index].Simulation is not null;
                if (kind[0].Key is not null)
                {
                    lock (waiting)
                    {
                        options.Progress?.Invoke(
                            Invariant($"Field {++done} of {fields}{(wasStored ? ", from the cache" : "")}")
                        );
                    }
                }
            }
        }
    }

    private sealed record Job(int Index, Connection Connection, SimulationSettings Settings)
    {
        /// <summary>Null for a connection that needs no field, or can have none.</summary>
        public string? Key { get; } = KeyOf(Connection, Settings);

        private static string? KeyOf(Connection connection, SimulationSettings settings)
        {
            try
            {
                return connection.Fire.ExposedFaces == Faces.None ? null : FireSimulator.FieldKey(connection, settings);
            }
            catch (NotSupportedException)
            {
                return null;
            }
        }
    }
}
