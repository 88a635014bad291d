using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Analysis;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>One analysis model, with its bars linked to the timber members that take their forces from them.</summary>
internal sealed class LinkedModel
{
    private readonly AnalysisModel model;
    private readonly BarAnalysis analysis;
    private readonly ILookup<Part, BarLink> byMember;
    private readonly ILookup<AnalysisBar, BarLink> byBar;

    public LinkedModel(AnalysisModel model, IReadOnlyList<BarLink> links, NationalValues national)
    {
        this.model = model;
        byMember = links.ToLookup(link => link.Member);
        byBar = links.Where(link => link.RunsAlong).ToLookup(link => link.Bar);
        analysis = new(model, national, bar => byBar[bar].MaxBy(link => link.Length)?.Member);
    }

    /// <summary>It has a bar for the member, readable or not.</summary>
    public bool Holds(Part member) =>
        byMember.Contains(member) || model.UnreadElements.Contains(member.Element.GlobalId);

    /// <param name="connections">The member's part in each of its connections.</param>
    public FoundForces Of(Part member, IReadOnlyList<ConnectedMember> connections)
    {
        BarLink[] links = [.. byMember[member].Where(link => link.RunsAlong).OrderBy(link => link.From)];
        BarForces[] bars = [.. links.Select(link => analysis.Of(link.Bar))];
        List<Message> gaps = [.. bars.SelectMany(bar => bar.Gaps)];
        if (model.FaultMessages is [Message fault, ..])
        {
            gaps.Add(AnalysisForceMessages.Unreadable(fault));
        }

        if (member.Geometry is not MemberGeometry geometry)
        {
            return FoundForces.None with { Gaps = AsRemarks(gaps) };
        }

        gaps.AddRange(BarLinkRemarks.Gaps(geometry, byMember[member], links));
        List<Forces> rows = RowsOf(new(geometry, links, connections), links, bars);
        if (rows.RemoveAll(IsImpossible) > 0)
        {
            gaps.Add(AnalysisForceMessages.ImpossibleForces);
        }

        if (gaps.Count == 0 && bars.Any(bar => bar.Diagrams.Count == 0))
        {
            gaps.Add(AnalysisForceMessages.NoLoadReaches);
        }

        bool isSolved = bars.Any(bar => bar.Source == ForceSource.Analysis);
        return new(isSolved ? ForceSource.Analysis : ForceSource.Model, rows)
        {
            Gaps = AsRemarks(gaps),
            Assumptions =
            [
                .. bars.SelectMany(bar => bar.Assumptions),
                .. links.SelectMany(link => BarLinkRemarks.Assumptions(link, byBar[link.Bar])),
            ],
        };
    }

    private static List<Remark> AsRemarks(List<Message> gaps) =>
        gaps.ConvertAll(gap => new Remark(Missing.Forces, gap));

    private static bool IsImpossible(Forces row) =>
        !double.IsFinite(row.N + row.Vy + row.Vz + row.Mt + row.My + row.Mz);

    private static List<Forces> RowsOf(MemberRows rows, BarLink[] links, BarForces[] bars)
    {
        IEnumerable<IGrouping<DesignCombination, (BarLink, Diagram)>> byCombination =
            from i in Enumerable.Range(0, links.Length)
            from entry in bars[i].Diagrams
            group (links[i], entry.Diagram) by entry.Combination;
        return [.. byCombination.SelectMany(diagrams => rows.Of(diagrams.Key, diagrams))];
    }
}
