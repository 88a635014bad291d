namespace TimberFire.Bim.Results;

/// <summary>A fastener that lies in timber, or may do so, but fits no connection.</summary>
/// <param name="Members">GlobalIds of the timber members that it touches.</param>
public sealed record LooseFastener(string GlobalId, string Name, IReadOnlyList<string> Members, string Reason);
