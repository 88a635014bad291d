using TimberFire.Design.Checking;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Simulation.Heat;

namespace TimberFire.Simulation.Joints;

/// <summary>
/// Fills a grid with a joint's timber and steel, keeps what symmetry does not repeat, and exposes it to the fire.
/// </summary>
internal sealed class JointMesher
{
    /// <summary>
    /// A grid is made coarser, down to draft, until it has no more cells than this before symmetry is used.
    /// </summary>
    private const long CellBudget = 3_000_000;

    /// <summary>
    /// Char insulates so well that it sends on most of the heat that falls on it, into slots and corners.
    /// </summary>
    private const double CharReradiation = 0.8;

    /// <summary>Whoever asks for the fine grid accepts a longer wait, so its budget is so many times larger.</summary>
    private const int FineBudgetFactor = 3;

    /// <summary>
    /// Of two boards behind which charring starts together, the one that falls first is the weaker. Its time weighs too
    /// little to outweigh a later start.
    /// </summary>
    private const double TieBreak = 1e-3;

    /// <summary>
    /// A shank's steel is corrected in steps of about 4 %, so that the materials stay few enough for a byte.
    /// </summary>
    private const double PackingSteps = 25;

    /// <summary>Its index among the materials.</summary>
    private const byte PlainSteel = 1;

    /// <summary>For each resolution: the smallest cell in mm, and the time step.</summary>
    private static readonly double[] CellSizes = [4.5, 3, 1.75];
    private static readonly double[] StepSeconds = [15, 10, 5];

    private readonly LocalJoint joint;
    private readonly Axis x,
        y,
        z;
    private readonly List<ThermalMaterial> materials = [ThermalMaterial.Air, ThermalMaterial.Steel];
    private readonly Dictionary<object, byte> materialIndices = [];

    public JointMesher(LocalJoint joint)
    {
        this.joint = joint;
        for (Resolution = joint.Settings.Resolution; ; Resolution--)
        {
            JointAxes axes = new(joint, CellSizes[(int)Resolution]);
            (x, y, z) = (axes.InPlane(0), axes.InPlane(1), axes.Through());
            if (Fits || Resolution == Resolution.Draft)
            {
                break;
            }
        }
    }

    /// <summary>Lower than was asked for where the joint is very large.</summary>
    public Resolution Resolution { get; }

    public bool Fits =>
        (long)x.Count * y.Count * z.Count <= CellBudget * (Resolution == Resolution.Fine ? FineBudgetFactor : 1);

    public double Step => StepSeconds[(int)Resolution];

    public TemperatureHistory Build(int threads, CancellationToken cancellation)
    {
        Grid grid = new(x, y, z, new byte[x.Count * y.Count * z.Count], materials);
        FillLayers(grid);
        foreach (SquareBar piece in FastenerSteel.Heads(joint))
        {
            Fill(grid, piece, isShank: false);
        }

        foreach (SquareBar piece in FastenerSteel.Shanks(joint))
        {
            Fill(grid, piece, isShank: true);
        }

        List<Protection?> boards = [];
        int?[] sides = SidesOf(boards);
        for (int direction = 0; direction < 3; direction++)
        {
            grid = sides[2 * direction] == sides[(2 * direction) + 1] ? grid.Halved(direction) : grid;
        }

        return new(grid, () => Exposed(grid, sides, boards), Step, threads, cancellation);
    }

    private Body Exposed(Grid grid, int?[] sides, List<Protection?> boards)
    {
        FireCurve curve = joint.Settings.Curve;
        Func<double, Surroundings>[] exposures =
        [
            .. boards.Select(board =>
                board is null ? (Func<double, Surroundings>)curve.At : new Cladding(board, curve).At
            ),
        ];
        return new(
            grid,
            sides[0] is int ends ? new ViewFactors(grid).Heated(sides, ends, CharReradiation) : [],
            exposures
        );
    }

