using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Tells a round section in a mesh, where it is a polygon.</summary>
internal static class RoundSection
{
    /// <summary>Over half a turn: 11 degrees apart, so that some fall near a side and some near a corner.</summary>
    private const int Chords = 16;

    /// <summary>The shortest chord over the longest: 0.951 with ten sides, which is round; 0.924 with eight.</summary>
    private const double LeastRoundness = 0.945;

    /// <summary>The chords miss a corner by less than this; a point farther out is none of this section.</summary>
    private const double FarthestCorner = 1.03;

    /// <summary>Of the circle through its corners; null if the section is not round.</summary>
    /// <param name="centre">Of the section, in the frame.</param>
    public static double? RadiusAt(Vec3 centre, Solid body, Transform frame, Mesh mesh)
    {
        double[] radii = new double[Chords];
        for (int step = 0; step < Chords; step++)
        {
            double halfTurns = (double)step / Chords;
            Vec3 direction = (frame.Y * double.CosPi(halfTurns)) + (frame.Z * double.SinPi(halfTurns));
            radii[step] = body.Cast(frame.Point(centre), direction) is { Count: 1 } chord ? chord.TotalLength / 2 : 0;
        }

        double longest = radii.Max();
        if (radii.Min() < LeastRoundness * longest || longest == 0)
        {
            return null;
        }

        double corner = mesh
            .Points.ToArray()
            .Max(point => (frame.LocalPoint(point) - centre).Across(Vec3.UnitX).Length);
        return corner <= FarthestCorner * longest ? corner : longest;
    }
}
