using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Decides which contacts carry: the firm ones, and the doubtful ones that a bar cannot do without.</summary>
internal sealed class SupportFinder
{
    /// <summary>
    /// In mm. A post that ends this near the lowest timber, on nothing, stands on the ground or a plinth.
    /// </summary>
    private const double GroundReach = 300;

    /// <summary>
    /// In mm, between the points that stand for a continuous support: as close as studs, so little bends.
    /// </summary>
    private const double SupportPitch = 600;

    /// <summary>30°. A flatter bar under a purlin is a rafter, and no prop.</summary>
    private const double PropSine = 0.5;

    /// <summary>
    /// Contacts with one carrier within so many joint sizes are one joint: a seat and the bolts beside it.
    /// </summary>
    private const double SameJointSizes = 2;

    /// <summary>A span less than so many times its overhang is unlikely, so the far end needs its support.</summary>
    private const double BackSpanRatio = 2.5;

    private readonly ILookup<Bar, Contact> contacts;
    private readonly Dictionary<Bar, PlaneFrame> planeOf;
    private readonly HashSet<PlaneFrame> standing = [];

    private SupportFinder(List<PlaneFrame> planes, List<Contact> all)
    {
        planeOf = planes.SelectMany(plane => plane.Bars.Select(bar => (bar, plane))).ToDictionary();
        contacts = all.Where(contact => contact.On is null || planeOf[contact.On] != planeOf[contact.Bar])
            .ToLookup(contact => contact.Bar);
    }

    /// <summary>Of a bar's contacts with one carrier at one joint, the last here passes the load.</summary>
    private enum JointPrecedence
    {
        Touch,
        Fasteners,
        LevelSeat,
    }

    /// <summary>Of a bar's supports at one place, the last here carries. "Other" is whatever is not timber.</summary>
    private enum SupportPreference
    {
        Edge,
        SupposedOnOther,
        SupposedOnBeam,
        SupposedOnPost,
        SeatOnOther,
        SeatOnBeam,
        SeatOnPost,
    }

    /// <summary>Fills in each bar's supports and what it carries.</summary>
    public static List<PlaneFrame> Run(
        Surroundings surroundings,
        IReadOnlyList<FoundConnection> connections,
        Workers workers
    )
    {
        ILookup<Bar, Contact> fastened = ConnectionNodes
            .Contacts(connections, surroundings, workers)
            .ToLookup(contact => contact.Bar);
        List<Contact> all =
        [
            .. workers
                .Map(surroundings.Bars, (bar, _) =>
                    OnePerJoint(bar, [.. fastened[bar], .. ContactFinder.Of(bar, surroundings)])
                )
                .SelectMany(found => found),
        ];
        List<PlaneFrame> planes = PlaneFrame.Of(surroundings.Bars, all);
        SupportFinder finder = new(planes, all);
        foreach (Bar bar in surroundings.Bars)
        {
            bar.Supports.AddRange(finder.Firm(bar));
        }

        double lowest = surroundings.Bars.Select(bar => bar.At(bar.Foot).Z).DefaultIfEmpty().Min();
        foreach (
            Bar post in planes
                .Where(plane => plane.IsPost)
                .Select(plane => plane.Bars[0])
                .Where(post => !finder.contacts[post].Any() && post.At(post.Foot).Z <= lowest + GroundReach)
        )
        {
            post.Supports.Add(new(post, null, SupportKind.Rests, post.At(post.Foot), post.Foot));
        }

        foreach (
            Bar bar in all.Where(contact => contact.On is not null && IsPropped(contact)).Select(contact => contact.On!)
        )
        {
            bar.IsProp = true;
        }

        finder.AddDoubtful(planes);
        Spread(surroundings.Bars);
        return planes;

        bool IsPropped(Contact contact) =>
            contact.On is { IsInclined: true } strut
            && Math.Abs(strut.Axis.Z) > PropSine
            && IsAtHead(strut, contact.PositionOn(strut))
            && contact.Kind == SupportKind.Rests
            && finder.planeOf[contact.Bar] != finder.planeOf[strut]
            && contact.Bar.Supports.Contains(contact)
            && strut.Supports.Count > 0
            && strut.Supports.TrueForAll(support => Math.Abs(support.At - strut.Foot) <= strut.JointSize)
            && !finder
                .planeOf[strut]
                .Bars.Exists(other =>
                    other.Supports.Exists(pin => pin.On == strut && IsAtHead(strut, pin.PositionOn(strut)))
                );
    }

