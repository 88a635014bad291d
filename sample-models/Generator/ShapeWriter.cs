using TimberFire.Ifc.Geometry;
using static TimberFire.Samples.StepWriter;

namespace TimberFire.Samples;

/// <summary>The ways in which exporters write the same solid.</summary>
public enum Style
{
    Extruded,
    Mapped,
    Brep,
    Triangles,
    Polygons,
}

/// <summary>An outline in the xy plane, anticlockwise, swept along z. A radius marks it as a circle.</summary>
public sealed record Prism(IReadOnlyList<(double X, double Y)> Outline, double From, double To, double? Radius = null)
{
    public static Prism Box(double width, double depth, double from, double to) =>
        new(
            [(-width / 2, -depth / 2), (width / 2, -depth / 2), (width / 2, depth / 2), (-width / 2, depth / 2)],
            from,
            to
        );

    public static Prism Polygon(int sides, double radius, double from, double to) =>
        new(
            [
                .. Enumerable
                    .Range(0, sides)
                    .Select(i => (radius * double.CosPi(2.0 * i / sides), radius * double.SinPi(2.0 * i / sides))),
            ],
            from,
            to
        );

    public static Prism Cylinder(double diameter, double from, double to) =>
        Polygon(12, diameter / 2, from, to) with
        {
            Radius = diameter / 2,
        };
}

/// <summary>Writes prisms as representation items.</summary>
internal sealed class ShapeWriter(StepWriter step)
{
    private string? up;
    private string? centre;

    public string Extrusion(Prism prism)
    {
        IReadOnlyList<(double X, double Y)> corners = prism.Outline;
        centre ??= step.Add($"IFCAXIS2PLACEMENT2D({step.Point(0, 0)},$)");
        string profile =
            prism.Radius is double radius ? $"IFCCIRCLEPROFILEDEF(.AREA.,$,{centre},{step.Length(radius)})"
            : corners.Count == 4 && corners.SequenceEqual(Prism.Box(2 * corners[2].X, 2 * corners[2].Y, 0, 0).Outline)
                ? $"IFCRECTANGLEPROFILEDEF(.AREA.,$,{centre},{step.Length(2 * corners[2].X)},"
                    + $"{step.Length(2 * corners[2].Y)})"
            : $"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{Polyline(corners)})";
        string position = step.Add($"IFCAXIS2PLACEMENT3D({step.Point(new(0, 0, prism.From))},$,$)");
        return step.Add(
            $"IFCEXTRUDEDAREASOLID({step.Add(profile)},{position},{up ??= step.Direction(Vec3.UnitZ)},"
                + $"{step.Length(prism.To - prism.From)})"
        );
    }

    /// <summary>In the coordinates that the frame maps to.</summary>
    public string Mesh(Prism prism, Transform frame, Style style)
    {
        int count = prism.Outline.Count;
        Vec3[] points =
        [
            .. new[] { prism.From, prism.To }.SelectMany(z =>
                prism.Outline.Select(corner => frame.Point(new(corner.X, corner.Y, z)))
            ),
        ];
        List<int[]> caps =
            style == Style.Triangles
                ? Ears(prism.Outline)
                :
                [
                    [.. Enumerable.Range(0, count)],
                ];
        IEnumerable<int[]> sides = Enumerable
            .Range(0, count)
            .Select(i => new[] { i, (i + 1) % count, count + ((i + 1) % count), count + i });
        int[][] faces =
        [
            .. caps.Select(cap => Enumerable.Reverse(cap).ToArray()),
            .. caps.Select(cap => cap.Select(i => i + count).ToArray()),
            .. style == Style.Triangles
                ? sides.SelectMany(quad => new[] { quad[..3], [quad[0], quad[2], quad[3]] })
                : sides,
        ];
        if (style == Style.Brep)
        {
            string[] references = [.. points.Select(step.Point)];
            IEnumerable<string> bounds = faces.Select(face =>
                step.Add($"IFCFACEOUTERBOUND({step.Add($"IFCPOLYLOOP({List(face.Select(i => references[i]))})")},.T.)")
            );
            return step.Add(
                $"IFCFACETEDBREP({step.Add($"IFCCLOSEDSHELL({List(bounds.Select(bound => step.Add($"IFCFACE(({bound}))")))})")})"
            );
        }

        string list = step.Add($"IFCCARTESIANPOINTLIST3D({List(points.Select(step.Coordinates))})");
        IEnumerable<string> indices = faces.Select(face => $"({string.Join(',', face.Select(i => i + 1))})");
        return step.Add(
            style == Style.Triangles
                ? $"IFCTRIANGULATEDFACESET({list},$,.T.,{List(indices)},$)"
                : $"IFCPOLYGONALFACESET({list},.T.,"
                    + $"{List(indices.Select(face => step.Add($"IFCINDEXEDPOLYGONALFACE({face})")))},$)"
        );
    }

    private static List<int[]> Ears(IReadOnlyList<(double X, double Y)> outline)
    {
        List<int> left = [.. Enumerable.Range(0, outline.Count)];
        List<int[]> triangles = [];
        while (left.Count >= 3)
        {
            int[] ear = left.Select((_, i) => new[] { left[i], left[(i + 1) % left.Count], left[(i + 2) % left.Count] })
                .First(t =>
                    Turn(t[0], t[1], t[2]) > 0
                    && !left.Except(t)
                        .Any(p => Turn(t[0], t[1], p) >= 0 && Turn(t[1], t[2], p) >= 0 && Turn(t[2], t[0], p) >= 0)
                );
            triangles.Add(ear);
            left.Remove(ear[1]);
        }

        return triangles;

        double Turn(int a, int b, int c) =>
            ((outline[b].X - outline[a].X) * (outline[c].Y - outline[a].Y))
            - ((outline[b].Y - outline[a].Y) * (outline[c].X - outline[a].X));
    }

    private string Polyline(IReadOnlyList<(double X, double Y)> corners)
    {
        string[] points = [.. corners.Select(corner => step.Point(corner.X, corner.Y))];
        return step.Add($"IFCPOLYLINE({List([.. points, points[0]])})");
    }
}
