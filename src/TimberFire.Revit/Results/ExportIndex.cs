using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace TimberFire.Revit;

/// <summary>
/// What Revit's exporter made of the elements: their GlobalIds, their tags, and whether their inputs went along.
/// </summary>
/// <param name="Tags">By GlobalId; null where the tag is no element id.</param>
internal sealed partial record ExportIndex(IReadOnlyDictionary<string, long?> Tags, IReadOnlySet<string> WithInputs)
{
    private const string Text = @"(?:'(?:[^']|'')*'|\$)";

    /// <summary>Reads a file as Revit writes it: each entity starts a line.</summary>
    public static ExportIndex Read(IEnumerable<string> lines)
    {
        Dictionary<string, string> globalIds = [];
        Dictionary<string, long?> tags = [];
        HashSet<string> inputSets = [];
        List<(string Set, string Elements)> relations = [];
        foreach (string entity in RootedEntities(lines))
        {
            if (InputSet().Match(entity) is { Success: true } set)
            {
                inputSets.Add(set.Groups["number"].Value);
            }
            else if (Relation().Match(entity) is { Success: true } relation)
            {
                relations.Add((relation.Groups["set"].Value, relation.Groups["elements"].Value));
            }
            else if (Product().Match(entity) is { Success: true } product)
            {
                string globalId = globalIds[product.Groups["number"].Value] = product.Groups["id"].Value;
                tags[globalId] = long.TryParse(
                    product.Groups["tag"].Value.Trim('\''),
                    NumberStyles.None,
                    CultureInfo.InvariantCulture,
                    out long tag
                )
                    ? tag
                    : null;
            }
        }

        IEnumerable<string> related = relations
            .Where(relation => inputSets.Contains(relation.Set))
            .SelectMany(relation => relation.Elements.Split(',', StringSplitOptions.TrimEntries));
        return new(tags, related.Select(globalIds.GetValueOrDefault).OfType<string>().ToHashSet());
    }

    // Only entities with a GlobalId matter. A long list may run over several lines.
    private static IEnumerable<string> RootedEntities(IEnumerable<string> lines)
    {
        StringBuilder entity = new();
        foreach (string line in lines.Where(line => entity.Length > 0 || Rooted().IsMatch(line)))
        {
            entity.Append(line);
            if (line.AsSpan().TrimEnd().EndsWith(");"))
            {
                yield return entity.ToString();
                entity.Clear();
            }
        }
    }

    [GeneratedRegex(@"^#\d+= ?IFC\w+\('[\w$]{22}',[#$]")]
    private static partial Regex Rooted();

    [GeneratedRegex($@"^(?<number>#\d+)= ?IFCPROPERTYSET\([^,]*,[^,]*,'{SharedParameters.InputSet}',")]
    private static partial Regex InputSet();

    [GeneratedRegex(
        $@"^#\d+= ?IFCRELDEFINESBYPROPERTIES\([^,]*,[^,]*,{Text},{Text},\s*\((?<elements>[^)]*)\),\s*(?<set>#\d+)"
    )]
    private static partial Regex Relation();

    [GeneratedRegex(
        $@"^(?<number>#\d+)= ?IFC\w+\('(?<id>[^']*)',[^,]*,(?:{Text},){{3}}#\d+,(?:#\d+|\$),(?<tag>{Text})"
    )]
    private static partial Regex Product();
}
