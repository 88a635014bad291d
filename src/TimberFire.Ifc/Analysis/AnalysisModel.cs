using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>
/// A structural analysis model in N and mm. Places and directions are in the coordinates of the whole model.
/// </summary>
public sealed class AnalysisModel
{
    internal AnalysisModel() { }

    public string Name { get; internal set; } = "";

    /// <summary>The axes that its loads and results call global.</summary>
    public Transform Axes { get; internal set; } = Transform.Identity;

    /// <summary>A plane model that is loaded across its plane.</summary>
    public bool IsGrillage { get; internal set; }

    public IReadOnlyList<AnalysisBar> Bars => BarList;

    public IReadOnlyList<AnalysisNode> Nodes => NodeList;

    public IReadOnlyList<AnalysisSurface> Surfaces => SurfaceList;

    public IReadOnlyList<ActionCase> Cases => CaseList;

    public IReadOnlyList<ActionCombination> Combinations => CombinationList;

    /// <summary>What could not be read, and so may concern any part of it.</summary>
    public IReadOnlyList<Message> FaultMessages => FaultList;

    /// <summary>What the file leaves open, and how it was taken.</summary>
    public IReadOnlyCollection<Message> AssumptionMessages => AssumptionSet;

    /// <summary>GlobalIds of the elements whose analytical members could not be read.</summary>
    public IReadOnlySet<string> UnreadElements => UnreadElementSet;

    // The readers fill these, and nothing changes them afterwards.
    internal List<AnalysisBar> BarList { get; } = [];

    internal List<AnalysisNode> NodeList { get; } = [];

    internal List<AnalysisSurface> SurfaceList { get; } = [];

    internal List<ActionCase> CaseList { get; } = [];

    internal List<ActionCombination> CombinationList { get; } = [];

    internal List<Message> FaultList { get; } = [];

    internal SortedSet<Message> AssumptionSet { get; } = new(new AssumptionOrder());

    internal HashSet<string> UnreadElementSet { get; } = [];
}
