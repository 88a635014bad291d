using CSparse.Storage;

namespace TimberFire.Simulation.Frames;

/// <summary>The linear equations of a frame with some of its struts slack, factored.</summary>
internal sealed class Equilibrium
{
    /// <summary>The share of the loads that may stay out of balance.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>The share at which refining stops, near the rounding of a double.</summary>
    private const double Balanced = 1e-11;

    /// <summary>A round that leaves more than this of the imbalance gains too little to go on.</summary>
    private const double Stalled = 0.7;

    /// <summary>Enough to come within the tolerance at the slowest rate that is accepted.</summary>
    private const int MostRounds = 40;

    /// <summary>mm for each radian. A mechanism that moves less only spins, and is placed by its turn.</summary>
    private const double LeastMovement = 1e-3;

    private readonly FrameParts parts;
    private readonly SpringElement[] springs;

    /// <param name="shareOfStrut">Of each strut's stiffness.</param>
    public Equilibrium(FrameParts parts, Func<int, double> shareOfStrut)
    {
        this.parts = parts;
        CoordinateStorage<double> entries = parts.NewEntries();
        double[] diagonal = parts.AddStiffness(entries);
        springs =
        [
            .. parts.Springs.Select(spring => SpringElement.Of(spring, diagonal)),
            .. parts.Struts.Select(
                (strut, i) => strut.Spring with { Stiffness = strut.Spring.Stiffness * shareOfStrut(i) }
            ),
        ];
        foreach (SpringElement spring in springs)
        {
            spring.AddTo(entries);
        }

        Stiffness = new(entries);
    }

    public StiffnessMatrix Stiffness { get; }

    public int? FindMechanism() =>
        Stiffness.FreeMovement() is double[] movement && Farthest(movement, 0) is (int node, > 0) ? node : null;

    /// <returns>The movements, and the forces that the springs and then the struts exert.</returns>
    public (double[] Movements, double[] SpringForces) Solve(double[] applied)
    {
        double[] movements = new double[applied.Length],
            held = new double[springs.Length];
        double size = Stiffness.Norm(applied),
            left = size;
        double[] unbalanced = [.. applied];

        // Each round takes up what the shift and rounding left, and hands a rigid spring's force to its multiplier, so
        // that it ends up not yielding at all.
        for (int round = 0; left > Balanced * size && round < MostRounds; round++)
        {
            double[] step = Stiffness.Solve(unbalanced);
            for (int i = 0; i < step.Length; i++)
            {
                movements[i] += step[i];
            }

            unbalanced = Unbalanced(applied, movements, held);
            (double before, left) = (left, Stiffness.Norm(unbalanced));
            if (round > 1 && left > Stalled * before)
            {
                break;
            }
        }

        if (!(left <= Tolerance * size))
        {
            (int Node, double Distance) moved = Farthest(movements, 0),
                turned = Farthest(movements, 3);
            throw parts.Mechanism(moved.Distance > LeastMovement * turned.Distance ? moved.Node : turned.Node);
        }

        return (movements, [.. springs.Select((spring, i) => spring.IsRigid ? -held[i] : -spring.Force(movements))]);
    }

    private (int Node, double Distance) Farthest(double[] movements, int first) =>
        Enumerable
            .Range(0, parts.Nodes.Length)
            .Select(node => (Node: node, Distance: Xyz.Read(movements.AsSpan((6 * node) + first)).Length))
            .MaxBy(entry => entry.Distance);

    private double[] Unbalanced(double[] applied, double[] movements, double[] held)
    {
        double[] forces = Stiffness.Times(movements);
        for (int i = 0; i < forces.Length; i++)
        {
            forces[i] = applied[i] - forces[i];
        }

        for (int i = 0; i < springs.Length; i++)
        {
            held[i] += springs[i].IsRigid ? springs[i].Force(movements) : 0;
            foreach ((int freedom, double share) in springs[i].Terms)
            {
                forces[freedom] -= held[i] * share;
            }
        }

        return forces;
    }
}
