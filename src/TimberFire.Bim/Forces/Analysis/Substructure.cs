using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Items of an analysis model that hang together, so that a load on one may reach any other.</summary>
internal sealed class Substructure
{
    /// <summary>A surface may bear on whatever comes this near, since programs mesh the two together without saying so.</summary>
    private const double SurfaceReach = 300;

    public List<AnalysisItem> Items { get; } = [];

    public IEnumerable<AnalysisBar> Bars => Items.OfType<AnalysisBar>();

    public static Dictionary<AnalysisItem, Substructure> Of(AnalysisModel model)
    {
        AnalysisItem[] items = [.. model.Bars, .. model.Nodes, .. model.Surfaces];
        (AnalysisItem One, AnalysisItem Other)[] pairs =
        [
            .. model.Bars.SelectMany(bar => bar.Joints.Select(joint => ((AnalysisItem)bar, (AnalysisItem)joint.Node))),
            .. AtSurfaces(model, items),
        ];
        ILookup<AnalysisItem, AnalysisItem> neighbours = pairs
            .Concat(pairs.Select(pair => (One: pair.Other, Other: pair.One)))
            .ToLookup(pair => pair.One, pair => pair.Other);
        Dictionary<AnalysisItem, Substructure> wholes = [];
        foreach (AnalysisItem seed in items.Where(item => !wholes.ContainsKey(item)))
        {
            Substructure whole = wholes[seed] = new() { Items = { seed } };
            for (int i = 0; i < whole.Items.Count; i++)
            {
                whole.Items.AddRange(neighbours[whole.Items[i]].Where(next => wholes.TryAdd(next, whole)));
            }
        }

        return wholes;
    }

    private static IEnumerable<(AnalysisItem, AnalysisItem)> AtSurfaces(AnalysisModel model, AnalysisItem[] items)
    {
        BoxTree index = new([
            .. items.Select(item =>
                item switch
                {
                    AnalysisBar bar => Box.Around([bar.PointAt(0), bar.PointAt(bar.Length)]),
                    AnalysisNode node => Box.Around([node.Place]),
                    _ => ((AnalysisSurface)item).Bounds,
                }
            ),
        ]);
        return model.Surfaces.SelectMany(surface =>
            surface
                .Joined.Concat(index.Overlapping(surface.Bounds.Grown(SurfaceReach)).Order().Select(i => items[i]))
                .Select(item => ((AnalysisItem)surface, item))
        );
    }
}
