using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Surfaces;

namespace TimberFire.Bim.Scenes;

public enum SceneRole
{
    Member,
    Fastener,

    /// <summary>A steel part of a connection.</summary>
    Plate,

    /// <summary>The rest of the building.</summary>
    Context,
}

/// <summary>One surface where it stands. Equal surfaces are the same object.</summary>
/// <param name="Element">
/// The index in <see cref="ModelResult.Elements"/> of the member or connection that it belongs to; -1 for context.
/// </param>
public sealed record SceneItem(Surface Surface, Transform Placement, SceneRole Role, int Element)
{
    public Box Bounds => Surface.Bounds.Transformed(Placement);
}

/// <summary>What there is to draw of a checked model, in its coordinates and in mm.</summary>
/// <param name="Undrawn">Elements of the context that are left out, being unreadable or too finely detailed.</param>
public sealed record Scene(IReadOnlyList<SceneItem> Items, int Undrawn);
