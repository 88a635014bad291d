namespace Autodesk.Revit.DB;

public enum TransactionStatus
{
    Uninitialized,
    Started,
    RolledBack,
    Committed,
    Pending,
}

internal sealed record UndoItem(string Name, List<Action> Steps)
{
    public void Undo() => Enumerable.Reverse(Steps).ToList().ForEach(step => step());
}

public class Transaction(Document document, string name) : IDisposable
{
    private readonly UndoItem item = new(name, []);
    private readonly HashSet<Element> touched = [];
    private TransactionStatus status;

    public TransactionStatus GetStatus() => status;

    public TransactionStatus Start()
    {
        document.RequireThread();
        Rules.Require(!document.ForbidsTransactions, "A read-only command cannot start a transaction.");
        Rules.Require(
            document.OpenTransaction is null && name.Length > 0,
            "A transaction is open already, or this one has no name."
        );
        document.OpenTransaction = this;
        return status = TransactionStatus.Started;
    }

    /// <summary>Revit finds out only now that an element was not the user's to change.</summary>
    public TransactionStatus Commit()
    {
        if (touched.Any(element => !element.IsEditable))
        {
            return RollBack();
        }

        End(TransactionStatus.Committed);
        if (item.Steps.Count > 0)
        {
            document.History.Add(item);
        }

        return status;
    }

    public TransactionStatus RollBack()
    {
        End(TransactionStatus.RolledBack);
        item.Undo();
        return status;
    }

    public void Dispose()
    {
        if (status == TransactionStatus.Started)
        {
            RollBack();
        }
    }

    internal void Record(Element element, Action undo)
    {
        touched.Add(element);
        item.Steps.Add(undo);
    }

    private void End(TransactionStatus outcome)
    {
        Rules.Require(status == TransactionStatus.Started, "The transaction has not been started.");
        (document.OpenTransaction, status) = (null, outcome);
    }
}

public class TransactionGroup(Document document, string name) : IDisposable
{
    private int first;
    private TransactionStatus status;

    public bool IsFailureHandlingForcedModal { get; set; }

    public TransactionStatus GetStatus() => status;

    public TransactionStatus Start()
    {
        Rules.Require(
            !document.ForbidsTransactions && document.OpenTransaction is null,
            "A group cannot start in a read-only command or in a transaction."
        );
        (document.OpenGroup, first) = (this, document.History.Count);
        return status = TransactionStatus.Started;
    }

    public TransactionStatus Assimilate()
    {
        if (End(TransactionStatus.Committed) is { Steps.Count: > 0 } merged)
        {
            document.History.Add(merged);
        }

        return status;
    }

    public TransactionStatus RollBack()
    {
        End(TransactionStatus.RolledBack).Undo();
        return status;
    }

    public void Dispose()
    {
        if (status == TransactionStatus.Started)
        {
            RollBack();
        }
    }

    private UndoItem End(TransactionStatus outcome)
    {
        Rules.Require(
            status == TransactionStatus.Started && document.OpenTransaction is null,
            "The group has not been started, or a transaction in it is still open."
        );
        var merged = new UndoItem(name, [.. document.History.Skip(first).SelectMany(item => item.Steps)]);
        document.History.RemoveRange(first, document.History.Count - first);
        (document.OpenGroup, status) = (null, outcome);
        return merged;
    }
}
