namespace TimberFire.Simulation.Frames;

/// <summary>
/// A frame's stiffness, factored once for any number of load cases. Not for use from several threads at once.
/// </summary>
public sealed class FrameSolver
{
    /// <summary>mm by which a load may lie beyond its beam's end, for a caller that rounds its lengths.</summary>
    private const double Overshoot = 0.01;

    private readonly FrameParts parts;
    private readonly BeamElement[] elements;
    private readonly Equilibrium whole;

    /// <exception cref="ArgumentException">A beam lacks a length, an up direction or a stiffness.</exception>
    public FrameSolver(Frame frame)
    {
        parts = new(frame);
        (elements, whole) = (parts.Beams, new(parts, _ => 1));
    }

    /// <summary>
    /// The node that moves most in a mechanism, loaded or not; null if there is none. A node or bar that can only spin
    /// is none.
    /// </summary>
    public int? FindMechanism() => whole.FindMechanism();

    /// <exception cref="MechanismException">The loads move a mechanism.</exception>
    public FrameResult Solve(LoadCase loads) => Settle(loads).Result;

    /// <summary>
    /// The lowest flexural modes of linear buckling, in rising order; fewer where the loads cause fewer.
    /// A member must be divided to buckle between its ends: five beams give Euler's load within 0.1 %.
    /// </summary>
    /// <exception cref="MechanismException">The frame is a mechanism, loaded or not.</exception>
    internal BucklingMode[] Buckle(LoadCase loads, int count)
    {
        (FrameResult result, Equilibrium equilibrium) = Settle(loads);
        if (equilibrium.FindMechanism() is int node)
        {
            throw parts.Mechanism(node);
        }

        return parts.GeometricSoftening(result) is SymmetricMatrix softening
            ? Lanczos.LowestModes(equilibrium.Stiffness, softening, count)
            : [];
    }

    private (FrameResult Result, Equilibrium Equilibrium) Settle(LoadCase loads)
    {
        SpanLoads?[] spans = SpansOf(loads);
        double[] applied = NodalLoads(loads, spans);
        Equilibrium equilibrium = parts.Struts.Length == 0 ? whole : SlackStruts.Settle(parts, whole, applied);
        (double[] movements, double[] springForces) = equilibrium.Solve(applied);
        return (new(parts, spans, movements, springForces), equilibrium);
    }

    private SpanLoads?[] SpansOf(LoadCase loads)
    {
        SpanLoads?[] spans = new SpanLoads?[elements.Length];
        IEnumerable<LineLoad> weights =
            loads.Gravity == default
                ? []
                : elements.Select(
                    (element, beam) =>
                        new LineLoad(
                            beam,
                            0,
                            element.Length,
                            loads.Gravity * element.Beam.Section.Weight,
                            loads.Gravity * element.Beam.Section.Weight
                        )
                );
        foreach (LineLoad line in loads.Lines.Concat(weights))
        {
            BeamElement element = elements[line.Beam];
            (spans[line.Beam] ??= new()).AddLine(
                On(element, line.From),
                On(element, line.To),
                element.Local(line.AtFrom),
                element.Local(line.AtTo)
            );
        }

        foreach (PointLoad point in loads.Points)
        {
            BeamElement element = elements[point.Beam];
            (spans[point.Beam] ??= new()).AddPoint(
                On(element, point.At),
                element.Local(point.Force),
                element.Local(point.Moment)
            );
        }

        return spans;

        static double On(BeamElement element, double at) =>
            at >= -Overshoot && at <= element.Length + Overshoot
                ? Math.Clamp(at, 0, element.Length)
                : throw new ArgumentOutOfRangeException(nameof(loads), "A load lies outside its beam.");
    }

    private double[] NodalLoads(LoadCase loads, SpanLoads?[] spans)
    {
        double[] applied = new double[6 * parts.Nodes.Length];
        foreach (NodeLoad load in loads.OnNodes)
        {
            load.Force.AddTo(applied.AsSpan(6 * load.Node));
            load.Moment.AddTo(applied.AsSpan((6 * load.Node) + 3));
        }

        Span<double> forces = stackalloc double[BeamElement.Size];
        for (int beam = 0; beam < elements.Length; beam++)
        {
            BeamElement element = elements[beam];
            if (spans[beam] is not SpanLoads span)
            {
                continue;
            }

            if (!element.EndForces(span, [], forces))
            {
                throw parts.Mechanism(element.Beam.Start);
            }

            for (int block = 0; block < BeamElement.Size; block += 3)
            {
                (element.Global(Xyz.Read(forces[block..])) * -1).AddTo(applied.AsSpan(element.Freedom(block)));
            }
        }

        return applied;
    }
}
