using TimberFire.Design.Materials;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Walls;

/// <summary>A wall as a frame. Its x runs along the wall, y across it and z up.</summary>
internal sealed class WallModel
{
    /// <summary>No beam of a board is longer than its height over this.</summary>
    private const int Divisions = 20;

    /// <summary>Plates and laths that reach less far past the end boards stop at them.</summary>
    private const double ShortestOverhang = 10;

    /// <summary>
    /// Old boards are split, so they keep only the trace of torsional stiffness that stops their nodes from spinning.
    /// </summary>
    private const double BoardTorsion = 1e-4;

    private const double SteelModulus = 210_000,
        SteelShearModulus = 81_000,
        Rigid = Frame.Rigid;

    private static readonly Xyz Along = new(1, 0, 0),
        Across = new(0, 1, 0),
        Up = new(0, 0, 1);

    /// <param name="racks">
    /// Frees the top plate along the wall and adds the infill. Otherwise the rest of the building holds the plate.
    /// </param>
    public WallModel(Wall wall, bool racks = false)
    {
        Wall = wall;
        double[] fixedLevels = [0, .. wall.LathLevels, wall.Height];
        Levels = [.. fixedLevels.Zip(fixedLevels.Skip(1), Divide).SelectMany(levels => levels), wall.Height];
        Nodes =
        [
            .. Enumerable
                .Range(0, wall.Boards.Count)
                .Select(board => Array.ConvertAll(Levels, z => Frame.AddNode(new(Place(board), 0, z)))),
        ];
        Boards = Array.ConvertAll(Nodes, AddBoard);
        TopPlate = AddPlates(racks);
        foreach (double z in wall.LathLevels)
        {
            AddLaths(wall.Laths!, Array.IndexOf(Levels, z));
        }

        if (racks && wall.Infill is WallInfill infill)
        {
            AddInfill(infill);
        }
    }

    public Wall Wall { get; }

    public Frame Frame { get; } = new();

    public double[] Levels { get; }

    /// <summary>Of each board at each level.</summary>
    public int[][] Nodes { get; }

    /// <summary>The beams of each board, from its foot. Their depth lies across the wall, as does the laths'.</summary>
    public int[][] Boards { get; }

    public int[] TopPlate { get; }

    public List<int> Laths { get; } = [];

    public double LengthOf(int beam) =>
        (Frame.Nodes[Frame.Beams[beam].End] - Frame.Nodes[Frame.Beams[beam].Start]).Length;

    public WallShape Shape(Func<int, Xyz> movementOfNode) =>
        new([.. Nodes.Select(board => board.Select(movementOfNode).ToArray())]);

    public LoadCase Racking(double force) => new() { OnNodes = { new(Frame.Beams[TopPlate[0]].Start, Along * force) } };

    /// <summary>All but racking.</summary>
    public LoadCase Case(WallLoads loads)
    {
        LoadCase all = new();
        all.Lines.AddRange(
            TopPlate.Where(_ => loads.Vertical != 0).Select(beam => Uniform(beam, Up * -loads.Vertical))
        );
        for (int board = 0; board < Boards.Length && loads.Pressure != 0; board++)
        {
            double from = board == 0 ? 0 : Place(board - 0.5),
                to = board == Boards.Length - 1 ? Wall.Length : Place(board + 0.5);
            all.Lines.AddRange(Boards[board].Select(beam => Uniform(beam, Across * (loads.Pressure * (to - from)))));
        }

        if (loads.Point is BoardLoad point)
        {
            all.OnNodes.Add(new(Nodes[point.Board - 1][^1], Up * -point.Force));
        }

        // The frame lacks so short an overhang, but not its load.
        if (Wall.FirstBoard < ShortestOverhang)
        {
            all.OnNodes.AddRange(
                new[] { Nodes[0], Nodes[^1] }.Select(board => new NodeLoad(
                    board[^1],
                    Up * (-loads.Vertical * Wall.FirstBoard)
                ))
            );
        }

        if (loads.Across is BoardLoad across)
        {
            double height = loads.AcrossHeight ?? Wall.Height / 2;
            int level = Array.FindLastIndex(Levels, Levels.Length - 2, z => z <= height);
            all.Points.Add(new(Boards[across.Board - 1][level], height - Levels[level], Across * across.Force));
        }

        return all;
    }

    // The torsion constant is Roark's for a solid rectangle.
    private static BeamSection Rectangle(double width, double depth, double modulus, double shearModulus)
    {
        (double thin, double ratio) = (Math.Min(width, depth), Math.Min(width, depth) / Math.Max(width, depth));
        double area = width * depth,
            torsion = area * thin * thin * ((1.0 / 3) - (0.21 * ratio * (1 - (Math.Pow(ratio, 4) / 12))));
        return new(
            modulus * area,
            modulus * area * depth * depth / 12,
            modulus * area * width * width / 12,
            shearModulus * torsion
        );
    }

    private BeamSection Timber(double width, double depth)
    {
        StrengthClass timber = Wall.Material;
        return Rectangle(
            width,
            depth,
            timber.FifthPercentileModulus,
            timber.FifthPercentileModulus * (timber.MeanShearModulus / timber.MeanModulus ?? 1.0 / 16)
        );
    }

    private double Place(double board) => Wall.FirstBoard + (board * Wall.Boards.Spacing);

    private LineLoad Uniform(int beam, Xyz load) => new(beam, 0, LengthOf(beam), load, load);

