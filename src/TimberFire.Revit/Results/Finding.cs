namespace TimberFire.Revit;

internal sealed record CheckRatio(string Id, string? Kind, double? Utilization);

internal sealed record LayerPart(string? Part);

/// <summary>The result of a member, a connection or a loose fastener.</summary>
internal sealed record Finding
{
    /// <summary>Of a member or a loose fastener.</summary>
    public string? GlobalId { get; init; }

    /// <summary>Of a connection.</summary>
    public string? Id { get; init; }

    public string? Name { get; init; }

    public string? Status { get; init; }

    public double? Utilization { get; init; }

    public string? GoverningCheck { get; init; }

    public double? ConnectionUtilization { get; init; }

    public double? FireResistance { get; init; }

    public string? FireRating { get; init; }

    public double? FireUtilization { get; init; }

    public string? FireMethod { get; init; }

    public bool? FireLoadAssumed { get; init; }

    public string? ForceSource { get; init; }

    public IReadOnlyList<string> Reasons { get; init; } = [];

    public IReadOnlyList<string> Members { get; init; } = [];

    public IReadOnlyList<string> Fasteners { get; init; } = [];

    public IReadOnlyList<LayerPart> Layers { get; init; } = [];

    public IReadOnlyList<CheckRatio> Checks { get; init; } = [];

    /// <summary>A status that this version does not know is no pass.</summary>
    public string Verdict => Status is Verdicts.Pass or Verdicts.Fail ? Status : Verdicts.Incomplete;

    /// <summary>The higher, the worse.</summary>
    public int Concern =>
        Verdict switch
        {
            Verdicts.Pass => 0,
            Verdicts.Incomplete => 1,
            _ => 2,
        };

    /// <summary>GlobalIds of the elements that show this result.</summary>
    public IEnumerable<string> Carriers => GlobalId is null ? Fasteners : [GlobalId];

    /// <summary>GlobalIds of all the elements whose inputs went into it.</summary>
    public IEnumerable<string> Parts =>
        Carriers.Concat(Members).Concat(Layers.Select(layer => layer.Part).OfType<string>());
}
