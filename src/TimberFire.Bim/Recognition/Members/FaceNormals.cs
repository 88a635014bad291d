using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>
/// The normals and areas of a body's faces. They give its axis however it was extruded or cut into triangles.
/// </summary>
internal sealed class FaceNormals
{
    /// <summary>The sine under which a face lies along a direction: 0.3°, as rounding may tilt a small face.</summary>
    public const double Flat = 5e-3;

    /// <summary>The cosine of the same angle, over which two faces point the same way.</summary>
    private const double SameNormalCosine = 1 - (Flat * Flat / 2);

    /// <summary>Within 5.7°, a face lies across an axis, and two candidates for the axis are one.</summary>
    private const double SameAxisCosine = 1 - Flat;

    /// <summary>
    /// Directions that are tried for the axis. A bar has three, and each costs a pass over the faces.
    /// </summary>
    private const int MainDirections = 12;

    /// <summary>
    /// Directions that are told apart at all, which bounds the work on a curved or finely meshed body.
    /// </summary>
    private const int MostDirections = 8 * MainDirections;

    /// <summary>In mm². A smaller face is degenerate, and has no normal to trust.</summary>
    private const double LeastArea = 1e-6;

    /// <summary>Areas are ranked by their logarithm to so many decimals, so that those within 0.01 % tie.</summary>
    private const int RankDecimals = 4;

    /// <summary>Breaks such ties by the order of the faces; all steps together stay under one last decimal.</summary>
    private const double RankStep = 1e-7;

    /// <summary>Just under 1: in a box, where every axis fits all faces, the longest then wins.</summary>
    private const double WeightAcross = 0.999;

    /// <summary>Scores and sines that differ by a smaller share differ by noise.</summary>
    private const double Tie = 1e-6;

    private readonly List<(Vec3 Normal, double Area)> faces;

    // The directions that the most area points in, either way; the largest first.
    private readonly Vec3[] main;

    public FaceNormals(IReadOnlyList<Mesh> meshes)
    {
        faces = new(meshes.Count > 0 ? meshes[0].FaceCount : 0);
        foreach (Mesh mesh in meshes)
        {
            for (int face = 0; face < mesh.FaceCount; face++)
            {
                Vec3 area = mesh.AreaVector(face);
                if (area.Length is double size and > LeastArea)
                {
                    faces.Add((area / size, size));
                }
            }
        }

        Span<Direction> directions = stackalloc Direction[Math.Min(faces.Count, MostDirections)];
        int count = Gather(
            faces.Count > MostDirections ? [.. faces.OrderByDescending(face => face.Area)] : faces,
            directions
        );
        main = Largest(directions[..count]);
    }

    /// <summary>The direction that the most area lies along: the axis of a bar. Null if the body is flat.</summary>
    public Vec3? LongAxis() => Best(axis => AreaAlong(axis));

    /// <summary>The direction that all faces lie along or across: the axis of a rod, a nut or a washer.</summary>
    public Vec3? PrismAxis() => Best(axis => AreaAlong(axis) + (WeightAcross * AreaAcross(axis)));

    /// <summary>The normal of the largest faces that lie along an axis.</summary>
    public Vec3 WidestSide(Vec3 axis) =>
        Array.Find(main, normal => Math.Abs(normal.Dot(axis)) < Flat) is { Length: > 0 } side
            ? side.Across(axis).Unit
            : axis.Perpendicular;

    // Fills the directions in the order of the faces, as far as they have room, and returns how many it found.
    private static int Gather(List<(Vec3 Normal, double Area)> faces, Span<Direction> directions)
    {
        int count = 0;
        foreach ((Vec3 normal, double area) in faces)
        {
            int same = 0;
            while (same < count && Math.Abs(directions[same].Normal.Dot(normal)) < SameNormalCosine)
            {
                same++;
            }

            if (same < count)
            {
                (Vec3 first, Vec3 sum) = directions[same];
                directions[same] = new(first, sum + (normal * (area * Math.Sign(first.Dot(normal)))));
            }
            else if (count < directions.Length)
            {
                directions[count++] = new(normal, normal * area);
            }
        }

        return count;
    }

    private static Vec3[] Largest(Span<Direction> directions)
    {
        Span<double> ranks = stackalloc double[directions.Length];
        for (int i = 0; i < directions.Length; i++)
        {
            ranks[i] = (i * RankStep) - Math.Round(Math.Log(directions[i].Sum.Length), RankDecimals);
        }

        ranks.Sort(directions);
        Vec3[] largest = new Vec3[Math.Min(directions.Length, MainDirections)];
        for (int i = 0; i < largest.Length; i++)
        {
            largest[i] = directions[i].Sum.Unit;
        }

        return largest;
    }

    private double AreaAlong(Vec3 axis)
    {
        double sum = 0;
        foreach ((Vec3 normal, double area) in faces)
        {
            sum += Math.Abs(normal.Dot(axis)) < Flat ? area : 0;
        }

        return sum;
    }

    private double AreaAcross(Vec3 axis)
    {
        double sum = 0;
        foreach ((Vec3 normal, double area) in faces)
        {
            sum += Math.Abs(normal.Dot(axis)) > SameAxisCosine ? area : 0;
        }

        return sum;
    }

    // An axis is the normal of the largest faces, or lies in them and in some others.
    private Vec3? Best(Func<Vec3, double> score)
    {
        if (main.Length < 2)
        {
            return null;
        }

        (Vec3 Axis, double Score, double Sine) best = (main[0], score(main[0]), 1);
        foreach (Vec3 normal in main.AsSpan(1))
        {
            // The same axis again replaces the best if it is as good, and comes from faces at a wider angle, which fix
            // it more exactly. Another axis must be better.
            Vec3 cross = main[0].Cross(normal);
            bool isSame = Math.Abs(cross.Unit.Dot(best.Axis)) > SameAxisCosine;
            double value = isSame && cross.Length <= best.Sine + Tie ? 0 : score(cross.Unit);
            if (value > best.Score * (isSame ? 1 - Tie : 1 + Tie))
            {
                best = (cross.Unit, value, cross.Length);
            }
        }

        return best.Axis;
    }

    /// <param name="Normal">Of the first face that points this way.</param>
    /// <param name="Sum">Of the area vectors of all that do, each turned to agree with it.</param>
    private readonly record struct Direction(Vec3 Normal, Vec3 Sum);
}
