using Autodesk.Revit.Attributes;
using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using TimberFire.Revit.AddIn.Model;

namespace TimberFire.Revit.AddIn.Commands;

[Transaction(TransactionMode.Manual)]
public sealed class CheckModelCommand : ProjectCommand
{
    internal static void Check(Session session, ICollection<ElementId>? selection)
    {
        Document document = session.Document;
        using WorkFolder work = new(document.Title);
        WritePlan plan = session.Check(work, CheckOutput.Report, selection);
        ModelElements.Borrow(document, plan);
        using UndoStep step = new(document, AddInMessages.CheckStep);
        step.Do(() => ParameterBinding.Ensure(document));
        step.Do(() => ModelElements.Write(document, plan));
        CheckSummary summary = CheckSummary.Of(plan, ModelElements.Links(document, selection));
        session.LastCheck.Keep(work, summary);
        step.Finish();
        Show(summary, session.LastCheck);
    }

    private protected override void Run(Session session) => Check(session, selection: null);

    private static void Show(CheckSummary summary, LastCheck files)
    {
        TaskDialog dialog = Session.Dialog(summary.Headline, summary.Body);
        dialog.ExpandedContent = summary.FirstDetails;
        dialog.AddCommandLink(TaskDialogCommandLinkId.CommandLink1, AddInMessages.OpenReport);
        if (summary.IsLong)
        {
            dialog.AddCommandLink(TaskDialogCommandLinkId.CommandLink2, AddInMessages.OpenDetails);
        }

        if (
            dialog.Show() switch
            {
                TaskDialogResult.CommandLink1 => files.Report,
                TaskDialogResult.CommandLink2 => files.Summary,
                _ => null,
            }
            is string path
        )
        {
            ReportCommand.Open(path);
        }
    }
}

[Transaction(TransactionMode.Manual)]
public sealed class CheckSelectionCommand : ProjectCommand
{
    private protected override void Run(Session session) =>
        CheckModelCommand.Check(
            session,
            session.Ui.Selection.GetElementIds() is { Count: > 0 } selection
                ? selection
                : throw new AddInException(AddInMessages.NothingSelected)
        );
}

[Transaction(TransactionMode.Manual)]
public sealed class ExportCommand : ProjectCommand
{
    private protected override void Run(Session session)
    {
        using WorkFolder work = new(session.Document.Title);
        string target = Desktop.AskForIfcPath($"{work.Name}.checked.ifc") ?? throw new OperationCanceledException();
        WritePlan plan = session.Check(work, CheckOutput.CheckedIfc, selection: null);

        // The engine's file could not be marked as incomplete, as the parameters are.
        if (plan.WithLostInputs is [ModelElement first, ..])
        {
            throw new AddInException(AddInMessages.ExportLostInputs(first.Label));
        }

        work.DeliverCheckedIfc(target);
        Session.Dialog(CheckSummary.HeadlineOf(plan), AddInMessages.Saved(target)).Show();
    }
}
