using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Fire;

namespace TimberFire.Design.Connections;

/// <summary>A point in the plane of a connection, in mm.</summary>
public readonly record struct Point(double X, double Y)
{
    /// <summary>Turned about the origin, from x towards y.</summary>
    public Point Rotated(double degrees)
    {
        (double sine, double cosine) = double.SinCosPi(degrees / 180);
        return new((X * cosine) - (Y * sine), (X * sine) + (Y * cosine));
    }
}

/// <summary>One group of equal fasteners through one stack of layers. Its plane lies across the fasteners.</summary>
/// <param name="Layers">In the order that a fastener passes them.</param>
public sealed record Connection(Fastener Fastener, IReadOnlyList<Layer> Layers, IReadOnlyList<Point> Positions)
{
    /// <summary>The timber layer that loads are given for. Without a load, it is pulled along +x.</summary>
    public int LoadedLayer { get; init; }

    /// <summary>True where a force would act along +x, though its size may be unknown.</summary>
    public bool DirectionKnown { get; init; }

    /// <summary>Degrees by which the fasteners lean toward the grain; 90 is end grain.</summary>
    public double Inclination { get; init; }

    /// <summary>
    /// For inclined screws, the direction in degrees from x in which they run from head to point; null where it is not
    /// known.
    /// </summary>
    public double? Lean { get; init; }

    /// <summary>For a joint that acts by contact; see <see cref="StepJoint.Between"/>.</summary>
    public StepJoint? Step { get; init; }

    public Edition Edition { get; init; } = Edition.Published2004;

    public int ServiceClass { get; init; } = 1;

    /// <summary>For the capacities where no load is given.</summary>
    public LoadDuration Duration { get; init; } = LoadDuration.MediumTerm;

    public NationalValues National { get; init; } = NationalValues.Recommended;

    /// <summary>The user's choices within <see cref="National"/>, which setting them resolves anew.</summary>
    public DesignFactors Factors
    {
        get => National.Factors;
        init => National = NationalValues.Resolve(value, National.Loads);
    }

    public FireExposure Fire { get; init; } = new();

    /// <summary>False for any fire curve but ISO 834, which the code's rules do not cover.</summary>
    public bool StandardFire { get; init; } = true;

    public int ShearPlanes => Layers.Count - 1;

    /// <summary>How many fasteners it has. A step joint has none, and its one position is its place.</summary>
    public int Count => Step is null ? Positions.Count : 0;
}

/// <summary>
/// What the fasteners together exert on the loaded layer and on every second layer from it, at the group's centre,
/// in N and N·mm. The layers between take the opposite.
/// </summary>
/// <param name="Source">The forces as their author gave them, with their combination, situation and duration.</param>
/// <param name="Moment">Anticlockwise.</param>
public sealed record ConnectionLoad(Forces Source, double X, double Y, double Moment)
{
    /// <summary>
    /// The larger shear force beside the joint in the timber that runs through it, where known (8.1.4).
    /// </summary>
    public double? ShearBeside { get; init; }

    /// <summary>Along the fasteners; positive pulls the layers apart.</summary>
    public double Axial { get; init; }

    /// <summary>
    /// Moments that pull the fasteners on one side of the centre: X those toward +x, Y those toward +y.
    /// </summary>
    public Point Prying { get; init; }

    public bool Pulls => Axial > 0 || Prying != default;

    public ConnectionLoad Scaled(double factor) =>
        new(Source.Scaled(factor), X * factor, Y * factor, Moment * factor)
        {
            ShearBeside = ShearBeside * factor,
            Axial = Axial * factor,
            Prying = new(Prying.X * factor, Prying.Y * factor),
        };
}