    /// <summary>Whether some supports lie far enough apart to hold a plane.</summary>
    public static bool Hold(PlaneFrame plane, IEnumerable<Contact> supports)
    {
        double[] places =
        [
            .. supports.SelectMany(contact => Ends(contact).Select(at => contact.Bar.At(at).Dot(plane.Heading))),
        ];
        return places.Length > 0
            && (
                plane.IsPost
                || plane.Bars is [{ IsProp: true }]
                || places.Max() - places.Min()
                    > Math.Min(
                        plane.Bars[0].JointSize,
                        plane.Bars[0].Length * plane.Bars[0].Axis.Dot(plane.Bars[0].Heading) / 2
                    )
            );
    }

    private static bool IsAtHead(Bar bar, double position) => Math.Abs(position - bar.Head) <= bar.JointSize;

    private static double[] Ends(Contact contact) =>
        contact.IsContinuous ? [contact.At - (contact.Length / 2), contact.At + (contact.Length / 2)] : [contact.At];

    // Timber that lies on its carrier passes its load by bearing; otherwise fasteners win over a mere touch.
    private static List<Contact> OnePerJoint(Bar bar, List<Contact> found)
    {
        ILookup<Part?, Contact> byCarrier = found.ToLookup(contact => contact.Carrier);
        return
        [
            .. found.Where(contact =>
                !byCarrier[contact.Carrier]
                    .Any(other =>
                        Precedence(other) > Precedence(contact)
                        && Math.Abs(other.At - contact.At) <= SameJointSizes * bar.JointSize
                    )
            ),
        ];

        static JointPrecedence Precedence(Contact contact) =>
            contact.Kind == SupportKind.Fastened ? JointPrecedence.Fasteners
            : contact
                is {
                    Kind: SupportKind.Rests,
                    IsDoubtful: false,
                    On: not null,
                    Bar.IsInclined: false,
                    On.IsInclined: false
                }
                ? JointPrecedence.LevelSeat
            : JointPrecedence.Touch;
    }

    private static bool IsAt(Contact contact, double position) =>
        Math.Abs(contact.At - position) <= contact.Bar.JointSize + (contact.IsContinuous ? contact.Length / 2 : 0);

    // A continuous support becomes points: at its ends, under each load, and evenly between. Bars higher up come first,
    // as their points are the loads.
    private static void Spread(IReadOnlyList<Bar> bars)
    {
        foreach (Contact contact in bars.SelectMany(bar => bar.Supports).Where(contact => !contact.IsContinuous))
        {
            contact.On?.Carried.Add(contact);
        }

        foreach (Bar bar in bars.OrderByDescending(bar => bar.At(bar.Length / 2).Z))
        {
            foreach (Contact run in bar.Supports.FindAll(contact => contact.IsContinuous))
            {
                (double from, double to, int steps) = (
                    run.At - (run.Length / 2),
                    run.At + (run.Length / 2),
                    (int)Math.Ceiling(run.Length / SupportPitch)
                );
                double[] loads =
                [
                    .. bar.Carried.Select(contact => contact.PositionOn(bar)).Where(at => at >= from && at <= to),
                ];
                ByPosition<double> byPosition = new(loads, at => at);
                IEnumerable<double> even = Enumerable
                    .Range(0, steps + 1)
                    .Select(i => double.Lerp(from, to, (double)i / steps))
                    .Where(at => byPosition.Between(at - bar.Depth, at + bar.Depth).Length == 0);
                Contact[] points =
                [
                    .. loads
                        .Concat(even)
                        .Order()
                        .Select(at => run with { At = at, Point = run.Point + (bar.Axis * (at - run.At)), Length = 0 }),
                ];
                bar.Supports.Remove(run);
                bar.Supports.AddRange(points);
                run.On?.Carried.AddRange(points);
            }
        }
    }

