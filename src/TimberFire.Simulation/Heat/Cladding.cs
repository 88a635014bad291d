using System.Collections.Concurrent;
using MathNet.Numerics.RootFinding;
using TimberFire.Design.Checking;
using TimberFire.Design.Fire;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// A protective board, solved once through its thickness on a timber backing. Until it falls, the surfaces behind it
/// face a source that gives flat timber exactly that solution, and more heat to whatever stays cooler, such as steel.
/// </summary>
internal sealed class Cladding
{
    /// <summary>Seconds. One row of cells costs little, so the steps can be short.</summary>
    private const double Step = 2;

    /// <summary>°C (EN 1995-1-2 3.4.1).</summary>
    private const double Charred = 300;

    /// <summary>Seconds: the last frame of a temperature history.</summary>
    private const double Longest = 360 * 60;

    /// <summary>Through the board. Even, since its admittance is counted from its middle.</summary>
    private const int BoardCells = 12;

    /// <summary>mm of timber behind the board: more than the heat reaches before the board falls.</summary>
    private const double Backing = 150;

    private static readonly ConcurrentDictionary<Protection, double> Thicknesses = new();

    /// <summary>Its water, a fifth of its mass, leaves between 100 and 170 °C; it cracks above 600 °C.</summary>
    private static readonly ThermalMaterial Gypsum = Board(
        new((70, 0.35), (130, 0.14), (600, 0.14), (1000, 0.8), (1200, 2)),
        new((100, 0.75e6), (140, 12e6), (170, 0.62e6))
    );

    private static readonly ThermalMaterial RockFibre = Board(
        new((20, 0.036), (400, 0.09), (800, 0.25), (1200, 0.6)),
        new((20, 0.1e6))
    );
    private static readonly ThermalMaterial Timber = TimberProperties.AnnexB.Material(
        450,
        TimberProperties.ReferenceMoisture,
        grain: 90
    );

    private readonly FireCurve curve;
    private readonly Polyline temperature;
    private readonly Polyline conductance;

    public Cladding(Protection board, FireCurve curve)
    {
        this.curve = curve;
        List<(double Seconds, double Temperature, double Conductance)> behind = [(0, 20, 1)];
        double start = 60 * CodeFormulas.CharringStart(board);
        if (start > 0)
        {
            // A maker's failure time holds for the standard fire only. In any other, the board falls when charring
            // starts.
            bool isStandard = curve == FireCurve.Iso834;
            bool outlasts =
                isStandard && board is { FailureTime: not null, Type: BoardType.GypsumF or BoardType.RockFibre };
            double latest = Math.Min(60 * board.FailureTime ?? Longest, isStandard && !outlasts ? start : Longest);
            BoardOnTimber slab = new(board, Thicknesses.GetOrAdd(board, EffectiveThickness), curve);
            while (slab.Seconds + Step <= latest && (isStandard || slab.Interface < Charred))
            {
                slab.Advance();
                behind.Add((slab.Seconds, slab.Interface + (slab.Flux / slab.Admittance), slab.Admittance));
            }
        }

        FallsAt = behind[^1].Seconds;
        temperature = new(behind.Select(entry => (entry.Seconds, entry.Temperature)));
        conductance = new(behind.Select(entry => (entry.Seconds, entry.Conductance)));
    }

    /// <summary>In seconds.</summary>
    public double FallsAt { get; }

    public Surroundings At(double seconds) =>
        seconds > FallsAt
            ? curve.At(seconds)
            : new(temperature.At(seconds), conductance.At(seconds)) { Radiates = false };

    private static ThermalMaterial Board(Polyline conductivity, Polyline capacity) =>
        new(Substance.Timber, conductivity.At, capacity.At, 0.8);

    // Boards differ from maker to maker, so the thickness is the one at which charring starts when EN 1995-1-2 3.4.3.3
    // says.
    private static double EffectiveThickness(Protection board)
    {
        double start = Math.Min(60 * CodeFormulas.CharringStart(board), Longest),
            nominal = board.Thickness + board.InnerThickness;

        // No board is so thin that timber chars within a minute or two; such a board just falls before.
        return Brent.TryFindRoot(Delay, nominal / 10, 10 * nominal, 0.01, 60, out double thickness)
            ? thickness
            : nominal / 10;

        double Delay(double trial)
        {
            BoardOnTimber slab = new(board, trial, FireCurve.Iso834);
            double before = slab.Interface;
            while (slab.Interface < Charred && slab.Seconds < 2 * start)
            {
                before = slab.Interface;
                slab.Advance();
            }

            return slab.Seconds
                - start
                - (slab.Interface > Charred ? Step * (slab.Interface - Charred) / (slab.Interface - before) : 0);
        }
    }

    private sealed class BoardOnTimber
    {
        private readonly Axis depth;
        private readonly ThermalMaterial material;
        private readonly HeatSolver solver;

        public BoardOnTimber(Protection board, double thickness, FireCurve curve)
        {
            material = board.Type switch
            {
                BoardType.Wood or BoardType.Plywood => Timber,
                BoardType.RockFibre => RockFibre,
                _ => Gypsum,
            };
            double[] backing = Axis.Graded(
                [thickness, thickness + Backing],
                [new(thickness, thickness + 10, 1.5, 0.1)]
            ).Edges;
            depth = new([.. Axis.Uniform(thickness, BoardCells).Edges[..^1], .. backing]);
            byte[] cells = [.. Enumerable.Range(0, depth.Count).Select(cell => (byte)(cell < BoardCells ? 1 : 2))];
            Grid grid = new(
                depth,
                Axis.Uniform(1, 1),
                Axis.Uniform(1, 1),
                cells,
                [ThermalMaterial.Air, material, Timber]
            );
            solver = new(new(grid, [new(0, 0, IsHigh: false)], [curve.At]));
        }

        public double Seconds => solver.Seconds;

        public double Interface { get; private set; } = 20;

        /// <summary>W/m² into the timber.</summary>
        public double Flux { get; private set; }

        /// <summary>W/m²K from the board's middle, where its heat is stored, to its back.</summary>
        public double Admittance { get; private set; }

        public void Advance()
        {
            solver.AdvanceTo(Seconds + Step, Step);
            double board = Resistance(BoardCells - 1) / 2,
                timber = Resistance(BoardCells) / 2;
            Flux = (solver.TemperatureOf(BoardCells - 1) - solver.TemperatureOf(BoardCells)) / (board + timber);
            Interface = solver.TemperatureOf(BoardCells) + (Flux * timber);
            Admittance = 1 / Enumerable.Range(BoardCells / 2, BoardCells / 2).Sum(Resistance);
        }

        private double Resistance(int cell) =>
            1e-3 * depth.Width(cell) / (cell < BoardCells ? material : Timber).Conductivity(solver.TemperatureOf(cell));
    }
}
