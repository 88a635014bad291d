using TimberFire.Messages;

namespace TimberFire.Ifc.Shapes;

/// <summary>What is wrong with units and geometry. All but the first follow an entity's number and class.</summary>
internal static class ShapeMessages
{
    public static Message NoLengthUnit { get; } =
        new(
            "ifc.shape.no-length-unit",
            "the project states no length unit, so no size can be trusted. Export the model again with its units."
        );

    public static Message SecondLengthUnit { get; } =
        new("ifc.shape.second-length-unit", "is a second, different length unit of the project");

    public static Message UnreadableUnits(Message cause) =>
        new("ifc.shape.unreadable-units", $"has units that cannot be read: {cause}");

    public static Message UnitWithoutSize { get; } = new("ifc.shape.unit-without-size", "has no size");

    public static Message UnknownPrefix { get; } = new("ifc.shape.unknown-prefix", "has an unknown prefix");

    public static Message NoLength { get; } = new("ifc.shape.no-length", "has no length");

    public static Message ImpossibleSize(string attribute) =>
        new("ifc.shape.impossible-size", $"has an impossible {attribute}");

    public static Message ZeroScale { get; } = new("ifc.shape.zero-scale", "has a scale of zero");

    public static Message ParallelAxes { get; } = new("ifc.shape.parallel-axes", "has two parallel axes");

    public static Message TooManyCoordinates { get; } =
        new("ifc.shape.too-many-coordinates", "has more than three coordinates");

    public static Message ImpossibleCoordinates { get; } =
        new("ifc.shape.impossible-coordinates", "has impossible coordinates");

    public static Message NoArea { get; } = new("ifc.shape.no-area", "encloses no area");

    public static Message TooManySegments { get; } =
        new("ifc.shape.too-many-segments", "has more segments than the limit");

    public static Message NotTrimmed { get; } = new("ifc.shape.not-trimmed", "is not trimmed");

    public static Message IndexPastPoints { get; } = new("ifc.shape.index-past-points", "has an index past its points");

    public static Message TooManyProfiles { get; } =
        new("ifc.shape.too-many-profiles", "has more parts than the limit");

    public static Message EmptyProfile { get; } = new("ifc.shape.empty-profile", "is empty");

    public static Message NoFaces { get; } = new("ifc.shape.no-faces", "has no faces");

    public static Message NoSolid { get; } = new("ifc.shape.no-solid", "holds no solid");

    public static Message TooManySolids(int limit) =>
        new(
            "ifc.shape.too-many-solids",
            $"lies in a cycle, or is made of more than {limit} solids, which is the limit"
        );

    public static Message FlatExtrusion { get; } = new("ifc.shape.flat-extrusion", "is extruded within its own plane");

    public static Message UnknownOperator { get; } = new("ifc.shape.unknown-operator", "has an unknown operator");
}
