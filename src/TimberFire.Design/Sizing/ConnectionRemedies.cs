using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Design.Sizing;

/// <summary>Finds the smallest changes that make a failing connection hold under the same loads.</summary>
public static class ConnectionRemedies
{
    /// <summary>The step of the boards that is 2 × 15 mm.</summary>
    private const int UsualDoubleBoard = 5;

    /// <summary>
    /// Empty if the connection does not fail, or if nothing mends it. Distances that are too short are mended first, in
    /// every suggestion.
    /// </summary>
    /// <param name="check">Assesses a changed connection; it gave <paramref name="failing"/> for this one.</param>
    public static IReadOnlyList<Suggestion> For(
        Connection connection,
        Assessment failing,
        Func<Connection, Assessment> check
    )
    {
        if (
            failing.Status != Status.Fail
            || DistanceRepairs.Of(connection, failing, check) is not RepairedConnection spaced
        )
        {
            return [];
        }

        Assessment result = spaced.Result;
        if (Remedies.Mends(failing, result))
        {
            return [new(InOne(spaced.Repairs), result.Utilization, result.Fire.Resistance)];
        }

        TriedChange[] found = spaced.Connection.Step is StepJoint step
            ? Remedies.Smallest(ConnectionChanges.OfStep(spaced.Connection, step), failing, check)
            : Smallest(spaced.Connection, Remedies.FailsInFire(result), failing, check);
        return Array.ConvertAll(found, one => one.ToSuggestion(InOne(After(spaced.Repairs, one.Change))));
    }

    // One change if that will do; else several at once; else those behind boards.
    private static TriedChange[] Smallest(
        Connection connection,
        bool failsInFire,
        Assessment failing,
        Func<Connection, Assessment> check
    )
    {
        Remedy<Connection>[] boards = failsInFire
            ? [Remedies.GypsumBoards(connection.Fire, fire => connection with { Fire = fire })]
            : [];
        TriedChange[] found = Remedies.Smallest(
            [
                .. ConnectionChanges.OfPattern(connection),
                .. ConnectionChanges.OfParts(connection),
                .. ConnectionChanges.OfFasteners(connection),
                .. boards,
            ],
            failing,
            check
        );
        found =
            found.Length > 0
                ? found
                : Remedies.Smallest(
                    [ConnectionChanges.LongerAndThicker(connection), ConnectionChanges.ScaledUp(connection)],
                    failing,
                    check
                );
        if (found.Length > 0 || !failsInFire)
        {
            return found;
        }

        Changed<Connection> boarded = boards[0].Apply(UsualDoubleBoard)!;
        TriedChange[] behindBoards = Smallest(boarded.Element, failsInFire: false, failing, check);
        return Array.ConvertAll(behindBoards, one =>
            one with
            {
                Change = one.Change with { Boards = boarded.Change.Describe() },
            }
        );
    }

    // A distance that is mended and then grows further is told once, against what it was at first.
    private static IEnumerable<Change> After(IReadOnlyList<Change> repairs, Change change)
    {
        if (
            change is Growth growth
            && repairs.OfType<Growth>().FirstOrDefault(repair => repair.Dimension.Id == growth.Dimension.Id)
                is Growth same
        )
        {
            return repairs
                .Where(repair => !ReferenceEquals(repair, same))
                .Append(growth with { Present = same.Present });
        }

        return repairs.Append(change);
    }

    private static Message InOne(IEnumerable<Change> changes) =>
        Message.Join("; ", changes.Select(change => change.Describe()));
}
