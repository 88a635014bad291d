using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>A member as its solid shows it.</summary>
/// <param name="Frame">From the centre of the section at the start: x along the member, y along its width, z up its depth.</param>
internal sealed record MemberGeometry(Transform Frame, double Length, Section Section, MemberShape Shape)
{
    /// <summary>Within ten degrees of vertical.</summary>
    public static bool IsUprightAxis(Vec3 axis) => Math.Abs(axis.Z) > 0.9848;

    public bool IsUpright => IsUprightAxis(Frame.X);

    /// <summary>False where the model does not show which end is the start.</summary>
    public bool StartKnown { get; init; }

    public IReadOnlyList<WeakSection> WeakSections { get; init; } = [];

    public IReadOnlyList<Notch> Notches { get; init; } = [];

    /// <summary>The largest hole through the member, across the grain.</summary>
    public double LargestHole { get; init; }

    /// <summary>A notch lies away from the supports, in a face that bending may pull on.</summary>
    public bool HasNotchInSpan { get; init; }

    public bool HasBevel { get; init; }

    /// <summary>A point in the member's own axes.</summary>
    public Vec3 Local(Vec3 point) =>
        new(
            (point - Frame.Origin).Dot(Frame.X),
            (point - Frame.Origin).Dot(Frame.Y),
            (point - Frame.Origin).Dot(Frame.Z)
        );
}
