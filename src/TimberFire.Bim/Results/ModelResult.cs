namespace TimberFire.Bim.Results;

/// <summary>A fastener that lies in timber, or may do so, but fits no connection.</summary>
/// <param name="Members">GlobalIds of the timber members that it touches.</param>
public sealed record LooseFastener(string GlobalId, string Name, IReadOnlyList<string> Members, string Reason);

/// <summary>What the model holds that was not checked.</summary>
/// <param name="UnknownMaterials">How many beams, columns and members were left out, by the name of their unknown material; an empty name means none.</param>
/// <param name="TimberSlabs">Slabs and roofs of timber.</param>
/// <param name="OtherTimber">Plates, proxies and parts of timber.</param>
public sealed record LeftOut(
    IReadOnlyDictionary<string, int> UnknownMaterials,
    int TimberSlabs,
    int TimberWalls,
    int OtherTimber
);

/// <summary>The results of a whole model, in the order of its file.</summary>
public sealed record ModelResult
{
    /// <summary>The model's file name, without its folder.</summary>
    public required string Model { get; init; }

    public required string Schema { get; init; }

    /// <summary>The GlobalId of the model's project.</summary>
    public required string ProjectId { get; init; }

    /// <summary>When the model was exported. Reports carry this date, so that the same input gives the same output.</summary>
    public required DateTime Exported { get; init; }

    /// <summary>The edition of the code, as in "en1995-2004".</summary>
    public required string Code { get; init; }

    public required IReadOnlyList<MemberResult> Members { get; init; }

    public required IReadOnlyList<ConnectionResult> Connections { get; init; }

    public required IReadOnlyList<LooseFastener> LooseFasteners { get; init; }

    public required LeftOut LeftOut { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Null unless area loads were given.</summary>
    public LoadBalance? Balance { get; init; }

    /// <summary>Members, then connections.</summary>
    public IEnumerable<ElementResult> Elements => Members.Concat<ElementResult>(Connections);
}
