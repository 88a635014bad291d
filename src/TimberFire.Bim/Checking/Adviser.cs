using System.Collections.Concurrent;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Members;
using TimberFire.Design.Sizing;

namespace TimberFire.Bim.Checking;

/// <summary>Checks elements and adds suggestions to those that fail. Elements that are alike in make and load share one result.</summary>
/// <param name="keepsValues">False drops the values that went into each check, which are most of a large model's memory.</param>
/// <param name="ambientOnly">Leaves the connections' fire rating to another method.</param>
internal sealed class Adviser(bool keepsValues, bool ambientOnly)
{
    private readonly ConcurrentDictionary<(Member, IReadOnlyList<Forces>), MemberAssessment> members = new(
        Likeness.OfMembers
    );
    private readonly ConcurrentDictionary<
        (Connection, IReadOnlyList<ConnectionLoad>),
        ConnectionAssessment
    > connections = new(Likeness.OfConnections);

    public MemberAssessment Check(Member member, IReadOnlyList<Forces> forces) =>
        members.GetOrAdd((member, forces), _ =>
        {
            MemberAssessment result = MemberDesign.Check(member, forces);
            return Trimmed(
                result.Status != Status.Fail
                    ? result
                    : result with
                    {
                        Suggestions = MemberRemedies.For(
                            member,
                            result,
                            WorstFirst<Member, Forces>(result, forces, row => row, MemberDesign.Check)
                        ),
                    }
            );
        });

    public ConnectionAssessment Check(Connection connection, IReadOnlyList<ConnectionLoad> loads) =>
        connections.GetOrAdd((connection, loads), _ =>
        {
            Func<Connection, IReadOnlyList<ConnectionLoad>, ConnectionAssessment> assess = ambientOnly
                ? ConnectionDesign.CheckAmbient
                : ConnectionDesign.Check;
            ConnectionAssessment result = assess(connection, loads);
            if (result.Status == Status.Fail)
            {
                string caveat =
                    ambientOnly && connection.Fire.Required is not null
                        ? " (at room temperature; simulate the fire again)"
                        : "";
                Func<Connection, Assessment> check = WorstFirst<Connection, ConnectionLoad>(
                    result,
                    loads,
                    load => load.Source,
                    assess
                );
                result = result with
                {
                    Suggestions =
                    [
                        .. ConnectionRemedies
                            .For(connection, result, check)
                            .Select(found => found with { Text = found.Text + caveat }),
                    ],
                };
            }

            return Trimmed(
                keepsValues || result.Capacity is null
                    ? result
                    : result with
                    {
                        Capacity = result.Capacity with { Values = [] },
                    }
            );
        });

    // Most trials still fail under the combinations that failed, so the others are checked only once those hold.
    private static Func<TElement, Assessment> WorstFirst<TElement, TLoad>(
        Assessment failing,
        IReadOnlyList<TLoad> loads,
        Func<TLoad, Forces> forcesOf,
        Func<TElement, IReadOnlyList<TLoad>, Assessment> check
    )
    {
        HashSet<string?> failed =
        [
            .. failing.Checks.Where(each => !each.Holds).Select(each => each.Forces?.Combination),
        ];
        TLoad[] worst =
        [
            .. loads.Where(load =>
                failed.Contains(forcesOf(load).Combination) || forcesOf(load).Situation == Situation.Fire
            ),
        ];
        return worst.Length == 0 || 2 * worst.Length > loads.Count
            ? element => check(element, loads)
            : element => check(element, worst) is { Status: Status.Fail } quick ? quick : check(element, loads);
    }

    private T Trimmed<T>(T result)
        where T : Assessment =>
        keepsValues
            ? result
            : (T)(
                (Assessment)result with
                {
                    Checks = (Check[])
                        [
                            .. result.Checks.Select(check =>
                                check.Values.Count == 0 ? check : check with { Values = [] }
                            ),
                        ],
                    Fire = result.Fire with { Limit = null },
                }
            );
}
