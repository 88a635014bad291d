using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>The normals and areas of a body's faces. They give its axis however it was extruded or cut into triangles.</summary>
internal sealed class Facets
{
    /// <summary>The sine under which a face counts as lying along a direction.</summary>
    public const double Flat = 5e-3;

    private const int Directions = 12;

    private readonly List<(Vec3 Normal, double Area)> faces;

    // The first few directions that faces point in, either way, with the sum of their area vectors.
    private readonly Vec3[] main;

    public Facets(IReadOnlyList<Mesh> meshes)
    {
        faces = new(meshes.Count > 0 ? meshes[0].FaceCount : 0);
        foreach (Mesh mesh in meshes)
        {
            for (int face = 0; face < mesh.FaceCount; face++)
            {
                Vec3 area = mesh.AreaVector(face);
                if (area.Length is double size and > 1e-6)
                {
                    faces.Add((area / size, size));
                }
            }
        }

        Span<(Vec3 Normal, Vec3 Sum)> groups = stackalloc (Vec3, Vec3)[Math.Min(faces.Count, 8 * Directions)];
        int count = 0;
        foreach (
            (Vec3 normal, double area) in faces.Count > 8 * Directions
                ? [.. faces.OrderByDescending(face => face.Area)]
                : faces
        )
        {
            int group = 0;
            for (; group < count && Math.Abs(groups[group].Normal.Dot(normal)) < 1 - (Flat * Flat / 2); group++) { }

            if (group < count)
            {
                groups[group] = (
                    groups[group].Normal,
                    groups[group].Sum + (normal * (area * Math.Sign(groups[group].Normal.Dot(normal))))
                );
            }
            else if (count < groups.Length)
            {
                groups[count++] = (normal, normal * area);
            }
        }

        // The largest first. Sizes are rounded, so that the order of equal faces decides between them, and not noise.
        Span<double> keys = stackalloc double[count];
        for (int group = 0; group < count; group++)
        {
            keys[group] = (group * 1e-7) - Math.Round(Math.Log(groups[group].Sum.Length), 4);
        }

        keys.Sort(groups[..count]);
        main = new Vec3[Math.Min(count, Directions)];
        for (int i = 0; i < main.Length; i++)
        {
            main[i] = groups[i].Sum.Unit;
        }
    }

    /// <summary>The direction that the most area lies along: the axis of a bar. Null if the body is flat.</summary>
    public Vec3? LongAxis() => Best(axis => AreaAlong(axis));

    /// <summary>The direction that all faces lie along or across: the axis of a rod, a nut or a washer.</summary>
    public Vec3? PrismAxis() => Best(axis => AreaAlong(axis) + (0.999 * AreaAcross(axis)));

    /// <summary>The normal of the largest faces that lie along an axis.</summary>
    public Vec3 WidestSide(Vec3 axis) =>
        Array.Find(main, normal => Math.Abs(normal.Dot(axis)) < Flat) is { Length: > 0 } side
            ? side.Across(axis).Unit
            : axis.Perpendicular;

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
            sum += Math.Abs(normal.Dot(axis)) > 1 - Flat ? area : 0;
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
            Vec3 cross = main[0].Cross(normal);
            bool isSame = Math.Abs(cross.Unit.Dot(best.Axis)) > 1 - Flat;
            double value = isSame && cross.Length <= best.Sine + 1e-6 ? 0 : score(cross.Unit);
            if (value > best.Score * (isSame ? 1 - 1e-6 : 1 + 1e-6))
            {
                best = (cross.Unit, value, cross.Length);
            }
        }

        return best.Axis;
    }
}
