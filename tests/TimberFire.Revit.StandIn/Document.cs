using Autodesk.Revit.ApplicationServices;

namespace Autodesk.Revit.DB;

public class Document
{
    private readonly int thread = Environment.CurrentManagedThreadId;
    private long lastId = 300000;

    internal Document() => ParameterBindings = new(this);

    public Application Application { get; } = new();

    public BindingMap ParameterBindings { get; }

    public string Title { get; internal set; } = "Project1";

    public string PathName { get; internal set; } = "";

    public Guid CreationGUID { get; } = Guid.NewGuid();

    public bool IsFamilyDocument { get; internal set; }

    public bool IsWorkshared { get; internal set; }

    public bool IsDetached { get; internal set; }

    internal Dictionary<long, Element> Elements { get; } = [];

    internal IfcExporter Exporter { get; set; }

    internal Transaction OpenTransaction { get; set; }

    internal TransactionGroup OpenGroup { get; set; }

    /// <summary>Revit's undo list, oldest first.</summary>
    internal List<UndoItem> History { get; } = [];

    /// <summary>True while a command with TransactionMode.ReadOnly runs.</summary>
    internal bool ForbidsTransactions { get; set; }

    /// <summary>Called before each change, so that a test can make one fail.</summary>
    internal Action<Element> BeforeChange { get; set; }

    internal int CheckoutCalls { get; set; }

    public Element GetElement(ElementId id)
    {
        RequireThread();
        return Elements.GetValueOrDefault(id.Value);
    }

    public bool Export(string folder, string name, IFCExportOptions options)
    {
        RequireThread();
        Rules.Require(OpenTransaction is not null, "Exporting to IFC needs an open transaction.");
        Rules.Require(Directory.Exists(folder), "The folder does not exist.");
        Rules.Require(name.IndexOfAny([.. "\\/:*?\"<>|"]) < 0, "The name contains invalid characters.");
        return Exporter.Export(Path.Combine(folder, name), options);
    }

    /// <summary>Puts an element into the scene, outside any transaction.</summary>
    internal T Place<T>(T element)
        where T : Element
    {
        (element.Document, element.Id) = (this, new(++lastId));
        Elements[lastId] = element;
        return element;
    }

    internal T Create<T>(T element)
        where T : Element
    {
        Change(element, () => Place(element), () => Elements.Remove(element.Id.Value));
        return element;
    }

    internal void Change(Element element, Action change, Action undo)
    {
        RequireThread();
        Rules.Require(OpenTransaction is not null, "Attempt to modify the model outside of transaction.");
        BeforeChange?.Invoke(element);
        change();
        OpenTransaction.Record(element, undo);
    }

    internal void Undo()
    {
        History[^1].Undo();
        History.RemoveAt(History.Count - 1);
    }

    internal void RequireThread() =>
        Rules.Require(Environment.CurrentManagedThreadId == thread, "The API was called from another thread.");
}

public class FilteredElementCollector(Document document)
{
    private IEnumerable<Element> found = document.Elements.Values;
    private bool isFiltered;

    public FilteredElementCollector OfClass(Type type) => Where(type.IsInstanceOfType);

    public FilteredElementCollector OfCategory(BuiltInCategory category) =>
        Where(element => element.BuiltInCategory == category);

    public FilteredElementCollector WhereElementIsNotElementType() => Where(element => !element.IsType);

    public IList<Element> ToElements()
    {
        document.RequireThread();
        Rules.Require(isFiltered, "The collector does not have a filter applied.");
        return [.. found];
    }

    private FilteredElementCollector Where(Func<Element, bool> passes)
    {
        (found, isFiltered) = (found.Where(passes), true);
        return this;
    }
}
