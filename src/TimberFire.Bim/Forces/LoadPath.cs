using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Results;

public enum SupportKind
{
    /// <summary>It lies or stands on its support.</summary>
    Rests,

    /// <summary>It ends at its support or runs into it, with a joint that the model does not show.</summary>
    Framed,

    /// <summary>It passes beside its support, with a joint that the model does not show.</summary>
    Lapped,
    Fastened,
}

/// <summary>A place where load passes from one element to another.</summary>
/// <param name="Position">Along the member, from its start; a span may end a little outside the timber.</param>
/// <param name="Other">The GlobalId of the other element; null for ground that the model does not show.</param>
public sealed record Transfer(
    double Position,
    Vec3 Point,
    SupportKind Kind,
    string? Other,
    string OtherName,
    GravityLoad Load
);

/// <summary>The area load on a stretch of a member, without its own weight.</summary>
/// <param name="Width">Of the surface that it carries.</param>
public sealed record Strip(double From, double To, double Width, GravityLoad Load);

/// <summary>The least and the greatest design forces at a place, over the ambient combinations.</summary>
public readonly record struct ForceRange(
    double Position,
    double LeastN,
    double MostN,
    double LeastVz,
    double MostVz,
    double LeastMy,
    double MostMy
);

/// <summary>How an estimate loads and supports a member.</summary>
/// <param name="Weight">Its own, in N/mm.</param>
/// <param name="Carries">What other members put on it.</param>
/// <param name="Supports">What it passes on; negative where it is pressed down instead, as within a truss.</param>
public sealed record LoadPath(
    double Weight,
    IReadOnlyList<Strip> Strips,
    IReadOnlyList<Transfer> Carries,
    IReadOnlyList<Transfer> Supports,
    IReadOnlyList<ForceRange> Envelope
);

/// <summary>The proof of an estimate: what was applied equals what arrived plus what was stranded.</summary>
/// <param name="Applied">Area loads and the timber's own weight.</param>
/// <param name="Arrived">The reactions at walls, foundations and other structure that is not timber.</param>
/// <param name="Stranded">On members whose supports were not found.</param>
public sealed record LoadBalance(GravityLoad Applied, GravityLoad Arrived, GravityLoad Stranded);
