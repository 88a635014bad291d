using System.Runtime.CompilerServices;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// How much of the fire each face of a grid sees, found by rays that walk from cell to cell and turn back at mirrors.
/// Sides are numbered low x, high x, low y, high y, low z, high z.
/// </summary>
internal sealed class ViewFactors
{
    /// <summary>From each face. They turn from face to face, so the errors of so few average out.</summary>
    private const int Rays = 32;

    /// <summary>Each passes on at most the glow, so little is left after so many.</summary>
    private const int Bounces = 12;

    /// <summary>Cells. It ends a ray that runs to and fro between mirrors.</summary>
    private const int LongestWalk = 2000;

    /// <summary>mm that the last cells are taken to reach beyond a cut, so that no slot opens there.</summary>
    private const double RunOn = 10_000;

    /// <summary>
    /// A face that sees less of the fire is left out: it would cost time in each step and gain no heat.
    /// </summary>
    private const double LeastView = 1e-4;

    private readonly Grid grid;
    private readonly Axis[] axes;
    private readonly int[] strides;
    private readonly List<Face> faces;

    /// <summary>For each cell, the index of its first face.</summary>
    private readonly int[] firstFace;

    public ViewFactors(Grid grid)
    {
        (this.grid, axes, strides) = (grid, [grid.X, grid.Y, grid.Z], [grid.Stride(0), grid.Stride(1), grid.Stride(2)]);
        faces = grid.Surface();
        firstFace = new int[grid.Cells.Length];
        for (int i = faces.Count - 1; i >= 0; i--)
        {
            firstFace[faces[i].Cell] = i;
        }
    }

