using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>
/// Estimates gravity forces from area loads: finds what carries what, and passes the loads down to the ground.
/// </summary>
internal sealed class GravityEstimate
{
    /// <summary>A force above so many times a bar's whole weight comes from the load on its frame.</summary>
    private const double OwnWeights = 2;

    private readonly Surroundings surroundings;
    private readonly UnknownLoads unknownLoads;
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
        (surroundings, this.national, this.hasOtherForces) = (
            new(survey, areaLoads, workers),
            national,
            hasOtherForces
        );
        List<PlaneFrame> planes = SupportFinder.Run(surroundings, survey.Connections, workers);
        Decks.Lay(surroundings, planes, workers);
        unknownLoads = new(surroundings);
        workers.Run([.. surroundings.Bars.Select(bar => (Action)(() => unknownLoads.Note(bar)))]);
        HashSet<Bar> unsolved = [];
        foreach (
            Bar bar in planes.Where(plane => !SupportFinder.Hold(plane, plane.Supports)).SelectMany(plane => plane.Bars)
        )
        {
            unsolved.Add(bar);
            foreach (Bar below in unknownLoads.MayCarry(bar))
            {
                below.UnseenLoad ??= Unsupported(bar);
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
            Sum(surroundings.Bars.Select(Applied)),
            Sum(
                surroundings
                    .Bars.SelectMany(bar => bar.Supports)
                    .Where(contact => contact.On is null)
                    .Select(contact => contact.Reaction.Whole)
            ),
            Sum(
                surroundings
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

    private static Message Unsupported(Bar bar) => EstimateMessages.OtherLacksSupport(bar.Part.Name);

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

    private static void NoteSupports(Bar bar, PlaneFrame plane, Response response)
    {
        Note(bar.Strips.Count > 0 && bar.AreaLoad?.Width is null, EstimateAssumptionMessages.HalfwayToNeighbours);
        Note(bar.Supports.Exists(contact => contact.Carrier is null), EstimateAssumptionMessages.UnseenFoundation);
        Note(
            bar.Joints.Any(contact =>
                contact.Kind is SupportKind.Framed or SupportKind.Lapped
                || (contact.IsPin && contact.Kind == SupportKind.Rests)
            ),
            EstimateAssumptionMessages.UnseenJoints
        );
        Note(
            bar.Supports.Exists(contact => contact is { On: null, Carrier: not null }),
            EstimateAssumptionMessages.RigidSupports
        );
        Note(bar.Supports.Exists(contact => contact.IsDoubtful), EstimateAssumptionMessages.UncertainSupport);
        Note(plane.Bars.Count > 1, EstimateAssumptionMessages.InPlaneFrame);
        Note(
            plane.Bars.Count > 1 && !response.TakesThrust && plane.Bars.Exists(other => other.IsInclined),
            EstimateAssumptionMessages.SlidingFrame
        );

        void Note(bool isSo, Message assumption)
        {
            if (isSo)
            {
                bar.Assumptions.Add(assumption);
            }
        }
    }

    private List<(object Element, FoundForces Forces)> Solve(Assembly assembly, bool lacksSupports)
    {
        Response? response = lacksSupports ? null : Response.Of(assembly);
        Message? doubt = assembly
            .Carried.Select(contact => contact.Bar.ReactionDoubt)
            .Concat(assembly.Bars.Select(bar => bar.UnseenLoad ?? bar.ReactionDoubt))
            .FirstOrDefault(cause => cause is not null);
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
            if (doubt is not null && doubt != bar.ReactionDoubt)
            {
                bar.Gap(Missing.Support, EstimateMessages.MayCarryMore(doubt));
            }

            bar.ReactionDoubt ??= doubt ?? Unloaded(bar) ?? Thrust(bar, response, rows);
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
        bar.ReactionDoubt = Unsupported(bar);
        Message cause =
            !lacksSupports ? EstimateMessages.Mechanism
            : count > 1 ? EstimateMessages.FrameLacksSupport
            : bar.Supports.Count == 0 ? EstimateMessages.NoSupport
            : EstimateMessages.OneSupport(bar.Supports[0].Carrier!.Name);
        Remark gap = new(Missing.Support, EstimateMessages.NotHeld(cause));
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
            .Any(forces => double.Hypot(forces.N, forces.Vz) > OwnWeights * bar.Weight * bar.Length);

        // An upright in a truss braces nothing, so it may well be idle.
        return IsReached(bar) || ((isStressed || bar.IsUpright) && assembly.Bars.Any(IsReached));
    }

    private Message? Unloaded(Bar bar) =>
        !bar.IsLoaded
        && bar.AreaLoad is null
        && (hasOtherForces(bar.Part) || unknownLoads.IsDecked(bar) || Decks.LooksDecked(bar, surroundings))
            ? EstimateMessages.OtherLacksAreaLoad(bar.Part.Name)
            : null;

    private static Message? Thrust(Bar bar, Response response, DesignRows rows)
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
        if (feet.Length == 0)
        {
            return null;
        }

        bar.Assumptions.Add(EstimateAssumptionMessages.Thrust(thrust / 1e3));
        return EstimateMessages.OtherThrustNotFollowed(bar.Part.Name);
    }

    private FoundForces MemberOf(
        Bar bar,
        PlaneFrame plane,
        Response response,
        DesignRows rows,
        List<Station[]> stations
    )
    {
        if (!bar.IsLoaded)
        {
            Remark gap = new(Missing.Forces, EstimateMessages.NoAreaLoad);
            return FoundForces.None with
            {
                Gaps = bar.Gaps.Exists(other => other.Missing == Missing.Input) ? bar.Gaps : [.. bar.Gaps, gap],
                Path = PathOf(bar, []),
            };
        }

        NoteSupports(bar, plane, response);
        Restraints restraints = RestraintFinder.Of(bar, plane) with
        {
            Bearings = BearingAreas.Of(bar, plane, response, rows.Ultimate),
            Spans = new SpanDeflections(bar, response, national).All(),
        };
        return new(ForceSource.Estimate, rows.Of(stations, bar.Length))
        {
            Gaps = [.. bar.Gaps.Distinct()],
            Assumptions = [EstimateAssumptionMessages.GravityOnly, .. bar.Assumptions.Distinct()],
            Path = PathOf(bar, rows.Envelope(stations)),
            Restraints = restraints,
        };
    }
}
