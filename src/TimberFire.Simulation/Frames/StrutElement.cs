using CSparse.Storage;

namespace TimberFire.Simulation.Frames;

internal sealed class StrutElement
{
    private readonly Strut strut;
    private readonly Xyz direction;
    private readonly double length;

    public StrutElement(Strut strut, Xyz span)
    {
        (this.strut, length, direction) = (strut, span.Length, span * (1 / span.Length));
        Spring =
            length > 0 && strut.Axial is > 0 and < Frame.Rigid
                ? Along(direction, strut.Axial / length)
                : throw new ArgumentException("A strut needs a length and a positive stiffness.", nameof(strut));
    }

    /// <summary>The strut while it bears. Its stretch is the strut's lengthening.</summary>
    public SpringElement Spring { get; }

    /// <summary>N / L in every direction but its own.</summary>
    public void AddGeometricStiffness(double axialForce, CoordinateStorage<double> upper)
    {
        Along(direction, -axialForce / length).AddTo(upper);
        for (int axis = 0; axis < 3; axis++)
        {
            Along(Xyz.Unit(axis), axialForce / length).AddTo(upper);
        }
    }

    private SpringElement Along(Xyz way, double stiffness) =>
        new(
            stiffness,
            IsRigid: false,
            [
                .. Enumerable
                    .Range(0, 3)
                    .Where(axis => way[axis] != 0)
                    .SelectMany(axis =>
                        new[] { ((6 * strut.Start) + axis, -way[axis]), ((6 * strut.End) + axis, way[axis]) }
                    ),
            ]
        );
}
