using TimberFire.Bim.Recognition;
using TimberFire.Design.Connections;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Checking;

/// <summary>The net sections that fasteners and slotted-in plates leave in a member, whether or not their holes are modelled (5.2).</summary>
internal static class FastenerHoles
{
    public static List<WeakSection> In(Part member, IEnumerable<FastenerPath> paths)
    {
        MemberGeometry geometry = member.Geometry!;

        // A rod along the grain has its own check of the section at its end.
        Hole[] holes =
        [
            .. paths
                .Where(path =>
                    path.Rod.Fastener.WeakensTimber
                    && !(path.Rod.Type == FastenerType.GluedRod && path.IsAlong(geometry))
                )
                .Select(path => HoleOf(path, member))
                .OrderBy(hole => hole.At),
        ];
        List<WeakSection> sections = [];
        for (int first = 0, last = 0; first < holes.Length; first = ++last)
        {
            for (; last + 1 < holes.Length && holes[last + 1].At - holes[last].At <= 8 * holes[last].Reach; last++) { }

            sections.Add(Weakest(holes.AsSpan(first..(last + 1)), geometry.Section));
        }

        return sections;
    }

    private static Hole HoleOf(FastenerPath path, Part member)
    {
        MemberGeometry geometry = member.Geometry!;
        Ply[] own = Array.FindAll(path.Plies, ply => ply.Part == member);
        Fastener fastener = path.Rod.Fastener;
        bool throughWidth = Math.Abs(path.Axis.Dot(geometry.Frame.Y)) >= Math.Abs(path.Axis.Dot(geometry.Frame.Z));
        Vec3 at = At((own[0].From + own[^1].To) / 2);
        double offset = throughWidth ? at.Z : at.Y;
        Intervals bore = Intervals.Between(offset - (fastener.HoleInTimber / 2), offset + (fastener.HoleInTimber / 2)),
            slots = default;
        for (int i = 1; i < own.Length; i++)
        {
            (double from, double to) = throughWidth
                ? (At(own[i - 1].To).Y, At(own[i].From).Y)
                : (At(own[i - 1].To).Z, At(own[i].From).Z);
            slots = slots.Union(Intervals.Between(Math.Min(from, to), Math.Max(from, to)));
        }

        return new(
            at.X,
            ConnectionDesign.SectionReach(fastener),
            throughWidth ? slots : bore,
            throughWidth ? bore : slots,
            slots.TotalLength / (throughWidth ? geometry.Section.Width : geometry.Section.Depth)
        );

        Vec3 At(double along) => geometry.Local(path.Start + (path.Axis * along));
    }

    private static WeakSection Weakest(ReadOnlySpan<Hole> run, Section section)
    {
        (double Width, double Depth, double AboutY, double AboutZ, double Shear) least = (1, 1, 1, 1, 1);
        for (int centre = 0, first = 0; centre < run.Length; centre++)
        {
            Intervals inWidth = default,
                inDepth = default;
            for (; run[first].At < run[centre].At - run[centre].Reach; first++) { }

            for (int i = first; i < run.Length && run[i].At <= run[centre].At + run[centre].Reach; i++)
            {
                (inWidth, inDepth) = (inWidth.Union(run[i].InWidth), inDepth.Union(run[i].InDepth));
            }

            (double width, double modulusZ) = Left(inWidth, section.Width, section.IsRound);
            (double depth, double modulusY) = Left(inDepth, section.Depth, section.IsRound);
            (least.Width, least.Depth) =
                width * depth < least.Width * least.Depth - 1e-9 ? (width, depth) : (least.Width, least.Depth);
            (least.AboutY, least.AboutZ) = (
                Math.Min(least.AboutY, width * modulusY),
                Math.Min(least.AboutZ, depth * modulusZ)
            );
            least.Shear = Math.Min(least.Shear, 1 - run[centre].SlotShare);
        }

        return new(
            MemberMeasure.Rounded(run[0].At),
            MemberMeasure.Rounded(run[^1].At),
            MemberMeasure.Rounded(least.Width * section.Width),
            MemberMeasure.Rounded(least.Depth * section.Depth)
        )
        {
            ModulusRatioY = Math.Round(least.AboutY, 4),
            ModulusRatioZ = Math.Round(least.AboutZ, 4),
            ShearRatio = Math.Round(least.Shear, 4),
            PassesCompression = true,
        };
    }

    // The shares of area and section modulus that bands cut from one side leave. In a circle each band counts as a full diameter.
    private static (double Area, double Modulus) Left(Intervals cut, double side, bool isRound)
    {
        cut = cut.Intersect(Intervals.Between(-side / 2, side / 2));
        double area = side * (isRound ? Math.PI / 4 : 1),
            inertia = side * side * side * (isRound ? Math.PI / 64 : 1.0 / 12);
        (double net, double first, double second) = (area, 0, inertia);
        for (int i = 0; i < cut.Count; i++)
        {
            (double from, double to) = cut[i];
            (net, first, second) = (
                net - (to - from),
                first - (((to * to) - (from * from)) / 2),
                second - (((to * to * to) - (from * from * from)) / 3)
            );
        }

        double shift = net > 0 ? first / net : 0;
        return (
            Math.Max(1e-3, net / area),
            Math.Max(1e-3, (second - (net * shift * shift)) / inertia * side / (side + (2 * Math.Abs(shift))))
        );
    }

    /// <param name="Reach">Holes within this distance along the member weaken the same section.</param>
    /// <param name="InWidth">The bands of the width that it takes, from the centre.</param>
    private readonly record struct Hole(
        double At,
        double Reach,
        Intervals InWidth,
        Intervals InDepth,
        double SlotShare
    );
}
