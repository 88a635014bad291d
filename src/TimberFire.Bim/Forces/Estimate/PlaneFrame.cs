using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>
/// Bars that work together in one vertical plane, as a truss or a pair of rafters does. Most are one bar alone.
/// </summary>
internal sealed class PlaneFrame(List<Bar> bars)
{
    /// <summary>Between 3° and 4° on plan: loose modelling passes, and a hip rafter does not.</summary>
    private const double CoplanarCosine = 0.998;

    public List<Bar> Bars => bars;

    public Vec3 Heading { get; } = (bars.Find(bar => !bar.IsUpright) ?? bars[0]).Heading;

    public Vec3 Normal => Vec3.UnitZ.Cross(Heading);

    public bool IsPost => bars is [{ IsUpright: true }];

    /// <summary>What holds it from outside.</summary>
    public IEnumerable<Contact> Supports => bars.SelectMany(bar => bar.Supports).Where(contact => !contact.IsPin);

    /// <summary>Sorts bars into planes, and gives the contacts within each to its bars as pins.</summary>
    public static List<PlaneFrame> Of(IReadOnlyList<Bar> bars, IReadOnlyList<Contact> contacts)
    {
        ILookup<Bar, Contact> firm = contacts
            .Where(contact => !contact.IsDoubtful || contact is { On: null, Kind: SupportKind.Framed })
            .ToLookup(contact => contact.Bar);

        DisjointSets<Bar> planes = new();
        Contact[] hinges = Hinges(contacts);
        foreach (Contact contact in hinges.Where(contact => WorkTogether(contact.Bar, contact.On!, contact.Point)))
        {
            planes.Join(contact.Bar, contact.On!);
        }

        // An upright bar belongs to a truss that it meets at two heights, unless it stands on something else.
        foreach (
            IGrouping<Bar, Contact> meetings in hinges
                .Where(contact => contact.Bar.IsUpright != contact.On!.IsUpright)
                .GroupBy(contact => contact.Bar.IsUpright ? contact.Bar : contact.On!)
        )
        {
            Bar post = meetings.Key;
            Bar? truss = meetings
                .GroupBy(contact => planes[contact.Bar == post ? contact.On! : contact.Bar])
                .FirstOrDefault(same =>
                    same.Max(contact => contact.Point.Z) - same.Min(contact => contact.Point.Z) > post.Length / 2
                )
                ?.Key;
            if (truss is not null && firm[post].All(contact => contact.On is not null && planes[contact.On] == truss))
            {
                planes.Join(truss, post);
            }
        }

        // The hinges are sought again, since a post that proved to be part of a truss is no support of it.
        foreach (
            IGrouping<Bar, Contact> inner in Hinges(contacts.Where(IsInner)).GroupBy(contact => planes[contact.Bar])
        )
        {
            Pin(inner);
        }

        return [.. bars.GroupBy(bar => planes[bar]).Select(plane => new PlaneFrame([.. plane]))];

        bool IsInner(Contact contact) => contact.On is not null && planes[contact.Bar] == planes[contact.On];

        // Two bars that both have a support where they meet need no joint, unless one ties the other.
        Contact[] Hinges(IEnumerable<Contact> among) =>
            [
                .. among
                    .Where(contact => contact is { On: not null, IsContinuous: false })
                    .Select(contact =>
                        contact with
                        {
                            IsLevel = HasOwnSupport(contact.Bar, contact) && HasOwnSupport(contact.On!, contact),
                        }
                    )
                    .Where(contact => !contact.IsLevel || contact.Bar.IsInclined != contact.On!.IsInclined),
            ];

        bool HasOwnSupport(Bar bar, Contact joint) =>
            !bar.IsUpright
            && firm[bar]
                .Any(contact =>
                    contact.Carrier != joint.Bar.Part
                    && contact.Carrier != joint.Carrier
                    && Math.Abs(contact.At - bar.Along(joint.Point)) <= bar.JointSize + (contact.Length / 2)
                    && !IsInner(contact)
                    && !(contact.On is { IsUpright: false } other && WorkTogether(bar, other, contact.Point))
                );
    }

    // In one plane, and either at an angle or end to end.
    private static bool WorkTogether(Bar one, Bar other, Vec3 point) =>
        !one.IsUpright
        && !other.IsUpright
        && Math.Abs(one.Heading.Dot(other.Heading)) > CoplanarCosine
        && Math.Abs((one.At(one.Along(point)) - other.At(other.Along(point))).Dot(one.Sideways))
            <= ((one.Width + other.Width) / 2) + ContactFinder.Tolerance
        && (!one.IsParallelTo(other) || (one.EndsNear(one.Along(point)) && other.EndsNear(other.Along(point))));

    // Three bars that meet get two pins: a third would close a small triangle and make the joint rigid.
    private static void Pin(IEnumerable<Contact> contacts)
    {
        List<Contact> pins = [];
        foreach (
            Contact contact in contacts
                .OrderByDescending(contact => contact.Kind == SupportKind.Fastened)
                .ThenBy(contact => contact.IsDoubtful)
        )
        {
            Vec3 point = contact.Kind == SupportKind.Fastened ? contact.Point : Crossing(contact);
            double reach = Math.Max(contact.Bar.JointSize, contact.On!.JointSize);
            DisjointSets<Bar> joined = new();
            pins.FindAll(pin => (pin.Point - point).Length <= reach || IsSameJoint(pin, contact))
                .ForEach(pin => joined.Join(pin.Bar, pin.On!));
            if (joined.Join(contact.Bar, contact.On))
            {
                pins.Add(
                    contact with
                    {
                        Point = point,
                        At = contact.Bar.Along(point),
                        IsPin = true,
                        IsDoubtful = false,
                    }
                );
                contact.Bar.Supports.Add(pins[^1]);
            }
        }
    }

    // Two bars at an angle meet only once, however far from there their gusset is fastened.
    private static bool IsSameJoint(Contact one, Contact other) =>
        ((one.Bar, one.On) == (other.Bar, other.On) || (one.Bar, one.On) == (other.On, other.Bar))
        && !one.Bar.IsParallelTo(one.On!);

    // Of the two axes, if that is near where the bars touch.
    private static Vec3 Crossing(Contact contact)
    {
        (Bar one, Bar other) = (contact.Bar, contact.On!);
        Vec3 across = one.Axis.Cross(other.Axis).Cross(other.Axis);
        Vec3 crossing = one.At((other.At(0) - one.At(0)).Dot(across) / one.Axis.Dot(across));
        return !one.IsParallelTo(other) && (crossing - contact.Point).Length <= Math.Max(one.JointSize, other.JointSize)
            ? crossing
            : contact.Point;
    }
}
