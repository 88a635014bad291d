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
        using UndoStep step = new(document, AddInMessages.SettingsStep);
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
        using WorkFolder work = new(session.Document.Title);
        IfcExport.Write(session.Document, work);
        string written = session.Wait(engine => engine.WriteStarterFiles(work, folder));
        Session.Dialog(AddInMessages.FillInStarterFiles, written).Show();
    }
}
