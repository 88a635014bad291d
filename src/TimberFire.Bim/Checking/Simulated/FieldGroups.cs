using System.Collections.Concurrent;
using TimberFire.Bim.Simulated;
using TimberFire.Design.Connections;
using TimberFire.Simulation;

namespace TimberFire.Bim.Reliability;

/// <summary>Works through groups of jobs that share a temperature field. Each field is cached and let go as soon as its group is done.</summary>
internal sealed class FieldGroups(SimulationOptions options, int? threads, CancellationToken cancellation)
{
    /// <summary>Null for a connection that can have no field.</summary>
    public static string? KeyOf(Connection connection, SimulationSettings settings)
    {
        try
        {
            return FireSimulator.FieldKey(connection, settings);
        }
        catch (NotSupportedException)
        {
            return null;
        }
    }

    /// <param name="finished">Called after each group, by one thread at a time.</param>
    /// <returns>Warnings.</returns>
    public IEnumerable<string> Run<TJob>(
        IReadOnlyList<TJob[]> groups,
        Action<TJob, FireSimulator> work,
        Action<TJob[]> finished
    )
    {
        ConcurrentBag<string> troubles = [];
        int threadsOfField = Math.Max(1, (threads ?? Environment.ProcessorCount) / Math.Max(1, groups.Count));
        new Workers(threads, cancellation).Map(groups, (group, index) =>
        {
            FireSimulator simulator = new(options.CacheFolder, threadsOfField, cancellation);
            foreach (TJob job in group)
            {
                cancellation.ThrowIfCancellationRequested();
                work(job, simulator);
            }

            options.Flush(simulator, troubles.Add);
            lock (troubles)
            {
                finished(group);
            }

            return index;
        });
        return troubles.Distinct();
    }
}
