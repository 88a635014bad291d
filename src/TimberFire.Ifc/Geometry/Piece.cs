namespace TimberFire.Ifc.Geometry;

/// <summary>One primitive of a solid, where it stands in the model.</summary>
public readonly struct Piece
{
    /// <summary>The share by which the two radii of a circle may differ, as rounded scale factors make them.</summary>
    private const double RoundnessTolerance = 1e-3;

    /// <summary>An end within 0.8° of square is a right one; exporters round their directions.</summary>
    private const double SquareEndCosine = 0.9999;

    private readonly Solid primitive;
    private readonly Transform placement;

    internal Piece(Solid primitive, in Transform placement, bool isCut) =>
        (this.primitive, this.placement, IsCut) = (primitive, placement, isCut);

    /// <summary>True if it takes material away.</summary>
    public bool IsCut { get; }

    /// <summary>From the start of an extrusion to its end; null for any other primitive.</summary>
    public Vec3? Sweep => primitive is Extrusion extrusion ? placement.Direction(extrusion.Frame.Z) : null;

    /// <summary>Its ends and radius, if it is a right circular cylinder.</summary>
    public (Vec3 Start, Vec3 End, double Radius)? Cylinder
    {
        get
        {
            if (primitive is not Extrusion { Profile.IsUnitCircle: true } extrusion)
            {
                return null;
            }

            Transform frame = placement * extrusion.Frame;
            double radius = frame.X.Length;
            bool isRight =
                Math.Abs(frame.Y.Length - radius) < RoundnessTolerance * radius
                && Math.Abs(frame.X.Cross(frame.Y).Unit.Dot(frame.Z.Unit)) > SquareEndCosine;
            return isRight ? (frame.Origin, frame.Origin + frame.Z, radius) : null;
        }
    }

    internal (Profile Profile, Transform Frame)? Prism =>
        primitive is Extrusion extrusion ? (extrusion.Profile, placement * extrusion.Frame) : null;

    /// <summary>A point and the unit normal of a half space's plane.</summary>
    internal (Vec3 Point, Vec3 Normal)? Plane =>
        primitive is HalfSpace half
            ? (
                placement.Point(half.Point),
                placement
                    .Direction(half.Normal.Perpendicular)
                    .Cross(placement.Direction(half.Normal.Cross(half.Normal.Perpendicular)))
                    .Unit
            )
            : null;

    /// <summary>Its surface; null for a half space.</summary>
    public Mesh? ToMesh() =>
        primitive switch
        {
            Extrusion extrusion => extrusion.Profile.Extruded(placement * extrusion.Frame),
            Mesh mesh => mesh.Transformed(placement),
            _ => null,
        };
}
