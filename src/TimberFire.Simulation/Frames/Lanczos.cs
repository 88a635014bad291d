using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Lanes = System.Numerics.Vector<double>;

namespace TimberFire.Simulation.Frames;

/// <summary>A way to buckle, and how many times the loads cause it. The shape has no particular size or sign.</summary>
internal sealed record BucklingMode(double Factor, double[] Shape)
{
    public Xyz Displacement(int node) => Xyz.Read(Shape.AsSpan(6 * node));
}

/// <summary>
/// Solves K φ = λ G φ for the lowest positive λ, as the highest θ = 1/λ of K⁻¹G, by Lanczos' method with full
/// reorthogonalisation. One run sees only one of several equal modes. So runs start afresh, clear of the modes found,
/// until one finds nothing lower.
/// </summary>
internal sealed class Lanczos
{
    /// <summary>The residual over θ, which bounds the relative error of a factor.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>A θ this far below the largest of either sign is no mode.</summary>
    private const double Negligible = 1e-7;

    /// <summary>
    /// Of one run. Each step keeps two vectors and is cleared of all before it, so a fresh run is then cheaper.
    /// </summary>
    private const int MostSteps = 400;

    /// <summary>Steps before convergence is tested, and between tests: each test solves a dense eigenproblem.</summary>
    private const int FirstLook = 12,
        LeastBetweenLooks = 6;

    private readonly StiffnessMatrix stiffness;
    private readonly SymmetricMatrix softening;
    private readonly int count;
    private readonly List<(double Theta, Direction Mode)> found = [];
    private readonly Random random = new(1);
    private double radius;

    private Lanczos(StiffnessMatrix stiffness, SymmetricMatrix softening, int count) =>
        (this.stiffness, this.softening, this.count) = (stiffness, softening, count);

    public static BucklingMode[] LowestModes(StiffnessMatrix stiffness, SymmetricMatrix softening, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        Lanczos search = new(stiffness, softening, count);
        while (search.Run())
        {
            search.found.Sort((a, b) => b.Theta.CompareTo(a.Theta));
        }

        return [.. search.found.Take(count).Select(entry => new BucklingMode(1 / entry.Theta, entry.Mode.Movements))];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] a, double[] b)
    {
        ReadOnlySpan<Lanes> left = MemoryMarshal.Cast<double, Lanes>(a.AsSpan()),
            right = MemoryMarshal.Cast<double, Lanes>(b.AsSpan());
        Lanes lanes = Lanes.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            lanes += left[i] * right[i];
        }

        double sum = System.Numerics.Vector.Sum(lanes);
        for (int i = left.Length * Lanes.Count; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(double[] sum, double factor, double[] term)
    {
        Span<Lanes> sums = MemoryMarshal.Cast<double, Lanes>(sum.AsSpan()),
            terms = MemoryMarshal.Cast<double, Lanes>(term.AsSpan());
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += terms[i] * factor;
        }

        for (int i = sums.Length * Lanes.Count; i < sum.Length; i++)
        {
            sum[i] += term[i] * factor;
        }
    }

    private static void Clear(double[] forces, IEnumerable<Direction> directions)
    {
        foreach (Direction direction in directions)
        {
            Add(forces, -Dot(forces, direction.Movements), direction.Forces);
        }
    }

    private static Direction Combine(List<Direction> basis, Vector<double> shares)
    {
        Direction sum = new(new double[basis[0].Forces.Length], new double[basis[0].Forces.Length]);
        for (int i = 0; i < basis.Count; i++)
        {
            Add(sum.Movements, shares[i], basis[i].Movements);
            Add(sum.Forces, shares[i], basis[i].Forces);
        }

        return sum;
    }

    /// <returns>Whether it found a mode that belongs among the lowest.</returns>
    private bool Run()
    {
        // Twice through G keeps the start clear of what the loads do not touch.
        double[] forces = softening.Times(
            stiffness.Solve(
                softening.Times([.. Enumerable.Range(0, stiffness.Size).Select(_ => random.NextDouble() - 0.5)])
            )
        );
        Clear(forces, found.Select(entry => entry.Mode));
        (Direction next, double length) = Normalised(forces, []);
        List<Direction> basis = [];
        List<double> diagonal = [],
            beside = [];
        for (int look = FirstLook; length > 0; )
        {
            basis.Add(next);
            forces = softening.Times(next.Movements);
            diagonal.Add(Dot(forces, next.Movements));
            Clear(forces, basis.TakeLast(2));
            (next, length) = Normalised(forces, basis);
            beside.Add(length);
            radius = Math.Max(radius, Math.Abs(diagonal[^1]));
            bool isLast = length <= 1e-6 * Negligible * radius || basis.Count == MostSteps;
            if (isLast || basis.Count == look)
            {
                look += Math.Max(LeastBetweenLooks, look / 4);
                if (Harvest(basis, diagonal, beside, isLast) is bool hasFound)
                {
                    return hasFound;
                }
            }
        }

        return false;
    }

    // Clears some forces of all that is known, and scales them to unit strain energy. Solving last keeps forces and
    // movements in step.
    private (Direction Direction, double Length) Normalised(double[] forces, List<Direction> basis)
    {
        Clear(forces, found.Select(entry => entry.Mode).Concat(basis));
        double[] movements = stiffness.Solve([.. forces]);
        double length = Math.Sqrt(Math.Max(0, Dot(forces, movements)));
        for (int i = 0; i < forces.Length; i++)
        {
            (movements[i], forces[i]) = (movements[i] / length, forces[i] / length);
        }

        return (new(movements, forces), length);
    }

    /// <returns>Null where the run must go on.</returns>
    private bool? Harvest(List<Direction> basis, List<double> diagonal, List<double> beside, bool isLast)
    {
        int size = basis.Count;
        Matrix<double> projected = Matrix<double>.Build.DenseOfDiagonalArray([.. diagonal]);
        for (int i = 1; i < size; i++)
        {
            projected[i, i - 1] = projected[i - 1, i] = beside[i - 1];
        }

        Evd<double> ritz = projected.Evd(Symmetricity.Symmetric);
        int[] falling = [.. Enumerable.Range(0, size).OrderByDescending(Theta)];
        radius = Math.Max(radius, falling.Max(i => Math.Abs(Theta(i))));
        int[] wanted =
        [
            .. falling.TakeWhile(
                (i, rank) =>
                    Theta(i) > Negligible * radius
                    && rank + found.Count(entry => entry.Theta * (1 + Tolerance) >= Theta(i)) < count
            ),
        ];
        if (!isLast && !wanted.Append(falling[0]).All(HasConverged))
        {
            return null;
        }

        int[] ripe = [.. wanted.Where(HasConverged)];
        found.AddRange(ripe.Select(i => (Theta(i), Combine(basis, ritz.EigenVectors.Column(i)))));
        return ripe.Length > 0 || wanted.Length == 0
            ? ripe.Length > 0
            : throw new InvalidOperationException("The search for buckling modes does not converge.");

        double Theta(int i) => ritz.EigenValues[i].Real;

        bool HasConverged(int i) =>
            Math.Abs(beside[^1] * ritz.EigenVectors[size - 1, i])
            <= Tolerance * Math.Max(Theta(i), Negligible * radius);
    }

    /// <summary>Some movements, and the forces that cause them.</summary>
    private sealed record Direction(double[] Movements, double[] Forces);
}
