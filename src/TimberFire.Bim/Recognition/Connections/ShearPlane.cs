using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>
/// Brings places and directions into a connection's plane. They are rounded, so that connections which are alike come
/// out equal wherever they lie, and are checked once.
/// </summary>
/// <param name="Placement">From the group's centre, with z normal to the plane.</param>
internal readonly record struct ShearPlane(Transform Placement)
{
    /// <summary>A unit vector with less than this in the plane is normal to it, and gives no direction there.</summary>
    private const double LeastProjection = 1e-3;

    /// <summary>A thousandth of a millimetre.</summary>
    private const int PositionDecimals = 3;

    /// <summary>Of a degree: 0.002 mm in a metre.</summary>
    private const int AngleDecimals = 4;

    /// <summary>Of a unit vector: 0.1 N in a meganewton.</summary>
    private const int DirectionDecimals = 7;

    public static ShearPlane Through(Vec3 centre, Vec3 normal, Vec3 towardX)
    {
        Vec3 x = Projected(towardX, normal);
        return new(new(x, normal.Cross(x), normal, centre));
    }

    /// <summary>The nearest unit vector that lies in the plane.</summary>
    public Vec3 Projected(Vec3 direction) => Projected(direction, Placement.Z);

    public Point PositionOf(Vec3 point) => Components(point - Placement.Origin, PositionDecimals);

    public Point DirectionOf(Vec3 direction) => Components(Projected(direction), DirectionDecimals);

    /// <summary>In degrees from x, and never −0.</summary>
    public double AngleOf(Vec3 direction)
    {
        double radians = Math.Atan2(direction.Dot(Placement.Y), direction.Dot(Placement.X));
        return Math.Round(double.RadiansToDegrees(radians), AngleDecimals) + 0.0;
    }

    private static Vec3 Projected(Vec3 direction, Vec3 normal) =>
        direction.Across(normal) is { Length: > LeastProjection } across ? across.Unit : normal.Perpendicular;

    private Point Components(Vec3 vector, int decimals) =>
        new(Math.Round(vector.Dot(Placement.X), decimals), Math.Round(vector.Dot(Placement.Y), decimals));
}
