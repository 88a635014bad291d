using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>How a member is held: its buckling lengths, null where only its ends are, and its seats and spans.</summary>
internal sealed record Restraints(double? AboutY, double? AboutZ, double? Lateral)
{
    /// <summary>A cantilever's buckling length over its length, allowing for the give of its root.</summary>
    private const double FreeEnd = 2.5;

    public IReadOnlyList<Bearing> Bearings { get; init; } = [];

    public IReadOnlyList<MemberSpan> Spans { get; init; } = [];

    /// <summary>A bar's supports, and the pins that other bars have in it.</summary>
    public static IEnumerable<Contact> Joints(Bar bar) =>
        bar.Supports.Concat(bar.Carried.Where(contact => contact.IsPin));

    public static Restraints Of(Bar bar, Plane plane) => plane.IsPost ? OfPost(bar) : OfBeam(bar);

    /// <summary>The user's own lengths win.</summary>
    public Member Apply(Member member) =>
        member with
        {
            BucklingLengthY = member.BucklingLengthY ?? AboutY,
            BucklingLengthZ = member.BucklingLengthZ ?? AboutZ,
            LateralBucklingLength = member.LateralBucklingLength ?? Lateral,
            Bearings = Bearings,
            Spans = Spans,
        };

    private static Restraints OfPost(Bar post)
    {
        // A splice holds nothing, unless a beam meets the post there.
        List<Bar> pieces = [post];
        while (
            pieces[0].Supports is [{ On: { IsUpright: true } below }]
            && !pieces.Contains(below)
            && IsBareSplice(below, pieces[0])
        )
        {
            pieces.Insert(0, below);
        }

        while (
            pieces[^1].Carried.Find(contact => contact.Bar.IsUpright)?.Bar is Bar above
            && !pieces.Contains(above)
            && IsBareSplice(pieces[^1], above)
        )
        {
            pieces.Add(above);
        }

        double[] ends = [post.Along(pieces[0].At(pieces[0].Foot)), post.Along(pieces[^1].At(pieces[^1].Head))];
        double? Between(Vec3 direction)
        {
            IEnumerable<Contact> beams = pieces
                .SelectMany(piece => piece.Carried)
                .Where(contact => !contact.Bar.IsUpright && Math.Abs(contact.Bar.Heading.Dot(direction)) > 0.7);
            double[] held = [.. beams.Select(contact => contact.PositionOn(post)).Concat(ends).Order()];
            double longest = held.Zip(held.Skip(1))
                .Where(stretch => stretch.Second > 0 && stretch.First < post.Length)
                .Max(stretch => stretch.Second - stretch.First);
            return pieces.Count > 1 || longest < post.Length - post.JointSize ? longest : null;
        }

        Restraints restraints = new(
            Between(post.Heading),
            Between(post.Sideways),
            pieces.Count > 1 ? Math.Abs(ends[1] - ends[0]) : null
        );
        post.Assumptions.AddRange(
            pieces.Count > 1
                ? ["It buckles with the pieces that it is spliced to. The splices must be stiff, and are not checked."]
                : []
        );
        post.Assumptions.Add(
            restraints is { AboutY: null, AboutZ: null }
                ? "The building's bracing holds its head and its foot."
                : "The building's bracing holds its head and its foot, and each member that meets it holds it in that member's direction."
        );
        return restraints;
    }

    private static bool IsBareSplice(Bar lower, Bar upper) =>
        !lower
            .Carried.Concat(upper.Carried)
            .Any(contact =>
                !contact.Bar.IsUpright
                && Math.Abs(contact.Point.Z - upper.At(upper.Foot).Z) <= lower.JointSize + contact.Bar.Depth
            );

    private static Restraints OfBeam(Bar bar)
    {
        if (bar.IsProp)
        {
            bar.Assumptions.Add("What it props holds its head in place.");
            return new(null, null, null);
        }

        double[] joints = [.. Joints(bar).Select(contact => contact.PositionOn(bar))];

        // One strut or collar alone moves with the bar that it meets; two that differ in direction make a fixed node.
        double[] fixedPoints =
        [
            .. Joints(bar)
                .Where(joint => !joint.IsPin || bar.EndsNear(joint.PositionOn(bar)) || IsNode(bar, joint))
                .Select(contact => contact.PositionOn(bar)),
        ];
        double aboutY = fixedPoints.Length > 1 ? Longest(bar, fixedPoints) : bar.Length;
        if (bar.Strips.Count > 0)
        {
            // The deck holds the top edge. The bottom one is compressed over an inner support, for about 0.3 of the span, and in a cantilever.
            double overhang = Math.Max(joints.Min(), bar.Length - joints.Max()),
                hogging = joints.Any(at => !bar.EndsNear(at)) ? Math.Max(overhang, 0.3 * Longest(bar, joints, 1)) : 0;
            bar.Assumptions.Add("The deck that brings its load holds its top edge sideways.");
            return new(Math.Round(aboutY), 0, Math.Round(hogging));
        }

        // Only a member under a deck is itself held along its length.
        double[] braces =
        [
            .. bar
                .Carried.Where(contact => contact.Bar.Strips.Count > 0 && !contact.IsPin)
                .Select(contact => contact.PositionOn(bar)),
        ];
        double[] sideways =
        [
            .. bar
                .Supports.Where(contact => !contact.IsPin)
                .Concat(Joints(bar).Where(joint => bar.EndsNear(joint.PositionOn(bar))))
                .Select(contact => contact.PositionOn(bar)),
            .. braces,
        ];
        double unbraced = sideways.Length > 1 ? Longest(bar, sideways) : bar.Length;
        bar.Assumptions.Add(
            braces.Length > 0
                ? "Its supports, and the decked members that it carries, hold it sideways and against twisting."
                : "Its supports hold it sideways and against twisting."
        );
        return new(Math.Round(aboutY), Math.Round(unbraced), Math.Round(unbraced + (2 * bar.Depth)));
    }

    private static bool IsNode(Bar bar, Contact joint)
    {
        Bar[] others =
        [
            .. Joints(bar)
                .Where(pin => pin.IsPin && Math.Abs(pin.PositionOn(bar) - joint.PositionOn(bar)) <= bar.JointSize)
                .Select(pin => pin.Bar == bar ? pin.On! : pin.Bar),
        ];
        return others.Any(other => !other.IsParallelTo(others[0]));
    }

    private static double Longest(Bar bar, double[] places, double freeEnd = FreeEnd)
    {
        double[] sorted = [.. places.Order()];
        return sorted
            .Zip(sorted.Skip(1), (from, to) => to - from)
            .Append(freeEnd * sorted[0])
            .Append(freeEnd * (bar.Length - sorted[^1]))
            .Max();
    }
}
