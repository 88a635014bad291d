using System.Collections.Concurrent;
using TimberFire.Bim.Results;
using TimberFire.Messages;
using TimberFire.Simulation;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Stresses;

namespace TimberFire.Bim.Simulated;

/// <summary>A connection at one time of its fire.</summary>
/// <param name="FastCapacity">
/// N, by the hot yield model and its brittle checks in the same temperatures; null where that has none.
/// </param>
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
    /// <summary>
    /// The load still rises if it gains more than 5 % over the last quarter of the slip: a joint that has yielded gains
    /// less.
    /// </summary>
    private const double RisingGain = 1.05,
        LastQuarter = 0.75;

    /// <summary>N. Less is what rounding leaves of a burnt joint.</summary>
    private const double LeastCapacity = 1;

    /// <summary>
    /// The cold yield model, F_v,Rk for each shear plane of each fastener, without n_ef or rope effect.
    /// </summary>
    public double? PlainYield { get; init; }

    /// <summary>The fast model's capacity each minute, up to the last case.</summary>
    public IReadOnlyList<TimedValue> FastCapacity { get; init; } = [];

    /// <summary>The load in fire, where the file states one.</summary>
    public double? Load { get; init; }

    public IReadOnlyList<Message> AssumptionMessages { get; init; } = [];

    /// <summary><see cref="AssumptionMessages"/> in English.</summary>
    public IReadOnlyList<string> Assumptions
    {
        get => AssumptionMessages.InEnglish();
        init => AssumptionMessages = value.Verbatim();
    }

    public IReadOnlyList<Message> WarningMessages { get; init; } = [];

    /// <summary><see cref="WarningMessages"/> in English.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => WarningMessages.InEnglish();
        init => WarningMessages = value.Verbatim();
    }

    /// <summary>
    /// The cases up to the required time, or all if none is required, whose capacity is below the load.
    /// </summary>
    public IEnumerable<StressCase> Overloaded =>
        Cases.Where(one => one.Capacity < Load && !(one.Model.Minutes > Result.Connection.Fire.Required));

    /// <summary>Runs every case, each on one core.</summary>
    /// <param name="limit">For each case.</param>
    /// <param name="threads">
    /// How many cases run at once; null uses every core. The number never changes a result.
    /// </param>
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
                StressCase one = solved[range.Item1];
                solved[range.Item1] = one with
                {
                    Run = solver.Pull(
                        one.Model,
                        limit,
                        EachQuarter(one.Model, EnglishProgress.To(progress)),
                        cancellation
                    ),
                };
            }
        );
        IEnumerable<Message> rising = solved
            .Where(StillRises)
            .Select(one => StressFileMessages.StillRises(one.Model.Minutes, one.Model.Slip));
        return this with { Cases = solved, AssumptionMessages = [.. AssumptionMessages, .. rising] };
    }

    // Tells of a run when it starts on each quarter of its slip.
    private static Action<double> EachQuarter(SolidModel model, IProgress<Message>? progress)
    {
        int told = -1;
        return share =>
        {
            if ((int)(4 * share) is int quarter and < 4 && quarter > told)
            {
                told = quarter;
                progress?.Report(StressFileMessages.Pulling(model.Elements, model.Minutes, 25 * quarter));
            }
        };
    }

    private static bool StillRises(StressCase one)
    {
        if (one.Capacity is not (double capacity and > LeastCapacity))
        {
            return false;
        }

        Polyline loadAtSlip = new(one.Run!.LoadSlip.Select(point => (point.Slip, point.Force)));
        return capacity > RisingGain * loadAtSlip.At(LastQuarter * one.Model.Slip);
    }
}
