using TimberFire.Ifc.Step;
using TimberFire.Messages;

namespace TimberFire.Ifc.Elements;

/// <summary>What the file's relations say of one object. References are followed later, so a broken one harms only those who need it.</summary>
internal sealed class Links
{
    public Entity? Type { get; set; }

    /// <summary>The whole that it is a part of.</summary>
    public Entity? Whole { get; set; }

    public Entity? Container { get; set; }

    public Value[]? Materials { get; set; }

    public List<Value>? PropertySets { get; set; }

    public List<Value>? Openings { get; set; }

    /// <summary>Why its type is unknown, though it has one.</summary>
    public Message? Fault { get; set; }
}

/// <summary>The relations of a file, turned round so that an object finds its own.</summary>
internal sealed class Relations
{
    private static readonly Links None = new();

    private readonly Dictionary<int, Links> byId = [];

    public Relations(StepFile file)
    {
        foreach (
            Entity relation in file.All(type =>
                type.IsKnown && type.Name.StartsWith("IfcRel", StringComparison.Ordinal)
            )
        )
        {
            try
            {
                Add(relation);
            }
            catch (IfcEntityException error)
            {
                // Whom it concerns is unknown, so any element might lack an opening or a requirement.
                throw IfcException.AtLine(relation.Line, error.Cause);
            }
        }
    }

    public Links Of(Entity entity) => byId.GetValueOrDefault(entity.Id, None);

    public string? StoreyOf(Entity entity)
    {
        Entity? place = entity;
        for (int depth = 0; place is Entity here && depth < Limits.Nesting; depth++)
        {
            if (here.TypeName == "IfcBuildingStorey")
            {
                return here["Name"].Text;
            }

            place = Of(here).Container ?? Of(here).Whole;
        }

        return null;
    }

    /// <summary>Its own openings and those of the elements that it is a part of.</summary>
    public List<Entity> OpeningsOf(Entity entity)
    {
        List<Entity> openings = [];
        Entity? part = entity;
        for (int depth = 0; part is Entity here && depth < Limits.Nesting; depth++, part = Of(here).Whole)
        {
            openings.AddRange(Of(here).Openings?.Select(opening => opening.Entity) ?? []);
        }

        return openings;
    }

    private static Entity? Resolve(Entity relation, Value reference) =>
        reference.IsReference ? relation.File.Find(reference.ReferencedId) : null;

    private void Add(Entity relation)
    {
        switch (relation.TypeName)
        {
            case "IfcRelAggregates":
                Entity? whole = Resolve(relation, relation["RelatingObject"]);
                Each(relation["RelatedObjects"], links => links.Whole = whole);
                break;
            case "IfcRelContainedInSpatialStructure":
                Entity? container = Resolve(relation, relation["RelatingStructure"]);
                Each(relation["RelatedElements"], links => links.Container = container);
                break;
            case "IfcRelDefinesByType":
                Entity? type = Resolve(relation, relation["RelatingType"]);
                Message? fault = type is null ? relation.WithFault(ElementMessages.TypeIsLost) : null;
                Each(relation["RelatedObjects"], links => (links.Type, links.Fault) = (type, fault));
                break;
            case "IfcRelAssociatesMaterial" when relation["RelatingMaterial"] is { IsUnset: false } material:
                Value[] only = [material];
                Each(relation["RelatedObjects"], links =>
                    links.Materials = links.Materials is null ? only : [.. links.Materials, material]
                );
                break;
            case "IfcRelDefinesByProperties"
                when relation["RelatingPropertyDefinition"].Inner is { IsUnset: false } definition:
                Each(relation["RelatedObjects"], links => Items(definition, (links.PropertySets ??= []).Add));
                break;
            case "IfcRelVoidsElement":
                Value opening = relation["RelatedOpeningElement"];
                Each(relation["RelatingBuildingElement"], links => (links.Openings ??= []).Add(opening));
                break;
            default:
                break;
        }
    }

    private static void Items(Value oneOrList, Action<Value> take)
    {
        if (oneOrList.IsReference)
        {
            take(oneOrList);
            return;
        }

        foreach (Value item in oneOrList)
        {
            if (!item.IsUnset)
            {
                take(item);
            }
        }
    }

    private void Each(Value related, Action<Links> link) => Items(related, item =>
        {
            int id = item.ReferencedId;
            link(byId.GetValueOrDefault(id) ?? (byId[id] = new()));
        });
}
