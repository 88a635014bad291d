using TimberFire.Design.Materials;

namespace TimberFire.Design.Connections;

/// <summary>One tooth of a step joint, in mm.</summary>
/// <param name="Depth">t_v, cut into the beam.</param>
/// <param name="Heel">l_v, from the bottom of the cut to the beam's end.</param>
public sealed record Tooth(double Depth, double Heel);

/// <summary>A strut that bears on a beam with one tooth or two; sizes in mm.</summary>
/// <param name="Angle">β, in degrees between strut and beam.</param>
/// <param name="Width">b, of the contact.</param>
public sealed record StepJoint(double Angle, double Width, double StrutDepth, double BeamDepth, Tooth Front)
{
    /// <summary>The second tooth of a double step joint, square to the strut.</summary>
    public Tooth? Rear { get; init; }

    /// <summary>
    /// γ, in degrees between the front face and the normal to the beam. Null halves <see cref="Angle"/>.
    /// </summary>
    public double? FaceAngle { get; init; }

    /// <summary>
    /// The connection of two members by this joint. Its x runs along the strut, so a negative force presses the joint
    /// shut.
    /// </summary>
    public Connection Between(StrengthClass strut, StrengthClass beam) =>
        new(
            new(FastenerType.None, 0, null),
            [new TimberLayer(strut, Width), new TimberLayer(beam, Width) { Direction = Angle }],
            [default]
        )
        {
            Step = this,
            DirectionKnown = true,
        };
}
