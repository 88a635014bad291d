using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>By id and then by name, so that the order of a file's entities does not show in the results.</summary>
internal sealed class AssumptionOrder : IComparer<Message>
{
    public int Compare(Message? x, Message? y)
    {
        int byId = string.CompareOrdinal(x!.Id, y!.Id);
        return byId != 0 || ReferenceEquals(x, y) ? byId : string.CompareOrdinal(QuotedName(x), QuotedName(y));
    }

    // The closing quote counts: 'G 1' comes before 'G'.
    private static string QuotedName(Message assumption) => $"'{assumption.Values.SingleOrDefault().Value}' ";
}
