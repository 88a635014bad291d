using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Shapes;

/// <summary>The project's units. Only its own assignment counts, whatever others the file holds.</summary>
internal sealed class ProjectUnits
{
    /// <summary>Two length units that differ by a smaller share are one, written in two ways.</summary>
    private const double SameUnitTolerance = 1e-9;

    public ProjectUnits(StepFile file)
    {
        foreach (Entity project in file.All("IfcProject"))
        {
            try
            {
                foreach (Entity unit in project["UnitsInContext"].OptionalEntity?["Units"].Entities() ?? [])
                {
                    switch (unit.Optional("UnitType").Enumeration)
                    {
                        case "LENGTHUNIT":
                            double millimetres = 1000 * InSi(unit);
                            Millimetres =
                                Math.Abs((Millimetres ?? millimetres) / millimetres - 1) < SameUnitTolerance
                                    ? millimetres
                                    : throw unit.Refusal(ShapeMessages.SecondLengthUnit);
                            break;
                        case "PLANEANGLEUNIT":
                            Radians = InSi(unit);
                            break;
                        case "TIMEUNIT":
                            Seconds = InSi(unit);
                            break;
                        default:
                            break;
                    }
                }
            }
            catch (IfcEntityException error)
            {
                throw project.Refusal(ShapeMessages.UnreadableUnits(error.Cause));
            }
        }
    }

    /// <summary>In one length unit; null if the project states none.</summary>
    public double? Millimetres { get; }

    public double Radians { get; } = 1;

    public double Seconds { get; } = 1;

    /// <summary>The size of a unit in metres, radians or seconds.</summary>
    public static double InSi(Entity unit, int depth = 0)
    {
        unit.LimitDepth(depth);
        if (unit.TypeName != "IfcSIUnit")
        {
            Entity measure = unit["ConversionFactor"].Entity;
            double size = measure["ValueComponent"].Inner.Number * InSi(measure["UnitComponent"].Entity, depth + 1);
            return size > 0 ? size : throw unit.Broken(ShapeMessages.UnitWithoutSize);
        }

        return unit["Prefix"].Enumeration switch
        {
            null => 1,
            "GIGA" => 1e9,
            "MEGA" => 1e6,
            "KILO" => 1e3,
            "HECTO" => 1e2,
            "DECA" => 10,
            "DECI" => 0.1,
            "CENTI" => 0.01,
            "MILLI" => 1e-3,
            "MICRO" => 1e-6,
            "NANO" => 1e-9,
            _ => throw unit.Broken(ShapeMessages.UnknownPrefix),
        };
    }
}
