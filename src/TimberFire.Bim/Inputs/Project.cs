using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs.Tables;
using TimberFire.Bim.Materials;
using TimberFire.Design;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Design.En1990;
using TimberFire.Design.Materials;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The project file: what the model does not say.</summary>
internal sealed record Project
{
    public static JsonShape Shape { get; } =
        Object([
            .. SharedKeys.Header,
            (
                "materials",
                Map(Text)
                    .Means(
                        "A material name of the model → a strength class, a steel grade, a panel, "
                            + "a dowel's material, timber, steel or other."
                    )
            ),
            ("rules", List(ProjectRule.Shape).Means("Later rules win over earlier ones.")),
            (
                "connections",
                List(DescribedConnection.Shape)
                    .Means("Connections that the model does not show, such as step joints and tubes.")
            ),
            ("loads", AreaLoad.RulesShape),
            (
                "forces",
                Object(
                        (
                            "columns",
                            Map(Text)
                                .Means("A header of the table → its meaning, as in N, -N, My [Nm], element or ignore.")
                        ),
                        ("decimal", Choice(".", ",").Means("The decimal sign, where the table leaves it open."))
                    )
                    .Means("How to read the forces table.")
            ),
        ]);

    public Edition Edition { get; init; } = Edition.Published2004;

    /// <summary>Those that the model does not show.</summary>
    public IReadOnlyList<DescribedConnection> Connections { get; init; } = [];

    public int? ServiceClass { get; init; }

    public DesignFactors Factors { get; init; } = DesignFactors.Recommended;

    public LoadRules Loads { get; init; } = new();

    public IReadOnlyDictionary<string, ElementMaterial> Materials { get; init; } =
        new Dictionary<string, ElementMaterial>();

    public IReadOnlyList<ProjectRule> Rules { get; init; } = [];

    public TableFormat Table { get; init; } = new(new Dictionary<string, Column>(), null);

    public static Project Read(string path) => JsonInput.Read(path, Shape, From);

    private static Project From(JToken root) =>
        new()
        {
            Edition = SharedKeys.ReadEdition(root),
            Connections = DescribedConnection.AllIn(root),
            ServiceClass = root.Whole("serviceClass"),
            Factors = SharedKeys.ReadFactors(root),
            Loads = AreaLoad.ReadRules(root.Get("loads")),
            Materials = Entries(root.Get("materials"), MaterialOf),
            Rules = [.. root.Get("rules").OneOrMany().Select(rule => new ProjectRule(rule))],
            Table = new(Entries(root.Get("forces").Get("columns"), ColumnOf), root.Get("forces").Text("decimal")?[0]),
        };

    private static Dictionary<string, T> Entries<T>(JToken? map, Func<JToken, T> read)
    {
        Dictionary<string, T> entries = new(StringComparer.OrdinalIgnoreCase);
        IEnumerable<JProperty> properties = ((JObject?)map)?.Properties() ?? [];
        foreach (JProperty entry in properties.Where(entry => entry.Value.Type != JTokenType.Null))
        {
            string name = entry.Name.Trim();
            T value = read(entry.Value);
            if (!entries.TryAdd(name, value) && !Equals(entries[name], value))
            {
                throw new JsonFault(entry, ProjectMessages.NameTwice);
            }
        }

        return entries;
    }

    private static ElementMaterial MaterialOf(JToken name) =>
        ((string)name!).Trim().ToLowerInvariant() switch
        {
            "" => ElementMaterial.Unknown,
            "timber" => new(MaterialKind.Timber),
            "steel" => new(MaterialKind.Steel),
            "other" or "concrete" => new(MaterialKind.Other),
            string text when SteelGrade.Find(text) is SteelGrade grade => new(MaterialKind.Steel) { Grade = grade },
            string text when JointMaterials.FindPanel(text) is PanelType panel => new(MaterialKind.Timber)
            {
                Panel = panel,
            },
            string text when DowelMaterial.Find(text) is DowelMaterial dowel => new(
                dowel.Kind == DowelKind.Frp ? MaterialKind.Other : MaterialKind.Timber
            )
            {
                Dowel = dowel,
            },
            _ => new(MaterialKind.Timber)
            {
                Class = SharedKeys.ReadClass(name),
                Source = SourceMessages.ProjectMaterials,
            },
        };

    private static Column ColumnOf(JToken meaning) =>
        Column.FromMapping((string)meaning!)
        ?? throw new JsonFault(meaning, ProjectMessages.NoColumn((string)meaning!));
}
