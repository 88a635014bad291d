using System.Collections.Concurrent;
using System.Globalization;
using TimberFire.Ifc.Shapes;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Elements;

/// <summary>Reads the property sets and materials that elements share, each once.</summary>
internal sealed class PropertyReader(StepFile file, ProjectUnits units)
{
    private readonly ConcurrentDictionary<int, IfcProperty?> properties = new();
    private readonly ConcurrentDictionary<int, IfcPropertySet> sets = new();
    private readonly ConcurrentDictionary<int, IfcMaterial[]> materials = new();

    private readonly Lazy<ILookup<int, Entity>> materialSets = new(() =>
        file.All(type => type.Name is "IfcMaterialProperties" or "IfcExtendedMaterialProperties")
            .Where(set => set["Material"].IsReference)
            .ToLookup(set => set["Material"].ReferencedId)
    );

    public IfcPropertySet PropertySet(Entity set) => sets.GetOrAdd(set.Index, _ =>
        {
            string list = set.TypeName switch
            {
                "IfcMaterialProperties" => "Properties",
                "IfcExtendedMaterialProperties" => "ExtendedProperties",
                _ => "HasProperties",
            };
            return new(
                set["Name"].Text ?? "",
                [
                    .. set[list]
                        .Entities()
                        .Select(entity => properties.GetOrAdd(entity.Index, _ => Property(entity)))
                        .OfType<IfcProperty>(),
                ]
            );
        });

    /// <summary>The materials of a single material, a list, or a set of layers, profiles or constituents.</summary>
    public IfcMaterial[] Materials(Entity definition, int depth = 0)
    {
        definition.LimitDepth(depth);
        if (materials.TryGetValue(definition.Index, out IfcMaterial[]? known))
        {
            return known;
        }

        if (definition.TypeName == "IfcMaterial")
        {
            return materials.GetOrAdd(
                definition.Index,
                [
                    new(
                        definition["Name"].Text ?? "",
                        definition["Category"].Text,
                        [.. materialSets.Value[definition.Id].Select(PropertySet)]
                    ),
                ]
            );
        }

        // In the schema table each of the others has a material, or ends with the attribute that leads on.
        bool leadsOn =
            definition.Type.IsKnown && definition.TypeName.StartsWith("IfcMaterial", StringComparison.Ordinal);
        Value next = leadsOn
            ? definition[definition.Type.IndexOf("Material") >= 0 ? "Material" : definition.Type.Attributes[^1]]
            : throw definition.Unsupported();
        List<Entity> parts = next.IsReference ? [next.Entity] : next.Entities();
        return materials[definition.Index] = [
            .. parts.SelectMany(part => Materials(part, depth + 1)).DistinctBy(material => material.Name),
        ];
    }

    private IfcProperty? Property(Entity property)
    {
        switch (property.TypeName)
        {
            case "IfcPropertySingleValue":
                Value value = property["NominalValue"];
                return new(
                    property["Name"].Text ?? "",
                    value.Inner.Text ?? (value.Inner.IsNumber ? null : value.Inner.Enumeration),
                    Number(property, value)
                );
            case "IfcPropertyEnumeratedValue" or "IfcPropertyListValue":
                List<string?> items = [];
                foreach (Value item in property.At(2))
                {
                    items.Add(item.Inner.Text ?? Number(property, item)?.ToString(CultureInfo.InvariantCulture));
                }

                return new(property["Name"].Text ?? "", string.Join(", ", items), null);
            default:
                return null;
        }
    }

    // Exporters write 1.#INF and the like into properties that nobody needs, so a bad number is NaN here and no fault.
    private double? Number(Entity property, Value value)
    {
        try
        {
            return !value.Inner.IsNumber
                ? null
                : value.Inner.Number
                    * value.TypeName switch
                    {
                        "IFCLENGTHMEASURE" or "IFCPOSITIVELENGTHMEASURE" or "IFCNONNEGATIVELENGTHMEASURE" => 1000
                            * OwnUnit()
                            ?? units.Millimetres
                            ?? 1,
                        "IFCTIMEMEASURE" => (OwnUnit() ?? units.Seconds) / 60,
                        _ => property.Optional("Unit").OptionalEntity?.Optional("UnitType").Enumeration == "LENGTHUNIT"
                            ? 1000 * OwnUnit()
                            : 1,
                    };
        }
        catch (IfcEntityException)
        {
            return double.NaN;
        }

        double? OwnUnit() => property.Optional("Unit").OptionalEntity is Entity unit ? ProjectUnits.InSi(unit) : null;
    }
}
