using TimberFire.Ifc.Step;
using TimberFire.Messages;

namespace TimberFire.Ifc.Elements;

/// <summary>The relations of a file, turned round so that an object finds its own.</summary>
internal sealed class Relations
{
    private static readonly ObjectRelations None = new();

    private readonly Dictionary<int, ObjectRelations> byId = [];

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

    public ObjectRelations Of(Entity entity) => byId.GetValueOrDefault(entity.Id, None);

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
                Each(relation["RelatedObjects"], relations => relations.Whole = whole);
                break;
            case "IfcRelContainedInSpatialStructure":
                Entity? container = Resolve(relation, relation["RelatingStructure"]);
                Each(relation["RelatedElements"], relations => relations.Container = container);
                break;
            case "IfcRelDefinesByType":
                Entity? type = Resolve(relation, relation["RelatingType"]);
                Message? fault = type is null ? relation.WithFault(ElementMessages.TypeIsLost) : null;
                Each(relation["RelatedObjects"], relations => (relations.Type, relations.Fault) = (type, fault));
                break;
            case "IfcRelAssociatesMaterial" when relation["RelatingMaterial"] is { IsUnset: false } material:
                Value[] only = [material];
                Each(relation["RelatedObjects"], relations =>
                    relations.Materials = relations.Materials is null ? only : [.. relations.Materials, material]
                );
                break;
            case "IfcRelDefinesByProperties"
                when relation["RelatingPropertyDefinition"].Inner is { IsUnset: false } definition:
                Each(relation["RelatedObjects"], relations => Items(definition, (relations.PropertySets ??= []).Add));
                break;
            case "IfcRelVoidsElement":
                Value opening = relation["RelatedOpeningElement"];
                Each(relation["RelatingBuildingElement"], relations => (relations.Openings ??= []).Add(opening));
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

    private void Each(Value related, Action<ObjectRelations> link) => Items(related, item =>
        {
            int id = item.ReferencedId;
            link(byId.GetValueOrDefault(id) ?? (byId[id] = new()));
        });
}
