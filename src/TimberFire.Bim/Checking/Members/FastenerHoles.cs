using TimberFire.Bim.Recognition;
using TimberFire.Design.Connections;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Recognition.Tolerances;

namespace TimberFire.Bim.Checking;

/// <summary>
/// The net sections that fasteners and slotted-in plates leave in a member, whether or not their holes are modelled
/// (5.2).
/// </summary>
internal static class FastenerHoles
{
    /// <summary>
    /// Holes up to so many reaches apart are one weak stretch. A reach is half the least spacing along the grain, so a
    /// joint stays whole up to four times that spacing.
    /// </summary>
    private const double LongestBreak = 8;

    /// <summary>Sections whose shares of the area differ by less are equal, and the first of them counts.</summary>
    private const double SameShare = 1e-9;

    /// <summary>
    /// What is left of a section that holes cut through, so that it fails and nothing divides by zero.
    /// </summary>
    private const double LeastShare = 1e-3;

    public static List<WeakSection> In(Part member, IEnumerable<FastenerPath> paths)
    {
        MemberGeometry geometry = member.Geometry!;
        Hole[] holes =
        [
            .. paths
                .Where(path => Weakens(path, geometry))
                .Select(path => HoleOf(path, member))
                .OrderBy(hole => hole.At),
        ];
        List<WeakSection> sections = [];
        int first = 0;
        for (int last = 0; last < holes.Length; last++)
        {
            bool goesOn =
                last + 1 < holes.Length && holes[last + 1].At - holes[last].At <= LongestBreak * holes[last].Reach;
            if (!goesOn)
            {
                sections.Add(Weakest(holes.AsSpan(first..(last + 1)), geometry.Section));
                first = last + 1;
            }
        }

        return sections;
    }

    // A rod along the grain has its own check of the section at its end.
    private static bool Weakens(FastenerPath path, MemberGeometry member) =>
        path.Fastener.ForDesign.WeakensTimber && !(path.Fastener.Type == FastenerType.GluedRod && path.IsAlong(member));

    private static Hole HoleOf(FastenerPath path, Part member)
    {
        MemberGeometry geometry = member.Geometry!;
        Ply[] own = Array.FindAll(path.Plies, ply => ply.Part == member);
        Fastener fastener = path.Fastener.ForDesign;
        bool throughWidth = Math.Abs(path.Axis.Dot(geometry.Frame.Y)) >= Math.Abs(path.Axis.Dot(geometry.Frame.Z));
        Vec3 middle = At((own[0].From + own[^1].To) / 2);
        double offset = throughWidth ? middle.Z : middle.Y;
        Intervals bore = Intervals.Between(offset - (fastener.HoleInTimber / 2), offset + (fastener.HoleInTimber / 2));

        // A slot lies between two plies of the same member.
        Intervals slots = default;
        for (int i = 1; i < own.Length; i++)
        {
            double from = AlongBore(At(own[i - 1].To));
            double to = AlongBore(At(own[i].From));
            slots = slots.Union(Intervals.Between(Math.Min(from, to), Math.Max(from, to)));
        }

        return new(
            At: middle.X,
            Reach: ConnectionDesign.SectionReach(fastener),
            InWidth: throughWidth ? slots : bore,
            InDepth: throughWidth ? bore : slots,
            SlotShare: slots.TotalLength / (throughWidth ? geometry.Section.Width : geometry.Section.Depth)
        );

        Vec3 At(double fromStart) => geometry.Local(path.PointAt(fromStart));

        double AlongBore(Vec3 local) => throughWidth ? local.Y : local.Z;
    }

    // The least shares of the gross section, among the sections through each hole.
    private static WeakSection Weakest(ReadOnlySpan<Hole> run, Section section)
    {
        (double Width, double Depth) smallest = (1, 1);
        double modulusY = 1;
        double modulusZ = 1;
        double shear = 1;
        int first = 0;
        foreach (Hole centre in run)
        {
            while (run[first].At < centre.At - centre.Reach)
            {
                first++;
            }

            Intervals inWidth = default;
            Intervals inDepth = default;
            for (int i = first; i < run.Length && run[i].At <= centre.At + centre.Reach; i++)
            {
                inWidth = inWidth.Union(run[i].InWidth);
                inDepth = inDepth.Union(run[i].InDepth);
            }

            NetShares width = Remaining(inWidth, section.Width, section.IsRound);
            NetShares depth = Remaining(inDepth, section.Depth, section.IsRound);
            if (width.Area * depth.Area < (smallest.Width * smallest.Depth) - SameShare)
            {
                smallest = (width.Area, depth.Area);
            }

            modulusY = Math.Min(modulusY, width.Area * depth.Modulus);
            modulusZ = Math.Min(modulusZ, depth.Area * width.Modulus);
            shear = Math.Min(shear, 1 - centre.SlotShare);
        }

        return new(
            Rounded(run[0].At),
            Rounded(run[^1].At),
            Rounded(smallest.Width * section.Width),
            Rounded(smallest.Depth * section.Depth)
        )
        {
            ModulusRatioY = RoundedRatio(modulusY),
            ModulusRatioZ = RoundedRatio(modulusZ),
            ShearRatio = RoundedRatio(shear),
            PassesCompression = true,
        };
    }

    // After bands are cut from one side, for each unit of the other. In a circle each band counts as a full diameter.
    private static NetShares Remaining(Intervals bands, double side, bool isRound)
    {
        Intervals cut = bands.Intersect(Intervals.Between(-side / 2, side / 2));
        double grossArea = side * (isRound ? Math.PI / 4 : 1);
        double grossInertia = side * side * side * (isRound ? Math.PI / 64 : 1.0 / 12);
        double area = grossArea;
        double firstMoment = 0;
        double secondMoment = grossInertia;
        for (int i = 0; i < cut.Count; i++)
        {
            (double from, double to) = cut[i];
            area -= to - from;
            firstMoment -= ((to * to) - (from * from)) / 2;
            secondMoment -= ((to * to * to) - (from * from * from)) / 3;
        }

        double centroid = area > 0 ? firstMoment / area : 0;
        double inertia = secondMoment - (area * centroid * centroid);
        double modulus = inertia / grossInertia * side / (side + (2 * Math.Abs(centroid)));
        return new(Math.Max(LeastShare, area / grossArea), Math.Max(LeastShare, modulus));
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

    /// <summary>Of the gross area and section modulus.</summary>
    private readonly record struct NetShares(double Area, double Modulus);
}
