using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Ifc;
using TimberFire.Ifc.Analysis;
using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>The forces of timber members from the model's own analysis data. Safe to use from many threads.</summary>
internal sealed class AnalysisForces
{
    private readonly List<LinkedModel> models = [];
    private readonly ILookup<Part, ConnectedMember> connections;

    public AnalysisForces(IfcModel file, Survey survey, NationalValues national)
    {
        List<Message> warnings = [];
        foreach (AnalysisModel model in file.ReadAnalysisModels())
        {
            if (model.FaultMessages.Count > 0)
            {
                warnings.Add(PartlyRead(model));
            }
            else if (!HasLoadsOrResults(model))
            {
                continue;
            }

            List<BarLink> links = BarMatcher.Match(model, survey);
            models.Add(new(model, links, national));
            if (links.Count == 0 && survey.Members.Count > 0 && model.Bars.Count > 0)
            {
                warnings.Add(BarLinkMessages.NoneLinked(model.Name));
            }
        }

        Warnings = warnings;
        IEnumerable<FoundConnection> needed = models.Count == 0 ? [] : survey.Connections;
        connections = needed.SelectMany(connection => connection.Members).ToLookup(member => member.Part);
    }

    public IReadOnlyList<Message> Warnings { get; }

    public FoundForces Of(Part member)
    {
        FoundForces[] found =
        [
            .. models.Where(model => model.Holds(member)).Select(model => model.Of(member, [.. connections[member]])),
        ];
        return found.Length == 0 ? FoundForces.None : Merged(found);
    }

    private static bool HasLoadsOrResults(AnalysisModel model) =>
        model.Cases.Any(loadCase => !loadCase.IsEmpty)
        || model.Combinations.Any(combination => combination.Results.Count > 0);

    private static Message PartlyRead(AnalysisModel model)
    {
        Message first = model.FaultMessages[0];
        int more = model.FaultMessages.Count - 1;
        Message faults = more > 0 ? AnalysisForceMessages.AndMoreFaults(first, more) : first;
        return AnalysisForceMessages.PartlyRead(model.Name, faults);
    }

    private static FoundForces Merged(FoundForces[] byModel)
    {
        IReadOnlyList<Forces> rows = byModel is [FoundForces only] ? only.Rows : [.. byModel.SelectMany(NumberedRows)];
        List<Message> assumptions = rows.Count == 0 ? [] : [.. byModel.SelectMany(one => one.Assumptions).Distinct()];
        if (byModel.Length > 1)
        {
            assumptions.Add(AnalysisForceMessages.SeveralModels);
        }

        ForceSource source =
            rows.Count == 0 ? ForceSource.None
            : byModel.Any(one => one.Source == ForceSource.Analysis) ? ForceSource.Analysis
            : ForceSource.Model;
        return new(source, rows)
        {
            Gaps = [.. byModel.SelectMany(one => one.Gaps).Distinct()],
            Assumptions = assumptions,
        };
    }

    // Rows of one name act together, so those of different models need different names.
    private static IEnumerable<Forces> NumberedRows(FoundForces found, int index) =>
        found.Rows.Select(row => row with { Combination = Invariant($"{row.Combination} (model {index + 1})") });
}
