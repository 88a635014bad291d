using TimberFire.Design.Checking;
using TimberFire.Design.Members;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Walls;

/// <summary>A wall's timber without its infill, held at the top, under all loads but racking.</summary>
internal sealed class FramingAnalysis
{
    /// <summary>
    /// A board with less of the highest compression, or of the largest movement, takes no part in the wall's first
    /// mode.
    /// </summary>
    private const double LeastShareInMode = 0.05;

    private readonly Wall wall;
    private readonly WallLoads pressing;
    private readonly BucklingMode[] modes;
    private readonly WallShape firstShape;
    private readonly double highestThrust;

    public FramingAnalysis(Wall wall, int modeCount)
    {
        (this.wall, Model) = (wall, new(wall));
        FrameSolver solver = new(Model.Frame);
        LoadCase loads = Model.Case(wall.Loads);
        Result = solver.Solve(loads);
        Forces = WallForces.Of(Model, Result, loads);
        pressing = wall.Loads.PressesDown
            ? new() { Vertical = wall.Loads.Vertical, Point = wall.Loads.Point }
            : new() { Vertical = 1 };
        FrameResult pressed = solver.Solve(Model.Case(pressing));
        highestThrust = Model.Boards.SelectMany(beams => beams).Max(beam => -pressed.Forces(beam, 0).N);
        modes = solver.Buckle(Model.Case(pressing), modeCount);
        firstShape = UnitShape(modes[0]);
    }

    public WallModel Model { get; }

    public FrameResult Result { get; }

    public WallForces Forces { get; }

    public WallBuckling Buckling()
    {
        ColumnBuckling board = CodeFormulas.BucklingAboutY(Board(modes[0].Factor * highestThrust), wall.Duration);
        double load = pressing.Vertical > 0 ? pressing.Vertical : pressing.Point!.Force;
        return new(pressing.Vertical > 0, [.. modes.Select(mode => new WallMode(mode.Factor * load, UnitShape(mode)))])
        {
            Slenderness = board.Slenderness,
            Correlation = board.Kc * board.Slenderness * board.Slenderness,
            DesignFactor = board.DesignFactor,
        };
    }

    /// <summary>
    /// A board as a member whose Euler load is its force when the wall buckles. Racking adds to that by Dunkerley's
    /// sum, as on a board alone.
    /// </summary>
    public Member Board(int index, Envelope racking)
    {
        double thrust = Forces.Boards[index].Compression,
            side = Math.Min(wall.Boards.Width, wall.Boards.Thickness);
        double alone = Rigidity(side) * Math.Pow(Math.PI / wall.Height, 2);
        bool takesPart =
            wall.Loads.PressesDown
            && thrust >= LeastShareInMode * highestThrust
            && firstShape.Boards[index].Any(moved => moved.Length >= LeastShareInMode);
        double share = takesPart ? 1 / modes[0].Factor : thrust / alone;
        double total = thrust + racking.Compression;
        return Board(total > 0 ? total / (share + (racking.Compression / alone)) : alone);
    }

    private double Rigidity(double depth) =>
        wall.Material.FifthPercentileModulus * wall.Boards.Width * wall.Boards.Thickness * depth * depth / 12;

    private Member Board(double criticalForce) =>
        new(wall.Material, Section.Rectangle(wall.Boards.Width, wall.Boards.Thickness), wall.Height)
        {
            Edition = wall.Edition,
            ServiceClass = wall.ServiceClass,
            National = wall.National,
            SystemFactor = wall.SystemFactor,
            Role = MemberRole.Column,
            BucklingLengthY = Math.PI * Math.Sqrt(Rigidity(wall.Boards.Thickness) / criticalForce),
            BucklingLengthZ = Math.Min(wall.Height, Math.PI * Math.Sqrt(Rigidity(wall.Boards.Width) / criticalForce)),
        };

    private WallShape UnitShape(BucklingMode mode)
    {
        Xyz peak = Model.Nodes.SelectMany(board => board).Select(mode.Displacement).MaxBy(moved => moved.Length);
        double scale = peak.Length > 0 ? Math.CopySign(1 / peak.Length, peak.X + peak.Y) : 0;
        return Model.Shape(node => mode.Displacement(node) * scale);
    }
}
