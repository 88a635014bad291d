using System.Collections.Concurrent;
using TimberFire.Bim.Results;
using TimberFire.Simulation;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Stresses;
using static System.FormattableString;

namespace TimberFire.Bim.Simulated;

/// <summary>A connection at one time of its fire.</summary>
/// <param name="FastCapacity">N, by the hot yield model and its brittle checks in the same temperatures; null where that has none.</param>
public sealed record StressCase(SolidModel Model, double? FastCapacity, string? FastMode)
{
    /// <summary>Null until the calculation is solved.</summary>
    public StressRun? Run { get; init; }

    public double? Capacity => Run?.Capacity;
}

/// <summary>Solid models of one connection, and what CalculiX made of them. Forces are in N.</summary>
/// <param name="Cases">By rising time.</param>
public sealed record StressCalculation(
    ConnectionResult Result,
    SimulationSettings Settings,
    IReadOnlyList<StressCase> Cases
)
{
    /// <summary>The cold yield model, F_v,Rk for each shear plane of each fastener, without n_ef or rope effect.</summary>
    public double? PlainYield { get; init; }

    /// <summary>The fast model's capacity each minute, up to the last case.</summary>
    public IReadOnlyList<TimedValue> FastCapacity { get; init; } = [];

    /// <summary>The load in fire, where the file states one.</summary>
    public double? Load { get; init; }

    public IReadOnlyList<string> Assumptions { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The cases up to the required time, or all if none is required, whose capacity is below the load.</summary>
    public IEnumerable<StressCase> Overloaded =>
        Cases.Where(one => one.Capacity < Load && !(one.Model.Minutes > Result.Connection.Fire.Required));

    /// <summary>Runs every case, each on one core.</summary>
    /// <param name="limit">For each case.</param>
    /// <param name="threads">How many cases run at once; null uses every core. The number never changes a result.</param>
    public StressCalculation Solve(
        Calculix solver,
        TimeSpan limit,
        int? threads = null,
        Action<string>? progress = null,
        CancellationToken cancellation = default
    )
    {
        StressCase[] solved = [.. Cases];
        Parallel.ForEach(
            Partitioner.Create(0, solved.Length, 1),
            new() { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount },
            range =>
            {
                SolidModel model = solved[range.Item1].Model;
                int told = -1;
                solved[range.Item1] = solved[range.Item1] with { Run = solver.Pull(model, limit, Tell, cancellation) };

                void Tell(double share)
                {
                    if ((int)(4 * share) is int quarter and < 4 && quarter > told)
                    {
                        told = quarter;
                        progress?.Invoke(
                            Invariant(
                                $"Pulling {model.Elements} elements after {model.Minutes:0.##} min of fire: {25 * quarter} %"
                            )
                        );
                    }
                }
            }
        );
        return this with { Cases = solved, Assumptions = [.. Assumptions, .. solved.Where(StillRises).Select(Rising)] };
    }

    // By more than 5 % over the last quarter of the slip. Less than a newton is what rounding leaves of a burnt joint.
    private static bool StillRises(StressCase one) =>
        one.Capacity is double capacity and > 1
        && capacity
            > 1.05
                * new Polyline(one.Run!.LoadSlip.Select(point => (point.Slip, point.Force))).At(0.75 * one.Model.Slip);

    private static string Rising(StressCase one) =>
        Invariant(
            $"After {one.Model.Minutes:0.##} min the load still rises at {one.Model.Slip:0.##} mm, so a longer slip would give a higher capacity."
        );
}
