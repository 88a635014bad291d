using TimberFire.Design.Fire;
using TimberFire.Messages;

namespace TimberFire.Design.Checks;

/// <summary>In rising order of concern.</summary>
public enum Status
{
    /// <summary>Every check that applies was made and holds.</summary>
    Pass,

    /// <summary>Nothing fails, but a check could not be made.</summary>
    Incomplete,

    Fail,
}

/// <summary>All that was found for one member or connection.</summary>
public abstract record Assessment
{
    public IReadOnlyList<Check> Checks { get; init; } = [];

    /// <summary>Why checks could not be made, and what to supply.</summary>
    public IReadOnlyList<Remark> Gaps { get; init; } = [];

    /// <summary>What was guessed or left to the engineer.</summary>
    public IReadOnlyList<Message> AssumptionMessages { get; init; } = [];

    /// <summary><see cref="AssumptionMessages"/> in English.</summary>
    public IReadOnlyList<string> Assumptions
    {
        get => AssumptionMessages.InEnglish();
        init => AssumptionMessages = value.Verbatim();
    }

    /// <summary>
    /// The highest ambient utilization; a spacing counts only when it is too short. Null without forces.
    /// </summary>
    public double? Utilization { get; init; }

    /// <summary>The edition that was asked for or, for a joint that it lacks, the one that has its rules.</summary>
    public Edition Edition { get; init; } = Edition.Published2004;

    /// <summary>
    /// For an element that fails, changes of which each alone makes its checks hold, the smallest first.
    /// </summary>
    public IReadOnlyList<Suggestion> Suggestions { get; init; } = [];

    public FireOutcome Fire { get; init; } = new();

    public Status Status =>
        Governing is { Holds: false } ? Status.Fail
        : Gaps.Count > 0 ? Status.Incomplete
        : Status.Pass;

    /// <summary>
    /// The worst check that fails, an ambient one before one in fire, or, if all hold, the most utilized ambient
    /// resistance.
    /// </summary>
    public Check? Governing
    {
        get
        {
            (Check? Check, int Concern) worst = (null, 0);
            for (int i = 0; i < Checks.Count; i++)
            {
                Check check = Checks[i];
                int concern = check.Holds
                    ? (check.Rule.Kind == CheckKind.Strength ? 1 : 0)
                    : (check.Rule.Kind == CheckKind.Fire ? 2 : 3);
                worst =
                    concern > worst.Concern
                    || (concern == worst.Concern && check.Utilization > worst.Check?.Utilization)
                        ? (check, concern)
                        : worst;
            }

            return worst.Check;
        }
    }
}
