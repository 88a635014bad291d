using TimberFire.Bim.Inputs;
using TimberFire.Bim.Inputs.Tables;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Actions;
using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Bim.Loading;

/// <summary>Gives each row of the forces table to the member or connection that it names.</summary>
internal sealed class ForceAssignment
{
    private readonly Dictionary<object, List<Forces>> assigned = [];

    /// <param name="described">The names of the connections that the project file adds.</param>
    public ForceAssignment(ForceTable? table, Survey survey, IReadOnlyList<string> described)
    {
        if (table is null)
        {
            return;
        }

        ILookup<string, object> ids = survey
            .Members.Select(member => (member.Element.GlobalId, (object)member))
            .Concat(survey.Connections.Select(connection => (connection.Id, (object)connection)))
            .Concat(described.Select(name => (Tidy(name), (object)name)))
            .ToLookup(entry => entry.Item1, entry => entry.Item2);
        (string Label, object Member)[] labels =
        [
            .. survey.Members.SelectMany(member =>
                new[] { member.Element.Tag, member.Element.Name }
                    .OfType<string>()
                    .Select(label => (Tidy(label), (object)member))
            ),
        ];
        ILookup<string, object> exact = labels.ToLookup(entry => entry.Label, entry => entry.Member);
        Lazy<ILookup<string, object>> loose = new(() =>
            labels
                .Concat(survey.Connections.Select(connection => (connection.Id, (object)connection)))
                .ToLookup(entry => entry.Item1, entry => entry.Item2, StringComparer.OrdinalIgnoreCase)
        );
        List<ForceRow> unmatched = [];
        Dictionary<string, object[]> resolved = [];
        foreach (ForceRow row in table.Rows)
        {
            if (!resolved.TryGetValue(row.Element, out object[]? targets))
            {
                string name = Tidy(row.Element);
                resolved[row.Element] = targets = [.. (
                        ids.Contains(name) ? ids
                        : exact.Contains(name) ? exact
                        : loose.Value
                    )[name].Distinct()];
            }

            switch (targets)
            {
                case []:
                    unmatched.Add(row);
                    break;
                case [object target]:
                    (assigned.GetValueOrDefault(target) ?? (assigned[target] = [])).Add(
                        Placed(row, target as Part, table.Path)
                    );
                    break;
                case object[] several:
                    string examples = string.Join(
                        ", ",
                        several.OfType<Part>().Take(3).Select(member => member.Element.GlobalId)
                    );
                    throw new InputException(
                        table.Path,
                        Invariant(
                            $"{row.Where}, column 'element': '{row.Element}' fits {several.Length} elements ({examples}). Name each by its GlobalId or Tag."
                        )
                    );
            }
        }

        List<string> warnings = [];
        List<ForceRow> firsts = [.. unmatched.DistinctBy(row => row.Element)];
        warnings.AddRange(
            firsts
                .Take(20)
                .Select(row =>
                    $"{table.Path}: {row.Where}: '{row.Element}' matches no timber member or connection.{Spelling.Suggest(row.Element, exact.Select(group => group.Key).Take(5000))}"
                )
        );
        if (firsts.Count > 20)
        {
            warnings.Add(Invariant($"{table.Path}: {firsts.Count - 20} more names match nothing."));
        }

        Warnings = [.. table.Warnings, .. warnings.Verbatim()];
    }

    /// <summary>The table's own, and those of rows that fit nothing.</summary>
    public IReadOnlyList<Message> Warnings { get; } = [];

    public IReadOnlyList<Forces> Of(Part member) => assigned.GetValueOrDefault(member) ?? [];

    public IReadOnlyList<Forces> Of(FoundConnection connection) => assigned.GetValueOrDefault(connection) ?? [];

    public IReadOnlyList<Forces> Of(DescribedConnection connection) =>
        assigned.GetValueOrDefault(connection.Name) ?? [];

    // Spreadsheets leave doubled and non-breaking blanks behind.
    private static string Tidy(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    // An analysis model runs from node to node, so its positions may pass the timber's ends a little.
    private static Forces Placed(ForceRow row, Part? member, string path)
    {
        if (row.Forces.Position is not double position || member?.Geometry is not MemberGeometry geometry)
        {
            return row.Forces with { Position = null };
        }

        double slack = Math.Max(0.1 * geometry.Length, 2 * geometry.Section.Depth);
        return position >= -slack && position <= geometry.Length + slack
            ? row.Forces with
            {
                Position = row.AtEnd ? geometry.Length : Math.Clamp(position, 0, geometry.Length),
            }
            : throw new InputException(
                path,
                Invariant(
                    $"{row.Where}, column 'position': {position:0.#} mm lies outside '{row.Element}', which is {geometry.Length:0.#} mm long."
                )
            );
    }
}
