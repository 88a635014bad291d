using System.Globalization;
using TimberFire.Design.Connections;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation;

/// <summary>
/// A cut across the loaded layer's grain, through a fastener, in the axes of its <see cref="TemperatureField"/>.
/// </summary>
/// <param name="Along">The x of the cut.</param>
/// <param name="Across">The y of the edges of its columns of cells.</param>
/// <param name="Through">The z of the edges of its rows of cells.</param>
/// <param name="Temperatures">°C in each cell, row after row; NaN in air.</param>
public sealed record TemperatureSection(
    double Minutes,
    double Along,
    IReadOnlyList<double> Across,
    IReadOnlyList<double> Through,
    IReadOnlyList<float> Temperatures,
    IReadOnlyList<Substance> Substances
);

/// <summary>
/// The temperatures of a connection in fire, computed as far in time as they are asked for, up to 360 minutes. Places
/// are in mm: x along the loaded layer's grain and y across it, both from the group's centre, and z through the stack
/// from the first layer's outer face.
/// </summary>
public sealed class TemperatureField
{
    /// <summary>°C (EN 1995-1-2 3.4.1).</summary>
    public const double CharLine = 300;

    private readonly LocalJoint joint;
    private readonly ResidualStrength residual;
    private readonly Grid grid;

    internal TemperatureField(LocalJoint joint, ResidualStrength residual) =>
        (this.joint, this.residual, grid) = (joint, residual, residual.History.Grid);

    /// <summary>How many cells are solved, after symmetry.</summary>
    public int Cells => grid.Cells.Length;

    internal TemperatureHistory History => residual.History;

    private double Offset => joint.Interfaces[0];

    /// <summary>A point of the connection's plane in the field's axes.</summary>
    public Point PlaceOf(Point inConnection) => joint.ToLocal(inConnection);

    /// <summary>°C at a place; null in the air.</summary>
    /// <param name="substance">
    /// Reads only cells of this substance, for a caller whose round holes differ from the grid's square ones; null
    /// where none is near.
    /// </param>
    public double? At(double x, double y, double z, double minutes, Substance? substance = null)
    {
        Substance found = substance ?? grid.SubstanceAt(x, y, z + Offset);
        Probe probe = new(grid, x, y, z + Offset, found);
        return found == Substance.Air || probe.IsEmpty
            ? null
            : TemperatureHistory.Interpolated(minutes, frame => probe.In(History.Frame(frame)));
    }

    /// <summary>mm from a face of a timber layer to the char line, at one place of its plane.</summary>
    public double CharDepth(double x, double y, int layer, bool fromFirstFace, double minutes)
    {
        (double low, double high) = (joint.Interfaces[layer], joint.Interfaces[layer + 1]);
        double[] edges = Unfolded(grid.Z);
        IEnumerable<double> centres = edges
            .Zip(edges.Skip(1), (from, to) => (from + to) / 2)
            .Where(z => z > low && z < high);
        (double Depth, double Temperature)? last = null;
        foreach (double z in fromFirstFace ? centres : centres.Reverse())
        {
            double depth = fromFirstFace ? z - low : high - z,
                temperature = At(x, y, z - Offset, minutes) ?? CharLine;
            if (temperature < CharLine)
            {
                return last is (double before, double hotter)
                    ? double.Lerp(before, depth, (hotter - CharLine) / (hotter - temperature))
                    : 0;
            }

            last = (depth, temperature);
        }

        return high - low;
    }

    /// <summary>
    /// The char on the wide faces of the outer timber, where steel and corners disturb it least; of two faces the
    /// deeper.
    /// </summary>
    public double CharDepth(double minutes)
    {
        int[] timbers =
        [
            .. Enumerable.Range(0, joint.Layouts.Length).Where(layer => joint.Connection.Layers[layer] is TimberLayer),
        ];
        return Math.Max(
            Undisturbed(timbers[0], fromFirstFace: true, minutes),
            Undisturbed(timbers[^1], fromFirstFace: false, minutes)
        );
    }

    /// <summary>Through the fastener nearest to the group's centre. Equal joints get the same object.</summary>
    public TemperatureSection Section(double minutes) => residual.Known(("section", minutes), () =>
        {
            double along = joint.Connection.Positions.MinBy(point => Math.Abs(point.X)).X;
            (double[] across, double[] through) = (Unfolded(grid.Y), Unfolded(grid.Z));
            int[] cells = [.. Centres(through).SelectMany(z => Centres(across).Select(y => grid.CellAt(along, y, z)))];
            return new TemperatureSection(
                minutes,
                along,
                across,
                [.. through.Select(z => z - Offset)],
                [.. TemperaturesOf(cells, minutes)],
                [.. cells.Select(cell => grid.MaterialOf(cell).Substance)]
            );
        });

