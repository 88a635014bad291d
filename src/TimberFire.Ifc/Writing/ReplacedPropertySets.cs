using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Writing;

/// <summary>Finds what an earlier run appended: named property sets, their relations and their properties.</summary>
internal static class ReplacedPropertySets
{
    /// <summary>The place of that attribute in an IfcPropertySet.</summary>
    private const int HasProperties = 4;

    /// <summary>The place of that attribute in an IfcRelDefinesByProperties.</summary>
    private const int RelatingPropertyDefinition = 5;

    /// <summary>
    /// The indices of the entities to leave out. One that anything else refers to stays, since another
    /// program may have merged equal properties or moved a set to a type.
    /// </summary>
    public static SortedSet<int> Find(StepFile file, IReadOnlyCollection<string> names)
    {
        HashSet<int> sets =
        [
            .. file.All("IfcPropertySet").Where(set => names.Contains(set["Name"].Text)).Select(set => set.Id),
        ];
        if (sets.Count == 0)
        {
            return [];
        }

        HashSet<int> relations =
        [
            .. file.All("IfcRelDefinesByProperties")
                .Where(relation =>
                    relation.References(RelatingPropertyDefinition) is [_, ..] all && all.TrueForAll(sets.Contains)
                )
                .Select(relation => relation.Id),
        ];
        HashSet<int> usedElsewhere = [];
        foreach (Entity entity in file.All(MayUseProperties))
        {
            if (!sets.Contains(entity.Id) && !relations.Contains(entity.Id))
            {
                usedElsewhere.UnionWith(entity.References());
            }
        }

        Entity[] all = [.. file.All("IfcPropertySet").Where(set => sets.Contains(set.Id))];
        usedElsewhere.UnionWith([
            .. all.Where(set => usedElsewhere.Contains(set.Id)).SelectMany(set => set.References(HasProperties)),
        ]);
        HashSet<int> ids = [.. relations, .. sets, .. all.SelectMany(set => set.References(HasProperties))];
        ids.ExceptWith(usedElsewhere);
        return
        [
            .. file.All(type =>
                    type.Name is "IfcPropertySet" or "IfcRelDefinesByProperties" or "IfcPropertySingleValue"
                )
                .Where(entity => ids.Contains(entity.Id))
                .Select(entity => entity.Index),
        ];
    }

    private static bool MayUseProperties(EntityType type) =>
        !type.IsKnown
        || type.Name.Contains("Propert", StringComparison.Ordinal)
        || type.Name.EndsWith("Type", StringComparison.Ordinal)
        || type.Name == "IfcTypeObject";
}
