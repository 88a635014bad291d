using TimberFire.Bim.Results;

namespace TimberFire.Reports.Presenters;

/// <summary>One kind of element: what the reports call its list, and which presenter shows each of them.</summary>
internal sealed class ElementKind
{
    private readonly Func<ElementResult, Presenter> present;

    private ElementKind(Type result, Func<ElementResult, Presenter> present) =>
        (Result, this.present) = (result, present);

    public Type Result { get; }

    /// <summary>Of its list in the results, as in "members".</summary>
    public string Key { get; private init; } = "";

    /// <summary>Of its row in a table of counts and of its sheet in the workbook, as in "Members".</summary>
    public string Heading { get; private init; } = "";

    /// <summary>Of its sheet in the workbook.</summary>
    public IReadOnlyList<Column<ElementResult>> Columns { get; private init; } = [];

    /// <summary>
    /// The three counts in the results' "summary" are released as those of members and connections. Any other kind
    /// gets counts of its own there, under its <see cref="Key"/>.
    /// </summary>
    public bool HasOwnCounts { get; private init; }

    /// <param name="columns">Its own, with <see cref="OutcomeColumns"/> among them.</param>
    public static ElementKind Of<T>(
        string key,
        string heading,
        Func<T, Presenter> present,
        IEnumerable<Column<T>> columns,
        bool hasOwnCounts = true
    )
        where T : ElementResult =>
        new(typeof(T), element => present((T)element))
        {
            Key = key,
            Heading = heading,
            Columns = [.. columns.Select(column => column.From<ElementResult>(element => (T)element))],
            HasOwnCounts = hasOwnCounts,
        };

    public Presenter Present(ElementResult element) => present(element);
}
