using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Simulation.Heat;

namespace TimberFire.Simulation.Joints;

/// <summary>Grid lines on every face of a joint's parts, with small cells where the char and the fasteners are.</summary>
/// <param name="size">Of the smallest cells, in mm.</param>
internal sealed class JointAxes(LocalJoint joint, double size)
{
    public const double WetThickness = 3;

    /// <summary>How far a part that runs on is followed.</summary>
    private const double RunOn = 100;

    /// <summary>How deep the char and the heat before it go in about an hour.</summary>
    private const double CharZone = 45;

    /// <summary>By how much of the smallest size the cells grow for each mm from a fastener.</summary>
    private const double Growth = 0.06;

    private readonly Piece[] shanks = [.. Ironwork.Shanks(joint)];
    private readonly Piece[] heads = [.. Ironwork.Heads(joint)];

    private IEnumerable<int> Layers => Enumerable.Range(0, joint.Layouts.Length);

    public Axis Through()
    {
        double[] faces = joint.Interfaces;
        List<double> lines = [];
        Keep(lines, [.. faces, 0], 0.01);
        Keep(lines, shanks.Concat(heads).SelectMany(piece => (double[])[piece.From, piece.To]), 0.3);
        if (joint.Settings.MoistureLayer)
        {
            Keep(
                lines,
                Layers
                    .Where(layer => joint.Connection.Layers[layer] is SteelLayer)
                    .SelectMany(layer => (double[])[faces[layer] - WetThickness, faces[layer + 1] + WetThickness])
                    .Where(z => z > faces[0] && z < faces[^1]),
                0.3
            );
        }

        List<Refinement> refinements =
        [
            new(faces[0], faces[0] + CharZone, size, size * Growth / 3),
            new(faces[^1] - CharZone, faces[^1], size, size * Growth / 3),
        ];
        refinements.AddRange(faces.Select(z => new Refinement(z, z, 1.5 * size, size * Growth)));
        refinements.AddRange(
            new[] { faces[0], faces[^1] }.Select(z => new Refinement(z, z, size / 2, 2 * size * Growth))
        );

        // Heads are of steel alone, and need few cells.
        double[] inside = Axis.Graded(
            lines.Where(z => z >= faces[0] - 1e-6 && z <= faces[^1] + 1e-6),
            refinements
        ).Edges;
        Refinement[] coarse = [new(0, 0, 3 * size, 0)];
        return new([
            .. Axis.Graded(lines.Where(z => z <= faces[0] + 1e-6), coarse).Edges[..^1],
            .. inside,
            .. Axis.Graded(lines.Where(z => z >= faces[^1] - 1e-6), coarse).Edges[1..],
        ]);
    }

    /// <param name="direction">0 for x, 1 for y.</param>
    public Axis InPlane(int direction)
    {
        (double Place, int Layer, bool IsSquare)[] outline =
        [
            .. Layers.SelectMany(layer => OutlineOf(layer, direction)),
        ];
        double[] reached = [.. outline.Select(entry => entry.Place), .. SidesOf(shanks.Concat(heads), direction)];
        (double low, Border lowBorder) = RunsOn(direction, -1)
            ? (reached.Min() - RunOn, Border.Cut)
            : (reached.Min(), Border.Open);
        (double high, Border highBorder) = RunsOn(direction, 1)
            ? (reached.Max() + RunOn, Border.Cut)
            : (reached.Max(), Border.Open);
        if (direction == 0 && SpliceMiddle() is double middle)
        {
            (high, highBorder) = (middle, Border.Mirror);
        }

        List<double> lines = [low, high];
        KeepInside(
            outline
                .Where(entry => entry.IsSquare && joint.Connection.Layers[entry.Layer] is TimberLayer)
                .Select(entry => entry.Place),
            0.2
        );
        KeepInside(Math.Abs(low + high) < 0.01 ? [0] : [], 0.2);
        KeepInside(outline.Where(entry => entry.IsSquare).Select(entry => entry.Place), 1);
        KeepInside(SidesOf(shanks, direction), 0.15 * joint.Diameter);
        KeepInside(SidesOf(heads, direction), 0.15 * joint.Diameter);

        List<Refinement> refinements =
        [
            .. SidesOf(shanks, direction).Distinct().Select(side => new Refinement(side, side, size, size * Growth)),
        ];
        foreach (
            IGrouping<int, (double Place, int Layer, bool IsSquare)> layer in outline.GroupBy(entry => entry.Layer)
        )
        {
            bool isTimber = joint.Connection.Layers[layer.Key] is TimberLayer;
            refinements.AddRange(
                layer
                    .Where(entry => entry.IsSquare)
                    .Select(entry => entry.Place)
                    .Distinct()
                    .Select(place =>
                        isTimber
                            ? new Refinement(place, place, 1.2 * size, size * Growth / 2)
                            : new Refinement(place, place, 2 * size, 2 * size * Growth)
                    )
            );
            if (isTimber && !layer.First().IsSquare)
            {
                // A slanting edge passes every grid line, so no cell near the group may be large.
                refinements.Add(
                    new(
                        SidesOf(shanks, direction).Min() - CharZone,
                        SidesOf(shanks, direction).Max() + CharZone,
                        2.5 * size,
                        size * Growth / 2
                    )
                );
            }
        }

        return Axis.Graded(lines, refinements) with
        {
            Low = lowBorder,
            High = highBorder,
        };

        void KeepInside(IEnumerable<double> places, double apart) =>
            Keep(lines, places.Where(place => place > low && place < high), apart);
    }

