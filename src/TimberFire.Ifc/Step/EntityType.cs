namespace TimberFire.Ifc.Step;

/// <summary>
/// A kind of entity and the places of its attributes. One that the schema table lacks has a name only.
/// </summary>
internal sealed class EntityType(string name, string[] attributes, bool isKnown)
{
    private static readonly Lazy<Dictionary<string, EntityType>> Ifc2X3 = new(() => Load("2X3"));
    private static readonly Lazy<Dictionary<string, EntityType>> Ifc4 = new(() => Load("4"));

    private readonly string[] attributes = attributes;

    /// <summary>As the schema spells it, or in capitals if unknown.</summary>
    public string Name { get; } = name;

    public bool IsKnown { get; } = isKnown;

    public IReadOnlyList<string> Attributes => attributes;

    public static IReadOnlyDictionary<string, EntityType> Table(bool isIfc2X3) => (isIfc2X3 ? Ifc2X3 : Ifc4).Value;

    /// <summary>The attribute's place, or -1.</summary>
    public int IndexOf(string attribute)
    {
        // Names are interned, and callers pass literals.
        for (int i = 0; i < attributes.Length; i++)
        {
            if (ReferenceEquals(attributes[i], attribute))
            {
                return i;
            }
        }

        return Array.IndexOf(attributes, attribute);
    }

    private static Dictionary<string, EntityType> Load(string version)
    {
        Dictionary<string, EntityType> table = new(StringComparer.OrdinalIgnoreCase);
        using StreamReader reader = new(typeof(EntityType).Assembly.GetManifestResourceStream("Schema.txt")!);
        while (reader.ReadLine() is string line)
        {
            string[] words = line.Split(' ');
            words = words[0] == version ? words[1..] : words;
            if (words[0].StartsWith("Ifc", StringComparison.Ordinal))
            {
                string[] inherited = words[1] == "-" ? [] : table[words[1]].attributes;
                table[words[0]] = new(
                    string.Intern(words[0]),
                    [.. inherited, .. words[2..].Select(string.Intern)],
                    isKnown: true
                );
            }
        }

        return table;
    }
}
