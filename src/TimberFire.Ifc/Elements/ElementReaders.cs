using TimberFire.Ifc.Shapes;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Elements;

/// <summary>The readers that all elements of one file share, with what they have cached.</summary>
internal sealed class ElementReaders
{
    private readonly ShapeReader? shapes;

    public ElementReaders(StepFile file)
    {
        Units = new(file);
        shapes = Units.Millimetres is double size ? new(size, Units.Radians) : null;
        Relations = new(file);
        Properties = new(file, Units);
    }

    public ProjectUnits Units { get; }

    public Relations Relations { get; }

    public PropertyReader Properties { get; }

    /// <exception cref="IfcException">The project has no length unit.</exception>
    public ShapeReader Shapes => shapes ?? throw NoLengthUnit();

    /// <exception cref="IfcException">The project has no length unit.</exception>
    public double Millimetres => Units.Millimetres ?? throw NoLengthUnit();

    private static IfcException NoLengthUnit() => new(ShapeMessages.NoLengthUnit);
}
