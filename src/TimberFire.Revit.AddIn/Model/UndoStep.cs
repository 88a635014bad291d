using Autodesk.Revit.DB;

namespace TimberFire.Revit.AddIn.Model;

/// <summary>
/// Transactions that become one entry in Revit's undo list. Unless it is finished, all of them are rolled back.
/// </summary>
internal sealed class UndoStep : IDisposable
{
    private readonly Document document;
    private readonly string name;
    private readonly TransactionGroup group;

    public UndoStep(Document document, string name)
    {
        (this.document, this.name) = (document, name);
        group = new(document, name);
        group.Start();

        // Otherwise a commit may stay pending, and a group cannot be closed until it is settled.
        group.IsFailureHandlingForcedModal = true;
    }

    public void Do(Action change)
    {
        using Transaction transaction = new(document, name);
        transaction.Start();
        try
        {
            change();
        }
        catch
        {
            transaction.RollBack();
            throw;
        }

        Require(transaction.Commit());
    }

    public void Finish() => Require(group.Assimilate());

    public void Dispose()
    {
        if (group.GetStatus() == TransactionStatus.Started)
        {
            group.RollBack();
        }

        group.Dispose();
    }

    private static void Require(TransactionStatus status)
    {
        if (status != TransactionStatus.Committed)
        {
            throw new AddInException(AddInMessages.ChangesRefused);
        }
    }
}
