using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Estimates gravity forces from area loads: finds what carries what, and passes the loads down to the ground.</summary>
internal sealed class GravityEstimate
{
    public const string Scope =
        "The forces are an estimate from area loads. It covers gravity only, not wind or the stability of the building.";

    private readonly Surroundings around;
    private readonly Burdens burdens;
    private readonly NationalValues national;
    private readonly Func<Part, bool> hasOtherForces;
    private readonly Dictionary<object, FoundForces> found = [];

    /// <param name="areaLoads">One for each of the survey's parts.</param>
    /// <param name="hasOtherForces">Whether a table or an analysis loads a member.</param>
    public GravityEstimate(
        Survey survey,
        IReadOnlyList<AreaLoad?> areaLoads,
        NationalValues national,
        Func<Part, bool> hasOtherForces,
        Workers workers
    )
    {
        (around, this.national, this.hasOtherForces) = (new(survey, areaLoads, workers), national, hasOtherForces);
        List<Plane> planes = SupportFinder.Run(around, survey.Connections, workers);
        Decks.Lay(around, planes, workers);
        burdens = new(around);
        workers.Run([.. around.Bars.Select(bar => (Action)(() => burdens.Note(bar)))]);
        HashSet<Bar> unsolved = [];
        foreach (
            Bar bar in planes.Where(plane => !SupportFinder.Hold(plane, plane.Supports)).SelectMany(plane => plane.Bars)
        )
        {
            unsolved.Add(bar);
            foreach (Bar below in burdens.MayCarry(bar))
            {
                below.Suspicion ??= Unsupported(bar);
            }
        }

        foreach (Assembly[] round in Assembly.InRounds(planes))
        {
            foreach (
                (object element, FoundForces forces) in workers
                    .Map(round, (assembly, _) => Solve(assembly, assembly.Bars.Any(unsolved.Contains)))
                    .SelectMany(results => results)
            )
            {
                found[element] = found.TryGetValue(element, out FoundForces? other) ? other.With(forces) : forces;
            }
        }

        Balance = new(
            Sum(around.Bars.Select(Applied)),
            Sum(
                around
                    .Bars.SelectMany(bar => bar.Supports)
                    .Where(contact => contact.On is null)
                    .Select(contact => contact.Reaction.Whole)
            ),
            Sum(
                around
                    .Bars.Where(bar => !bar.IsSolved)
                    .Select(bar => Applied(bar) + Sum(bar.Carried.Select(contact => contact.Reaction.Whole)))
            )
        );
    }

    public LoadBalance Balance { get; }

    /// <summary>Of a member's part or a found connection.</summary>
    public FoundForces Of(object element) => found.GetValueOrDefault(element, FoundForces.None);

    private static GravityLoad Sum(IEnumerable<GravityLoad> loads) =>
        loads.Aggregate(default(GravityLoad), (sum, load) => sum + load);

    private static GravityLoad Applied(Bar bar) =>
        new GravityLoad(bar.Weight * bar.Length, 0, 0)
        + Sum(bar.Strips.Select(strip => strip.Load * (strip.To - strip.From)));

    private static string Unsupported(Bar bar) => $"'{bar.Part.Name}' lacks a support";

    private static LoadPath PathOf(Bar bar, IReadOnlyList<ForceRange> envelope)
    {
        Transfer Across(Contact contact, Part? other) =>
            new(
                contact.PositionOn(bar),
                contact.Point,
                contact.Kind,
                other?.Element.GlobalId,
                other?.Name ?? contact.CarrierName,
                contact.Reaction.Whole
            );
        return new(
            bar.Weight,
            bar.Strips,
            [
                .. bar
                    .Carried.Select(contact => Across(contact, contact.Bar.Part))
                    .OrderBy(transfer => transfer.Position),
            ],
            [
                .. bar
                    .Supports.Select(contact => Across(contact, contact.Carrier))
                    .OrderBy(transfer => transfer.Position),
            ],
            envelope
        );
    }

    private static void NoteSupports(Bar bar, Plane plane, Response response)
    {
        Note(
            bar.Strips.Count > 0 && bar.AreaLoad?.Width is null,
            "It carries the deck halfway to its neighbours; at an edge, to its own outer face."
        );
        Note(
            bar.Supports.Exists(contact => contact.Carrier is null),
            "It stands on a foundation that the model does not show."
        );
        Note(
            Restraints
                .Joints(bar)
                .Any(contact =>
                    contact.Kind is SupportKind.Framed or SupportKind.Lapped
                    || (contact.IsPin && contact.Kind == SupportKind.Rests)
                ),
            "Joints that the model does not show are taken as hinges, and are not checked."
        );
        Note(
            bar.Supports.Exists(contact => contact is { On: null, Carrier: not null }),
            "What it bears on, other than timber, can carry it and does not yield."
        );
        Note(
            bar.Supports.Exists(contact => contact.IsDoubtful),
            "A support is uncertain in the model, and is taken because the member needs it: see its load path."
        );
        Note(plane.Bars.Count > 1, "It is part of a plane frame with hinged joints, which is held upright.");
        Note(
            plane.Bars.Count > 1 && !response.TakesThrust && plane.Bars.Exists(other => other.IsInclined),
            "Its frame slides on its supports, so they take no thrust and a collar acts as a tie."
        );

        void Note(bool isSo, string text) => bar.Assumptions.AddRange(isSo ? [text] : []);
    }

