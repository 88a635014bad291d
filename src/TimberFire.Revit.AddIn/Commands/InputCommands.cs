using Autodesk.Revit.Attributes;
using Autodesk.Revit.DB;
using TimberFire.Revit.AddIn.Model;

namespace TimberFire.Revit.AddIn.Commands;

[Transaction(TransactionMode.Manual)]
public sealed class SettingsCommand : ProjectCommand
{
    private protected override void Run(Session session)
    {
        Document document = session.Document;
        CheckSettings settings = Desktop.Edit(session.Window, StoredSettings.Read(document) ?? new(), document.PathName)
            ?? throw new OperationCanceledException();
        using UndoStep step = new(document, "TimberFire settings");
        step.Do(() => ParameterBinding.Ensure(document));
        step.Do(() => StoredSettings.Write(document, settings));
        step.Finish();
    }
}

[Transaction(TransactionMode.Manual)]
public sealed class StarterFilesCommand : ProjectCommand
{
    private protected override void Run(Session session)
    {
        string folder = Desktop.AskForFolder() ?? throw new OperationCanceledException();
        using Workspace workspace = new(session.Document.Title);
        IfcExport.Write(session.Document, workspace);
        Engine engine = new(Desktop.EnginePath);
        string written = Desktop.Wait(session.Window, (progress, cancellation) =>
            workspace.WriteStarterFiles(engine, folder, progress, cancellation)
        );
        Session.Dialog("Fill these files in, then choose them in Settings.", written).Show();
    }
}
