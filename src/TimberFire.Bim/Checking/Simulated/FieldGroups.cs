using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using TimberFire.Simulation;

namespace TimberFire.Bim.Simulated;

/// <summary>Jobs that share a temperature field.</summary>
/// <param name="Key">From <see cref="FieldGroups.KeyOf"/>; null for jobs that have no field.</param>
internal sealed record FieldGroup<TJob>(string? Key, TJob[] Jobs);

/// <summary>
/// Works through groups of jobs that share a temperature field. Each field is cached and let go as soon as its group is
/// done.
/// </summary>
internal sealed class FieldGroups(SimulationOptions options, Workers workers)
{
    /// <summary>Null for a connection that can have no field.</summary>
    public static string? KeyOf(Connection connection, SimulationSettings settings) =>
        FireSimulator.ObstacleTo(connection) is null ? FireSimulator.FieldKey(connection, settings) : null;

    /// <summary>
    /// Starts the groups in their order, so that the first fault is the same on any number of threads.
    /// </summary>
    /// <param name="finished">
    /// Called after each group, by one thread at a time, with whether its field took any computing.
    /// </param>
    /// <returns>Warnings.</returns>
    public IEnumerable<Message> Run<TJob>(
        IReadOnlyList<FieldGroup<TJob>> groups,
        Action<TJob, FireSimulator> work,
        Action<FieldGroup<TJob>, bool> finished
    )
    {
        int fields = groups.Count(group => group.Key is not null);
        int threadsOfField = Math.Max(1, workers.Threads / Math.Max(1, fields));
        ConcurrentQueue<int> waiting = new(Enumerable.Range(0, groups.Count));
        ConcurrentBag<Message> warnings = [];
        ExceptionDispatchInfo?[] faults = new ExceptionDispatchInfo[groups.Count];
        workers.Run([.. Enumerable.Repeat(TakeTurns, Math.Min(workers.Threads, groups.Count))]);
        Array.Find(faults, fault => fault is not null)?.Throw();
        return warnings.Distinct();

        void TakeTurns()
        {
            while (waiting.TryDequeue(out int index))
            {
                try
                {
                    RunGroup(groups[index]);
                }
                catch (Exception fault)
                {
                    faults[index] = ExceptionDispatchInfo.Capture(fault);
                    waiting.Clear();
                }
            }
        }

        void RunGroup(FieldGroup<TJob> group)
        {
            FireSimulator simulator = new(options.CacheFolder, threadsOfField, workers.Cancellation);
            foreach (TJob job in group.Jobs)
            {
                workers.Cancellation.ThrowIfCancellationRequested();
                work(job, simulator);
            }

            bool wasComputed = options.Flush(simulator, warnings.Add) != 0;
            lock (faults)
            {
                finished(group, wasComputed);
            }
        }
    }
}
