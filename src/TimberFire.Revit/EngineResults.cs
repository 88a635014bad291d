using System.Text.Json;

namespace TimberFire.Revit;

/// <summary>The fields of NAME.results.json that the add-in uses. Any other field is ignored.</summary>
internal sealed record EngineResults
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web);

    public int SchemaVersion { get; init; }

    public string? Code { get; init; }

    public IReadOnlyList<Finding> Members { get; init; } = [];

    public IReadOnlyList<Finding> Connections { get; init; } = [];

    public IReadOnlyList<Finding> LooseFasteners { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public LeftOut LeftOut { get; init; } = new([], 0, 0, 0);

    public static EngineResults Read(Stream json)
    {
        try
        {
            return JsonSerializer.Deserialize<EngineResults>(json, Options) is { SchemaVersion: 1 } results
                ? results
                : throw new AddInException(
                    "The engine's results are of a version that this add-in does not know. Install TimberFire again."
                );
        }
        catch (JsonException error)
        {
            throw new AddInException(
                $"The engine's results cannot be read ({error.Message}). Install TimberFire again."
            );
        }
    }
}

internal sealed record LeftOut(
    IReadOnlyList<UnknownMaterial>? UnknownMaterials,
    int TimberSlabs,
    int TimberWalls,
    int OtherTimber
);

internal sealed record UnknownMaterial(string? Material, int Count);

internal sealed record CheckRatio(string Id, string? Kind, double? Utilization);

internal sealed record LayerPart(string? Part);

/// <summary>The result of a member, a connection or a loose fastener.</summary>
internal sealed record Finding
{
    public const string Pass = "pass",
        Incomplete = "incomplete",
        Fail = "fail";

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
    public string Verdict => Status is Pass or Fail ? Status : Incomplete;

    public int Concern =>
        Verdict switch
        {
            Pass => 0,
            Incomplete => 1,
            _ => 2,
        };

    /// <summary>GlobalIds of the elements that show this result.</summary>
    public IEnumerable<string> Carriers => GlobalId is null ? Fasteners : [GlobalId];

    /// <summary>GlobalIds of all the elements whose inputs went into it.</summary>
    public IEnumerable<string> Parts =>
        Carriers.Concat(Members).Concat(Layers.Select(layer => layer.Part).OfType<string>());
}
