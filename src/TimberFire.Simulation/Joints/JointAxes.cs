using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Simulation.Heat;

namespace TimberFire.Simulation.Joints;

/// <summary>
/// Grid lines on every face of a joint's parts, with small cells where the char and the fasteners are.
/// </summary>
/// <param name="size">Of the smallest cells, in mm.</param>
internal sealed class JointAxes(LocalJoint joint, double size)
{
    /// <summary>mm of wet timber on each face of a plate, where the settings ask for a moisture layer.</summary>
    public const double WetThickness = 3;

    /// <summary>mm for which a part that runs on is followed. Farther on, it heats alike in every section.</summary>
    private const double RunOn = 100;

    /// <summary>How deep the char and the heat before it go in about an hour.</summary>
    private const double CharZone = 45;

    /// <summary>By how much of the smallest size the cells grow for each mm from a fastener.</summary>
    private const double Growth = 0.06;

    /// <summary>
    /// Cell sizes, over the smallest. They are finest on the heated faces, where the temperature falls most steeply,
    /// and coarse in steel, which conducts well.
    /// </summary>
    private const double AtSurface = 0.5,
        AtTimberEdge = 1.2,
        AtInterface = 1.5,
        AtPlateEdge = 2,
        AtSlantingEdge = 2.5,
        InHeads = 3;

    /// <summary>mm within which two lines are one: places are rounded to this.</summary>
    private const double SameLine = 0.01;

    /// <summary>
    /// mm. A line that would leave a thinner cell is dropped, since that cell would add work and hardly change a
    /// temperature. A timber's outline is followed more closely than a plate's, as the char is measured from it.
    /// </summary>
    private const double ThinnestSlice = 0.3,
        NarrowestInTimber = 0.2,
        NarrowestAtPlate = 1;

    /// <summary>
    /// The same for a fastener's sides, in diameters. The mesher makes up for the steel that this moves.
    /// </summary>
    private const double NarrowestAtFastener = 0.15;

    /// <summary>mm. Half of a narrower gap would be too thin for a cell, so the ends touch.</summary>
    private const double ClosedGap = 2 * NarrowestInTimber;

    /// <summary>The cosine below which a ray runs across an axis, not along it: about a degree.</summary>
    private const double LeastHeading = 0.02;

    /// <summary>The sine of twice the angle up to which a layer is square to the grid: about 0.3°.</summary>
    private const double MostSkew = 0.01;

    private readonly SquareBar[] shanks = [.. FastenerSteel.Shanks(joint)];
    private readonly SquareBar[] heads = [.. FastenerSteel.Heads(joint)];

    private IEnumerable<int> Layers => Enumerable.Range(0, joint.Layouts.Length);

    public Axis Through()
    {
        double[] faces = joint.Interfaces;
        List<double> lines = [];
        Keep(lines, [.. faces, 0], SameLine);
        Keep(lines, shanks.Concat(heads).SelectMany(piece => (double[])[piece.From, piece.To]), ThinnestSlice);
        if (joint.Settings.MoistureLayer)
        {
            Keep(
                lines,
                Layers
                    .Where(layer => joint.Connection.Layers[layer] is SteelLayer)
                    .SelectMany(layer => (double[])[faces[layer] - WetThickness, faces[layer + 1] + WetThickness])
                    .Where(z => z > faces[0] && z < faces[^1]),
                ThinnestSlice
            );
        }

        List<Refinement> refinements =
        [
            new(faces[0], faces[0] + CharZone, size, size * Growth / 3),
            new(faces[^1] - CharZone, faces[^1], size, size * Growth / 3),
        ];
        refinements.AddRange(faces.Select(z => new Refinement(z, z, AtInterface * size, size * Growth)));
        refinements.AddRange(
            new[] { faces[0], faces[^1] }.Select(z => new Refinement(z, z, AtSurface * size, 2 * size * Growth))
        );

        // Heads are of steel alone, and need few cells.
        double[] inside = Axis.Graded(
            lines.Where(z => z >= faces[0] - 1e-6 && z <= faces[^1] + 1e-6),
            refinements
        ).Edges;
        Refinement[] coarse = [new(0, 0, InHeads * size, 0)];
        return new([
            .. Axis.Graded(lines.Where(z => z <= faces[0] + 1e-6), coarse).Edges[..^1],
            .. inside,
            .. Axis.Graded(lines.Where(z => z >= faces[^1] - 1e-6), coarse).Edges[1..],
        ]);
    }

    /// <param name="direction">0 for x, 1 for y.</param>
    public Axis InPlane(int direction)
    {
        OutlineMark[] outline = [.. Layers.SelectMany(layer => OutlineOf(layer, direction))];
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
            NarrowestInTimber
        );
        KeepInside(Math.Abs(low + high) < SameLine ? [0] : [], NarrowestInTimber);
        KeepInside(outline.Where(entry => entry.IsSquare).Select(entry => entry.Place), NarrowestAtPlate);
        KeepInside(SidesOf(shanks, direction), NarrowestAtFastener * joint.Diameter);
        KeepInside(SidesOf(heads, direction), NarrowestAtFastener * joint.Diameter);

        List<Refinement> refinements =
        [
            .. SidesOf(shanks, direction).Distinct().Select(side => new Refinement(side, side, size, size * Growth)),
        ];
        foreach (IGrouping<int, OutlineMark> layer in outline.GroupBy(entry => entry.Layer))
        {
            bool isTimber = joint.Connection.Layers[layer.Key] is TimberLayer;
            refinements.AddRange(
                layer
                    .Where(entry => entry.IsSquare)
                    .Select(entry => entry.Place)
                    .Distinct()
                    .Select(place =>
                        isTimber
                            ? new Refinement(place, place, AtTimberEdge * size, size * Growth / 2)
                            : new Refinement(place, place, AtPlateEdge * size, 2 * size * Growth)
                    )
            );
            if (isTimber && !layer.First().IsSquare)
            {
                // A slanting edge passes every grid line, so no cell near the group may be large.
                refinements.Add(
                    new(
                        SidesOf(shanks, direction).Min() - CharZone,
                        SidesOf(shanks, direction).Max() + CharZone,
                        AtSlantingEdge * size,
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

    private static IEnumerable<double> SidesOf(IEnumerable<SquareBar> pieces, int direction) =>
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
            ? end + (gap < ClosedGap ? 0 : gap / 2)
            : null;
    }

    private bool RunsOn(int direction, int sense) =>
        joint.Connection.Layers.Any(layer =>
            layer
                .Clearances.SelectMany(free => Rays(free, layer.Direction))
                .Any(ray => double.IsInfinity(ray.Length) && sense * Along(ray.Heading, direction) > LeastHeading)
        );

    // Where a layer's outline lies along a direction: its faces if it is square to the grid, else its corners.
    private IEnumerable<OutlineMark> OutlineOf(int index, int direction)
    {
        Layer layer = joint.Connection.Layers[index];
        bool isSquare = Math.Abs(double.SinPi(layer.Direction / 90)) < MostSkew;
        foreach ((Point position, Clearance free) in joint.Connection.Positions.Zip(layer.Clearances))
        {
            double[] offsets =
            [
                .. Rays(free, layer.Direction)
                    .Select(ray =>
                        Math.Abs(Along(ray.Heading, direction)) < LeastHeading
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
                yield return new(Math.Round(Along(position, direction) + offset, 3), index, isSquare);
            }
        }
    }

    /// <summary>A face of a layer along one axis or, where the layer is not square to the grid, a corner.</summary>
    private readonly record struct OutlineMark(double Place, int Layer, bool IsSquare);
}
