using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Members;
using TimberFire.Design.Sizing;

namespace TimberFire.Bim.Checking;

/// <summary>
/// Runs the design rules, and adds suggestions where they fail. Equal elements under equal loads share one result.
/// </summary>
/// <param name="keepsValues">
/// False drops the values that went into each check, which are most of a large model's memory.
/// </param>
internal sealed class Assessments(CheckCaches caches, bool keepsValues)
{
    public MemberAssessment Of(LoadedMember member) =>
        caches.Members.GetOrAdd((member, keepsValues), () => Trimmed(Assess(member)));

    /// <param name="ambientOnly">Leaves the fire rating to the simulation.</param>
    public ConnectionAssessment Of(LoadedConnection connection, bool ambientOnly) =>
        caches.Connections.GetOrAdd((connection, keepsValues, ambientOnly), () =>
            Trimmed(Assess(connection, ambientOnly))
        );

    private static MemberAssessment Assess(LoadedMember loaded)
    {
        MemberAssessment result = MemberDesign.Check(loaded.Member, loaded.Forces);
        if (result.Status != Status.Fail)
        {
            return result;
        }

        Func<Member, Assessment> trial = WorstFirst<Member, Forces>(
            result,
            loaded.Forces,
            row => row,
            MemberDesign.Check
        );
        return result with { Suggestions = MemberRemedies.For(loaded.Member, result, trial) };
    }

    private static ConnectionAssessment Assess(LoadedConnection loaded, bool ambientOnly)
    {
        Func<Connection, IReadOnlyList<ConnectionLoad>, ConnectionAssessment> check = ambientOnly
            ? ConnectionDesign.CheckAmbient
            : ConnectionDesign.Check;
        ConnectionAssessment result = check(loaded.Connection, loaded.Loads);
        if (result.Status != Status.Fail)
        {
            return result;
        }

        Func<Connection, Assessment> trial = WorstFirst<Connection, ConnectionLoad>(
            result,
            loaded.Loads,
            load => load.Source,
            check
        );
        IReadOnlyList<Suggestion> suggestions = ConnectionRemedies.For(loaded.Connection, result, trial);
        if (ambientOnly && loaded.Connection.Fire.Required is not null)
        {
            suggestions =
            [
                .. suggestions.Select(found => found with { Message = CheckingMessages.UntriedInFire(found.Message) }),
            ];
        }

        return result with
        {
            Suggestions = suggestions,
        };
    }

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
        bool savesLittle = worst.Length == 0 || 2 * worst.Length > loads.Count;
        if (savesLittle)
        {
            return element => check(element, loads);
        }

        return element => check(element, worst) is { Status: Status.Fail } quick ? quick : check(element, loads);
    }

    private static Check[] WithoutValues(IReadOnlyList<Check> checks) =>
        [.. checks.Select(check => check.Values.Count == 0 ? check : check with { Values = [] })];

    private MemberAssessment Trimmed(MemberAssessment result) =>
        keepsValues
            ? result
            : result with
            {
                Checks = WithoutValues(result.Checks),
                Fire = result.Fire with { Limit = null },
            };

    private ConnectionAssessment Trimmed(ConnectionAssessment result) =>
        keepsValues
            ? result
            : result with
            {
                Checks = WithoutValues(result.Checks),
                Fire = result.Fire with { Limit = null },
                Capacity = result.Capacity is null ? null : result.Capacity with { Values = [] },
            };
}
