using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>
/// Casts lines along a member, one for each cell of a grid over its section. The grid has a line at each corner of the
/// body and of its cuts, so no cut can slip between the casts, however short it is.
/// </summary>
internal sealed class SectionGrid
{
    /// <summary>Through corners, each way. It bounds the casts for a finely meshed body to a few thousand.</summary>
    private const int MostLines = 64;

    /// <summary>A sloping cut has no corner inside the section, so only these cells show it, as steps.</summary>
    private const int LeastColumns = 8;

    /// <summary>Twice the columns, since most slopes and notches are cut into the depth.</summary>
    private const int LeastRows = 16;

    /// <summary>Of a cell. A gap that noise makes just wider than a whole number of cells gets no extra one.</summary>
    private const double CellTolerance = 1e-3;

    /// <summary>In mm. Casts that end closer together meet the same face, which rounding has tilted.</summary>
    private const double ShortestStretch = 0.05;

    private readonly double[] ys;
    private readonly double[] zs;

    // Of the cells that are solid at the place which the scan has reached: their counts, area and moments of area.
    private readonly int[] inColumn;
    private readonly int[] inRow;
    private double area;
    private double firstMomentY;
    private double firstMomentZ;
    private double secondMomentY;
    private double secondMomentZ;

    private SectionGrid(double[] ys, double[] zs)
    {
        this.ys = ys;
        this.zs = zs;
        inColumn = new int[ys.Length - 1];
        inRow = new int[zs.Length - 1];
    }

    /// <summary>From the start to the end, in the frame's coordinates.</summary>
    public static List<Stretch> Stretches(Solid body, Transform frame, Box bounds, List<Mesh> meshes)
    {
        List<Vec3> corners = [.. meshes.SelectMany(mesh => mesh.Points.ToArray()).Select(frame.LocalPoint)];
        SectionGrid grid = new(
            Lines(corners.Select(corner => corner.Y), bounds.Min.Y, bounds.Max.Y, LeastColumns),
            Lines(corners.Select(corner => corner.Z), bounds.Min.Z, bounds.Max.Z, LeastRows)
        );
        List<CellChange> changes = grid.Cast(body, frame);
        List<Stretch> stretches = [];
        for (int i = 0; i + 1 < changes.Count; i++)
        {
            grid.Apply(changes[i]);
            if (changes[i + 1].At - changes[i].At > ShortestStretch)
            {
                stretches.Add(grid.Snapshot(changes[i].At, changes[i + 1].At));
            }
        }

        return stretches;
    }

    private static double Middle(double[] lines, int cell) => (lines[cell] + lines[cell + 1]) / 2;

    private static double[] Lines(IEnumerable<double> corners, double low, double high, int leastCells)
    {
        List<double> atCorners = ThroughCorners(corners, low, high);
        List<double> lines = [];
        foreach ((double from, double to) in atCorners.Zip(atCorners.Skip(1)))
        {
            double share = (to - from) / (high - low);
            int cells = Math.Max(1, (int)Math.Ceiling((share * leastCells) - CellTolerance));
            for (int cell = 0; cell < cells; cell++)
            {
                lines.Add(from + ((to - from) * cell / cells));
            }
        }

        return [.. lines, high];
    }

    // Where there are too many corners, ever more distant ones share a line.
    private static List<double> ThroughCorners(IEnumerable<double> corners, double low, double high)
    {
        double[] inner = [.. corners.Where(value => value > low && value < high).Order()];
        List<double> lines;
        double closest = Tolerances.Sliver;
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
        return lines;
    }

    private static Extent ExtentOf(double[] lines, int[] counts)
    {
        int first = Array.FindIndex(counts, count => count > 0);
        int last = Array.FindLastIndex(counts, count => count > 0);
        int fullest = first;
        double filled = 0;
        double gap = 0;
        double widestGap = 0;
        for (int cell = first; cell <= last; cell++)
        {
            double size = lines[cell + 1] - lines[cell];
            if (counts[cell] > 0)
            {
                filled += size;
                gap = 0;
            }
            else
            {
                gap += size;
            }

            widestGap = Math.Max(widestGap, gap);
            fullest = counts[cell] > counts[fullest] ? cell : fullest;
        }

        return new(lines[first], lines[last + 1], filled, widestGap, Middle(lines, fullest));
    }

    // In their order along the member.
    private List<CellChange> Cast(Solid body, Transform frame)
    {
        List<CellChange> changes = [];
        for (int column = 0; column < inColumn.Length; column++)
        {
            for (int row = 0; row < inRow.Length; row++)
            {
                Intervals inside = body.Cast(frame.Point(new(0, Middle(ys, column), Middle(zs, row))), frame.X);
                for (int i = 0; i < inside.Count; i++)
                {
                    changes.Add(new(inside[i].From, column, row, 1));
                    changes.Add(new(inside[i].To, column, row, -1));
                }
            }
        }

        changes.Sort((a, b) => a.At.CompareTo(b.At));
        return changes;
    }

    private void Apply(CellChange change)
    {
        (_, int column, int row, int sign) = change;
        double width = ys[column + 1] - ys[column];
        double height = zs[row + 1] - zs[row];
        double y = Middle(ys, column);
        double z = Middle(zs, row);
        double cell = sign * width * height;
        inColumn[column] += sign;
        inRow[row] += sign;
        area += cell;
        firstMomentY += cell * y;
        firstMomentZ += cell * z;
        secondMomentY += cell * ((y * y) + (width * width / 12));
        secondMomentZ += cell * ((z * z) + (height * height / 12));
    }

    private Stretch Snapshot(double from, double to)
    {
        if (Array.TrueForAll(inRow, count => count == 0))
        {
            return new(new(new(from, 0, 0), new(to, 0, 0)), 0, 0, 0, 0, 0, default);
        }

        Extent width = ExtentOf(ys, inColumn);
        Extent depth = ExtentOf(zs, inRow);
        double y = firstMomentY / area;
        double z = firstMomentZ / area;
        return new(
            Outline: new(new(from, width.Low, depth.Low), new(to, width.High, depth.High)),
            Area: area,
            ModulusY: (secondMomentZ - (area * z * z)) / Math.Max(depth.High - z, z - depth.Low),
            ModulusZ: (secondMomentY - (area * y * y)) / Math.Max(width.High - y, y - width.Low),
            NetDepth: depth.Filled,
            Hole: Math.Max(depth.WidestGap, width.WidestGap),
            Core: new((from + to) / 2, width.Fullest, depth.Fullest)
        );
    }

    /// <param name="Sign">1 where the cell becomes solid, −1 where it becomes empty.</param>
    private readonly record struct CellChange(double At, int Column, int Row, int Sign);

    /// <summary>Of the solid cells, along the width or the depth.</summary>
    private readonly record struct Extent(double Low, double High, double Filled, double WidestGap, double Fullest);
}
