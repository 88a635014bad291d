using TimberFire.Bim.Inputs;
using TimberFire.Bim.Inputs.Tables;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Actions;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading;

/// <summary>Gives each row of the forces table to the member or connection that it names.</summary>
internal sealed class ForceAssignment
{
    /// <summary>
    /// More names that match nothing are only counted, since the table then has one fault throughout.
    /// </summary>
    private const int MostWarnings = 20;

    /// <summary>Of the members that one name fits, so many are enough to find them by.</summary>
    private const int MostExamples = 3;

    /// <summary>
    /// An analysis model runs from node to node, so a position may pass the timber's ends by this share of its length.
    /// A wrong unit or member passes them by more.
    /// </summary>
    private const double OverrunShare = 0.1;

    /// <summary>Or by so many depths, since a short member's joints are no smaller.</summary>
    private const double OverrunDepths = 2;

    private readonly Dictionary<object, List<Forces>> assigned = [];

    /// <param name="described">The names of the connections that the project file adds.</param>
    public ForceAssignment(ForceTable? table, Survey survey, IReadOnlyList<string> described)
    {
        if (table is null)
        {
            return;
        }

        ElementNames names = new(survey, described);
        Dictionary<string, object?> elements = [];
        List<ForceRow> unmatched = [];
        foreach (ForceRow row in table.Rows)
        {
            if (!elements.TryGetValue(row.Element, out object? element))
            {
                element = elements[row.Element] = ElementOf(row, names, table.Path);
                if (element is null)
                {
                    unmatched.Add(row);
                }
            }

            if (element is not null)
            {
                Assign(element, Placed(row, element as Part, table.Path));
            }
        }

        Warnings =
        [
            .. table.Warnings,
            .. WarningsOf(unmatched, names).Select(said => FileMessages.InFile(table.Path, said)),
        ];
    }

    /// <summary>The table's own, and those of rows that fit nothing.</summary>
    public IReadOnlyList<Message> Warnings { get; } = [];

    public IReadOnlyList<Forces> Of(Part member) => assigned.GetValueOrDefault(member) ?? [];

    public IReadOnlyList<Forces> Of(FoundConnection connection) => assigned.GetValueOrDefault(connection) ?? [];

    public IReadOnlyList<Forces> Of(DescribedConnection connection) =>
        assigned.GetValueOrDefault(connection.Name) ?? [];

    // Null if the row names nothing.
    private static object? ElementOf(ForceRow row, ElementNames names, string path)
    {
        object[] found = names.Find(row.Element);
        if (found.Length <= 1)
        {
            return found.FirstOrDefault();
        }

        string examples = string.Join(
            ", ",
            found.OfType<Part>().Take(MostExamples).Select(member => member.Element.GlobalId)
        );
        throw new InputException(
            path,
            ForceSourceMessages.AmbiguousName(row.Location, row.Element, found.Length, examples)
        );
    }

    private static Forces Placed(ForceRow row, Part? member, string path)
    {
        if (row.Forces.Position is not double position || member?.Geometry is not MemberGeometry geometry)
        {
            return row.Forces with { Position = null };
        }

        double length = geometry.Length;
        double overrun = Math.Max(OverrunShare * length, OverrunDepths * geometry.Section.Depth);
        bool liesOnIt = position >= -overrun && position <= length + overrun;
        if (!liesOnIt)
        {
            throw new InputException(
                path,
                ForceSourceMessages.PositionOutside(row.Location, position, row.Element, length)
            );
        }

        return row.Forces with
        {
            Position = row.AtEnd ? length : Math.Clamp(position, 0, length),
        };
    }

    // From the first row of each name that matches nothing.
    private static IEnumerable<Message> WarningsOf(List<ForceRow> unmatched, ElementNames names)
    {
        foreach (ForceRow row in unmatched.Take(MostWarnings))
        {
            yield return ForceSourceMessages.UnmatchedName(row.Location, row.Element, names.Suggest(row.Element));
        }

        if (unmatched.Count > MostWarnings)
        {
            yield return ForceSourceMessages.MoreUnmatchedNames(unmatched.Count - MostWarnings);
        }
    }

    private void Assign(object element, Forces row)
    {
        if (!assigned.TryGetValue(element, out List<Forces>? rows))
        {
            rows = assigned[element] = [];
        }

        rows.Add(row);
    }
}