    /// <summary>
    /// Writes the whole field as a legacy VTK rectilinear grid. To see the joint, hide the cells whose substance is 0:
    /// air.
    /// </summary>
    public void WriteVtk(Stream output, double minutes)
    {
        (double[] x, double[] y, double[] z) = (Unfolded(grid.X), Unfolded(grid.Y), Unfolded(grid.Z));
        int[] cells =
        [
            .. Centres(z).SelectMany(c => Centres(y).SelectMany(b => Centres(x).Select(a => grid.CellAt(a, b, c)))),
        ];
        using StreamWriter vtk = Vtk.Open(output, VtkMessages.Temperatures(minutes));
        Line($"DATASET RECTILINEAR_GRID\nDIMENSIONS {x.Length} {y.Length} {z.Length}");
        Numbers($"X_COORDINATES {x.Length} float", x, "0.###");
        Numbers($"Y_COORDINATES {y.Length} float", y, "0.###");
        Numbers($"Z_COORDINATES {z.Length} float", z.Select(edge => edge - Offset), "0.###");
        Line($"CELL_DATA {cells.Length}");
        double gas = joint.Settings.Curve.TemperatureAt(minutes);
        Numbers(
            $"SCALARS temperature float 1\nLOOKUP_TABLE default",
            TemperaturesOf(cells, minutes).Select(value => float.IsNaN(value) ? gas : value),
            "0.#"
        );
        Numbers(
            $"SCALARS substance int 1\nLOOKUP_TABLE default",
            cells.Select(cell => (double)grid.MaterialOf(cell).Substance),
            "0"
        );

        void Line(FormattableString text) => vtk.WriteLine(FormattableString.Invariant(text));

        void Numbers(FormattableString heading, IEnumerable<double> values, string format)
        {
            Line(heading);
            foreach (double[] line in values.Chunk(12))
            {
                vtk.WriteLine(
                    string.Join(' ', line.Select(value => value.ToString(format, CultureInfo.InvariantCulture)))
                );
            }
        }
    }

    // With the half that symmetry left out.
    private static double[] Unfolded(Axis axis) =>
        axis.Low == Border.Mirror
            ? [.. axis.Edges[1..].Reverse().Select(edge => (2 * axis.Edges[0]) - edge), .. axis.Edges]
            : axis.Edges;

    private static IEnumerable<double> Centres(double[] edges) =>
        edges.Zip(edges.Skip(1), (from, to) => (from + to) / 2);

    private IEnumerable<float> TemperaturesOf(int[] cells, double minutes)
    {
        (int frame, double share) = TemperatureHistory.Locate(minutes);
        (ushort[] before, ushort[] after) = (History.Frame(frame), History.Frame(share > 0 ? frame + 1 : frame));
        return cells.Select(cell =>
            grid.Cells[cell] == 0
                ? float.NaN
                : TemperatureHistory.Unit * float.Lerp(before[cell], after[cell], (float)share)
        );
    }

    // At the place of a layer that lies farthest from its outline and its fasteners, with any timber behind it covering
    // its back.
    private double Undisturbed(int layer, bool fromFirstFace, double minutes)
    {
        int behind = fromFirstFace ? layer + 1 : layer - 1,
            backing = joint.Connection.Layers.ElementAtOrDefault(behind) is TimberLayer ? behind : layer;
        Point place = residual.Known(("undisturbed", layer, backing), () =>
            (Point[])
                [
                    Centres(grid.X.Edges)
                        .SelectMany(x => Centres(grid.Y.Edges).Select(y => new Point(x, y)))
                        .MaxBy(Distance),
                ]
        )[0];
        return CharDepth(place.X, place.Y, layer, fromFirstFace, minutes);

        double Distance(Point point) =>
            Math.Min(
                Math.Min(joint.Margin(layer, point.X, point.Y), joint.Margin(backing, point.X, point.Y)),
                joint.Connection.Positions.Min(fastener => double.Hypot(point.X - fastener.X, point.Y - fastener.Y)) / 2
            );
    }
}