    // From the middle outward, so that a symmetric joint keeps symmetric lines.
    private static void Keep(List<double> lines, IEnumerable<double> places, double apart)
    {
        foreach (double place in places.Distinct().OrderBy(Math.Abs))
        {
            if (lines.TrueForAll(line => Math.Abs(line - place) >= apart))
            {
                lines.Add(place);
            }
        }
    }

    private static double Along(Point point, int direction) => direction == 0 ? point.X : point.Y;

    private static IEnumerable<double> SidesOf(IEnumerable<Piece> pieces, int direction) =>
        pieces.SelectMany(piece =>
            (double[])
                [Along(piece.Centre, direction) - (piece.Side / 2), Along(piece.Centre, direction) + (piece.Side / 2)]
        );

    private static (double Length, Point Heading)[] Rays(Clearance free, double degrees) =>
        [
            (free.Ahead, new Point(1, 0).Rotated(degrees)),
            (free.Behind, new Point(-1, 0).Rotated(degrees)),
            (free.Left, new Point(0, 1).Rotated(degrees)),
            (free.Right, new Point(0, -1).Rotated(degrees)),
        ];

    private double? SpliceMiddle()
    {
        FastenerLayout layout = joint.Layouts[joint.Connection.LoadedLayer];
        double end = layout.U.Select((u, i) => u + layout.ClearanceOf(i).Ahead).Max();
        return joint.Settings.Gap is double gap && double.IsFinite(end) && !joint.HasCrossing
            ? end + (gap < 0.4 ? 0 : gap / 2)
            : null;
    }

    private bool RunsOn(int direction, int sense) =>
        joint.Connection.Layers.Any(layer =>
            layer
                .Clearances.SelectMany(free => Rays(free, layer.Direction))
                .Any(ray => double.IsInfinity(ray.Length) && sense * Along(ray.Heading, direction) > 0.02)
        );

    // Where a layer's outline lies along a direction: its faces if it is square to the grid, else its corners.
    private IEnumerable<(double Place, int Layer, bool IsSquare)> OutlineOf(int index, int direction)
    {
        Layer layer = joint.Connection.Layers[index];
        bool isSquare = Math.Abs(double.SinPi(layer.Direction / 90)) < 0.01;
        foreach ((Point position, Clearance free) in joint.Connection.Positions.Zip(layer.Clearances))
        {
            double[] offsets =
            [
                .. Rays(free, layer.Direction)
                    .Select(ray =>
                        Math.Abs(Along(ray.Heading, direction)) < 0.02
                            ? double.NaN
                            : ray.Length * Along(ray.Heading, direction)
                    ),
            ];
            double[] bounded = [.. offsets.Select(offset => double.IsFinite(offset) ? offset : 0)];
            double[] places = isSquare
                ? offsets
                : [bounded[0] + bounded[2], bounded[0] + bounded[3], bounded[1] + bounded[2], bounded[1] + bounded[3]];
            foreach (double offset in places.Where(double.IsFinite))
            {
                yield return (Math.Round(Along(position, direction) + offset, 3), index, isSquare);
            }
        }
    }
}
