using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Items of an analysis model that hang together, so that a load on one may reach any other.</summary>
internal sealed class Substructure
{
    /// <summary>
    /// In mm. A surface may bear on whatever comes this near, since programs mesh the two together without saying so.
    /// </summary>
    private const double SurfaceReach = 300;

    private readonly List<AnalysisItem> items;

    private Substructure(AnalysisItem first) => items = [first];

    public IReadOnlyList<AnalysisItem> Items => items;

    public IEnumerable<AnalysisBar> Bars => items.OfType<AnalysisBar>();

    /// <summary>The substructure of each item.</summary>
    public static Dictionary<AnalysisItem, Substructure> Of(AnalysisModel model)
    {
        AnalysisItem[] all = [.. model.Bars, .. model.Nodes, .. model.Surfaces];
        ILookup<AnalysisItem, AnalysisItem> neighbours = Neighbours(model, all);
        Dictionary<AnalysisItem, Substructure> byItem = [];
        foreach (AnalysisItem first in all.Where(item => !byItem.ContainsKey(item)))
        {
            Substructure growing = byItem[first] = new(first);
            for (int i = 0; i < growing.items.Count; i++)
            {
                foreach (AnalysisItem next in neighbours[growing.items[i]])
                {
                    if (byItem.TryAdd(next, growing))
                    {
                        growing.items.Add(next);
                    }
                }
            }
        }

        return byItem;
    }

    private static ILookup<AnalysisItem, AnalysisItem> Neighbours(AnalysisModel model, AnalysisItem[] all)
    {
        List<Pair> pairs = [.. model.Bars.SelectMany(bar => bar.Joints.Select(joint => new Pair(bar, joint.Node)))];
        BoxTree index = new([.. all.Select(BoundsOf)]);
        foreach (AnalysisSurface surface in model.Surfaces)
        {
            IEnumerable<AnalysisItem> near = index
                .Overlapping(surface.Bounds.Grown(SurfaceReach))
                .Order()
                .Select(i => all[i]);
            pairs.AddRange(surface.Joined.Concat(near).Select(item => new Pair(surface, item)));
        }

        IEnumerable<Pair> reversed = pairs.Select(pair => new Pair(pair.Other, pair.One));
        return pairs.Concat(reversed).ToLookup(pair => pair.One, pair => pair.Other);
    }

    private static Box BoundsOf(AnalysisItem item) =>
        item switch
        {
            AnalysisBar bar => Box.Around([bar.PointAt(0), bar.PointAt(bar.Length)]),
            AnalysisNode node => Box.Around([node.Place]),
            _ => ((AnalysisSurface)item).Bounds,
        };

    private readonly record struct Pair(AnalysisItem One, AnalysisItem Other);
}
