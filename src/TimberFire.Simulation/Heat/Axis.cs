using System.Runtime.CompilerServices;

namespace TimberFire.Simulation.Heat;

/// <summary>What lies beyond the end of an axis.</summary>
internal enum Border
{
    Open,

    /// <summary>A plane of symmetry.</summary>
    Mirror,

    /// <summary>The parts run on unchanged, so no heat crosses.</summary>
    Cut,
}

/// <summary>Cells of a given size in mm between two places, and larger ones with the distance from them.</summary>
internal readonly record struct Refinement(double From, double To, double Size, double Growth)
{
    public double SizeAt(double place) => Size + (Growth * Math.Max(0, Math.Max(From - place, place - To)));
}

/// <summary>The planes that divide a grid in one direction, in mm.</summary>
internal sealed record Axis(double[] Edges, Border Low = Border.Open, Border High = Border.Open)
{
    /// <summary>
    /// The share of a cell that is spread over the others before one more is added. It is no round number, so that
    /// mirrored spans never sit on the threshold and round apart.
    /// </summary>
    private const double SpareShare = 0.3137;

    public int Count => Edges.Length - 1;

    public static Axis Uniform(double length, int count) =>
        new([.. Enumerable.Range(0, count + 1).Select(i => length * i / count)]);

    /// <summary>Keeps every line, and divides the space between two of them as the refinements ask.</summary>
    public static Axis Graded(IEnumerable<double> lines, IReadOnlyList<Refinement> refinements)
    {
        const int Samples = 64;
        double[] sorted = [.. lines.Order()],
            passed = new double[Samples + 1];
        List<double> edges = [sorted[0]];
        foreach ((double from, double to) in sorted.Zip(sorted.Skip(1)))
        {
            double step = (to - from) / Samples;
            for (int i = 0; i < Samples; i++)
            {
                double place = from + ((i + 0.5) * step);
                passed[i + 1] = passed[i] + (step / refinements.Min(refinement => refinement.SizeAt(place)));
            }

            int count = Math.Max(1, (int)Math.Ceiling(passed[Samples] - SpareShare));
            for (int cell = 1, i = 0; cell < count; cell++)
            {
                double share = passed[Samples] * cell / count;
                while (passed[i + 1] < share)
                {
                    i++;
                }

                edges.Add(from + (step * (i + ((share - passed[i]) / (passed[i + 1] - passed[i])))));
            }

            edges.Add(to);
        }

        return new([.. edges]);
    }

    public double Centre(int cell) => (Edges[cell] + Edges[cell + 1]) / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Width(int cell) => Edges[cell + 1] - Edges[cell];

    /// <summary>The cell that holds a place, or the nearest.</summary>
    public int CellAt(double place)
    {
        int found = Array.BinarySearch(Edges, place);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, Count - 1);
    }

    public int NearestEdge(double place) => CellAt(place) + (place > Centre(CellAt(place)) ? 1 : 0);

    /// <summary>The place inside the axis that a place beyond a mirror repeats.</summary>
    public double Folded(double place)
    {
        place = High == Border.Mirror && place > Edges[^1] ? (2 * Edges[^1]) - place : place;
        return Low == Border.Mirror && place < Edges[0] ? (2 * Edges[0]) - place : place;
    }

    /// <summary>True beyond an open end.</summary>
    public bool Excludes(double place) =>
        (Low == Border.Open && place < Edges[0] - 1e-6) || (High == Border.Open && place > Edges[^1] + 1e-6);

    /// <summary>The two cells whose centres lie around a place, and the second one's weight.</summary>
    public (int First, int Second, double Weight) Between(double place)
    {
        int cell = CellAt(place),
            first = place < Centre(cell) ? cell - 1 : cell;
        return first < 0 || first == Count - 1
            ? (cell, cell, 0)
            : (first, first + 1, (place - Centre(first)) / (Centre(first + 1) - Centre(first)));
    }
}
