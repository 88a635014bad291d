using TimberFire.Ifc.Analysis;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>A load case, with those of its actions that lie on one substructure.</summary>
internal sealed record CaseLoads(ActionCase Case, ItemAction[] Actions);

/// <summary>An analysis model's actions, by their case and by what they lie on.</summary>
internal sealed class ModelLoads
{
    private readonly ILookup<(ActionCase, Substructure), ItemAction> bySubstructure;
    private readonly ILookup<(ActionCase, AnalysisItem), ItemAction> byItem;

    public ModelLoads(AnalysisModel model, IReadOnlyDictionary<AnalysisItem, Substructure> substructures)
    {
        (ActionCase Case, ItemAction Action)[] actions =
        [
            .. model.Cases.SelectMany(loadCase => loadCase.Actions.Select(action => (loadCase, action))),
        ];
        bySubstructure = actions.ToLookup(entry => (entry.Case, substructures[entry.Action.On]), entry => entry.Action);
        byItem = actions.ToLookup(entry => (entry.Case, entry.Action.On), entry => entry.Action);
        AnalysisItem? loose = actions
            .Select(entry => entry.Action.On)
            .FirstOrDefault(item => item is AnalysisNode { Support: null } && substructures[item].Items.Count == 1);
        StrayLoadGaps = loose is null ? [] : [AnalysisForceMessages.StrayLoad(loose.Name)];
    }

    /// <summary>Names the first loaded node that nothing holds, if there is one.</summary>
    public IReadOnlyList<Message> StrayLoadGaps { get; }

    public bool Reach(ActionCase loadCase, Substructure substructure) =>
        loadCase.SelfWeight != default || bySubstructure.Contains((loadCase, substructure));

    public CaseLoads On(ActionCase loadCase, Substructure substructure) =>
        new(loadCase, [.. bySubstructure[(loadCase, substructure)]]);

    public IEnumerable<ItemAction> On(ActionCase loadCase, AnalysisItem item) => byItem[(loadCase, item)];
}
