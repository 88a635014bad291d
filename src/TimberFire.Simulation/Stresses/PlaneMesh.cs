using TimberFire.Design.Connections;

namespace TimberFire.Simulation.Stresses;

/// <summary>How finely a joint is divided.</summary>
/// <param name="Along">Cells along the force on each side of the block round a hole; even.</param>
/// <param name="Across">The same across the force.</param>
/// <param name="Rings">Of cells between a hole and its block's outline.</param>
/// <param name="Growth">From one cell to the next, away from the blocks.</param>
/// <param name="Slice">The mean thickness of a cell along the fasteners, in diameters.</param>
internal sealed record MeshDensity(int Along, int Across, int Rings, double Growth, double Slice)
{
    public int Around => 2 * (Along + Across);

    public static MeshDensity Of(Resolution resolution) =>
        resolution switch
        {
            Resolution.Draft => new(2, 2, 2, 2.5, 0.8),
            Resolution.Normal => new(2, 4, 3, 2, 0.5),
            _ => new(4, 4, 4, 1.6, 0.35),
        };
}

/// <summary>Four points, anticlockwise.</summary>
/// <param name="Fastener">The one whose block or section it belongs to; -1 for none.</param>
/// <param name="Rim">The side that lies on a hole or on a fastener's surface, from 0; -1 for none.</param>
internal sealed record Quad(Point[] Corners, int Fastener = -1, int Rim = -1)
{
    public Point Centre => new(Corners.Average(corner => corner.X), Corners.Average(corner => corner.Y));
}

/// <summary>
/// Quadrilaterals in the joint's plane: a graded grid, in which a block round each hole is filled with rings.
/// </summary>
internal sealed class PlaneMesh(MeshDensity density)
{
    /// <summary>Diameters from a hole's centre to its block's outline, where there is room.</summary>
    private const double Block = 1.25;

    /// <summary>The radii of a hole that its block needs at least.</summary>
    private const double LeastBlock = 1.2;

    /// <summary>
    /// The width of the innermost ring, in diameters. The timber is crushed there, so it is the same in every mesh.
    /// </summary>
    private const double Bed = 0.15;

    /// <summary>
    /// The share of a narrow block that the innermost ring may take, so that the others keep a width.
    /// </summary>
    private const double WidestBed = 0.5;

    /// <summary>A block takes all the room up to so many times its size, since the rest would be a sliver.</summary>
    private const double StretchedBlock = 1.45;

    /// <summary>
    /// Radii from a fastener's centre to its core's corners and sides. The sides bulge, which keeps the corner cells
    /// near square.
    /// </summary>
    private const double CoreCorner = 0.7,
        CoreSide = 0.55;

