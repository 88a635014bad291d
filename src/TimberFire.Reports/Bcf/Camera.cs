using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Reports.Bcf;

/// <summary>A perspective view in the model's coordinates, in mm.</summary>
/// <param name="Radius">Of what it must show.</param>
internal sealed record Camera(Vec3 Target, Vec3 Direction, double Radius)
{
    /// <summary>Vertical, in degrees; the least that BCF 2.1 allows.</summary>
    public const double FieldOfView = 45;

    public Vec3 Eye => Target - (Direction * (Radius / double.SinPi(FieldOfView / 360)));

    public Vec3 Right => Direction.Cross(Vec3.UnitZ).Unit;

    public Vec3 Up => Right.Cross(Direction);

    /// <summary>At the element's side, from a little above and along.</summary>
    public static Camera At(ElementResult element)
    {
        Transform frame = element.Placement!.Value;
        (Vec3 target, Vec3 side, double radius) = element switch
        {
            MemberResult { Length: double length } => (
                frame.Point(new(length / 2, 0, 0)),
                frame.Y,
                Math.Max(500, 0.6 * length)
            ),
            _ => (
                frame.Origin,
                frame.Z,
                450 + ((ConnectionResult)element).Connection.Positions.Max(point => double.Hypot(point.X, point.Y))
            ),
        };
        Vec3 level = side.Across(Vec3.UnitZ) is { Length: > 0.3 } flat ? flat.Unit : Vec3.UnitY;
        return new(target, (level + (level.Cross(Vec3.UnitZ) * 0.55) - (Vec3.UnitZ * 0.4)).Unit, radius);
    }
}
