using TimberFire.Bim.Results;
using TimberFire.Design.En1990;
using TimberFire.Ifc.Geometry;
using TimberFire.Simulation.Frames;
using static System.FormattableString;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>
/// What a support passes on: with all loads acting, and the limits that the imposed load can reach by acting only in
/// places.
/// </summary>
internal readonly record struct Reaction(GravityLoad Whole, double MostImposed, double LeastImposed);

/// <summary>A load that may act or not.</summary>
/// <param name="IsUsual">It is part of the load that acts everywhere.</param>
internal sealed record FreeLoad(Variable Action, string Label, bool IsUsual);

/// <summary>
/// An assembly's load cases: the whole permanent, imposed and snow loads, then the free ones. These are the imposed
/// load of each span and, for a frame with two slopes, half the snow off either (EN 1991-1-3 5.3.3).
/// </summary>
internal sealed class LoadCases
{
    public const int Permanent = 0,
        Imposed = 1,
        Snow = 2,
        FirstFree = 3;

    /// <summary>
    /// Spans this many apart are loaded together, since neither feels the other: a moment falls to about a quarter over
    /// each support.
    /// </summary>
    private const int SpanCycle = 12;

    /// <summary>Of the bar's length. So short an overhang changes the moments too little to be loaded alone.</summary>
    private const double ShortOverhang = 0.04;

    /// <summary>On each side of a load. Only twin supports put more than one under it.</summary>
    private const int NearestSeats = 2;

    /// <summary>In mm. A load nearer to a post's axis is off it only through rounding.</summary>
    private const double LeastEccentricity = 2;

    /// <summary>
    /// In mm. A load this little past a support counts to the span before, so rounding cannot move it.
    /// </summary>
    private const double OverSupport = 1;

    /// <summary>In N. A smaller reaction is the solver's rounding, and must not make a load case.</summary>
    private const double NoForce = 1e-3;

    private readonly GravityFrame frame;
    private readonly List<LoadCase> cases = [new(), new(), new()];
    private readonly List<FreeLoad> free = [];
    private readonly Dictionary<Contact, List<(int Case, double Force)>> received = [];
    private readonly Dictionary<(Bar, int), int> spanNumbers = [];

    public LoadCases(Assembly assembly, GravityFrame frame)
    {
        this.frame = frame;
        foreach (PlaneFrame plane in assembly.Planes)
        {
            bool hasTwoSlopes =
                plane.Bars.Where(bar => bar.IsInclined).Select(bar => Rises(bar, plane)).Distinct().Count() == 2;
            foreach (Bar bar in plane.Bars)
            {
                int slope = Rises(bar, plane) ? 1 : 2;
                FreeLoad? drift =
                    hasTwoSlopes && bar.IsInclined
                        ? new(Variable.Snow, EstimateMessages.NameOfDrift(slope), false)
                        : null;
                double[] cuts = Cuts(bar);
                AddOwn(bar, cuts, drift);
                ByPosition<double> spanEnds = new(cuts, at => at);
                ByPosition<Contact> seats = new(
                    bar.Supports.Where(support => !bar.IsUpright && support.Kind == SupportKind.Rests),
                    support => support.At
                );
                foreach (
                    Contact contact in bar
                        .Carried.Where(contact => !assembly.Has(contact.Bar))
                        .OrderBy(contact => contact.PositionOn(bar))
                )
                {
                    AddCarried(bar, contact, spanEnds, seats, drift);
                }
            }
        }
    }

    public IReadOnlyList<LoadCase> All => cases;

    public IReadOnlyList<FreeLoad> Free => free;

    public Variable[] Actions =>
        [
            .. new[] { (Imposed, Variable.Imposed), (Snow, Variable.Snow) }
                .Where(action => !IsEmpty(cases[action.Item1]))
                .Select(action => action.Item2),
        ];

    /// <summary>The downward force that another assembly's contact brings in one case.</summary>
    public double Received(Contact contact, int index) =>
        (received.GetValueOrDefault(contact) ?? []).Where(load => load.Case == index).Sum(load => load.Force);

    private static bool IsEmpty(LoadCase loads) => loads.Lines.Count + loads.Points.Count + loads.OnNodes.Count == 0;

