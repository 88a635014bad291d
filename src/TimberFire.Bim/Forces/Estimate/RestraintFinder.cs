using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Finds a bar's buckling lengths from what holds it.</summary>
internal static class RestraintFinder
{
    /// <summary>A cantilever's buckling length over its length, allowing for the give of its root.</summary>
    private const double FreeEnd = 2.5;

    /// <summary>Of the span: about how far the bottom edge is compressed around an inner support.</summary>
    private const double HoggingShare = 0.3;

    /// <summary>A load on the compressed edge adds so many depths to the length (EN 1995-1-1 table 6.1).</summary>
    private const double TopLoadDepths = 2;

    public static Restraints Of(Bar bar, PlaneFrame plane) => plane.IsPost ? OfPost(bar) : OfBeam(bar);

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
                .Where(contact =>
                    !contact.Bar.IsUpright && Math.Abs(contact.Bar.Heading.Dot(direction)) > Bar.AlignedCosine
                );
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
        if (pieces.Count > 1)
        {
            post.Assumptions.Add(EstimateAssumptionMessages.StiffSplices);
        }

        post.Assumptions.Add(
            restraints is { AboutY: null, AboutZ: null }
                ? EstimateAssumptionMessages.HeldAtEnds
                : EstimateAssumptionMessages.HeldAtEndsAndByMembers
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
            bar.Assumptions.Add(EstimateAssumptionMessages.PropHeldAtHead);
            return new(null, null, null);
        }

        double[] joints = [.. bar.Joints.Select(contact => contact.PositionOn(bar))];

        // One strut or collar alone moves with the bar that it meets; two that differ in direction make a fixed node.
        double[] fixedPoints =
        [
            .. bar
                .Joints.Where(joint => !joint.IsPin || bar.EndsNear(joint.PositionOn(bar)) || IsNode(bar, joint))
                .Select(contact => contact.PositionOn(bar)),
        ];
        double aboutY = fixedPoints.Length > 1 ? Longest(bar, fixedPoints) : bar.Length;
        if (bar.Strips.Count > 0)
        {
            // The deck holds the top edge. The bottom one is compressed over an inner support, and in a cantilever.
            double overhang = Math.Max(joints.Min(), bar.Length - joints.Max()),
                hogging = joints.Any(at => !bar.EndsNear(at))
                    ? Math.Max(overhang, HoggingShare * Longest(bar, joints, freeEnd: 1))
                    : 0;
            bar.Assumptions.Add(EstimateAssumptionMessages.HeldByDeck);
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
                .Concat(bar.Joints.Where(joint => bar.EndsNear(joint.PositionOn(bar))))
                .Select(contact => contact.PositionOn(bar)),
            .. braces,
        ];
        double unbraced = sideways.Length > 1 ? Longest(bar, sideways) : bar.Length;
        bar.Assumptions.Add(
            braces.Length > 0
                ? EstimateAssumptionMessages.HeldBySupportsAndMembers
                : EstimateAssumptionMessages.HeldBySupports
        );
        return new(Math.Round(aboutY), Math.Round(unbraced), Math.Round(unbraced + (TopLoadDepths * bar.Depth)));
    }

    private static bool IsNode(Bar bar, Contact joint)
    {
        Bar[] others =
        [
            .. bar
                .Joints.Where(pin =>
                    pin.IsPin && Math.Abs(pin.PositionOn(bar) - joint.PositionOn(bar)) <= bar.JointSize
                )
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
