using System.Buffers.Binary;

namespace TimberFire.Revit;

/// <summary>Finds the Revit element behind each exported one. Where that is in doubt it finds none.</summary>
internal static class ElementMatching
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    /// <summary>A GUID in IFC's 22 digits of base 64.</summary>
    public static string GlobalIdOf(Guid id)
    {
        UInt128 number = BinaryPrimitives.ReadUInt128BigEndian(id.ToByteArray(bigEndian: true));
        return string.Concat(
            Enumerable.Range(0, 22).Select(place => Digits[(int)((number >> (6 * (21 - place))) & 63)])
        );
    }

    /// <summary>By the stored IfcGUID, then by the export id, and last by the tag, which users can override.</summary>
    /// <param name="checkedIds">The GlobalIds that have a result.</param>
    public static Dictionary<string, ModelElement> Match(
        IReadOnlyList<ModelElement> elements,
        ExportIndex export,
        IReadOnlySet<string> checkedIds
    )
    {
        ILookup<string?, ModelElement> stored = elements.ToLookup(element => element.StoredGlobalId);
        ILookup<string, ModelElement> derived = elements.ToLookup(element => GlobalIdOf(element.ExportId));
        Dictionary<string, ModelElement> matches = [];
        foreach (string globalId in export.Tags.Keys.Union(checkedIds))
        {
            // Of several that claim one id, the exporter gives it to one, and only the tag shows to which.
            ModelElement[] claimants =
            [
                .. stored[globalId].Concat(derived[globalId]).DistinctBy(element => element.Id),
            ];
            if (
                (
                    claimants is [ModelElement only]
                        ? only
                        : Array.Find(claimants, element => element.Id == export.Tags.GetValueOrDefault(globalId))
                )
                is ModelElement match
            )
            {
                matches[globalId] = match;
            }
        }

        // An element that went out under its own id, and was not checked, must not get another's result through a stray
        // tag.
        HashSet<long> exportedUnchecked =
        [
            .. matches.Where(match => !checkedIds.Contains(match.Key)).Select(match => match.Value.Id),
        ];
        Dictionary<long, ModelElement> byId = elements
            .Where(element => !exportedUnchecked.Contains(element.Id))
            .ToDictionary(element => element.Id);
        foreach ((string globalId, long? tag) in export.Tags)
        {
            if (tag is long id && byId.TryGetValue(id, out ModelElement? tagged))
            {
                matches.TryAdd(globalId, tagged);
            }
        }

        return matches;
    }
}
