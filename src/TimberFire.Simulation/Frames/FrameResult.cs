namespace TimberFire.Simulation.Frames;

/// <summary>The forces and movements of a frame under one load case.</summary>
public sealed class FrameResult
{
    private readonly FrameParts parts;
    private readonly BeamElement[] elements;
    private readonly SpanLoads?[] spans;
    private readonly double[] movements;
    private readonly double[] springForces;
    private readonly (Xyz Force, Xyz Moment)?[] starts;

    internal FrameResult(FrameParts parts, SpanLoads?[] spans, double[] movements, double[] springForces)
    {
        (this.parts, this.spans, this.movements, this.springForces) = (parts, spans, movements, springForces);
        (elements, starts) = (parts.Beams, new (Xyz, Xyz)?[parts.Beams.Length]);
    }

    public Xyz Displacement(int node) => Xyz.Read(movements.AsSpan(6 * node));

    /// <summary>In radians about the frame's axes.</summary>
    public Xyz Rotation(int node) => Xyz.Read(movements.AsSpan((6 * node) + 3));

    /// <summary>How many times its grips a spring exerts on the frame: for a support, its reaction.</summary>
    public double SpringForce(int spring) => springForces[spring];

    /// <summary>In the beam's own axes, just past a distance from its start.</summary>
    public SectionForces Forces(int beam, double at)
    {
        (Xyz force, Xyz moment) = StartOf(beam);
        SpanLoads loads = spans[beam] ?? SpanLoads.None;
        Xyz shear = force + loads.Integral(1, at),
            bending = (force * at) + SpanLoads.Couple(moment) + loads.Integral(2, at);
        return new(-shear.X, shear.Y, shear.Z, -moment.X - loads.Torque(1, at), bending.Z, bending.Y);
    }

    /// <summary>
    /// Of a point on a beam, in the frame's axes. The beam's ends are taken to move with their nodes.
    /// </summary>
    public Xyz Displacement(int beam, double at)
    {
        BeamElement element = elements[beam];
        double share = at / element.Length;
        Xyz chord = (Displacement(element.Beam.Start) * (1 - share)) + (Displacement(element.Beam.End) * share);
        return chord + element.Global(Strained(beam, at) - (Strained(beam, element.Length) * share));
    }

    /// <summary>Negative in compression, and zero where it is slack.</summary>
    internal double StrutForce(int strut) => -springForces[parts.Springs.Length + strut];

    /// <summary>At its centre, in its own axes.</summary>
    internal PlaneStress Stress(int membrane) => parts.Membranes[membrane].Stress(movements);

    // From the tangent at the start.
    private Xyz Strained(int beam, double at)
    {
        (Xyz force, Xyz moment) = StartOf(beam);
        (SpanLoads loads, BeamSection section) = (spans[beam] ?? SpanLoads.None, elements[beam].Beam.Section);
        Xyz sag = (force * (at * at * at / 6)) + (SpanLoads.Couple(moment) * (at * at / 2)) + loads.Integral(4, at);
        return new(
            -((force.X * at) + loads.Integral(2, at).X) / section.Axial,
            sag.Y / section.BendingZ,
            sag.Z / section.BendingY
        );
    }

    private (Xyz Force, Xyz Moment) StartOf(int beam)
    {
        if (starts[beam] is not { } start)
        {
            Span<double> forces = stackalloc double[BeamElement.Size];
            elements[beam].EndForces(spans[beam] ?? SpanLoads.None, movements, forces);
            starts[beam] = start = (Xyz.Read(forces), Xyz.Read(forces[3..]));
        }

        return start;
    }
}

/// <summary>
/// Tension is positive, and so is a moment that pulls on the side toward −z (My) or −y (Mz). Each shear is its moment's
/// slope.
/// </summary>
public readonly record struct SectionForces(double N, double Vy, double Vz, double Mt, double My, double Mz)
{
    public static SectionForces operator +(SectionForces a, SectionForces b) =>
        new(a.N + b.N, a.Vy + b.Vy, a.Vz + b.Vz, a.Mt + b.Mt, a.My + b.My, a.Mz + b.Mz);

    public static SectionForces operator *(SectionForces a, double factor) =>
        new(a.N * factor, a.Vy * factor, a.Vz * factor, a.Mt * factor, a.My * factor, a.Mz * factor);
}
