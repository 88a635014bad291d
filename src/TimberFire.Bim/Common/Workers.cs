using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace TimberFire.Bim;

/// <summary>Runs work in parallel so that neither the result nor the error depends on the number of threads.</summary>
internal sealed class Workers(int? threads, CancellationToken cancellation)
{
    public int Threads { get; } = threads ?? Environment.ProcessorCount;

    public CancellationToken Cancellation => cancellation;

    public void Run(params Action[] jobs) => Map(jobs, (job, index) =>
        {
            job();
            return index;
        });

    public TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, int, TResult> work)
    {
        TResult[] results = new TResult[items.Count];
        ConcurrentDictionary<int, ExceptionDispatchInfo> errors = new();
        Parallel.For(
            0,
            items.Count,
            new() { MaxDegreeOfParallelism = Threads, CancellationToken = cancellation },
            (index, loop) =>
            {
                try
                {
                    results[index] = work(items[index], index);
                }
                catch (Exception error)
                {
                    // Break still runs every earlier item, so the first error is always found.
                    errors[index] = ExceptionDispatchInfo.Capture(error);
                    loop.Break();
                }
            }
        );
        if (!errors.IsEmpty)
        {
            errors[errors.Keys.Min()].Throw();
        }

        return results;
    }
}
