using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading;

/// <summary>
/// Finds what a name in the forces table stands for: a member's part, a found connection, or the name of a described
/// one. An id wins over a tag or a name, and those over the same in another case.
/// </summary>
internal sealed class ElementNames
{
    private readonly ILookup<string, object> byId;
    private readonly ILookup<string, object> byLabel;
    private readonly Lazy<ILookup<string, object>> inAnyCase;

    /// <param name="described">The names of the connections that the project file adds.</param>
    public ElementNames(Survey survey, IReadOnlyList<string> described)
    {
        Entry[] labels = [.. survey.Members.SelectMany(LabelsOf)];
        Entry[] connections = [.. survey.Connections.Select(connection => new Entry(connection.Id, connection))];
        Entry[] ids =
        [
            .. survey.Members.Select(member => new Entry(member.Element.GlobalId, member)),
            .. connections,
            .. described.Select(name => new Entry(Tidy(name), name)),
        ];
        byId = Index(ids, StringComparer.Ordinal);
        byLabel = Index(labels, StringComparer.Ordinal);
        inAnyCase = new(() => Index(labels.Concat(connections), StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>Everything that the name fits.</summary>
    public object[] Find(string written)
    {
        string name = Tidy(written);
        ILookup<string, object> index =
            byId.Contains(name) ? byId
            : byLabel.Contains(name) ? byLabel
            : inAnyCase.Value;
        return [.. index[name].Distinct()];
    }

    /// <summary>For a name that fits nothing; null if no tag or name is near.</summary>
    public Message? Suggest(string written) =>
        Spelling.Suggest(written, byLabel.Select(group => group.Key).Take(Spelling.MostChoices));

    private static IEnumerable<Entry> LabelsOf(Part member)
    {
        string?[] labels = [member.Element.Tag, member.Element.Name];
        return labels.OfType<string>().Select(label => new Entry(Tidy(label), member));
    }

    private static ILookup<string, object> Index(IEnumerable<Entry> entries, StringComparer comparer) =>
        entries.ToLookup(entry => entry.Name, entry => entry.Element, comparer);

    // Spreadsheets leave doubled and non-breaking blanks behind.
    private static string Tidy(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private readonly record struct Entry(string Name, object Element);
}
