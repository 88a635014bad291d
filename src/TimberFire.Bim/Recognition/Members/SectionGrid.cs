using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>A stretch of a member over which the same cells of its section are solid.</summary>
/// <param name="Outline">Around the solid cells, with the stretch as its x.</param>
/// <param name="NetDepth">The height of the rows that hold anything.</param>
/// <param name="Hole">The widest band of empty rows or columns within the outline.</param>
/// <param name="Core">A point in the fullest row and the fullest column.</param>
internal sealed record Stretch(
    Box Outline,
    double Area,
    double ModulusY,
    double ModulusZ,
    double NetDepth,
    double Hole,
    Vec3 Core
)
{
    public double From => Outline.Min.X;

    public double To => Outline.Max.X;

    public double Length => To - From;
}

/// <summary>
/// Casts lines along a member, one for each cell of a grid over its section. The grid has a line at each corner of the body
/// and of its cuts, so no cut can slip between the casts, however short it is.
/// </summary>
internal sealed class SectionGrid
{
    private const int MostLines = 64;

    private readonly double[] ys;
    private readonly double[] zs;
    private readonly int[] inColumn;
    private readonly int[] inRow;
    private double area;
    private double firstY;
    private double firstZ;
    private double secondY;
    private double secondZ;

    private SectionGrid(double[] ys, double[] zs) =>
        (this.ys, this.zs, inColumn, inRow) = (ys, zs, new int[ys.Length - 1], new int[zs.Length - 1]);

    /// <summary>From the start to the end, in the frame's coordinates.</summary>
    public static List<Stretch> Stretches(Solid body, Transform frame, Box bounds, List<Mesh> meshes)
    {
        List<Vec3> corners = [.. meshes.SelectMany(mesh => mesh.Points.ToArray()).Select(frame.LocalPoint)];
        SectionGrid grid = new(
            Lines(corners.Select(corner => corner.Y), bounds.Min.Y, bounds.Max.Y, 8),
            Lines(corners.Select(corner => corner.Z), bounds.Min.Z, bounds.Max.Z, 16)
        );
        List<(double At, int Column, int Row, int Change)> events = [];
        for (int column = 0; column < grid.inColumn.Length; column++)
        {
            for (int row = 0; row < grid.inRow.Length; row++)
            {
                Intervals inside = body.Cast(
                    frame.Point(new(0, Middle(grid.ys, column), Middle(grid.zs, row))),
                    frame.X
                );
                for (int i = 0; i < inside.Count; i++)
                {
                    events.AddRange((inside[i].From, column, row, 1), (inside[i].To, column, row, -1));
                }
            }
        }

        events.Sort((a, b) => a.At.CompareTo(b.At));
        List<Stretch> stretches = [];
        for (int i = 0; i + 1 < events.Count; i++)
        {
            grid.Change(events[i].Column, events[i].Row, events[i].Change);
            if (events[i + 1].At - events[i].At > 0.05)
            {
                stretches.Add(grid.Snapshot(events[i].At, events[i + 1].At));
            }
        }

        return stretches;
    }

    private static double Middle(double[] lines, int cell) => (lines[cell] + lines[cell + 1]) / 2;

    private static double[] Lines(IEnumerable<double> corners, double low, double high, int leastCells)
    {
        double[] inner = [.. corners.Where(value => value > low && value < high).Order()];
        List<double> lines;
        double closest = 0.5;
        do
        {
            lines = [low];
            foreach (double value in inner)
            {
                if (value - lines[^1] >= closest && high - value >= closest)
                {
                    lines.Add(value);
                }
            }

            closest *= 2;
        } while (lines.Count > MostLines);
        lines.Add(high);
        return
        [
            .. lines
                .Zip(lines.Skip(1))
                .SelectMany(gap =>
                {
                    int cells = (int)Math.Ceiling(((gap.Second - gap.First) / (high - low) * leastCells) - 1e-3);
                    return Enumerable
                        .Range(0, Math.Max(1, cells))
                        .Select(cell => gap.First + ((gap.Second - gap.First) * cell / Math.Max(1, cells)));
                }),
            high,
        ];
    }

    private static (double Low, double High, double Filled, double Gap, double Core) Extent(
        double[] lines,
        int[] counts
    )
    {
        int first = Array.FindIndex(counts, count => count > 0),
            last = Array.FindLastIndex(counts, count => count > 0),
            fullest = first;
        double filled = 0,
            gap = 0,
            widest = 0;
        for (int cell = first; cell <= last; cell++)
        {
            double size = lines[cell + 1] - lines[cell];
            (filled, gap) = counts[cell] > 0 ? (filled + size, 0) : (filled, gap + size);
            (widest, fullest) = (Math.Max(widest, gap), counts[cell] > counts[fullest] ? cell : fullest);
        }

        return (lines[first], lines[last + 1], filled, widest, Middle(lines, fullest));
    }

    private void Change(int column, int row, int sign)
    {
        (double width, double height, double y, double z) = (
            ys[column + 1] - ys[column],
            zs[row + 1] - zs[row],
            Middle(ys, column),
            Middle(zs, row)
        );
        double cell = sign * width * height;
        (inColumn[column], inRow[row]) = (inColumn[column] + sign, inRow[row] + sign);
        (area, firstY, firstZ) = (area + cell, firstY + (cell * y), firstZ + (cell * z));
        (secondY, secondZ) = (
            secondY + (cell * ((y * y) + (width * width / 12))),
            secondZ + (cell * ((z * z) + (height * height / 12)))
        );
    }

    private Stretch Snapshot(double from, double to)
    {
        if (Array.TrueForAll(inRow, count => count == 0))
        {
            return new(new(new(from, 0, 0), new(to, 0, 0)), 0, 0, 0, 0, 0, default);
        }

        (double left, double right, _, double slot, double coreY) = Extent(ys, inColumn);
        (double bottom, double top, double netDepth, double hole, double coreZ) = Extent(zs, inRow);
        (double y, double z) = (firstY / area, firstZ / area);
        return new(
            new(new(from, left, bottom), new(to, right, top)),
            area,
            (secondZ - (area * z * z)) / Math.Max(top - z, z - bottom),
            (secondY - (area * y * y)) / Math.Max(right - y, y - left),
            netDepth,
            Math.Max(hole, slot),
            new((from + to) / 2, coreY, coreZ)
        );
    }
}