    // Left and right are the first and the last layer's outer faces. Ends and recesses have the least protection of any
    // exposed side.
    private int?[] SidesOf(List<Protection?> boards)
    {
        FireExposure fire = joint.Connection.Fire;
        Faces[] named = [Faces.Bottom, Faces.Top, Faces.Left, Faces.Right];
        int?[] sides =
        [
            .. named.Select(side =>
                (fire.ExposedFaces ?? Faces.All).HasFlag(side) ? IndexOf(fire.BoardOn(side)) : (int?)null
            ),
        ];
        int? weakest = sides
            .Where(side => side is not null)
            .OrderBy(side => boards[side!.Value] is Protection board ? FallTime(board) : -1)
            .FirstOrDefault();
        return joint.HasCrossing
            ? [weakest, weakest, weakest, weakest, sides[2], sides[3]]
            : [weakest, weakest, .. sides];

        int IndexOf(Protection? board)
        {
            board = board is null ? null : board with { Faces = Faces.All };
            boards.AddRange(boards.Contains(board) ? [] : [board]);
            return boards.IndexOf(board);
        }

        static double FallTime(Protection board) =>
            Math.Min(CodeFormulas.CharringStart(board), board.FailureTime ?? double.MaxValue)
            + (TieBreak * board.FailureTime ?? 0);
    }

    private void FillLayers(Grid grid)
    {
        IReadOnlyList<Layer> layers = joint.Connection.Layers;
        int area = x.Count * y.Count;
        bool[][] covered =
        [
            .. layers.Select(
                (_, layer) =>
                    (bool[])
                        [
                            .. Enumerable
                                .Range(0, area)
                                .Select(cell =>
                                    joint.Margin(layer, x.Centre(cell % x.Count), y.Centre(cell / x.Count)) > 0
                                ),
                        ]
            ),
        ];
        for (int k = 0; k < z.Count; k++)
        {
            double height = z.Centre(k);
            int layer = Array.FindLastIndex(joint.Interfaces, face => face < height);
            if (layer < 0 || layer == layers.Count)
            {
                continue;
            }

            int beside =
                height - joint.Interfaces[layer] < joint.Interfaces[layer + 1] - height ? layer - 1 : layer + 1;
            bool isWet =
                joint.Settings.MoistureLayer
                && layers.ElementAtOrDefault(beside) is SteelLayer
                && Math.Abs(height - joint.Interfaces[Math.Max(layer, beside)]) < JointAxes.WetThickness;
            (byte dry, byte wet) = (MaterialOf(layer, isWet: false), MaterialOf(layer, isWet));
            for (int cell = 0; cell < area; cell++)
            {
                if (covered[layer][cell])
                {
                    grid.Cells[(k * area) + cell] = isWet && covered[beside][cell] ? wet : dry;
                }
            }
        }
    }

    private byte MaterialOf(int index, bool isWet)
    {
        if (joint.Connection.Layers[index] is not TimberLayer layer)
        {
            return PlainSteel;
        }

        (double density, double moisture, double grain) = (
            layer.Material!.Density,
            joint.MoistureOf(index),
            layer.Direction % 180
        );
        return Known((density, moisture, grain, isWet), () =>
            joint.Settings.Timber.Material(density, moisture, grain, isWet)
        );
    }

    // Where grid lines had to merge, a shank's cells are not quite its section, and their steel makes up for it.
    private void Fill(Grid grid, SquareBar piece, bool isShank)
    {
        (int left, int right) = CellsOf(x, piece.Centre.X, piece.Side);
        (int front, int back) = CellsOf(y, piece.Centre.Y, piece.Side);
        double areaOfCells = (x.Edges[right] - x.Edges[left]) * (y.Edges[back] - y.Edges[front]);
        int steps = (int)Math.Round(PackingSteps * Math.Log(piece.Side * piece.Side / areaOfCells));
        byte material =
            isShank && steps != 0
                ? Known(steps, () => ThermalMaterial.Steel.Packed(Math.Exp(steps / PackingSteps)))
                : PlainSteel;
        for (int k = z.NearestEdge(piece.From); k < z.NearestEdge(piece.To); k++)
        {
            for (int j = front; j < back; j++)
            {
                foreach (ref byte cell in grid.Cells.AsSpan(grid.Index(left, j, k), right - left))
                {
                    cell = materials[cell].Substance == Substance.Steel ? cell : material;
                }
            }
        }

        static (int, int) CellsOf(Axis axis, double centre, double side) =>
            (
                Math.Min(axis.NearestEdge(centre - (side / 2)), axis.CellAt(centre)),
                Math.Max(axis.NearestEdge(centre + (side / 2)), axis.CellAt(centre) + 1)
            );
    }

    private byte Known(object key, Func<ThermalMaterial> create)
    {
        if (!materialIndices.TryGetValue(key, out byte index))
        {
            index = materialIndices[key] = checked((byte)materials.Count);
            materials.Add(create());
        }

        return index;
    }
}
