namespace TimberFire.Bim.Results;

/// <summary>What the model holds that was not checked.</summary>
/// <param name="UnknownMaterials">
/// How many beams, columns and members were left out, by the name of their unknown material; an empty name means none.
/// </param>
/// <param name="TimberSlabs">Slabs and roofs of timber.</param>
/// <param name="OtherTimber">Plates, proxies and parts of timber.</param>
public sealed record LeftOut(
    IReadOnlyDictionary<string, int> UnknownMaterials,
    int TimberSlabs,
    int TimberWalls,
    int OtherTimber
);
