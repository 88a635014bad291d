namespace TimberFire.Revit;

/// <summary>What a check changes on one element.</summary>
public sealed class Change
{
    internal Change(ModelElement element, IReadOnlyDictionary<SharedParameter, object> values) =>
        (Element, Values) = (element, values);

    public ModelElement Element { get; }

    /// <summary>All the results that it is to hold; the others are cleared.</summary>
    internal IReadOnlyDictionary<SharedParameter, object> Values { get; }

    /// <summary>Only what differs, with null for a value to clear.</summary>
    public IEnumerable<(SharedParameter Parameter, object? Value)> Edits =>
        SharedParameters
            .Results.Select(parameter => (parameter, value: Values.GetValueOrDefault(parameter)))
            .Where(edit => !Equals(edit.value, Element.Values.GetValueOrDefault(edit.parameter)));
}

/// <summary>Decides what a check writes to which element, and keeps count of what it cannot write.</summary>
public sealed class WritePlan
{
    private readonly Dictionary<long, Change> changes = [];
    private readonly List<(ModelElement Element, string Why)> skipped = [];

    /// <param name="selectionOnly">Limits it to the selected elements and their connections.</param>
    internal WritePlan(
        IReadOnlyList<ModelElement> elements,
        ExportIndex export,
        EngineResults results,
        bool selectionOnly
    )
    {
        HashSet<string> checkedIds =
        [
            .. results
                .Members.Concat(results.Connections)
                .Concat(results.LooseFasteners)
                .SelectMany(finding => finding.Carriers),
        ];
        Dictionary<string, ModelElement> matches = ElementMatching.Match(elements, export, checkedIds);
        HashSet<string> lost =
        [
            .. matches
                .Where(match => match.Value.HasInputs && !export.WithInputs.Contains(match.Key))
                .Select(match => match.Key),
        ];
        Finding[] members = WithLostInputsMarked(results.Members),
            connections = WithLostInputsMarked(results.Connections),
            loose = WithLostInputsMarked(results.LooseFasteners);

        Results = results;
        Members = [.. members.Where(InScope)];
        Connections = [.. connections.Where(InScope)];
        LooseFasteners = [.. loose.Where(InScope)];
        Unmatched = [.. Members.Concat(Connections).Where(finding => !finding.Carriers.Any(matches.ContainsKey))];
        WithLostInputs = [.. ElementsOf(lost)];
        ILookup<long, Finding> own = ByElement([.. members, .. connections, .. loose], finding => finding.Carriers);
        ILookup<long, Finding> joints = ByElement([.. connections, .. loose], finding => finding.Members);
        HashSet<long> fasteners =
        [
            .. ElementsOf(Connections.Concat(LooseFasteners).SelectMany(finding => finding.Carriers))
                .Select(element => element.Id),
        ];
        foreach (
            ModelElement element in elements.Where(element =>
                !selectionOnly || element.IsSelected || fasteners.Contains(element.Id)
            )
        )
        {
            Add(new(element, ResultValues.Of([.. own[element.Id]], joints[element.Id], results.Code)));
        }

        bool InScope(Finding finding) => !selectionOnly || ElementsOf(finding.Parts).Any(element => element.IsSelected);

        IEnumerable<ModelElement> ElementsOf(IEnumerable<string> globalIds) =>
            globalIds.Select(matches.GetValueOrDefault).OfType<ModelElement>().DistinctBy(element => element.Id);

        ILookup<long, Finding> ByElement(Finding[] findings, Func<Finding, IEnumerable<string>> globalIds) =>
            findings
                .SelectMany(finding => ElementsOf(globalIds(finding)).Select(element => (element.Id, finding)))
                .ToLookup(entry => entry.Id, entry => entry.finding);

        Finding[] WithLostInputsMarked(IEnumerable<Finding> findings) =>
            [.. findings.Select(finding => finding.Parts.Any(lost.Contains) ? WithoutInputs(finding) : finding)];
    }

    internal EngineResults Results { get; }

    internal IReadOnlyList<Finding> Members { get; }

    internal IReadOnlyList<Finding> Connections { get; }

    internal IReadOnlyList<Finding> LooseFasteners { get; }

    /// <summary>Results that no element can hold.</summary>
    internal IReadOnlyList<Finding> Unmatched { get; }

    /// <summary>The elements whose inputs Revit's exporter dropped.</summary>
    public IReadOnlyList<ModelElement> WithLostInputs { get; }

    public IReadOnlyList<Change> Changes => [.. changes.Values];

    internal IReadOnlyList<(ModelElement Element, string Why)> Skipped => skipped;

    /// <summary>Gives up a change that Revit refuses.</summary>
    public void Skip(Change change, string why)
    {
        changes.Remove(change.Element.Id);
        skipped.Add((change.Element, why));
    }

    private static Finding WithoutInputs(Finding finding) =>
        finding with
        {
            Status = finding.Verdict == Verdicts.Fail ? Verdicts.Fail : Verdicts.Incomplete,
            Reasons = [CheckMessages.LostInputs, .. finding.Reasons],
        };

    // What is up to date is left alone, so that a second check borrows nothing from the team.
    private void Add(Change change)
    {
        if (!change.Edits.Any())
        {
            return;
        }

        changes[change.Element.Id] = change;
        if (change.Element.Obstacle is string why)
        {
            Skip(change, why);
        }
    }
}
