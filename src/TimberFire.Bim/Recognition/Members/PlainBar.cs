using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>
/// The common case, which needs no scan: a cylinder, or a closed box whose ends alone may be bevelled.
/// </summary>
internal static class PlainBar
{
    /// <summary>A point lies on an edge of the box if rounding has moved it fewer mm than this.</summary>
    private const double EdgeTolerance = 0.05;

    /// <summary>An end that is out of square by no more mm than this was meant to be square.</summary>
    private const double ShortestBevel = 1;

    /// <summary>Null for any other solid.</summary>
    public static MemberGeometry? Of(Piece piece, Mesh mesh, Transform frame, Box bounds)
    {
        if (
            piece.Cylinder is (Vec3 start, Vec3 end, double radius)
            && Math.Abs((end - start).Unit.Dot(frame.X)) > Tolerances.ParallelCosine
        )
        {
            return MemberGeometry.RoundBar(frame, start, bounds, radius);
        }

        if (BetweenBevels(mesh, frame, bounds) is not (double from, double to))
        {
            return null;
        }

        bool isSolid =
            to > from
            && Math.Min(bounds.Size.Y, bounds.Size.Z) > Tolerances.Sliver
            && mesh.Cast(frame.Point(bounds.Centre), frame.X) is { Count: 1 } core
            && core.TotalLength >= to - from - Tolerances.Rounding;
        double bevel = Math.Max(from - bounds.Min.X, bounds.Max.X - to);
        bool isBar = isSolid && bevel <= VaryingSection.LongestBevel * Math.Max(bounds.Size.Y, bounds.Size.Z);
        return isBar
            ? MemberGeometry.Bar(frame, bounds, MemberShape.Rectangular) with
            {
                HasBevel = bevel > ShortestBevel,
            }
            : null;
    }

    // The length that all four long edges share; null if some point lies on none of them.
    private static (double From, double To)? BetweenBevels(Mesh mesh, Transform frame, Box bounds)
    {
        Span<double> first = [double.MaxValue, double.MaxValue, double.MaxValue, double.MaxValue];
        Span<double> last = [double.MinValue, double.MinValue, double.MinValue, double.MinValue];
        Vec3 half = bounds.Size / 2;
        foreach (Vec3 point in mesh.Points)
        {
            Vec3 local = frame.LocalPoint(point);
            Vec3 offset = local - bounds.Centre;
            if (half.Y - Math.Abs(offset.Y) > EdgeTolerance || half.Z - Math.Abs(offset.Z) > EdgeTolerance)
            {
                return null;
            }

            int edge = (offset.Y > 0 ? 1 : 0) + (offset.Z > 0 ? 2 : 0);
            first[edge] = Math.Min(first[edge], local.X);
            last[edge] = Math.Max(last[edge], local.X);
        }

        double from = Math.Max(Math.Max(first[0], first[1]), Math.Max(first[2], first[3]));
        double to = Math.Min(Math.Min(last[0], last[1]), Math.Min(last[2], last[3]));
        return (from, to);
    }
}
