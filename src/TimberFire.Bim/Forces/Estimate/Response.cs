using TimberFire.Bim.Results;
using TimberFire.Design.En1990;
using TimberFire.Ifc.Geometry;
using TimberFire.Simulation.Frames;
using static TimberFire.Bim.Loading.Estimate.LoadCases;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Which of an assembly's free loads act.</summary>
/// <param name="Acting">A 1 or a 0 for each.</param>
internal readonly record struct Arrangement(string Acting);

/// <summary>
/// An assembly solved for each load case, and the sums of those that combinations and arrangements ask for.
/// </summary>
internal sealed class Response
{
    /// <summary>In mm. A support that lies this near another may just be the end of its seat.</summary>
    private const double LongestSeat = 1000;

    /// <summary>Each round frees every seat that pulls, so a few suffice. This only bounds the time.</summary>
    private const int MostLiftRounds = 12;

    /// <summary>In N. A seat that pulls with less does so only through rounding.</summary>
    private const double LeastPull = 1;

    /// <summary>A smaller effect is the solver's rounding, and does not decide whether a load acts.</summary>
    private const double LeastNoise = 1e-3;

    /// <summary>
    /// The same as a share of the largest effect, so that far spans do not multiply the arrangements.
    /// </summary>
    private const double NoiseShare = 1e-4;

    private readonly LoadCases cases;

    private Response(Assembly assembly, HashSet<Contact> lifted, bool takesThrust)
    {
        (Frame, TakesThrust) = (new(assembly, lifted, takesThrust), takesThrust);
        cases = new(assembly, Frame);
        FrameSolver solver = Frame.Factor();
        Results = [.. cases.All.Select(solver.Solve)];
        Usual = new(string.Concat(cases.Free.Select(load => load.IsUsual ? '1' : '0')));
    }

    public GravityFrame Frame { get; }

    public bool TakesThrust { get; }

    /// <summary>One for each load case.</summary>
    public FrameResult[] Results { get; }

    /// <summary>Everything loaded.</summary>
    public Arrangement Usual { get; }

    public Variable[] Actions => field ??= cases.Actions;

    public bool HasChoices => cases.Free.Count > 1 || cases.Free.Any(load => !load.IsUsual);

    /// <summary>Null if the assembly is a mechanism.</summary>
    public static Response? Of(Assembly assembly)
    {
        HashSet<Contact> lifted = [];
        Response? response = Tried(assembly, lifted, takesThrust: false)
            ?? (assembly.Bars.Length > 1 ? Tried(assembly, lifted, takesThrust: true) : null);

        // A seat cannot pull, so a long one cannot clamp the bar.
        for (int round = 0; round < MostLiftRounds && response is not null; round++)
        {
            Contact[] pulling =
            [
                .. assembly
                    .Bars.SelectMany(bar => bar.Supports)
                    .Where(contact => response.ReactionAt(contact).Whole.Total < -LeastPull && MayLift(contact)),
            ];
            lifted.UnionWith(pulling);
            if (pulling.Length == 0 || Tried(assembly, lifted, response.TakesThrust) is not Response freed)
            {
                break;
            }

            response = freed;
        }

        return response;
    }

    /// <summary>What a contact exerts on one of its bars, in each case.</summary>
    public Vec3[] ForcesAt(Contact contact, Bar bar) =>
        Frame.Uses(contact) || contact.Bar == bar
            ? [.. Results.Select(result => Frame.ForceAt(contact, result) * (contact.Bar == bar ? 1 : -1))]
            : [.. Results.Select((_, i) => Vec3.UnitZ * -cases.Received(contact, i))];

    public Reaction ReactionAt(Contact contact)
    {
        double[] up = [.. ForcesAt(contact, contact.Bar).Select(force => force.Z)];
        double[] imposed = [.. cases.Free.Select((load, i) => load.Action == Variable.Imposed ? up[FirstFree + i] : 0)];
        return new(
            new GravityLoad(up[Permanent], up[Imposed], up[Snow]),
            imposed.Sum(force => Math.Max(force, 0)),
            imposed.Sum(force => Math.Min(force, 0))
        );
    }

    /// <summary>The arrangement that makes an effect greatest, given its value in each case.</summary>
    public Arrangement Worst(Func<int, double> effect)
    {
        double[] values = [.. cases.Free.Select((_, i) => effect(FirstFree + i))];
        double noise = LeastNoise + (NoiseShare * values.Select(Math.Abs).DefaultIfEmpty().Max());
        return new(
            string.Concat(
                cases.Free.Select((load, i) => values[i] > noise || (load.IsUsual && values[i] > -noise) ? '1' : '0')
            )
        );
    }

    /// <summary>The factor on each load case.</summary>
    public double[] Factors(Combination combination, Arrangement arrangement) =>
        [
            combination.Permanent,
            0,
            combination.Snow,
            .. cases.Free.Select((load, i) => arrangement.Acting[i] == '1' ? FactorOf(combination, load.Action) : 0),
        ];

    /// <summary>The greatest value that a combination can give an effect.</summary>
    public double Most(Combination combination, Func<int, double> effect) =>
        Factors(combination, Worst(effect)).Select((factor, i) => factor * effect(i)).Sum();

    /// <summary>
    /// As in "1.35 G + 1.5 Q, Q on 1 3". Null if it is the same as a combination without the imposed load.
    /// </summary>
    public string? NameOf(Combination combination, Arrangement arrangement)
    {
        FreeLoad[] acting =
        [
            .. cases.Free.Where((load, i) => arrangement.Acting[i] == '1' && FactorOf(combination, load.Action) != 0),
        ];
        FreeLoad[] imposed = Array.FindAll(acting, load => load.Action == Variable.Imposed);
        bool isEverywhere = combination.Imposed == 0 || imposed.SequenceEqual(cases.Free.Where(load => load.IsUsual));
        string[] words =
        [
            combination.Name,
            .. isEverywhere ? [] : new[] { $"Q on {string.Join(' ', imposed.Select(load => load.Label))}" },
            .. acting.Except(imposed).Select(load => load.Label),
        ];
        return isEverywhere || imposed.Length > 0 ? string.Join(", ", words) : null;
    }

    private static double FactorOf(Combination combination, Variable action) =>
        action == Variable.Snow ? combination.Snow : combination.Imposed;

    private static bool MayLift(Contact contact) =>
        contact is { Kind: SupportKind.Rests, IsPin: false }
        && (
            contact.IsContinuous
            || contact.Bar.Supports.Exists(other => other != contact && Math.Abs(other.At - contact.At) < LongestSeat)
        );

    private static Response? Tried(Assembly assembly, HashSet<Contact> lifted, bool takesThrust)
    {
        try
        {
            return new(assembly, lifted, takesThrust);
        }
        catch (MechanismException)
        {
            return null;
        }
    }
}
