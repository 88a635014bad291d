namespace TimberFire.Revit;

/// <summary>What the add-in needs to know of one Revit element.</summary>
/// <param name="ExportId">The id that Revit's exporter makes its GlobalId from.</param>
public sealed record ModelElement(long Id, string Name, Guid ExportId)
{
    /// <summary>Its IfcGUID parameter, which overrides the export id. A copy may share it with its original.</summary>
    public string? StoredGlobalId { get; init; }

    public bool IsSelected { get; init; }

    /// <summary>Why it may not be changed; null if it may.</summary>
    public string? Obstacle { get; init; }

    /// <summary>The inputs and results that it holds now: texts and doubles.</summary>
    public IReadOnlyDictionary<SharedParameter, object> Values { get; init; } =
        new Dictionary<SharedParameter, object>();

    internal bool HasInputs =>
        Values.Any(entry =>
            entry.Key.IsInput
            && (entry.Value is string text ? !string.IsNullOrWhiteSpace(text) : entry.Value is not 0.0)
        );

    internal bool HasResults => Values.Keys.Any(parameter => !parameter.IsInput);

    public string Label => FormattableString.Invariant($"{Name} [{Id}]");
}