    private IEnumerable<double> Divide(double from, double to)
    {
        int parts = Math.Max(1, (int)Math.Ceiling(((to - from) * Divisions / Wall.Height) - 1e-9));
        return Enumerable.Range(0, parts).Select(part => from + ((to - from) * part / parts));
    }

    private int[] AddBoard(int[] nodes)
    {
        BeamSection section = Timber(Wall.Boards.Width, Wall.Boards.Thickness);
        section = section with { Torsion = section.Torsion * BoardTorsion };
        return
        [
            .. Enumerable
                .Range(1, nodes.Length - 1)
                .Select(top =>
                    Frame.AddBeam(
                        new(nodes[top - 1], nodes[top], Across, section)
                        {
                            StartFixity = top == 1 ? Fixity.Hinged : Fixity.Fixed,
                            EndFixity = top == nodes.Length - 1 ? Fixity.Pinned : Fixity.Fixed,
                        }
                    )
                ),
        ];
    }

    // A plate or lath, through a node at each board and on to the wall's ends.
    private (int[] Nodes, int[] Beams) AddRail(int[] atBoards, Xyz up, BeamSection section)
    {
        Xyz first = Frame.Nodes[atBoards[0]];
        int[] nodes =
            Wall.FirstBoard < ShortestOverhang
                ? atBoards
                : [Frame.AddNode(first with { X = 0 }), .. atBoards, Frame.AddNode(first with { X = Wall.Length })];
        return (nodes, [.. nodes.Zip(nodes.Skip(1), (start, end) => Frame.AddBeam(new(start, end, up, section)))]);
    }

    private int[] AddPlates(bool racks)
    {
        WallPlates plates = Wall.PlatesOrUsual;
        BeamSection section = Timber(plates.Width, plates.Depth);
        foreach (int node in AddRail([.. Nodes.Select(board => board[0])], Up, section).Nodes)
        {
            Frame.AddSupport(node, Fixity.Fixed);
        }

        (int[] top, int[] beams) = AddRail([.. Nodes.Select(board => board[^1])], Up, section);
        foreach (int node in plates.IsRigid ? top : [top[0], top[^1]])
        {
            Frame.AddSupport(node, new(new(0, Rigid, 0), new(Rigid, 0, 0)));
        }

        // On a single board the plate would see-saw.
        Frame.AddSupport(top[0], new(new(racks ? 0 : Rigid, 0, 0), default));
        Frame.AddSupport(Nodes[0][^1], new(default, new(0, Boards.Length == 1 ? Rigid : 0, 0)));
        return beams;
    }

    private void AddLaths(WallLaths laths, int level)
    {
        int[] onBoards = [.. Nodes.Select(board => board[level])];
        if (laths.Joint == LathJoint.Rigid)
        {
            Laths.AddRange(AddRail(onBoards, Across, Timber(laths.Width, 2 * laths.Thickness)).Beams);
            return;
        }

        // A nail is clamped in the board. The lath turns freely on it, but lies flat on the board and so cannot roll.
        // On a single board it carries nothing, and is only kept from swinging.
        BeamSection nail = Rectangle(laths.Nail, laths.Nail, SteelModulus, SteelShearModulus);
        Fixity head = onBoards.Length == 1 ? Fixity.Fixed : Fixity.Fixed with { About = new(0, Rigid, 0) };
        foreach (int face in (ReadOnlySpan<int>)[-1, 1])
        {
            Xyz offset = Across * (face * (Wall.Boards.Thickness + laths.Thickness) / 2);
            int[] heads = Array.ConvertAll(onBoards, node => Frame.AddNode(Frame.Nodes[node] + offset));
            Laths.AddRange(AddRail(heads, Across, Timber(laths.Width, laths.Thickness)).Beams);
            foreach ((int start, int end) in onBoards.Zip(heads))
            {
                Frame.AddBeam(new(start, end, Up, nail) { EndFixity = head });
            }
        }
    }

    private void AddInfill(WallInfill infill)
    {
        int[] rows = infill.Model == InfillModel.Struts ? StrutLevels() : [.. Enumerable.Range(0, Levels.Length)];
        foreach ((int[] left, int[] right) in Nodes.Zip(Nodes.Skip(1)))
        {
            foreach ((int low, int high) in rows.Zip(rows.Skip(1)))
            {
                if (infill.Model == InfillModel.Membranes)
                {
                    Frame.AddMembrane(
                        new(
                            [left[low], right[low], right[high], left[high]],
                            infill.Thickness,
                            infill.Modulus,
                            infill.Poisson
                        )
                    );
                    continue;
                }

                double axial = infill.Modulus * infill.Thickness * infill.StrutWidth;
                Frame.AddStrut(new(left[high], right[low], axial));
                Frame.AddStrut(new(left[low], right[high], axial));
            }
        }
    }

    // From lath to lath; without laths, as near to 45° as the levels allow.
    private int[] StrutLevels()
    {
        int cells = Math.Clamp((int)Math.Round(Wall.Height / Wall.Boards.Spacing), 1, Divisions);
        return Wall.Laths is null
            ? [.. Enumerable.Range(0, cells + 1).Select(cell => (int)Math.Round((double)cell * Divisions / cells))]
            : [0, .. Wall.LathLevels.Select(z => Array.IndexOf(Levels, z)), Levels.Length - 1];
    }
}
