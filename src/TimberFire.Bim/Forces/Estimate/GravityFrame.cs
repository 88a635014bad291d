using TimberFire.Ifc.Geometry;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>
/// An assembly as a frame. Supports are hinges that push up; each plane is held sideways at its joints, and once along
/// its length.
/// </summary>
internal sealed class GravityFrame
{
    /// <summary>In mm. Points of a continuous support stay apart, unless they all but coincide.</summary>
    private const double SameRunPoint = 30;

    /// <summary>In mm. Supports within a bar's depth are one seat, and within a post's width for a flat bar.</summary>
    private const double LeastSeatReach = 100;

    /// <summary>Of the bar's length, so that a short bar keeps a support at each end.</summary>
    private const double MostSeatShare = 0.25;

    private readonly Frame frame = new();
    private readonly Vec3 origin;
    private readonly Dictionary<Bar, BarLine> lines = [];
    private readonly Dictionary<Contact, List<(int Spring, Vec3 Force)>> springs = [];

    /// <param name="lifted">Supports that the bar rises from.</param>
    /// <param name="takesThrust">Every support holds its plane along its length, as an arch needs.</param>
    public GravityFrame(Assembly assembly, HashSet<Contact> lifted, bool takesThrust)
    {
        origin = assembly.Bars[0].At(0);
        Dictionary<Bar, List<Contact[]>> seats = assembly.Bars.ToDictionary(bar => bar, bar => Seats(bar, lifted));
        foreach (Bar bar in assembly.Bars)
        {
            IEnumerable<double> joints = seats[bar]
                .Select(PlaceOf)
                .Concat(InnerJoints(bar, assembly))
                .Concat(bar.IsUpright || bar.IsProp ? [HeadOf(bar)] : []);
            lines[bar] = new(bar, joints, frame, origin);
        }

        foreach (PlaneFrame plane in assembly.Planes)
        {
            Contact[][] supports = [.. plane.Bars.SelectMany(bar => seats[bar]).OrderBy(seat => seat[0].Point.Z)];
            foreach ((int index, Contact[] seat) in supports.Index())
            {
                Support(seat, assembly, index == 0 || takesThrust ? [plane.Normal, plane.Heading] : [plane.Normal]);
            }

            plane.Bars.ForEach(bar => Brace(bar, plane));
        }
    }

    public BarLine this[Bar bar] => lines[bar];

    public FrameSolver Factor() => new(frame);

    public bool Uses(Contact contact) => springs.ContainsKey(contact);

    /// <summary>What the carrier exerts on the bar.</summary>
    public Vec3 ForceAt(Contact contact, FrameResult result) =>
        (springs.GetValueOrDefault(contact) ?? []).Aggregate(default(Vec3), (sum, part) =>
            sum + (part.Force * result.SpringForce(part.Spring))
        );

    private static double PlaceOf(Contact[] seat) => seat.Average(contact => contact.At);

    private static IEnumerable<double> InnerJoints(Bar bar, Assembly assembly) =>
        bar
            .Supports.Where(contact => contact.IsPin)
            .Concat(bar.Carried.Where(contact => assembly.Has(contact.Bar)))
            .Select(contact => contact.PositionOn(bar));

    // A post is held where the highest bar meets it.
    private static double HeadOf(Bar post) =>
        post
            .Carried.Select(contact => Math.Clamp(contact.PositionOn(post), 0, post.Length))
            .Where(at => Math.Abs(at - post.Foot) > post.Length / 2)
            .DefaultIfEmpty(post.Head)
            .MaxBy(at => Math.Abs(at - post.Foot));

    // Supports side by side share one hinge, or they would clamp the bar between them.
    private static List<Contact[]> Seats(Bar bar, HashSet<Contact> lifted)
    {
        List<List<Contact>> seats = [];
        foreach (
            Contact contact in bar
                .Supports.Where(contact => !contact.IsPin && !lifted.Contains(contact))
                .OrderBy(contact => contact.At)
        )
        {
            if (
                seats.Count == 0
                || contact.At - seats[^1][0].At
                    > (
                        contact.IsContinuous && seats[^1][0].IsContinuous
                            ? SameRunPoint
                            : Math.Min(Math.Max(bar.Depth, LeastSeatReach), bar.Length * MostSeatShare)
                    )
            )
            {
                seats.Add([]);
            }

            seats[^1].Add(contact);
        }

        return seats.ConvertAll(seat =>
            seat.Where(contact => contact.On is not null || seat.TrueForAll(other => other.On is null)).ToArray()
        );
    }

    private void Support(Contact[] seat, Assembly assembly, Vec3[] level)
    {
        int node = lines[seat[0].Bar].NodeAt(PlaceOf(seat));
        Grip[] carriers =
        [
            .. seat.Where(contact => assembly.Has(contact.On))
                .Select(contact => new Grip(
                    lines[contact.On!].NodeAt(contact.PositionOn(contact.On!)),
                    new(0, 0, -1.0 / seat.Length)
                )),
        ];
        (int, Vec3)[] held =
        [
            (frame.AddSpring(Frame.Rigid, [new(node, new(0, 0, 1)), .. carriers]), Vec3.UnitZ / seat.Length),
            .. level.Select(direction =>
                (frame.AddSpring(Frame.Rigid, new Grip(node, direction.ToXyz())), direction / seat.Length)
            ),
        ];
        Array.ForEach(seat, contact => springs[contact] = [.. held]);
    }

    private void Brace(Bar bar, PlaneFrame plane)
    {
        BarLine line = lines[bar];
        frame.AddSpring(Frame.Rigid, new Grip(line.NodeAt(bar.Foot), default, bar.Axis.ToXyz()));
        if (plane.IsPost || bar.IsProp)
        {
            Array.ForEach([plane.Normal, plane.Heading], direction =>
                frame.AddSpring(Frame.Rigid, new Grip(line.NodeAt(HeadOf(bar)), direction.ToXyz()))
            );
        }

        foreach (Contact pin in bar.Supports.Concat(bar.Carried).Where(contact => contact.IsPin))
        {
            frame.AddSpring(Frame.Rigid, new Grip(line.NodeAt(pin.PositionOn(bar)), plane.Normal.ToXyz()));
        }

        foreach (Contact pin in bar.Supports.Where(contact => contact.IsPin))
        {
            Vec3[] directions = pin.IsLevel ? [plane.Heading] : [plane.Heading, Vec3.UnitZ];
            springs[pin] =
            [
                .. directions.Select(direction =>
                    (frame.AddSpring(Frame.Rigid, Grip(bar, pin, direction), Grip(pin.On!, pin, -direction)), direction)
                ),
            ];
        }

        // The arm to the pin stays in the bar's own plane, so that twin ties beside a rafter do not twist it.
        Grip Grip(Bar held, Contact pin, Vec3 direction)
        {
            Vec3 onAxis = held.At(pin.PositionOn(held));
            return frame.GripAt(
                lines[held].NodeAt(pin.PositionOn(held)),
                (onAxis + (pin.Point - onAxis).Across(plane.Normal) - origin).ToXyz(),
                direction.ToXyz()
            );
        }
    }
}
