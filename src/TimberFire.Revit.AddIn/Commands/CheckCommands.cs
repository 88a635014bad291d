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
        using Workspace workspace = new(document.Title);
        (WritePlan plan, EngineResults results) = session.Check(workspace, "html", selection);
        ModelElements.Borrow(document, plan);
        using UndoStep step = new(document, "TimberFire check");
        step.Do(() => ParameterBinding.Ensure(document));
        step.Do(() => ModelElements.Write(document, plan));
        CheckSummary summary = CheckSummary.Of(plan, results, ModelElements.Links(document, selection));
        session.LastCheck.Keep(workspace, summary);
        step.Finish();
        Show(summary, session.LastCheck);
    }

    private protected override void Run(Session session) => Check(session, selection: null);

    private static void Show(CheckSummary summary, LastCheck files)
    {
        TaskDialog dialog = Session.Dialog(summary.Headline, summary.Body);
        dialog.ExpandedContent = summary.FirstDetails;
        dialog.AddCommandLink(TaskDialogCommandLinkId.CommandLink1, "Open the report");
        if (summary.IsLong)
        {
            dialog.AddCommandLink(TaskDialogCommandLinkId.CommandLink2, "Open the full list of details");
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
                : throw new AddInException("Nothing is selected. Select the members to check, or use Check model.")
        );
}

[Transaction(TransactionMode.Manual)]
public sealed class ExportCommand : ProjectCommand
{
    private protected override void Run(Session session)
    {
        using Workspace workspace = new(session.Document.Title);
        string target = Desktop.AskForIfcPath($"{workspace.Name}.checked.ifc")
            ?? throw new OperationCanceledException();
        (WritePlan plan, _) = session.Check(workspace, "ifc", selection: null);

        // The engine's file could not be marked as incomplete, as the parameters are.
        if (plan.WithLostInputs is [ModelElement first, ..])
        {
            throw new AddInException(
                $"Revit's IFC exporter dropped the TF_ inputs of some elements, such as {first.Label}, so nothing was saved. "
                    + "Check model lists them; set their inputs in the project file instead."
            );
        }

        workspace.Deliver(".checked.ifc", target);
        Session.Dialog(CheckSummary.HeadlineOf(plan), $"Saved {target}").Show();
    }
}
