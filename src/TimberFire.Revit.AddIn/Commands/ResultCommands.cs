using System.ComponentModel;
using Autodesk.Revit.Attributes;
using Autodesk.Revit.DB;
using TimberFire.Revit.AddIn.Model;

namespace TimberFire.Revit.AddIn.Commands;

[Transaction(TransactionMode.Manual)]
public sealed class ColourByUtilizationCommand : ProjectCommand
{
    internal static void Colour(Session session, ColourScheme scheme)
    {
        session.RequireResults();
        View view = session.Ui.ActiveView;
        using UndoStep step = new(session.Document, AddInMessages.ColourStep);
        step.Do(() => ParameterBinding.Ensure(session.Document));
        step.Do(() => ViewColours.Apply(view, scheme));
        step.Finish();
    }

    private protected override void Run(Session session) => Colour(session, ColourScheme.ByUtilization);
}

[Transaction(TransactionMode.Manual)]
public sealed class ColourByFireCommand : ProjectCommand
{
    private protected override void Run(Session session) =>
        ColourByUtilizationCommand.Colour(session, ColourScheme.ByFireResistance);
}

[Transaction(TransactionMode.Manual)]
public sealed class ClearColoursCommand : ProjectCommand
{
    private protected override void Run(Session session)
    {
        View view = session.Ui.ActiveView;
        using UndoStep step = new(session.Document, AddInMessages.ClearColoursStep);
        step.Do(() => ViewColours.Clear(view));
        step.Finish();
    }
}

[Transaction(TransactionMode.Manual)]
public sealed class ScheduleCommand : ProjectCommand
{
    private protected override void Run(Session session)
    {
        session.RequireResults();
        if (ResultSchedule.Find(session.Document) is null)
        {
            using UndoStep step = new(session.Document, AddInMessages.ScheduleStep);
            step.Do(() => ParameterBinding.Ensure(session.Document));
            step.Do(() => ResultSchedule.Create(session.Document));
            step.Finish();
        }

        session.Ui.ActiveView = ResultSchedule.Find(session.Document)!;
    }
}

[Transaction(TransactionMode.ReadOnly)]
public sealed class ReportCommand : ProjectCommand
{
    // A failed command is undone by Revit, and a missing browser must not cost a finished check.
    internal static void Open(string path)
    {
        try
        {
            Desktop.Open(path);
        }
        catch (Win32Exception)
        {
            Session.Dialog(AddInMessages.NoProgramToOpen, path).Show();
        }
    }

    private protected override void Run(Session session) =>
        Open(
            File.Exists(session.LastCheck.Report)
                ? session.LastCheck.Report
                : throw new AddInException(AddInMessages.NoReport)
        );
}
