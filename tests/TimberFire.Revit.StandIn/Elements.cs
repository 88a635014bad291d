using Autodesk.Revit.DB.ExtensibleStorage;

namespace Autodesk.Revit.DB;

public enum BuiltInCategory : long
{
    INVALID = -1,
    OST_Walls = -2000011,
    OST_Columns = -2000100,
    OST_GenericModel = -2000151,
    OST_StructuralFraming = -2001320,
    OST_StructuralColumns = -2001330,
    OST_StructConnections = -2009030,
}

public enum BuiltInParameter : long
{
    ALL_MODEL_MARK = -1001203,
    ELEM_FAMILY_AND_TYPE_PARAM = -1002052,
    VIS_GRAPHICS_FILTERS = -1006964,
    IFC_GUID = -1019000,
}

public class ElementId(long id)
{
    public ElementId(BuiltInCategory categoryId)
        : this((long)categoryId) { }

    public ElementId(BuiltInParameter parameterId)
        : this((long)parameterId) { }

    public static ElementId InvalidElementId { get; } = new(-1);

    public long Value => id;

    public static bool operator ==(ElementId first, ElementId second) => first?.Value == second?.Value;

    public static bool operator !=(ElementId first, ElementId second) => !(first == second);

    public override bool Equals(object obj) => this == obj as ElementId;

    public override int GetHashCode() => id.GetHashCode();
}

public class ElementSet;

public class Element
{
    internal Element(string name = "") => Label = name;

    public Document Document { get; internal set; }

    public ElementId Id { get; internal set; }

    public virtual string Name
    {
        get => Label;
        set => throw new RevitRuleException("This element does not support assignment of a user-specified name.");
    }

    public ElementId GroupId { get; internal set; } = ElementId.InvalidElementId;

    public ElementId AssemblyInstanceId { get; internal set; } = ElementId.InvalidElementId;

    internal string Label { get; set; }

    internal BuiltInCategory BuiltInCategory { get; init; } = BuiltInCategory.INVALID;

    internal bool IsType { get; init; }

    internal Guid ExportId { get; init; }

    /// <summary>By the parameter's GUID; lengths in feet.</summary>
    internal Dictionary<Guid, object> Values { get; } = [];

    /// <summary>As where a family's formula drives them.</summary>
    internal bool HasReadOnlyParameters { get; set; }

    /// <summary>Another user, as this session last heard.</summary>
    internal string Owner { get; set; }

    /// <summary>Another user who has borrowed it since then.</summary>
    internal string OwnerInCentral { get; set; }

    internal ModelUpdatesStatus Updates { get; set; }

    internal Entity Entity { get; private set; }

    internal bool IsEditable =>
        GroupId == ElementId.InvalidElementId
        && (
            Document.IsDetached
            || ((Owner ?? OwnerInCentral) is null && Updates == ModelUpdatesStatus.CurrentWithCentral)
        );

    public Parameter get_Parameter(Guid guid) =>
        Document.ParameterBindings.DefinitionFor(guid, BuiltInCategory) is ExternalDefinition definition && !IsType
            ? new(this, definition)
            : null;

    public Parameter get_Parameter(BuiltInParameter parameterId) =>
        parameterId == BuiltInParameter.IFC_GUID ? new(this, IfcExporter.IfcGuid) : null;

    public Entity GetEntity(Schema schema) => Entity?.Schema == schema ? Entity : new(null);

    public void SetEntity(Entity entity)
    {
        var old = Entity;
        Document.Change(this, () => Entity = entity, () => Entity = old);
    }
}

public class RevitLinkInstance : Element
{
    internal RevitLinkInstance(string name)
        : base(name) { }
}

public class Parameter
{
    private readonly Element element;
    private readonly ExternalDefinition definition;

    internal Parameter(Element element, ExternalDefinition definition) =>
        (this.element, this.definition) = (element, definition);

    public bool HasValue => Value is not null;

    public bool IsReadOnly => element.HasReadOnlyParameters;

    private object Value => element.Values.GetValueOrDefault(definition.GUID);

    public string AsString() => Value as string;

    public double AsDouble() => Value as double? ?? 0;

    public int AsInteger() => Value as int? ?? 0;

    public bool Set(string value) => definition.DataType == "TEXT" && Store(value);

    public bool Set(int value) => definition.DataType == "INTEGER" && Store(value);

    public bool Set(double value)
    {
        Rules.Require(double.IsFinite(value), "The value is not finite.");
        return definition.DataType is "NUMBER" or "LENGTH" && Store(value);
    }

    public bool ClearValue()
    {
        Rules.Require(definition.HideWhenNoValue, "Only a shared parameter with HideWhenNoValue can be cleared.");
        return Store(null);
    }

    private bool Store(object value)
    {
        Rules.Require(!IsReadOnly, "The parameter is read-only.");
        var old = Value;
        element.Document.Change(
            element,
            () => element.Values[definition.GUID] = value,
            () => element.Values[definition.GUID] = old
        );
        return true;
    }
}
