using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Recognition.Tolerances;

namespace TimberFire.Bim.Recognition;

/// <summary>A member as its solid shows it.</summary>
/// <param name="Frame">
/// From the centre of the section at the start: x along the member, y along its width, z up its depth.
/// </param>
internal sealed record MemberGeometry(Transform Frame, double Length, Section Section, MemberShape Shape)
{
    /// <summary>Within ten degrees of vertical, so that a leaning post is still a column.</summary>
    private const double UprightCosine = 0.9848;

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

    public static bool IsUprightAxis(Vec3 axis) => Math.Abs(axis.Z) > UprightCosine;

    /// <param name="bounds">Of the section and the length, in the frame.</param>
    public static MemberGeometry Bar(Transform frame, Box bounds, MemberShape shape)
    {
        Vec3 size = bounds.Size;
        Section section =
            shape == MemberShape.Round
                ? Section.Round(Rounded(size.Y))
                : Section.Rectangle(Rounded(size.Y), Rounded(size.Z));
        Vec3 start = frame.Point(bounds.Centre with { X = bounds.Min.X });
        return new(frame with { Origin = start }, Rounded(size.X), section, shape);
    }

    /// <summary>A round section has no sides, so its depth is turned as near to vertical as can be.</summary>
    /// <param name="onAxis">A point on the axis.</param>
    /// <param name="length">Bounds in the frame, of which x counts.</param>
    public static MemberGeometry RoundBar(Transform frame, Vec3 onAxis, Box length, double radius)
    {
        Vec3 depth = IsUprightAxis(frame.X) ? frame.Z : Vec3.UnitZ.Across(frame.X).Unit;
        Transform turned = frame with { Y = depth.Cross(frame.X), Z = depth };
        Vec3 centre = turned.LocalPoint(onAxis);
        Vec3 min = new(length.Min.X, centre.Y - radius, centre.Z - radius);
        Vec3 max = new(length.Max.X, centre.Y + radius, centre.Z + radius);
        return Bar(turned, new(min, max), MemberShape.Round);
    }

    /// <summary>A point in the member's own axes.</summary>
    public Vec3 Local(Vec3 point) =>
        new(
            (point - Frame.Origin).Dot(Frame.X),
            (point - Frame.Origin).Dot(Frame.Y),
            (point - Frame.Origin).Dot(Frame.Z)
        );
}
