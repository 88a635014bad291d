namespace TimberFire.Revit;

/// <summary>What the user is told after a check.</summary>
public sealed class CheckSummary
{
    /// <summary>More details would make the dialog taller than a small screen.</summary>
    private const int Shown = 15;

    /// <summary>One line for each element that needs attention.</summary>
    private readonly string[] details;

    private CheckSummary(string headline, string body, string[] details) =>
        (Headline, Body, this.details) = (headline, body, details);

    public string Headline { get; }

    public string Body { get; }

    /// <summary>There are more details than <see cref="FirstDetails"/> shows.</summary>
    public bool IsLong => details.Length > Shown;

    /// <summary>As much of the details as a dialog holds.</summary>
    public string FirstDetails =>
        string.Join('\n', IsLong ? [.. details.Take(Shown), CheckMessages.More(details.Length - Shown)] : details);

    internal string FullText =>
        string.Join(Environment.NewLine, [Headline, "", .. Body.Split('\n'), "", .. details, ""]);

    /// <param name="links">The names of the linked models.</param>
    public static CheckSummary Of(WritePlan plan, IReadOnlyList<string> links)
    {
        EngineResults results = plan.Results;
        Finding[] findings = [.. plan.Members, .. plan.Connections];
        IReadOnlyList<UnknownMaterial> unknown = results.LeftOut.UnknownMaterials ?? [];
        (string Label, int Count)[] counts =
        [
            (CheckMessages.MembersChecked, plan.Members.Count),
            (CheckMessages.ConnectionsChecked, plan.Connections.Count),
            (CheckMessages.ElementsUpdated, plan.Changes.Count(change => change.Values.Count > 0)),
            (CheckMessages.ElementsCleared, plan.Changes.Count(change => change.Values.Count == 0)),
            (CheckMessages.ElementsSkipped, plan.Skipped.Count),
            (CheckMessages.ElementsOutOfDate, plan.Skipped.Count(entry => entry.Element.HasResults)),
            (CheckMessages.ResultsOnlyInReport, plan.Unmatched.Count),
            (CheckMessages.ElementsWithLostInputs, plan.WithLostInputs.Count),
            (CheckMessages.LooseFasteners, plan.LooseFasteners.Count),
            (CheckMessages.LinkedModels, links.Count),
            (CheckMessages.MembersOfUnknownMaterial, unknown.Sum(material => material.Count)),
            (
                CheckMessages.OtherTimber,
                results.LeftOut.TimberSlabs + results.LeftOut.TimberWalls + results.LeftOut.OtherTimber
            ),
            (CheckMessages.Warnings, results.Warnings.Count),
        ];
        string[] details =
        [
            .. findings
                .Where(finding => finding.Verdict == Verdicts.Fail)
                .Select(finding => CheckMessages.Fails(finding.Name, finding.GoverningCheck)),
            .. results.Warnings.Select(warning => CheckMessages.Warning(warning)),
            .. plan.WithLostInputs.Select(element => CheckMessages.InputsNotExported(element.Label)),
            .. links.Select(link => CheckMessages.SkippedLink(link)),
            .. plan
                .Skipped.OrderBy(entry => !entry.Element.HasResults)
                .Select(entry =>
                    entry.Element.HasResults
                        ? CheckMessages.SkippedOutOfDate(entry.Element.Label, entry.Why)
                        : CheckMessages.Skipped(entry.Element.Label, entry.Why)
                ),
            .. unknown.Select(material =>
                CheckMessages.UnknownMaterial(material.Material ?? CheckMessages.NoMaterial, material.Count)
            ),
            .. plan.Unmatched.Select(finding => CheckMessages.OnlyInReport(finding.Name, finding.Verdict)),
        ];
        return new(
            HeadlineOf(plan),
            string.Join(
                '\n',
                counts.Where(line => line.Count > 0).Select(line => CheckMessages.Count(line.Label, line.Count))
            ),
            details
        );
    }

    public static string HeadlineOf(WritePlan plan)
    {
        ILookup<string, Finding> byVerdict = plan.Members.Concat(plan.Connections).ToLookup(finding => finding.Verdict);
        return byVerdict.Count == 0
            ? CheckMessages.NoTimber
            : CheckMessages.Headline(
                byVerdict[Verdicts.Fail].Count(),
                byVerdict[Verdicts.Incomplete].Count(),
                byVerdict[Verdicts.Pass].Count()
            );
    }
}
