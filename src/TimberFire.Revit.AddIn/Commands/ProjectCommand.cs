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
                    : throw new AddInException(AddInMessages.NoProject)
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
                    : AddInMessages.Unexpected(error.Message, error.GetType().Name, error.TargetSite?.Name);
            message = AddInMessages.Failed(cause);
            return Result.Failed;
        }
    }

    private protected abstract void Run(Session session);
}
