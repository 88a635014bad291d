using TimberFire.Bim.Materials;
using TimberFire.Bim.Recognition;
using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>An analytical bar that stands for a physical member, or for a stretch of it.</summary>
internal sealed class BarLink
{
    public BarLink(AnalysisBar bar, Part member, bool isRelated)
    {
        (Bar, Member, IsRelated) = (bar, member, isRelated);
        (Start, Slope) = (Geometry.Local(bar.Axes.Origin).X, bar.Axes.X.Dot(Geometry.Frame.X));
        (From, To) = (
            Math.Max(0, Math.Min(Start, PositionOf(bar.Length))),
            Math.Min(Geometry.Length, Math.Max(Start, PositionOf(bar.Length)))
        );
        if (RunsAlong)
        {
            Vec3[] ends = [Geometry.Local(bar.PointAt(OnBar(From))), Geometry.Local(bar.PointAt(OnBar(To)))];
            Offset = ends.Max(end => double.Hypot(end.Y, end.Z));
            Outside = ends.Max(end =>
                Math.Max(Math.Abs(end.Y) - (Geometry.Section.Width / 2), Math.Abs(end.Z) - (Geometry.Section.Depth / 2))
            );
        }
    }

    public AnalysisBar Bar { get; }

    public Part Member { get; }

    public MemberGeometry Geometry => Member.Geometry!;

    public bool IsRelated { get; }

    /// <summary>Where along the member the bar starts.</summary>
    public double Start { get; }

    /// <summary>The cosine between them; negative if the bar runs the other way.</summary>
    public double Slope { get; }

    /// <summary>The stretch of the member that the bar runs along.</summary>
    public double From { get; }

    public double To { get; }

    /// <summary>Within five degrees, and for some length.</summary>
    public bool RunsAlong => Math.Abs(Slope) > 0.996 && To - From > 1;

    /// <summary>The largest distance between their axes.</summary>
    public double Offset { get; }

    /// <summary>How far the bar lies outside the section.</summary>
    public double Outside { get; }

    /// <summary>Null if the bar has no outline.</summary>
    public bool? HasSameSize =>
        (Bar.Section.Size, BarProperties.SizeAlong(Bar, Geometry))
            is ((double width, double depth), (double ownWidth, double ownDepth))
            ? Math.Abs(width - ownWidth) <= 0.03 * ownWidth && Math.Abs(depth - ownDepth) <= 0.03 * ownDepth
            : null;

    public double PositionOf(double onBar) => Start + (Slope * onBar);

    public double OnBar(double position) => (position - Start) / Slope;

    /// <summary>Whether two links of one member run side by side.</summary>
    public bool Doubles(BarLink other) =>
        Math.Min(To, other.To) - Math.Max(From, other.From) > 0.5 * Math.Min(To - From, other.To - other.From);
}

/// <summary>Links bars to timber members: by their relation, else by position.</summary>
internal static class BarLinks
{
    /// <summary>How far outside a section a bar may lie.</summary>
    private const double Near = 25;

    /// <summary>The same for a bar of the member's own size, as one drawn at the top of the floor.</summary>
    private const double Far = 300;

    public static List<BarLink> Of(AnalysisModel model, Survey survey)
    {
        // A relation to an assembly, such as a truss, does not say which of its parts is meant.
        HashSet<string> parts = [.. survey.Parts.Select(part => part.Element.GlobalId)];
        Part[] members = [.. survey.Members.Where(part => part.Geometry is not null)];
        ILookup<string, Part> byId = members.ToLookup(member => member.Element.GlobalId);
        List<BarLink> related =
        [
            .. model.Bars.SelectMany(bar =>
                bar.Elements.Distinct()
                    .SelectMany(id => byId[id])
                    .Select(member => new BarLink(bar, member, isRelated: true))
            ),
        ];
        BoxTree index = new([.. members.Select(member => Reach(member.Geometry!))]);
        List<BarLink> placed = [];
        foreach (
            AnalysisBar bar in model.Bars.Where(bar =>
                !bar.Elements.Exists(parts.Contains)
                && BarProperties.MaterialOf(bar.Material).Kind is MaterialKind.Timber or MaterialKind.Unknown
            )
        )
        {
            BarLink[] near =
            [
                .. index
                    .Overlapping(Box.Around([bar.PointAt(0), bar.PointAt(bar.Length)]))
                    .Order()
                    .Select(i => new BarLink(bar, members[i], isRelated: false))
                    .Where(IsNear),
            ];
            placed.AddRange(
                near.Where(link => !near.Any(other => SharesStretch(link, other) && IsBetter(other, link)))
            );
        }

        ILookup<Part, BarLink> rivals = related.Concat(placed).ToLookup(link => link.Member);
        return
        [
            .. related,
            .. placed.Where(link =>
                !rivals[link.Member].Any(other => other.Doubles(link) && (other.IsRelated || IsBetter(other, link)))
            ),
        ];
    }

    /// <summary>Whether two members lie along the same stretch of their bar.</summary>
    public static bool SharesStretch(BarLink link, BarLink other)
    {
        (double a, double b) = (link.PositionOf(other.OnBar(other.From)), link.PositionOf(other.OnBar(other.To)));
        return Math.Min(link.To, Math.Max(a, b)) - Math.Max(link.From, Math.Min(a, b)) > 0.5 * (link.To - link.From);
    }

    private static Box Reach(MemberGeometry member) =>
        Box.Around([member.Frame.Origin, member.Frame.Point(new(member.Length, 0, 0))])
            .Grown(Far + member.Section.Width + member.Section.Depth);

    // A bar that only reaches into the member's end belongs to its neighbour.
    private static bool IsNear(BarLink link) =>
        link.RunsAlong
        && link.Outside <= (link.HasSameSize == true ? Far : Near)
        && link.To - link.From
            >= Math.Min(0.5 * Math.Min(link.Bar.Length, link.Geometry.Length), 2 * link.Geometry.Section.Depth);

    // A bar on the face between two members stands for the one of its size, else for the larger, as for a beam under a batten.
    private static bool IsBetter(BarLink one, BarLink other)
    {
        if ((one.HasSameSize == true) != (other.HasSameSize == true))
        {
            return one.HasSameSize == true;
        }

        bool bothOnFace = Math.Abs(one.Outside) <= Near && Math.Abs(one.Outside - other.Outside) <= 1;
        return bothOnFace && one.Member != other.Member
            ? one.Geometry.Section.Area > 1.01 * other.Geometry.Section.Area
            : one.Outside < other.Outside - 1;
    }
}
