using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Step;
using TimberFire.Messages;

namespace TimberFire.Ifc.Elements;

public enum ElementKind
{
    Other,
    Beam,
    Column,
    Member,
    Plate,
    Slab,
    Wall,
    Foundation,
    Fastener,

    /// <summary>A discrete accessory or an element's part.</summary>
    Accessory,
    Proxy,
    Assembly,
}

/// <summary>
/// A physical thing in the model, seen alike in every schema. The methods named Read decode on demand,
/// and throw an <see cref="IfcEntityException"/> where what they need is broken.
/// </summary>
public sealed class IfcElement
{
    private readonly ElementReaders readers;

    internal IfcElement(ElementReaders readers, Entity entity, ElementKind kind) =>
        (this.readers, Entity, Kind) = (readers, entity, kind);

    public ElementKind Kind { get; }

    /// <summary>As in "IfcBeam"; in capitals for classes of the kind <see cref="ElementKind.Other"/>.</summary>
    public string IfcClass => Entity.TypeName;

    public string GlobalId => field ??= Entity.As("IfcRoot", "GlobalId").Text ?? "";

    public string? Name => field ??= Entity.As("IfcRoot", "Name").Text;

    public string? Tag => Entity.As("IfcElement", "Tag").Text;

    /// <summary>Its name, object type and description, then those of its type; blank ones left out.</summary>
    public IReadOnlyList<string> Labels => field ??= ReadLabels();

    /// <summary>Its own or its type's, as in "BOLT"; null unless it names a kind.</summary>
    public string? PredefinedType => Defined(Entity) ?? (Type is Entity type ? Defined(type) : null);

    public string? Storey => readers.Relations.StoreyOf(Entity);

    internal Entity Entity { get; }

    internal ObjectRelations Relations => readers.Relations.Of(Entity);

    private Entity? Type => Relations.Type;

    /// <summary>In mm, from the fastener or its type.</summary>
    public double? ReadNominalDiameter() =>
        (Entity.Optional("NominalDiameter").OptionalNumber ?? Type?.Optional("NominalDiameter").OptionalNumber)
            is double size
                and > 0
            ? readers.Millimetres * size
            : null;

    /// <summary>Its own materials or, if it has none, its type's.</summary>
    public IReadOnlyList<IfcMaterial> ReadMaterials()
    {
        IfcMaterial[] own = MaterialsOf(Relations);
        return own.Length == 0 && Type is Entity type ? MaterialsOf(readers.Relations.Of(type)) : own;

        IfcMaterial[] MaterialsOf(ObjectRelations relations) =>
            relations.Materials is [Value only]
                ? readers.Properties.Materials(only.Entity)
                : [.. relations.Materials?.SelectMany(material => readers.Properties.Materials(material.Entity)) ?? []];
    }

    /// <summary>Its own property sets, then its type's.</summary>
    public IReadOnlyList<IfcPropertySet> ReadPropertySets()
    {
        if (Relations.Fault is Message fault)
        {
            throw new IfcEntityException(fault);
        }

        List<Entity> sets = Relations.PropertySets?.ConvertAll(set => set.Entity) ?? [];
        if (Type is Entity type)
        {
            sets.AddRange(type.As("IfcTypeObject", "HasPropertySets").Entities());
            sets.AddRange(readers.Relations.Of(type).PropertySets?.Select(set => set.Entity) ?? []);
        }

        return sets.Count == 0
            ? []
            : [.. sets.Where(set => set.TypeName == "IfcPropertySet").Select(readers.Properties.PropertySet)];
    }

    /// <summary>Its solid in the model's coordinates and in mm, less its openings; null if it has none.</summary>
    /// <exception cref="IfcException">The model has no length unit, or references run in a cycle.</exception>
    public Solid? ReadBody() => readers.Shapes.Body(Entity, readers.Relations.OpeningsOf(Entity));

    /// <summary>The ends of its axis line, where the model draws one.</summary>
    public (Vec3 Start, Vec3 End)? ReadAxis() => readers.Shapes.Axis(Entity);

    public Transform ReadPlacement() => readers.Shapes.PlacementOf(Entity);

    /// <summary>False if its placement only repeats the one that it is relative to.</summary>
    public bool HasOwnPlacement() =>
        Entity.As("IfcProduct", "ObjectPlacement").OptionalEntity is Entity placement
        && readers.Shapes.Placements.Axes(placement["RelativePlacement"]) != Transform.Identity;

    private string[] ReadLabels()
    {
        Entity? type = Type;
        string?[] labels =
        [
            Name,
            Entity.As("IfcObject", "ObjectType").Text,
            Entity.As("IfcRoot", "Description").Text,
            type?.As("IfcRoot", "Name").Text,
            type?.As("IfcElementType", "ElementType").Text,
            type?.As("IfcRoot", "Description").Text,
        ];
        return Array.FindAll(labels, label => !string.IsNullOrWhiteSpace(label))!;
    }

    private static string? Defined(Entity entity) =>
        entity.Optional("PredefinedType").Enumeration is string name and not ("NOTDEFINED" or "USERDEFINED")
            ? name
            : null;
}
