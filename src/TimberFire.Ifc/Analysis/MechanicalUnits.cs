using TimberFire.Ifc.Shapes;
using TimberFire.Ifc.Step;
using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>A kind of quantity: the name of its unit, and its powers of force and length.</summary>
/// <param name="IfUnstated">The assumption to make where its unit follows from those of force and length.</param>
internal sealed record Quantity(string UnitType, int Force, int Length, Message? IfUnstated = null)
{
    public static Quantity PointForce { get; } = new("FORCEUNIT", 1, 0);

    public static Quantity Moment { get; } = new("TORQUEUNIT", 1, 1, AnalysisAssumptionMessages.UnitForMoments);

    public static Quantity LineForce { get; } =
        new("LINEARFORCEUNIT", 1, -1, AnalysisAssumptionMessages.UnitForLineLoads);

    public static Quantity Spring { get; } =
        new("LINEARSTIFFNESSUNIT", 1, -1, AnalysisAssumptionMessages.UnitForSprings);

    public static Quantity RotationalSpring { get; } =
        new("ROTATIONALSTIFFNESSUNIT", 1, 1, AnalysisAssumptionMessages.UnitForRotationalSprings);

    public static Quantity Modulus { get; } =
        new("MODULUSOFELASTICITYUNIT", 1, -2, AnalysisAssumptionMessages.UnitForModuli);

    public static Quantity ShearModulus { get; } =
        new("SHEARMODULUSUNIT", 1, -2, AnalysisAssumptionMessages.UnitForModuli);

    public static Quantity Area { get; } = new("AREAUNIT", 0, 2);

    public static Quantity Inertia { get; } = new("MOMENTOFINERTIAUNIT", 0, 4);

    /// <summary>The one that stays in SI, as kg/m³.</summary>
    public static Quantity Density { get; } = new("MASSDENSITYUNIT", 0, 0);
}

/// <summary>
/// Turns quantities into N and mm. A unit that the project lacks follows from its units of force and length.
/// </summary>
internal sealed class MechanicalUnits(StepFile file, double millimetres, ISet<Message> assumptions)
{
    /// <summary>
    /// Real units nest twice or thrice. The limit is low, since a derived one branches at each level.
    /// </summary>
    private const int Nesting = 6;

    /// <summary>In SI. Even mm⁴ is only 1e-12, so a smaller unit is damaged.</summary>
    private const double SmallestUnit = 1e-30;

    /// <summary>As far beyond any real unit the other way.</summary>
    private const double LargestUnit = 1e30;

    /// <summary>The smallest prefix that is taken to belong to the metre of an area or a volume.</summary>
    private const double Milli = 1e-3;

    private readonly Dictionary<Quantity, double> sizes = [];

    private readonly ILookup<string?, Entity> stated = file.All("IfcProject")
        .SelectMany(project => project["UnitsInContext"].OptionalEntity?["Units"].Entities() ?? [])
        .ToLookup(unit => unit.Optional("UnitType").Enumeration);

    /// <param name="own">A unit that comes with the value.</param>
    public double Convert(double value, Quantity quantity, Entity? own = null) =>
        value == 0
            ? 0
            : value * (own is Entity unit ? InSi(unit, 0) * Math.Pow(1000, quantity.Length) : SizeOf(quantity));

    private static double InSi(Entity unit, int depth)
    {
        double size =
            depth > Nesting
                ? 0
                : unit.TypeName switch
                {
                    "IfcSIUnit" => Prefixed(unit),
                    "IfcDerivedUnit" => unit["Elements"]
                        .Entities()
                        .Aggregate(1.0, (product, part) =>
                            product * Math.Pow(InSi(part["Unit"].Entity, depth + 1), part["Exponent"].Number)
                        ),
                    _ => unit["ConversionFactor"].Entity["ValueComponent"].Inner.Number
                        * InSi(unit["ConversionFactor"].Entity["UnitComponent"].Entity, depth + 1),
                };
        return size is > SmallestUnit and < LargestUnit ? size : throw unit.Broken(ShapeMessages.UnitWithoutSize);
    }

    // The prefix belongs to the metre, but ETABS writes mm² as a micro square metre and mm³ as a nano cubic metre.
    private static double Prefixed(Entity unit)
    {
        double prefix = ProjectUnits.InSi(unit);
        return unit["Name"].Enumeration switch
        {
            "GRAM" => prefix / 1000,
            "SQUARE_METRE" when prefix >= Milli => prefix * prefix,
            "CUBIC_METRE" when prefix >= Milli => prefix * prefix * prefix,
            _ => prefix,
        };
    }

    private double SizeOf(Quantity quantity) =>
        sizes.TryGetValue(quantity, out double size)
            ? size
            : sizes[quantity] = Stated(quantity.UnitType) * Math.Pow(1000, quantity.Length) ?? Implied(quantity);

    private double? Stated(string unitType) => stated[unitType].Select(unit => (double?)InSi(unit, 0)).FirstOrDefault();

    private double Implied(Quantity quantity)
    {
        if (quantity == Quantity.PointForce)
        {
            assumptions.Add(AnalysisAssumptionMessages.UnitOfForce);
            return 1;
        }

        if (quantity == Quantity.Density)
        {
            return 1;
        }

        if (quantity.Length == -2 && Stated("PRESSUREUNIT") is double pascals)
        {
            return pascals / 1e6;
        }

        if (quantity.Force == 0)
        {
            return Math.Pow(millimetres, quantity.Length);
        }

        assumptions.Add(quantity.IfUnstated!);
        return SizeOf(Quantity.PointForce) * Math.Pow(millimetres, quantity.Length);
    }
}