    public static Point Between(Point from, Point to, double share) =>
        new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));

    /// <summary>
    /// Moves a share of a length toward its start, so that the cells there are 0.6 times the mean size.
    /// </summary>
    public static double Graded(double share) => share * (0.6 + (0.4 * share));

    /// <summary>The section of a fastener: a grid at its core and one ring round that.</summary>
    public IEnumerable<Quad> Disc(Point centre, double diameter, int fastener)
    {
        double radius = diameter / 2;
        Point[,] core = new Point[density.Along + 1, density.Across + 1];
        (int I, int J)[] outline = Outline();
        Point[] rim = Circle(centre, radius);
        foreach ((int k, (int i, int j)) in outline.Index())
        {
            bool isCorner = i % density.Along == 0 && j % density.Across == 0;
            core[i, j] = Between(centre, rim[k], isCorner ? CoreCorner : CoreSide);
        }

        for (int j = 1; j < density.Across; j++)
        {
            for (int i = 1; i < density.Along; i++)
            {
                core[i, j] = Between(core[0, j], core[density.Along, j], (double)i / density.Along);
            }
        }

        IEnumerable<Quad> inner = Cells(density.Along, density.Across)
            .Select(cell => new Quad(
                [
                    core[cell.I, cell.J],
                    core[cell.I + 1, cell.J],
                    core[cell.I + 1, cell.J + 1],
                    core[cell.I, cell.J + 1],
                ],
                fastener
            ));
        return inner.Concat(Ring([.. outline.Select(place => core[place.I, place.J])], rim, fastener, rim: 1));
    }

    /// <summary>
    /// A layer. A hole that is wider than its fastener is shifted so that the fastener already bears.
    /// </summary>
    /// <returns>Null where the holes lie too close together, or to the outline.</returns>
    public IEnumerable<Quad>? Plate(LayerBox box, Point[] fasteners, double diameter)
    {
        double play = box.Play / InputDeck.Scale,
            hole = diameter + play,
            shift = -box.Bearing * play / 2;
        Point[] centres = [.. fasteners.Select(point => point with { X = point.X + shift })];
        double[]? xs = Lines(box.X, centres.Select(point => point.X), hole, density.Along);
        double[]? ys = Lines(box.Y, centres.Select(point => point.Y), hole, density.Across);
        if (xs is null || ys is null)
        {
            return null;
        }

        HashSet<(int, int)> taken = [];
        List<Quad> quads = [];
        foreach ((int fastener, Point centre) in centres.Index())
        {
            (int left, int bottom) = (
                IndexOf(xs, centre.X) - (density.Along / 2),
                IndexOf(ys, centre.Y) - (density.Across / 2)
            );
            taken.UnionWith(Cells(density.Along, density.Across).Select(cell => (left + cell.I, bottom + cell.J)));
            Point[] outline = [.. Outline().Select(place => new Point(xs[left + place.I], ys[bottom + place.J]))],
                rim = Circle(centre, hole / 2),
                inner = rim;
            Point[] bed =
            [
                .. rim.Zip(outline, (from, to) =>
                    Between(from, to, Math.Min(WidestBed, Bed * diameter / double.Hypot(to.X - from.X, to.Y - from.Y)))
                ),
            ];
            for (int ring = 1; ring <= density.Rings; ring++)
            {
                double share = (ring - 1.0) / (density.Rings - 1);
                Point[] outer =
                    ring == density.Rings
                        ? outline
                        : [.. bed.Zip(outline, (from, to) => Between(from, to, Graded(share)))];
                quads.AddRange(Ring(inner, outer, fastener, ring == 1 ? 3 : -1));
                inner = outer;
            }
        }

        return quads.Concat(
            Cells(xs.Length - 1, ys.Length - 1)
                .Where(cell => !taken.Contains(cell))
                .Select(cell => new Quad([
                    new(xs[cell.I], ys[cell.J]),
                    new(xs[cell.I + 1], ys[cell.J]),
                    new(xs[cell.I + 1], ys[cell.J + 1]),
                    new(xs[cell.I], ys[cell.J + 1]),
                ]))
        );
    }

    private static int IndexOf(double[] lines, double place) =>
        Array.FindIndex(lines, line => Math.Abs(line - place) < SolidJoint.Tolerance);

    private static IEnumerable<(int I, int J)> Cells(int columns, int rows) =>
        Enumerable.Range(0, rows).SelectMany(j => Enumerable.Range(0, columns).Select(i => (i, j)));

    private static IEnumerable<Quad> Ring(Point[] inner, Point[] outer, int fastener, int rim) =>
        Enumerable
            .Range(0, inner.Length)
            .Select(k => new Quad(
                [inner[k], outer[k], outer[(k + 1) % inner.Length], inner[(k + 1) % inner.Length]],
                fastener,
                rim
            ));

    private static IEnumerable<double> Even(double from, double to, int cells) =>
        Enumerable.Range(1, cells).Select(i => double.Lerp(from, to, (double)i / cells));

    // The grid points on a block's outline, anticlockwise from its corner toward +x and -y.
    private (int I, int J)[] Outline() =>
        [
            .. Enumerable.Range(0, density.Across).Select(j => (density.Along, j)),
            .. Enumerable.Range(0, density.Along).Select(i => (density.Along - i, density.Across)),
            .. Enumerable.Range(0, density.Across).Select(j => (0, density.Across - j)),
            .. Enumerable.Range(0, density.Along).Select(i => (i, 0)),
        ];

    // In the order of the outline.
    private Point[] Circle(Point centre, double radius) =>
        [
            .. Enumerable
                .Range(-density.Across / 2, density.Around)
                .Select(k => double.SinCosPi(2.0 * k / density.Around))
                .Select(angle => new Point(centre.X + (radius * angle.CosPi), centre.Y + (radius * angle.SinPi))),
        ];

    // The grid lines of one axis. One runs through each hole's centre and one midway between holes, so that a mirror
    // plane finds one. Null where a hole has no room for its block.
    private double[]? Lines(Extent extent, IEnumerable<double> places, double hole, int cellsInBlock)
    {
        double[] sorted = [.. places.Order()];
        double[] centres = [.. sorted.Where((place, i) => i == 0 || place - sorted[i - 1] >= SolidJoint.Tolerance)];
        List<double> lines = [extent.Low];
        foreach ((int i, double centre) in centres.Index())
        {
            double before = centre - lines[^1],
                after = (i + 1 < centres.Length ? (centre + centres[i + 1]) / 2 : extent.High) - centre;
            if (before < LeastBlock * hole / 2 || after < LeastBlock * hole / 2)
            {
                return null;
            }

            lines.AddRange([
                .. Outward(before, hole, cellsInBlock / 2).Reverse().Skip(1).Select(distance => centre - distance),
                centre,
            ]);
            lines.AddRange(Outward(after, hole, cellsInBlock / 2).Select(distance => centre + distance));
        }

        return [.. lines];
    }

    // Distances from a hole's centre: through its block, then in growing cells to the end of the room.
    private IEnumerable<double> Outward(double room, double hole, int cellsInBlock)
    {
        double block = room < StretchedBlock * Block * hole ? room : Block * hole,
            growth = density.Growth;
        int cells =
            block == room
                ? 0
                : Math.Max(1, (int)Math.Round(Math.Log(1 + ((room - block) * (growth - 1) / block), growth)));
        return Even(0, block, cellsInBlock)
            .Concat(
                Enumerable
                    .Range(1, cells)
                    .Select(i => double.Lerp(block, room, (Math.Pow(growth, i) - 1) / (Math.Pow(growth, cells) - 1)))
            );
    }
}
