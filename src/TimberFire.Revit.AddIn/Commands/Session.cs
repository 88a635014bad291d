using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using TimberFire.Revit.AddIn.Model;

namespace TimberFire.Revit.AddIn.Commands;

/// <summary>The project that a command works on, and the steps that commands share.</summary>
internal sealed class Session(UIApplication application)
{
    public UIDocument Ui { get; } = application.ActiveUIDocument;

    public Document Document => Ui.Document;

    public nint Window => application.MainWindowHandle;

    public LastCheck LastCheck =>
        LastCheck.Of(Desktop.ReportsFolder, Document.CreationGUID, Document.PathName, Document.Title);

    public static TaskDialog Dialog(string headline, string body) =>
        new("TimberFire")
        {
            TitleAutoPrefix = false,
            MainInstruction = headline,
            MainContent = body,
            CommonButtons = TaskDialogCommonButtons.Close,
        };

    /// <summary>Exports the model and has the engine check it. The model stays as it is.</summary>
    /// <param name="format">What the engine is to leave in the workspace.</param>
    /// <param name="selection">Null for the whole model.</param>
    public (WritePlan Plan, EngineResults Results) Check(
        Workspace workspace,
        string format,
        ICollection<ElementId>? selection
    )
    {
        CheckSettings settings = StoredSettings.Read(Document)
            ?? throw new AddInException(
                "This project's TimberFire settings are damaged. Open Settings and save them again."
            );
        string[] options = settings.Options(Document.PathName);
        IReadOnlyList<ModelElement> elements = ModelElements.Read(Document, selection ?? []);
        IfcExport.Write(Document, workspace);
        Engine engine = new(Desktop.EnginePath);
        return Desktop.Wait(Window, (progress, cancellation) =>
        {
            (ExportIndex export, EngineResults results) = workspace.Check(
                engine,
                options,
                format,
                progress,
                cancellation
            );
            return (new WritePlan(elements, export, results, selectionOnly: selection is not null), results);
        });
    }

    public void RequireResults()
    {
        if (ParameterBinding.IdOf(Document, SharedParameters.Status) is null)
        {
            throw new AddInException("This project has no TimberFire results yet. Run Check first.");
        }
    }
}
