using TimberFire.Ifc.Geometry;
using TimberFire.Reports.Presenters;

namespace TimberFire.Reports.Bcf;

/// <summary>A perspective view in the model's coordinates, in mm.</summary>
/// <param name="Radius">Of what it must show.</param>
internal sealed record Camera(Vec3 Target, Vec3 Direction, double Radius)
{
    /// <summary>Vertical, in degrees; the least that BCF 2.1 allows.</summary>
    public const double FieldOfView = 45;

    /// <summary>A side whose level part is shorter faces up or down, within 17°, and gives no bearing.</summary>
    private const double LeastLevelPart = 0.3;

    /// <summary>The view turns 29° off square, so that an end shows beside the side.</summary>
    private const double Sideways = 0.55;

    /// <summary>It looks down by about 20°, so that the top shows too.</summary>
    private const double Downward = 0.4;

    public Vec3 Eye => Target - (Direction * (Radius / double.SinPi(FieldOfView / 360)));

    public Vec3 Right => Direction.Cross(Vec3.UnitZ).Unit;

    public Vec3 Up => Right.Cross(Direction);

    /// <summary>At the element's side, from a little above and along.</summary>
    public static Camera At(Focus focus)
    {
        Vec3 level = focus.Side.Across(Vec3.UnitZ) is { Length: > LeastLevelPart } flat ? flat.Unit : Vec3.UnitY;
        Vec3 direction = level + (level.Cross(Vec3.UnitZ) * Sideways) - (Vec3.UnitZ * Downward);
        return new(focus.Centre, direction.Unit, focus.Radius);
    }
}
