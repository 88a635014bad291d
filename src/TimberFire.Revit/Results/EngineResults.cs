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
                : throw new AddInException(CheckMessages.ResultsOfUnknownVersion);
        }
        catch (JsonException error)
        {
            throw new AddInException(CheckMessages.ResultsUnreadable(error.Message));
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
