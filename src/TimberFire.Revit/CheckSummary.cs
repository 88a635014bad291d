using static System.FormattableString;

namespace TimberFire.Revit;

/// <summary>What the user is told after a check.</summary>
/// <param name="Details">One line for each element that needs attention.</param>
internal sealed record CheckSummary(string Headline, string Body, IReadOnlyList<string> Details)
{
    private const int Shown = 15;

    public bool IsLong => Details.Count > Shown;

    /// <summary>As much of the details as a dialog holds.</summary>
    public string FirstDetails =>
        string.Join('\n', IsLong ? [.. Details.Take(Shown), Invariant($"and {Details.Count - Shown} more")] : Details);

    public string FullText => string.Join(Environment.NewLine, [Headline, "", .. Body.Split('\n'), "", .. Details, ""]);

    /// <param name="links">The names of the linked models.</param>
    public static CheckSummary Of(WritePlan plan, EngineResults results, IReadOnlyList<string> links)
    {
        Finding[] findings = [.. plan.Members, .. plan.Connections];
        IReadOnlyList<UnknownMaterial> unknown = results.LeftOut.UnknownMaterials ?? [];
        (string Label, int Count)[] counts =
        [
            ("Members checked", plan.Members.Count),
            ("Connections checked", plan.Connections.Count),
            ("Elements updated", plan.Changes.Count(change => change.Values.Count > 0)),
            ("Elements no longer checked, and cleared", plan.Changes.Count(change => change.Values.Count == 0)),
            ("Elements skipped", plan.Skipped.Count),
            (
                "Skipped elements that still show out-of-date results",
                plan.Skipped.Count(entry => entry.Element.HasResults)
            ),
            ("Results that are only in the report", plan.Unmatched.Count),
            ("Elements whose inputs were not exported", plan.WithLostInputs.Count),
            ("Fasteners that fit no connection", plan.LooseFasteners.Count),
            ("Linked models, not checked", links.Count),
            ("Members of unknown material, not checked", unknown.Sum(material => material.Count)),
            (
                "Timber slabs, walls and other parts, not checked",
                results.LeftOut.TimberSlabs + results.LeftOut.TimberWalls + results.LeftOut.OtherTimber
            ),
            ("Warnings", results.Warnings.Count),
        ];
        string[] details =
        [
            .. findings
                .Where(finding => finding.Verdict == Finding.Fail)
                .Select(finding => $"Fails: {finding.Name} ({finding.GoverningCheck})"),
            .. results.Warnings.Select(warning => $"Warning: {warning}"),
            .. plan.WithLostInputs.Select(element => $"Inputs not exported: {element.Label}"),
            .. links.Select(link => $"Skipped: {link} is a link; open that model and check it there."),
            .. plan
                .Skipped.OrderBy(entry => !entry.Element.HasResults)
                .Select(entry =>
                    $"Skipped: {entry.Element.Label} {entry.Why}{(entry.Element.HasResults ? "; its results are out of date" : "")}."
                ),
            .. unknown.Select(material =>
                Invariant(
                    $"Unknown material: {material.Material ?? "none"} ({material.Count}). If it is timber, set TF_StrengthClass or map it in the project file."
                )
            ),
            .. plan.Unmatched.Select(finding => $"Only in the report: {finding.Name} ({finding.Verdict})"),
        ];
        return new(
            HeadlineOf(plan),
            string.Join(
                '\n',
                counts.Where(line => line.Count > 0).Select(line => Invariant($"{line.Label}: {line.Count}"))
            ),
            details
        );
    }

    public static string HeadlineOf(WritePlan plan)
    {
        ILookup<string, Finding> byVerdict = plan.Members.Concat(plan.Connections).ToLookup(finding => finding.Verdict);
        return byVerdict.Count == 0
            ? "No timber members were found."
            : Invariant(
                $"{byVerdict[Finding.Fail].Count()} fail, {byVerdict[Finding.Incomplete].Count()} incomplete, {byVerdict[Finding.Pass].Count()} pass"
            );
    }
}
