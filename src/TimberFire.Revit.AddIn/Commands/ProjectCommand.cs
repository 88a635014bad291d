using Autodesk.Revit.DB;
using Autodesk.Revit.UI;

namespace TimberFire.Revit.AddIn.Commands;

/// <summary>A command on the active project. No exception gets past it into Revit.</summary>
public abstract class ProjectCommand : IExternalCommand
{
    public Result Execute(ExternalCommandData commandData, ref string message, ElementSet elements)
    {
        try
        {
            Run(
                commandData.Application.ActiveUIDocument is { Document.IsFamilyDocument: false }
                    ? new Session(commandData.Application)
                    : throw new AddInException("TimberFire works on a project. Open one, or leave the family editor.")
            );
            return Result.Succeeded;
        }
        catch (OperationCanceledException)
        {
            return Result.Cancelled;
        }
        catch (Exception error)
        {
            string cause =
                error is AddInException
                    ? error.Message
                    : $"TimberFire stopped: {error.Message} ({error.GetType().Name} in {error.TargetSite?.Name})";
            message = $"{cause}\nThe model was not changed.";
            return Result.Failed;
        }
    }

    private protected abstract void Run(Session session);
}
