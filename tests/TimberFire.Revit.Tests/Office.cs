using System.Reflection;
using System.Text.RegularExpressions;
using Autodesk.Revit.Attributes;
using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using TimberFire.Revit.AddIn.Commands;

namespace TimberFire.Revit.Tests;

/// <summary>A user at the stand-in for Revit, with a sample model open and the real engine installed.</summary>
internal sealed class Office : IDisposable
{
    /// <summary>Stands for any value in a text that is given to <see cref="Like"/>.</summary>
    public const string Any = "…";

    private readonly IfcExporter exporter;

    public Office(string sample)
    {
        Document = new() { Title = $"{sample} (Süd) v1.2.rvt", PathName = Scratch[$"{sample}.rvt"] };
        Document.Exporter = exporter = new(Document, Places.Sample($"{sample}.ifc"));
        Document.Application.SharedParametersFilename = "the office's own.txt";
        Document.Place(new FillPatternElement(new() { IsSolidFill = false }));
        Document.Place(new FillPatternElement(new() { IsSolidFill = true }));
        Document.Place(
            new Element("A type") { BuiltInCategory = BuiltInCategory.OST_StructuralFraming, IsType = true }
        );
        Ui = new(Document) { ActiveView = Document.Place(new View("3D")) };
        Settings = new()
        {
            ForcesPath = Places.Sample($"{sample}.forces.csv"),
            ProjectPath = sample == "hall" ? Places.Sample("hall.project.json") : null,
        };
        Opens = Opened.Add;
        TaskDialog.User = dialog =>
        {
            Dialog = dialog;
            return Clicks;
        };
        Current = this;
    }

    public static Office Current { get; private set; } = null!;

    public Scratch Scratch { get; } = new();

    public Document Document { get; }

    public UIDocument Ui { get; }

    public IfcExporter Exporter => exporter;

    /// <summary>Those that suit the sample.</summary>
    public CheckSettings Settings { get; }

    public string EnginePath { get; set; } =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "timberfire.exe" : "timberfire");

    public Func<CheckSettings, CheckSettings?> EditsSettings { get; set; } = _ => null;

    public Action<string> Opens { get; set; }

    public string? ChosenPath { get; set; }

    public bool PressesCancel { get; set; }

    public TaskDialogResult Clicks { get; set; } = TaskDialogResult.Close;

    public List<string> Stages { get; } = [];

    public List<string> Opened { get; } = [];

    public TaskDialog Dialog { get; private set; } = null!;

    /// <summary>The error that Revit would show.</summary>
    public string Message { get; private set; } = "";

    public IEnumerable<Element> Elements => Document.Elements.Values;

    /// <summary>Everything that a command could change.</summary>
    public string State => string.Join('\n', Elements.OrderBy(element => element.Id.Value).Select(StateOf));

    public Element this[string name] => Elements.First(element => element.Name == name);

    public static object? Value(Element element, SharedParameter parameter) =>
        element.Values.GetValueOrDefault(parameter.Id);

    /// <summary>
    /// A pattern for one of the add-in's texts, where a value such as the system's own error is left open.
    /// </summary>
    public static string Like(string text) => Regex.Escape(text).Replace(Any, ".+");

    /// <summary>An office that has saved the settings for its sample.</summary>
    public static Office With(string sample)
    {
        var office = new Office(sample);
        office.Save(office.Settings);
        return office;
    }

    public void Save(CheckSettings settings)
    {
        EditsSettings = _ => settings;
        Run<SettingsCommand>();
    }

    /// <summary>Fills in an input, as in the Properties palette.</summary>
    public void Type(Element element, string name, object value)
    {
        var parameter = element.get_Parameter(SharedParameters.Inputs.Single(input => input.Name == name).Id);
        using var transaction = new Transaction(Document, "Modify");
        transaction.Start();
        Assert.That(
            value switch
            {
                string text => parameter.Set(text),
                int whole => parameter.Set(whole),
                _ => parameter.Set((double)value),
            },
            Is.True
        );
        transaction.Commit();
    }

    /// <summary>
    /// Unlike Revit, this does not undo a command that fails, so the add-in's own rollback is what is tested.
    /// </summary>
    public void Run<T>(Result expected = Result.Succeeded)
        where T : IExternalCommand, new()
    {
        var (message, before, steps) = ("", State, Document.History.Count);
        Document.ForbidsTransactions =
            typeof(T).GetCustomAttribute<TransactionAttribute>()!.Mode == TransactionMode.ReadOnly;
        var result = new T().Execute(new() { Application = new() { ActiveUIDocument = Ui } }, ref message, new());
        (Message, Document.ForbidsTransactions) = (message, false);

        Assert.That(result, Is.EqualTo(expected), message);
        Assert.That(
            (Document.OpenTransaction, Document.OpenGroup),
            Is.EqualTo(((Transaction?)null, (TransactionGroup?)null))
        );
        Assert.That(Document.Application.SharedParametersFilename, Is.EqualTo("the office's own.txt"));
        Assert.That(Document.History, Has.Count.InRange(steps, steps + 1), "A command is one undo step at most.");
        if (result != Result.Succeeded)
        {
            Assert.That((State, Document.History.Count), Is.EqualTo((before, steps)), "The model must be as it was.");
        }
    }

    public void Dispose() => Scratch.Dispose();

    private static string StateOf(Element element)
    {
        var values = element.Values.Where(entry => entry.Value is not null).OrderBy(entry => entry.Key);
        var settings = element.Entity?.Values["Json"];
        var filters = (element as View)?.Filters.Length;
        return $"{element.Id.Value} {element.Name} {string.Join(' ', values)} {settings} {filters}";
    }
}
