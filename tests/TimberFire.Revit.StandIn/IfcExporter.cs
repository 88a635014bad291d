using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Autodesk.Revit.DB;

public enum IFCVersion
{
    Default,
    IFC2x3CV2 = 21,
}

public class IFCExportOptions
{
    public IFCVersion FileVersion { get; set; }

    public bool WallAndColumnSplitting { get; set; }

    public int SpaceBoundaryLevel { get; set; }

    internal Dictionary<string, string> Named { get; } = [];

    public void AddOption(string name, string value) => Named[name] = value;

    internal bool IsOn(string name) => Named.GetValueOrDefault(name) == "true";
}

public static class ExportUtils
{
    public static Guid GetExportId(Document document, ElementId elementId) => document.GetElement(elementId).ExportId;
}

/// <summary>
/// Stands in for Revit's geometry and its exporter. A sample model becomes elements, and is written out again
/// with the GlobalIds, tags and user-defined property sets that Revit would give them.
/// </summary>
internal sealed class IfcExporter
{
    private static readonly Regex Product = new(
        @"^(?<number>#\d+)=IFC(?<type>BEAM|MEMBER|COLUMN|PLATE|MECHANICALFASTENER)\('[^']*',"
            + @"(?<middle>#\d+,'(?<name>[^']*)',(?:[^,]*,){4})[^,]*(?<rest>.*)$"
    );

    private readonly string[] lines;
    private readonly Dictionary<int, Element> elements = [];
    private int lastNumber;

    public IfcExporter(Document document, string samplePath)
    {
        lines = File.ReadAllLines(samplePath);
        foreach (
            var (match, line) in lines
                .Select((text, line) => (Product.Match(text), line))
                .Where(entry => entry.Item1.Success)
        )
        {
            elements[line] = document.Place(
                new Element(match.Groups["name"].Value)
                {
                    ExportId = Hashed(lines[line]),
                    BuiltInCategory = match.Groups["type"].Value switch
                    {
                        "BEAM" or "MEMBER" => BuiltInCategory.OST_StructuralFraming,
                        "COLUMN" => BuiltInCategory.OST_StructuralColumns,
                        _ => BuiltInCategory.OST_StructConnections,
                    },
                }
            );
        }
    }

    public static ExternalDefinition IfcGuid { get; } =
        new(
            new()
            {
                ["GUID"] = Guid.Empty.ToString(),
                ["NAME"] = "IfcGUID",
                ["DATATYPE"] = "TEXT",
            }
        );

    /// <summary>As those of a demolished phase or a secondary design option.</summary>
    public HashSet<Element> LeftOut { get; } = [];

    /// <summary>
    /// Their user-defined sets are dropped, as Revit is known to do for the parts of steel connections.
    /// </summary>
    public HashSet<Element> LosingSets { get; } = [];

    public Dictionary<Element, string> TagOverrides { get; } = [];

    public bool Fails { get; set; }

    /// <summary>Of the last export.</summary>
    public Dictionary<Element, string> GlobalIds { get; } = [];

    public bool Export(string path, IFCExportOptions options)
    {
        if (Fails)
        {
            return false;
        }

        GlobalIds.Clear();
        lastNumber = 9000000;
        var mapping = options.Named.GetValueOrDefault("ExportUserDefinedPsetsFileName");
        string[][] rows =
            options.IsOn("ExportUserDefinedPsets") && File.Exists(mapping)
                ?
                [
                    .. File.ReadLines(mapping)
                        .Where(line => !line.StartsWith('#'))
                        .Select(line => line.Split('\t', StringSplitOptions.RemoveEmptyEntries)),
                ]
                : [];
        var text = string.Join(
            "\r\n",
            lines.SelectMany(
                (line, index) =>
                    elements.TryGetValue(index, out var element)
                        ? Entities(element, Product.Match(line), options, rows)
                        : [line]
            )
        );
        File.WriteAllText(
            path,
            options.IsOn("ExportIFCCommonPropertySets") ? text : text.Replace("'Pset_", "'Dropped_")
        );
        return true;
    }

    private static Guid Hashed(string seed) => new(MD5.HashData(Encoding.UTF8.GetBytes(seed)));

    private static string Compressed(Guid id)
    {
        var number = BigInteger.Parse($"0{id:N}", System.Globalization.NumberStyles.HexNumber);
        const string digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
        return string.Concat(
            Enumerable.Range(0, 22).Reverse().Select(power => digits[(int)(number / BigInteger.Pow(64, power) % 64)])
        );
    }

    private static string Measure(string type, object value) =>
        (type, value) switch
        {
            ("Text", string { Length: > 0 } text) => $"IFCTEXT('{text.Replace("'", "''")}')",
            ("Integer", int number) => Invariant($"IFCINTEGER({number})"),
            ("Length", double feet) => Invariant($"IFCLENGTHMEASURE({feet * 304.8:0.0#####})"),
            _ => null,
        };

    private List<string> Entities(Element element, Match match, IFCExportOptions options, string[][] mapping)
    {
        var (number, type) = (match.Groups["number"].Value, match.Groups["type"].Value);
        if (
            LeftOut.Contains(element)
            || (
                element.BuiltInCategory == BuiltInCategory.OST_StructConnections
                && !options.IsOn("IncludeSteelElements")
            )
        )
        {
            // The sample's relations still need something to point at.
            return [$"{number}= IFCVIRTUALELEMENT('{Compressed(Hashed(number))}',#5,$,$,$,$,$,$);"];
        }

        var globalId = element.Values.GetValueOrDefault(IfcGuid.GUID) as string ?? Compressed(element.ExportId);
        if (GlobalIds.ContainsValue(globalId))
        {
            // A duplicate gets a new id, which Revit stores even when told not to.
            globalId = Compressed(Hashed(globalId + number));
            element.get_Parameter(BuiltInParameter.IFC_GUID).Set(globalId);
        }

        GlobalIds[element] = globalId;
        var tag = TagOverrides.GetValueOrDefault(element) ?? Invariant($"{element.Id.Value}");
        List<string> entities =
        [
            $"{number}= IFC{type}('{globalId}',{match.Groups["middle"]}'{tag}'{match.Groups["rest"]}",
        ];
        if (
            mapping is [["PropertySet:", var set, "I", "IfcElement"], .. var properties]
            && !LosingSets.Contains(element)
        )
        {
            AddSet(
                entities,
                number,
                set,
                [
                    .. properties
                        .Select(row => (Name: row[0], Value: Measure(row[1], ValueNamed(element, row[2]))))
                        .Where(property => property.Value is not null),
                ]
            );
        }

        return entities;
    }

    private static object ValueNamed(Element element, string name) =>
        element
            .Values.FirstOrDefault(entry =>
                element.Document.ParameterBindings.DefinitionFor(entry.Key, element.BuiltInCategory)?.Name == name
            )
            .Value;

    private void AddSet(List<string> entities, string owner, string name, (string Name, string Value)[] properties)
    {
        if (properties.Length > 0)
        {
            var list = string.Join(
                ',',
                properties.Select(property => Add($"IFCPROPERTYSINGLEVALUE('{property.Name}',$,{property.Value},$)"))
            );
            var set = Add($"IFCPROPERTYSET('{Compressed(Hashed(list))}',#5,'{name}',$,({list}))");
            Add($"IFCRELDEFINESBYPROPERTIES('{Compressed(Hashed(set + owner))}',#5,$,$,({owner}),{set})");
        }

        string Add(string entity)
        {
            entities.Add(Invariant($"#{++lastNumber}= {entity};"));
            return Invariant($"#{lastNumber}");
        }
    }
}
