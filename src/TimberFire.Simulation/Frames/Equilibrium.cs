using CSparse.Storage;

namespace TimberFire.Simulation.Frames;

/// <summary>The linear equations of a frame with some of its struts slack, factored.</summary>
internal sealed class Equilibrium
{
    /// <summary>The share of the loads that may stay out of balance.</summary>
    private const double Tolerance = 1e-5;

    private readonly FrameParts parts;
    private readonly Tie[] ties;

    /// <param name="shareOfStrut">Of each strut's stiffness.</param>
    public Equilibrium(FrameParts parts, Func<int, double> shareOfStrut)
    {
        this.parts = parts;
        CoordinateStorage<double> entries = parts.NewEntries();
        double[] diagonal = parts.AddStiffness(entries);
        ties =
        [
            .. parts.Springs.Select(spring => Tie.Of(spring, diagonal)),
            .. parts.Struts.Select((strut, i) => strut.Tie with { Stiffness = strut.Tie.Stiffness * shareOfStrut(i) }),
        ];
        foreach (Tie tie in ties)
        {
            tie.AddTo(entries);
        }

        Stiffness = new(entries);
    }

    public StiffnessMatrix Stiffness { get; }

    public int? FindMechanism() =>
        Stiffness.FreeMovement() is double[] movement && Farthest(movement, 0) is (int node, > 0) ? node : null;

    /// <returns>The movements, and the forces that the springs and then the struts exert.</returns>
    public (double[] Movements, double[] TieForces) Solve(double[] applied)
    {
        double[] movements = new double[applied.Length],
            held = new double[ties.Length];
        double size = Stiffness.Norm(applied),
            left = size;
        double[] unbalanced = [.. applied];

        // Each round takes up what the shift and rounding left, and hands a rigid spring's force to its multiplier, so that it ends up not yielding at all.
        for (int round = 0; left > 1e-11 * size && round < 40; round++)
        {
            double[] step = Stiffness.Solve(unbalanced);
            for (int i = 0; i < step.Length; i++)
            {
                movements[i] += step[i];
            }

            unbalanced = Unbalanced(applied, movements, held);
            (double before, left) = (left, Stiffness.Norm(unbalanced));
            if (round > 1 && left > 0.7 * before)
            {
                break;
            }
        }

        if (!(left <= Tolerance * size))
        {
            (int Node, double Distance) moved = Farthest(movements, 0),
                turned = Farthest(movements, 3);
            throw parts.Mechanism(moved.Distance > 1e-3 * turned.Distance ? moved.Node : turned.Node);
        }

        return (movements, [.. ties.Select((tie, i) => tie.IsRigid ? -held[i] : -tie.Force(movements))]);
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

        for (int i = 0; i < ties.Length; i++)
        {
            held[i] += ties[i].IsRigid ? ties[i].Force(movements) : 0;
            foreach ((int freedom, double share) in ties[i].Terms)
            {
                forces[freedom] -= held[i] * share;
            }
        }

        return forces;
    }
}
