using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Autodesk.Revit.DB.ExtensibleStorage;

public enum AccessLevel
{
    Public = 1,
    Vendor,
    Application,
}

public class Schema
{
    /// <summary>Schemas belong to the session, not to a document.</summary>
    internal static ConcurrentDictionary<Guid, Schema> Known { get; } = [];

    internal Dictionary<string, Type> Fields { get; } = [];

    public static Schema Lookup(Guid guid) => Known.GetValueOrDefault(guid);
}

public class FieldBuilder;

public class SchemaBuilder(Guid guid)
{
    private readonly Schema schema = new();
    private string name;

    public SchemaBuilder SetSchemaName(string schemaName)
    {
        name = Acceptable(schemaName);
        return this;
    }

    public SchemaBuilder SetReadAccessLevel(AccessLevel readAccessLevel) => Unrestricted(readAccessLevel);

    public SchemaBuilder SetWriteAccessLevel(AccessLevel writeAccessLevel) => Unrestricted(writeAccessLevel);

    public FieldBuilder AddSimpleField(string fieldName, Type fieldType)
    {
        schema.Fields.Add(Acceptable(fieldName), fieldType);
        return new();
    }

    public Schema Finish()
    {
        Rules.Require(
            name is not null && Schema.Known.TryAdd(guid, schema),
            "The schema has no name, or its GUID is taken."
        );
        return schema;
    }

    private static string Acceptable(string name)
    {
        Rules.Require(Regex.IsMatch(name, "^[A-Za-z][A-Za-z0-9_]*$"), $"'{name}' is no acceptable name.");
        return name;
    }

    private SchemaBuilder Unrestricted(AccessLevel level)
    {
        Rules.Require(level == AccessLevel.Public, "Restricted access needs a vendor id.");
        return this;
    }
}

public class Entity(Schema schema)
{
    public Schema Schema => schema;

    internal Dictionary<string, object> Values { get; } = [];

    public bool IsValid() => schema is not null;

    public FieldType Get<FieldType>(string fieldName) => (FieldType)Values[Checked<FieldType>(fieldName)];

    public void Set<FieldType>(string fieldName, FieldType value) => Values[Checked<FieldType>(fieldName)] = value;

    private string Checked<T>(string field)
    {
        Rules.Require(
            schema?.Fields.GetValueOrDefault(field) == typeof(T),
            "The entity has no such field of this type."
        );
        return field;
    }
}

public class DataStorage : Element
{
    private DataStorage() { }

    public static DataStorage Create(Document doc) => doc.Create(new DataStorage());
}
