using System.IO.Enumeration;
using Newtonsoft.Json.Linq;
using TimberFire.Ifc.Elements;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>A rule of the project file: which elements it selects, and what it sets on them.</summary>
internal sealed class ProjectRule(JToken rule)
{
    private static readonly string[] Selectors = ["name", "ifcClass", "storey", "material", "globalId"];

    private readonly (string Key, string[] Patterns)[] selection =
    [
        .. Selectors
            .Where(key => rule["select"].Get(key) is not null)
            .Select(key => (key, rule["select"]![key].OneOrMany().Select(Pattern).ToArray())),
    ];

    public static JsonShape Shape { get; } =
        Object([
            (
                "select",
                Object([.. Selectors.Select(key => (key, Either(Text, List(Text))))])
                    .Means("All given keys must match; * is a wildcard. Empty selects everything.")
                    .Required
            ),
            ("comment", Text),
            .. ElementInputs.Keys,
        ]);

    public ElementInputs Values { get; } = ElementInputs.From(rule);

    /// <summary>Its place in the file, as in "rules[2]".</summary>
    public string Path { get; } = rule.Path;

    public bool Selects(IfcElement element, IReadOnlyList<IfcMaterial> materials) =>
        selection.All(selector => selector.Patterns.Any(pattern => Selects(selector.Key, pattern, element, materials)));

    private static bool Selects(string key, string pattern, IfcElement element, IReadOnlyList<IfcMaterial> materials) =>
        key switch
        {
            "name" => Matches(pattern, element.Name),
            "ifcClass" => Matches(pattern, element.IfcClass) || Matches(pattern + "StandardCase", element.IfcClass),
            "storey" => Matches(pattern, element.Storey),
            "material" when materials.Count == 0 => Matches(pattern, null),
            "material" => materials.Any(material => Matches(pattern, material.Name)),
            _ => FileSystemName.MatchesSimpleExpression(pattern, element.GlobalId, ignoreCase: false),
        };

    // Only the star is a wildcard.
    private static string Pattern(JToken text) =>
        ((string)text!)
            .Trim()
            .Replace(@"\", @"\\", StringComparison.Ordinal)
            .Replace("?", @"\?", StringComparison.Ordinal);

    private static bool Matches(string pattern, string? text) =>
        string.IsNullOrWhiteSpace(text)
            ? pattern is "*" or ""
            : FileSystemName.MatchesSimpleExpression(pattern, text.AsSpan().Trim());
}