    private static bool Rises(Bar bar, PlaneFrame plane) => bar.Axis.Z * bar.Heading.Dot(plane.Heading) > 0;

    // Where its spans end. A short overhang is no span of its own.
    private static double[] Cuts(Bar bar)
    {
        double least = Math.Max(bar.Depth, ShortOverhang * bar.Length);
        return
        [
            .. bar
                .Joints.Where(contact => !contact.IsContinuous)
                .Select(contact => contact.PositionOn(bar))
                .Where(at => at > least && at < bar.Length - least)
                .Order(),
        ];
    }

    private int CaseOf(FreeLoad load)
    {
        if (!free.Contains(load))
        {
            free.Add(load);
            cases.Add(new());
        }

        return FirstFree + free.IndexOf(load);
    }

    private FreeLoad OnSpan(Bar bar, int span, bool lifts)
    {
        span %= SpanCycle;
        spanNumbers.TryAdd((bar, span), spanNumbers.Count + 1);
        return new(Variable.Imposed, Invariant($"{spanNumbers[(bar, span)]}{(lifts ? " lifting" : "")}"), !lifts);
    }

    private void AddOwn(Bar bar, double[] cuts, FreeLoad? drift)
    {
        BarLine line = frame[bar];
        line.AddLine(cases[Permanent], 0, bar.Length, bar.Weight);
        foreach ((double from, double to, _, GravityLoad load) in bar.Strips)
        {
            line.AddLine(cases[Permanent], from, to, load.Permanent);
            line.AddLine(cases[Imposed], from, to, load.Imposed);
            line.AddLine(cases[Snow], from, to, load.Snow);
            if (drift is not null && load.Snow > 0)
            {
                line.AddLine(cases[CaseOf(drift)], from, to, -load.Snow / 2);
            }

            for (int span = 0; span <= cuts.Length && load.Imposed > 0; span++)
            {
                (double start, double end) = (
                    span == 0 ? from : Math.Max(from, cuts[span - 1]),
                    span == cuts.Length ? to : Math.Min(to, cuts[span])
                );
                if (end > start)
                {
                    line.AddLine(cases[CaseOf(OnSpan(bar, span, lifts: false))], start, end, load.Imposed);
                }
            }
        }
    }

    private void AddCarried(
        Bar bar,
        Contact contact,
        ByPosition<double> spanEnds,
        ByPosition<Contact> seats,
        FreeLoad? drift
    )
    {
        (GravityLoad whole, double most, double least) = contact.Reaction;
        double position = contact.PositionOn(bar);

        // A load over a support goes straight into it.
        position = Array
            .Find(seats.Around(position, NearestSeats), seat => Math.Abs(seat.At - position) <= seat.Length / 2)
            ?.At
            ?? position;
        Vec3 lever =
            bar.IsUpright && (contact.Point - bar.At(position)) is { Length: > LeastEccentricity } offset
                ? offset
                : default;

        // A post's "spans" are its sides, since a load on one side alone bends it most.
        int span = bar.IsUpright ? SideOf(bar, lever) : spanEnds.CountBefore(position - OverSupport);
        received[contact] = [];
        Add(whole.Permanent, () => Permanent);
        Add(whole.Imposed, () => Imposed);
        Add(whole.Snow, () => Snow);
        Add(most, () => CaseOf(OnSpan(bar, span, lifts: false)));
        Add(least, () => CaseOf(OnSpan(bar, span, lifts: true)));
        Add(drift is null ? 0 : -whole.Snow / 2, () => CaseOf(drift!));

        void Add(double force, Func<int> caseIndex)
        {
            if (Math.Abs(force) > NoForce)
            {
                int index = caseIndex();
                frame[bar].AddPoint(cases[index], position, force, lever);
                received[contact].Add((index, force));
            }
        }
    }

    private static int SideOf(Bar post, Vec3 lever) =>
        lever == default ? 0
        : Math.Abs(lever.Dot(post.Heading)) > Math.Abs(lever.Dot(post.Sideways)) ? Math.Sign(lever.Dot(post.Heading))
        : 2 * Math.Sign(lever.Dot(post.Sideways));
}
