using Autodesk.Revit.DB;
using Autodesk.Revit.DB.ExtensibleStorage;

namespace TimberFire.Revit.AddIn.Model;

/// <summary>
/// Keeps the settings in the project. A schema can never change, so it has one field, which holds JSON.
/// </summary>
internal static class StoredSettings
{
    private const string FieldName = "Json";

    private static readonly Guid SchemaId = new("69dd9a42-53dc-4161-83cc-08ec173bdacf");

    /// <summary>Null if they are damaged.</summary>
    public static CheckSettings? Read(Document document) =>
        Schema.Lookup(SchemaId) is Schema schema && Find(document, schema) is DataStorage storage
            ? CheckSettings.Parse(storage.GetEntity(schema).Get<string>(FieldName))
            : new();

    /// <summary>Needs a transaction.</summary>
    public static void Write(Document document, CheckSettings settings)
    {
        Schema schema = Schema.Lookup(SchemaId) ?? Define();
        Entity entity = new(schema);
        entity.Set(FieldName, settings.ToJson());
        (Find(document, schema) ?? DataStorage.Create(document)).SetEntity(entity);
    }

    // Two users of a workshared model may each have made one; after they synchronize, both use the same.
    private static DataStorage? Find(Document document, Schema schema) =>
        ModelElements
            .All<DataStorage>(document)
            .Where(storage => storage.GetEntity(schema).IsValid())
            .MinBy(storage => storage.Id.Value);

    private static Schema Define()
    {
        SchemaBuilder builder = new(SchemaId);
        builder.SetSchemaName("TimberFireSettings");
        builder.SetReadAccessLevel(AccessLevel.Public);
        builder.SetWriteAccessLevel(AccessLevel.Public);
        builder.AddSimpleField(FieldName, typeof(string));
        return builder.Finish();
    }
}
