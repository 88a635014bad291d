using CSparse;
using CSparse.Double.Factorization;
using CSparse.Factorization;
using CSparse.Storage;

namespace TimberFire.Simulation.Frames;

/// <summary>
/// A sparse symmetric matrix, scaled to a unit diagonal and factored once. A slight shift lets a singular one
/// be factored too, so that its free movements can be found.
/// </summary>
internal sealed class StiffnessMatrix
{
    /// <summary>The storage drops a zero, so this keeps each diagonal place for the shift.</summary>
    private const double Placeholder = 1e-300;

    /// <summary>A scaled stiffness below this is rounding noise.</summary>
    private const double Nothing = 1e-13;

    /// <summary>
    /// Products of two blocks for each node, from which on the library's factorisation takes most of the time.
    /// </summary>
    private const double HeavyFill = 200;

    /// <summary>A matrix that needs a larger shift is wrong by more than rounding.</summary>
    private const double LargestShift = 1e-8;

    /// <summary>Each step magnifies a free movement by the inverse of the shift, so a few single it out.</summary>
    private const int InverseSteps = 4;

    /// <summary>A freedom with less of the unit movement holds only what the iteration left of other modes.</summary>
    private const double LeastShare = 1e-6;

    private readonly SymmetricMatrix matrix;
    private readonly ISolver<double> factor;
    private readonly double[] scales;

    /// <param name="entries">
    /// Of the upper triangle, three rows for each node's movement and three for its turn. Repeats add up.
    /// </param>
    public StiffnessMatrix(CoordinateStorage<double> entries)
    {
        for (int i = 0; i < entries.ColumnCount; i++)
        {
            entries.At(i, i, Placeholder);
        }

        matrix = new(entries);
        scales = [.. Enumerable.Range(0, Size).Select(i => matrix.Upper.At(i, i)).Chunk(3).SelectMany(ScalesOf)];
        NodePattern? pattern = Size > 0 ? new(matrix.Upper) : null;
        bool isHeavy = pattern?.Heights.Average(height => (double)height * height) > HeavyFill;
        for (double shift = Nothing; ; shift *= 100)
        {
            try
            {
                factor = isHeavy
                    ? new BlockCholesky(Scaled(shift), pattern!)
                    : SparseCholesky.Create(Scaled(shift), ColumnOrdering.MinimumDegreeAtPlusA);
                return;
            }
            catch (Exception error)
                when ((error is ArithmeticException || error.GetType() == typeof(Exception)) && shift < LargestShift)
            {
                // The library throws a plain Exception where rounding has made a pivot negative.
            }
        }
    }

    public int Size => matrix.Upper.ColumnCount;

    /// <summary>The movements under some forces, which are overwritten.</summary>
    public double[] Solve(double[] forces)
    {
        double[] movements = new double[Size];
        Scale(forces);
        factor.Solve(forces, movements);
        Scale(movements);
        return movements;
    }

    public double[] Times(double[] movements) => matrix.Times(movements);

    /// <summary>A size of some forces in which those on stiff and on soft freedoms, and moments, compare.</summary>
    public double Norm(double[] forces)
    {
        double sum = 0;
        for (int i = 0; i < Size; i++)
        {
            sum += forces[i] * scales[i] * forces[i] * scales[i];
        }

        return Math.Sqrt(sum);
    }

    /// <summary>
    /// A movement that nothing resists, by inverse iteration; null if there is none. Freedoms that take no part are
    /// zero.
    /// </summary>
    public double[]? FreeMovement()
    {
        double[] mode = [.. Enumerable.Range(1, Size).Select(i => Math.Sin(i * (double)i))],
            next = new double[Size];
        for (int step = 0; step < InverseSteps; step++)
        {
            factor.Solve(mode, next);
            double length = Math.Sqrt(next.Sum(value => value * value));
            mode = Array.ConvertAll(next, value => value / length);
        }

        double[] movement = [.. mode];
        Scale(movement);
        double energy = Times(movement).Zip(movement, (force, moved) => force * moved).Sum();
        return energy < Nothing ? [.. movement.Select((moved, i) => Math.Abs(mode[i]) < LeastShare ? 0 : moved)] : null;
    }

    // For the three axes at a node. Scaling must not make a stiffness out of rounding noise, or out of nothing.
    private static IEnumerable<double> ScalesOf(double[] diagonal)
    {
        double least = diagonal.Max() is double largest and > Placeholder * 1e100 ? 1e-16 * largest : 1;
        return diagonal.Select(stiffness => 1 / Math.Sqrt(Math.Max(stiffness, least)));
    }

    private void Scale(double[] vector)
    {
        for (int i = 0; i < Size; i++)
        {
            vector[i] *= scales[i];
        }
    }

    private CompressedColumnStorage<double> Scaled(double shift)
    {
        CompressedColumnStorage<double> scaled = matrix.Upper.Clone();
        for (int column = 0; column < Size; column++)
        {
            for (int entry = scaled.ColumnPointers[column]; entry < scaled.ColumnPointers[column + 1]; entry++)
            {
                int row = scaled.RowIndices[entry];
                scaled.Values[entry] =
                    (scaled.Values[entry] * scales[row] * scales[column]) + (row == column ? shift : 0);
            }
        }

        return scaled;
    }
}