    // At one place, a seat or fasteners win over a joint that is only supposed, a post over a beam,
    // and timber over the wall around it, so that no load bypasses the timber. A mere edge comes last.
    private IEnumerable<Contact> Firm(Bar bar)
    {
        Contact[] firm = [.. contacts[bar].Where(contact => !contact.IsDoubtful || IsBackedUp(contact))];

        // Of two bars that run into each other, the one with a further support there carries.
        firm = Array.FindAll(firm, contact =>
            !IsMutual(contact) || !firm.Any(other => !IsMutual(other) && IsAt(other, contact.At))
        );
        return bar.IsUpright
            ? firm.OrderByDescending(Preference).Take(1)
            : firm.Where(contact =>
                contact.IsContinuous
                || !firm.Any(other => Preference(other) > Preference(contact) && IsAt(other, contact.At))
            );

        static SupportPreference Preference(Contact contact)
        {
            bool isSeat = contact.Kind is SupportKind.Rests or SupportKind.Fastened && !contact.IsDoubtful;
            return contact switch
            {
                { IsEdge: true } => SupportPreference.Edge,
                { On: null } => isSeat ? SupportPreference.SeatOnOther : SupportPreference.SupposedOnOther,
                { On.IsUpright: false } => isSeat ? SupportPreference.SeatOnBeam : SupportPreference.SupposedOnBeam,
                _ => isSeat ? SupportPreference.SeatOnPost : SupportPreference.SupposedOnPost,
            };
        }
    }

    private bool IsMutual(Contact contact) =>
        contact.On is { IsUpright: false } carrier
        && contacts[carrier].Any(back => back.On == contact.Bar && !back.IsDoubtful);

    // At a corner, the bar that has a support of its own there carries the other.
    private bool IsBackedUp(Contact contact) =>
        contact is { Kind: SupportKind.Framed or SupportKind.Fastened, On: { IsUpright: false } carrier }
        && contacts[carrier]
            .Any(own => !own.IsDoubtful && own.On != contact.Bar && IsAt(own, carrier.Along(contact.Point)));

    private void AddDoubtful(List<PlaneFrame> planes)
    {
        List<PlaneFrame> open = [.. planes];
        do
        {
            while (open.RemoveAll(plane => Hold(plane, plane.Supports.Where(Stands)) && standing.Add(plane)) > 0)
            {
                // What stands may in turn hold others.
            }
        } while (
            Accept(planes, contact => contact.Kind != SupportKind.Lapped && !contact.IsOnBoard)
            || Accept(planes, contact => !contact.IsOnBoard)
            || Accept(planes, _ => true)
        );
    }

    private bool Stands(Contact contact) => contact.On is null || standing.Contains(planeOf[contact.On]);

    private bool Accept(List<PlaneFrame> planes, Func<Contact, bool> isAllowed)
    {
        bool any = false;
        foreach (PlaneFrame plane in planes)
        {
            bool isHeld = Hold(plane, plane.Supports);
            foreach (Bar bar in plane.Bars)
            {
                foreach (
                    Contact contact in contacts[bar]
                        .Where(contact => contact.IsDoubtful && isAllowed(contact) && Stands(contact))
                        .OrderBy(contact => contact.On is null)
                )
                {
                    bool isNew = !bar.Supports.Exists(other =>
                        other == contact
                        || (!other.IsPin && !contact.IsContinuous && (bar.IsUpright || IsAt(other, contact.At)))
                    );
                    bool isNeeded =
                        !isHeld
                        || (
                            plane.Bars.Count == 1
                            && contact.Kind != SupportKind.Lapped
                            && !contact.IsOnBoard
                            && EndsALongOverhang(contact)
                        );
                    if (isNew && isNeeded && !CarriesIt(contact, isHeld))
                    {
                        contact.On?.Supports.RemoveAll(reverse => reverse.On == bar);
                        bar.Supports.Add(contact);
                        any = true;
                    }
                }
            }
        }

        return any;
    }

    // A rim board hangs on the joists that end at it, but only if they stand without it.
    private bool CarriesIt(Contact contact, bool isHeld) =>
        contact.On is Bar carrier
        && carrier.Supports.Exists(reverse =>
            reverse.On == contact.Bar
            && (
                isHeld
                || reverse.Kind == SupportKind.Rests
                || !Hold(planeOf[carrier], planeOf[carrier].Supports.Where(own => own.On != contact.Bar))
            )
        );

    private static bool EndsALongOverhang(Contact contact)
    {
        double[] places = [.. contact.Bar.Supports.SelectMany(Ends)];
        return Math.Max(places.Min() - contact.At, contact.At - places.Max())
            > (places.Max() - places.Min()) / BackSpanRatio;
    }
}
