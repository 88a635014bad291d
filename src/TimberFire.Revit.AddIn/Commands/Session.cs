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
    /// <param name="selection">Null for the whole model.</param>
    public WritePlan Check(WorkFolder work, CheckOutput output, ICollection<ElementId>? selection)
    {
        CheckSettings settings = StoredSettings.Read(Document)
            ?? throw new AddInException(AddInMessages.SettingsDamaged);
        string[] options = settings.Options(Document.PathName);
        IReadOnlyList<ModelElement> elements = ModelElements.Read(Document, selection ?? []);
        IfcExport.Write(Document, work);
        return Wait(engine => engine.Check(work, options, output, elements, selectionOnly: selection is not null));
    }

    /// <summary>Runs the engine behind the progress window. The job must not call Revit.</summary>
    public T Wait<T>(Func<Engine, T> job)
    {
        string program = Desktop.EnginePath;
        return Desktop.Wait(Window, (progress, cancellation) => job(new(program, progress, cancellation)));
    }

    public void RequireResults()
    {
        if (ParameterBinding.IdOf(Document, SharedParameters.Status) is null)
        {
            throw new AddInException(AddInMessages.NoResults);
        }
    }
}
