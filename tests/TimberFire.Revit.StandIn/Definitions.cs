using System.Collections;

namespace Autodesk.Revit.DB;

public class ForgeTypeId;

public static class GroupTypeId
{
    public static ForgeTypeId AnalysisResults { get; } = new();

    public static ForgeTypeId StructuralAnalysis { get; } = new();
}

public abstract class Definition
{
    public abstract string Name { get; }

    internal abstract ExternalDefinition Shared { get; }
}

public class ExternalDefinition : Definition
{
    private readonly Dictionary<string, string> row;

    internal ExternalDefinition(Dictionary<string, string> row)
    {
        (this.row, GUID) = (row, new(row["GUID"]));
        Rules.Require(DataType is "TEXT" or "NUMBER" or "INTEGER" or "LENGTH", $"Unknown data type {DataType}.");
        Rules.RequireName(Name, []);
    }

    public Guid GUID { get; }

    public override string Name => row["NAME"];

    public bool HideWhenNoValue => row.GetValueOrDefault("HIDEWHENNOVALUE") == "1";

    internal string DataType => row["DATATYPE"];

    internal override ExternalDefinition Shared => this;
}

public class InternalDefinition : Definition
{
    internal InternalDefinition(ExternalDefinition shared) => Shared = shared;

    public override string Name => Shared.Name;

    internal override ExternalDefinition Shared { get; }
}

public class DefinitionFile
{
    internal DefinitionFile(string[] lines)
    {
        Rules.Require(Table("META").Single()["VERSION"] == "2", "Error in readParamDatabase.");
        Groups = new(
            Table("GROUP")
                .ToDictionary(
                    group => group["NAME"],
                    group => new DefinitionGroup
                    {
                        Definitions = new([
                            .. Table("PARAM")
                                .Where(row => row["GROUP"] == group["ID"])
                                .Select(row => new ExternalDefinition(row)),
                        ]),
                    }
                )
        );

        IEnumerable<Dictionary<string, string>> Table(string kind)
        {
            var header = lines.Single(line => line.StartsWith($"*{kind}\t")).Split('\t');
            foreach (var cells in lines.Where(line => line.StartsWith($"{kind}\t")).Select(line => line.Split('\t')))
            {
                Rules.Require(cells.Length == header.Length, "Error in readParamDatabase.");
                yield return header.Zip(cells).ToDictionary();
            }
        }
    }

    public DefinitionGroups Groups { get; }
}

public class DefinitionGroups
{
    private readonly Dictionary<string, DefinitionGroup> groups;

    internal DefinitionGroups(Dictionary<string, DefinitionGroup> groups) => this.groups = groups;

    public DefinitionGroup get_Item(string name) => groups.GetValueOrDefault(name);
}

public class DefinitionGroup
{
    public Definitions Definitions { get; internal init; }
}

public class Definitions
{
    private readonly ExternalDefinition[] all;

    internal Definitions(ExternalDefinition[] all)
    {
        Rules.Require(
            all.DistinctBy(one => one.GUID).DistinctBy(one => one.Name).Count() == all.Length,
            "A name or a GUID is used twice."
        );
        this.all = all;
    }

    public Definition get_Item(string name) => Array.Find(all, one => one.Name == name);
}

public class SharedParameterElement : Element
{
    internal SharedParameterElement(ExternalDefinition shared)
        : base(shared.Name) => Shared = shared;

    internal ExternalDefinition Shared { get; }

    public static SharedParameterElement Lookup(Document document, Guid guid) =>
        document
            .Elements.Values.OfType<SharedParameterElement>()
            .SingleOrDefault(element => element.Shared.GUID == guid);

    public InternalDefinition GetDefinition() => new(Shared);
}

public class Category
{
    internal BuiltInCategory BuiltIn { get; init; }

    public static Category GetCategory(Document document, BuiltInCategory categoryId) => new() { BuiltIn = categoryId };
}

public class CategorySet : IEnumerable
{
    internal HashSet<BuiltInCategory> Items { get; } = [];

    public bool Insert(Category item) => Items.Add(item.BuiltIn);

    public bool Contains(Category item) => Items.Contains(item.BuiltIn);

    public IEnumerator GetEnumerator() => Items.Select(item => new Category { BuiltIn = item }).GetEnumerator();
}

public abstract class Binding;

public abstract class ElementBinding : Binding
{
    public CategorySet Categories { get; set; }
}

public class InstanceBinding : ElementBinding;

public class TypeBinding : ElementBinding;

public class BindingMap
{
    private readonly Document document;
    private readonly Dictionary<Guid, (ExternalDefinition Definition, Binding Binding)> bound = [];

    internal BindingMap(Document document) => this.document = document;

    public Binding get_Item(Definition key) => bound.GetValueOrDefault(key.Shared.GUID).Binding;

    public bool Insert(Definition key, Binding item, ForgeTypeId groupTypeId) =>
        get_Item(key) is null && Bind(key.Shared, item);

    public bool ReInsert(Definition key, Binding item, ForgeTypeId groupTypeId) =>
        get_Item(key) is not null && Bind(key.Shared, item);

    internal ExternalDefinition DefinitionFor(Guid guid, BuiltInCategory category) =>
        bound.GetValueOrDefault(guid) is (var definition, InstanceBinding binding)
        && binding.Categories.Items.Contains(category)
            ? definition
            : null;

    private bool Bind(ExternalDefinition definition, Binding binding)
    {
        var element = SharedParameterElement.Lookup(document, definition.GUID)
            ?? document.Create(new SharedParameterElement(definition));
        var old = bound.GetValueOrDefault(definition.GUID);
        document.Change(
            element,
            () => bound[definition.GUID] = (element.Shared, binding),
            () => bound[definition.GUID] = old
        );
        return true;
    }
}