    private List<(object Element, FoundForces Forces)> Solve(Assembly assembly, bool lacksSupports)
    {
        Response? response = lacksSupports ? null : Response.Of(assembly);
        string? doubt = assembly
            .Carried.Select(contact => contact.Bar.Doubt)
            .Concat(assembly.Bars.Select(bar => bar.Suspicion ?? bar.Doubt))
            .FirstOrDefault(text => text is not null);
        if (response is null)
        {
            return [.. assembly.Bars.Select(bar => Stranded(bar, lacksSupports, assembly.Bars.Length))];
        }

        foreach (Contact contact in assembly.Bars.SelectMany(bar => bar.Supports))
        {
            contact.Reaction = response.ReactionAt(contact);
        }

        DesignRows rows = new(response, national);
        Dictionary<Bar, List<Station[]>> stations = assembly.Bars.ToDictionary(bar => bar, rows.StationsOf);
        foreach (Bar bar in assembly.Bars)
        {
            (bar.IsSolved, bar.IsLoaded) = (true, IsLoaded(bar, assembly, stations[bar]));
            if (doubt is not null && doubt != bar.Doubt)
            {
                bar.Gap(Missing.Support, $"It may carry more than the estimate found, since {doubt}.");
            }

            bar.Doubt ??= doubt ?? Unloaded(bar) ?? Thrust(bar, response, rows);
        }

        return
        [
            .. assembly.Planes.SelectMany(plane =>
                plane.Bars.SelectMany(bar =>
                    FastenerForces
                        .On(bar, response, rows)
                        .Prepend((bar.Part, MemberOf(bar, plane, response, rows, stations[bar])))
                )
            ),
        ];
    }

    private static (object, FoundForces) Stranded(Bar bar, bool lacksSupports, int count)
    {
        bar.Doubt = Unsupported(bar);
        string cause =
            !lacksSupports ? "With hinges at its joints it is a mechanism"
            : count > 1 ? "The frame that it belongs to lacks a support"
            : bar.Supports.Count == 0 ? "No support was found for it"
            : $"Only one support was found for it, '{bar.Supports[0].CarrierName}'";
        Remark gap = new(Missing.Support, $"{cause}: model what holds it, or give its forces in a table.");
        return (bar.Part, FoundForces.None with { Gaps = [gap], Path = PathOf(bar, []) });
    }

    // Its own weight and its neighbours' is no test of a brace or a strut.
    private static bool IsLoaded(Bar bar, Assembly assembly, List<Station[]> stations)
    {
        bool IsReached(Bar one) =>
            one.AreaLoad is not null && (one.Strips.Count > 0 || one.AreaLoad.Load == default)
            || one.Carried.Exists(contact => !assembly.Has(contact.Bar) && contact.Bar.IsLoaded);
        bool isStressed = stations
            .SelectMany(stretch => stretch)
            .Select(station =>
                station.ByCase[LoadCases.Permanent] + station.ByCase[LoadCases.Imposed] + station.ByCase[LoadCases.Snow]
            )
            .Any(forces => double.Hypot(forces.N, forces.Vz) > 2 * bar.Weight * bar.Length);

        // An upright in a truss braces nothing, so it may well be idle.
        return IsReached(bar) || ((isStressed || bar.IsUpright) && assembly.Bars.Any(IsReached));
    }

    private string? Unloaded(Bar bar) =>
        !bar.IsLoaded
        && bar.AreaLoad is null
        && (hasOtherForces(bar.Part) || burdens.IsDecked(bar) || Decks.LooksDecked(bar, around))
            ? $"'{bar.Part.Name}' has no area load"
            : null;

    private static string? Thrust(Bar bar, Response response, DesignRows rows)
    {
        Contact[] feet = response.TakesThrust || bar.IsProp ? [.. bar.Supports.Where(contact => !contact.IsPin)] : [];
        double thrust = feet.Select(foot => response.ForcesAt(foot, bar))
            .SelectMany(forces =>
                rows.Ultimate.SelectMany(combination =>
                    new[] { 1, -1 }.Select(sign => response.Most(combination, i => sign * forces[i].Dot(bar.Heading)))
                )
            )
            .DefaultIfEmpty()
            .Max();
        bar.Assumptions.AddRange(
            feet.Length > 0
                ?
                [
                    Invariant(
                        $"Its frame has no tie, so its support holds a level thrust of {thrust / 1e3:0.0} kN without yielding."
                    ),
                ]
                : []
        );
        return feet.Length > 0 ? $"the level thrust of '{bar.Part.Name}' is not followed" : null;
    }

    private FoundForces MemberOf(Bar bar, Plane plane, Response response, DesignRows rows, List<Station[]> stations)
    {
        if (!bar.IsLoaded)
        {
            Remark gap = new(
                Missing.Forces,
                "No area load reaches it: give it an areaLoad, a zero one if it bears only its own weight, or forces in a table."
            );
            return FoundForces.None with
            {
                Gaps = bar.Gaps.Exists(other => other.Missing == Missing.Input) ? bar.Gaps : [.. bar.Gaps, gap],
                Path = PathOf(bar, []),
            };
        }

        NoteSupports(bar, plane, response);
        Restraints restraints = Restraints.Of(bar, plane) with
        {
            Bearings = Seats.Of(bar, plane, response, rows.Ultimate),
            Spans = new Sags(bar, response, national).All(),
        };
        return new(ForceSource.Estimate, rows.Of(stations, bar.Length))
        {
            Gaps = [.. bar.Gaps.Distinct()],
            Assumptions = bar.Assumptions.Distinct().Prepend(Scope).Verbatim(),
            Path = PathOf(bar, rows.Envelope(stations)),
            Restraints = restraints,
        };
    }
}
