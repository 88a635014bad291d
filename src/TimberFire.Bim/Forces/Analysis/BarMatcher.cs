using TimberFire.Bim.Materials;
using TimberFire.Bim.Recognition;
using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Links bars to timber members: by their relation, else by position.</summary>
internal static class BarMatcher
{
    /// <summary>In mm. How far outside a section a bar may lie, which allows for loose drawing.</summary>
    private const double Near = 25;

    /// <summary>The same for a bar of the member's own size, as one drawn at the top of the floor.</summary>
    private const double Far = 300;

    /// <summary>In mm. Distances that differ by less are the same but for rounding.</summary>
    private const double SameDistance = 1;

    /// <summary>A section counts as larger from this ratio, so that rounding does not part equal twins.</summary>
    private const double LargerArea = 1.01;

    /// <summary>A bar that overlaps a member by fewer depths only reaches into the joint at its end.</summary>
    private const double JointDepths = 2;

    public static List<BarLink> Match(AnalysisModel model, Survey survey)
    {
        Part[] members = [.. survey.Members.Where(part => part.Geometry is not null)];
        List<BarLink> related = ByRelation(model, members);
        List<BarLink> placed = ByPosition(UnrelatedTimberBars(model, survey), members);

        // Of the bars side by side along a member, a related one wins, and then the one that fits best.
        ILookup<Part, BarLink> rivals = related.Concat(placed).ToLookup(link => link.Member);
        bool IsBeaten(BarLink link) =>
            rivals[link.Member].Any(other => other.Doubles(link) && (other.IsRelated || IsBetter(other, link)));
        return [.. related, .. placed.Where(link => !IsBeaten(link))];
    }

    private static List<BarLink> ByRelation(AnalysisModel model, Part[] members)
    {
        ILookup<string, Part> byId = members.ToLookup(member => member.Element.GlobalId);
        IEnumerable<BarLink> links =
            from bar in model.Bars
            from id in bar.Elements.Distinct()
            from member in byId[id]
            select new BarLink(bar, member, isRelated: true);
        return [.. links];
    }

    // A relation to an assembly, such as a truss, does not say which of its parts is meant.
    private static IEnumerable<AnalysisBar> UnrelatedTimberBars(AnalysisModel model, Survey survey)
    {
        HashSet<string> parts = [.. survey.Parts.Select(part => part.Element.GlobalId)];
        return model.Bars.Where(bar =>
            !bar.Elements.Any(parts.Contains)
            && BarProperties.MaterialOf(bar.Material).Kind is MaterialKind.Timber or MaterialKind.Unknown
        );
    }

    private static List<BarLink> ByPosition(IEnumerable<AnalysisBar> bars, Part[] members)
    {
        BoxTree index = new([.. members.Select(member => Reach(member.Geometry!))]);
        List<BarLink> links = [];
        foreach (AnalysisBar bar in bars)
        {
            IEnumerable<int> around = index.Overlapping(Box.Around([bar.PointAt(0), bar.PointAt(bar.Length)])).Order();
            BarLink[] near = [.. around.Select(i => new BarLink(bar, members[i], isRelated: false)).Where(IsNear)];
            bool IsBeaten(BarLink link) => near.Any(other => link.SharesStretchWith(other) && IsBetter(other, link));
            links.AddRange(near.Where(link => !IsBeaten(link)));
        }

        return links;
    }

    private static Box Reach(MemberGeometry member) =>
        Box.Around([member.Frame.Origin, member.Frame.Point(new(member.Length, 0, 0))])
            .Grown(Far + member.Section.Width + member.Section.Depth);

    // A bar that only reaches into the member's end belongs to its neighbour.
    private static bool IsNear(BarLink link)
    {
        double halfOfShorter = Math.Min(link.Bar.Length, link.Geometry.Length) / 2;
        return link.RunsAlong
            && link.Outside <= (link.HasSameSize == true ? Far : Near)
            && link.Length >= Math.Min(halfOfShorter, JointDepths * link.Geometry.Section.Depth);
    }

    // A bar on the face between two members stands for the one of its size, else for the larger, as for a beam under
    // a batten.
    private static bool IsBetter(BarLink one, BarLink other)
    {
        if ((one.HasSameSize == true) != (other.HasSameSize == true))
        {
            return one.HasSameSize == true;
        }

        bool bothOnFace = Math.Abs(one.Outside) <= Near && Math.Abs(one.Outside - other.Outside) <= SameDistance;
        return bothOnFace && one.Member != other.Member
            ? one.Geometry.Section.Area > LargerArea * other.Geometry.Section.Area
            : one.Outside < other.Outside - SameDistance;
    }
}