    /// <summary>The faces that heat reaches, each with its view and exposure.</summary>
    /// <param name="exposureOfSide">For each side the index of its exposure, or null where no fire is.</param>
    /// <param name="inRecess">The exposure of faces that look at another.</param>
    /// <param name="glow">The share of the heat that falls on a timber face which it sends on.</param>
    public List<Face> Heated(int?[] exposureOfSide, int inRecess, double glow)
    {
        double[] direct = new double[faces.Count];
        int[][] seen = new int[faces.Count][];
        int?[] exposures = new int?[faces.Count];
        List<int> hits = [];
        for (int index = 0; index < faces.Count; index++)
        {
            Face face = faces[index];
            bool looksOut = Walk(face, 1, 1e-7, 1e-7) < 0;
            exposures[index] = looksOut ? exposureOfSide[(2 * face.Direction) + (face.IsHigh ? 1 : 0)] : inRecess;
            bool isOutermost =
                grid.Place(face.Cell, face.Direction) == (face.IsHigh ? axes[face.Direction].Count - 1 : 0);
            hits.Clear();
            direct[index] =
                exposures[index] is null ? 0
                : isOutermost ? 1
                : Look(index, looksOut ? null : exposureOfSide, hits);
            seen[index] = [.. hits];
        }

        double[] passedOn =
        [
            .. faces.Select(face =>
                grid.MaterialOf(face.Cell) is { Substance: Substance.Steel } steel ? 1 - steel.Emissivity : glow
            ),
        ];
        double[] views = WithGlow(direct, seen, passedOn);
        return
        [
            .. faces
                .Select((face, index) => face with { View = views[index], Exposure = exposures[index] ?? 0 })
                .Where(face => face.View > LeastView),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] WithGlow(double[] direct, int[][] seen, double[] passedOn)
    {
        double[] views = [.. direct],
            sent = new double[direct.Length];
        for (int bounce = 0; bounce < Bounces; bounce++)
        {
            for (int i = 0; i < views.Length; i++)
            {
                sent[i] = views[i] * passedOn[i] / Rays;
            }

            for (int i = 0; i < views.Length; i++)
            {
                double sum = direct[i];
                foreach (int other in seen[i])
                {
                    sum += sent[other];
                }

                views[i] = sum;
            }
        }

        return views;
    }

    // The rays lie on a Fibonacci spiral, weighted by the cosine. It turns from face to face, so that narrow openings
    // are not always missed.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Look(int index, int?[]? exposureOfSide, List<int> hits)
    {
        (double turnSine, double turnCosine) = double.SinCosPi(3 - Math.Sqrt(5));
        (double sine, double cosine) = double.SinCosPi(2 * (((index * 0.7548776662) + 0.1) % 1));
        double offset = ((index * 0.5698402910) + 0.5) % 1;
        int escaped = 0;
        for (int ray = 0; ray < Rays; ray++)
        {
            double share = (ray + offset) / Rays,
                radius = Math.Sqrt(share);
            int end = Walk(faces[index], Math.Sqrt(1 - share), radius * cosine, radius * sine);
            (sine, cosine) = ((sine * turnCosine) + (cosine * turnSine), (cosine * turnCosine) - (sine * turnSine));
            if (end >= 0)
            {
                hits.Add(end);
            }
            else if (exposureOfSide is null || exposureOfSide[~end] is not null)
            {
                escaped++;
            }
        }

        return (double)escaped / Rays;
    }

    // Returns the face that a ray from the middle of a face meets, or the complement of the side through which it
    // leaves.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Walk(Face from, double outward, double first, double second)
    {
        outward = from.IsHigh ? outward : -outward;
        (double x, double y, double z) = from.Direction switch
        {
            0 => (outward, first, second),
            1 => (second, outward, first),
            _ => (first, second, outward),
        };
        (int plane, int inPlane) = Math.DivRem(from.Cell, strides[2]);
        (int row, int column) = Math.DivRem(inPlane, strides[1]);
        Course alongX = new(grid.X, column, x, from.Direction == 0),
            alongY = new(grid.Y, row, y, from.Direction == 1),
            alongZ = new(grid.Z, plane, z, from.Direction == 2);
        (int cell, int rowStride, int planeStride, byte[] cells) = (from.Cell, strides[1], strides[2], grid.Cells);
        for (int walked = 0; walked < LongestWalk; walked++)
        {
            int direction,
                step;
            bool isInside;
            if (alongX.Next <= alongY.Next && alongX.Next <= alongZ.Next)
            {
                (direction, step, isInside) = (0, alongX.Step, alongX.Cross(ref cell, 1));
            }
            else if (alongY.Next <= alongZ.Next)
            {
                (direction, step, isInside) = (1, alongY.Step, alongY.Cross(ref cell, rowStride));
            }
            else
            {
                (direction, step, isInside) = (2, alongZ.Step, alongZ.Cross(ref cell, planeStride));
            }

            if (!isInside || cells[cell] != 0)
            {
                return isInside ? FaceOf(cell, direction, isHigh: step < 0) : ~((2 * direction) + (step > 0 ? 1 : 0));
            }
        }

        return FaceOf(from.Cell, from.Direction, from.IsHigh);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FaceOf(int cell, int direction, bool isHigh)
    {
        int index = firstFace[cell];
        while (faces[index].Direction != direction || faces[index].IsHigh != isHigh)
        {
            index++;
        }

        return index;
    }

    /// <summary>A ray's progress along one axis.</summary>
    private struct Course
    {
        private readonly Axis axis;
        private readonly double pace;
        private int place;
        private bool hasRunOn;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Course(Axis axis, int place, double heading, bool startsOnEdge)
        {
            (this.axis, this.place, Step, pace) = (axis, place, heading > 0 ? 1 : -1, 1 / (Math.Abs(heading) + 1e-12));
            Next = startsOnEdge ? 0 : pace * axis.Width(place) / 2;
        }

        /// <summary>The ray's length at the next edge.</summary>
        public double Next { get; private set; }

        public int Step { get; private set; }

        /// <summary>Passes that edge, or turns back at a mirror. False where the ray leaves the grid.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Cross(ref int cell, int stride)
        {
            if ((uint)(place + Step) < (uint)axis.Count)
            {
                (place, cell) = (place + Step, cell + (Step * stride));
            }
            else if ((Step > 0 ? axis.High : axis.Low) == Border.Mirror)
            {
                Step = -Step;
            }
            else if ((Step > 0 ? axis.High : axis.Low) == Border.Cut && !hasRunOn)
            {
                (Next, hasRunOn) = (Next + (pace * RunOn), true);
            }
            else
            {
                return false;
            }

            Next += pace * axis.Width(place);
            return true;
        }
    }
}
