using TimberFire.Design.Actions;
using static System.FormattableString;

namespace TimberFire.Design.En1990;

/// <summary>A variable action. Reports write them Q, S and W.</summary>
public enum Variable
{
    Imposed,
    Snow,
    Wind,
}

/// <summary>The factor on each characteristic action. The shortest action that takes part sets the duration (EN 1995-1-1 3.1.3).</summary>
public sealed record Combination(
    Situation Situation,
    LoadDuration Duration,
    double Permanent,
    double Imposed,
    double Snow,
    double Wind
)
{
    /// <summary>As in "1.35 G + 1.5 Q".</summary>
    public string Name =>
        field ??= string.Join(
            " + ",
            new[] { (Permanent, 'G'), (Imposed, 'Q'), (Snow, 'S'), (Wind, 'W') }
                .Where(term => term.Item1 != 0)
                .Select(term => term.Item1 == 1 ? $"{term.Item2}" : Invariant($"{term.Item1:0.###} {term.Item2}"))
        );
}

/// <summary>The combinations of EN 1990 for buildings, with the recommended factors of its annex A1.</summary>
public static class Combinations
{
    /// <summary>Eq. 6.10 for each set of the actions, since leaving out a short one lowers k_mod too.</summary>
    /// <param name="withRelief">Also with the permanent load at 1.0, for where it holds a variable load down.</param>
    public static IReadOnlyList<Combination> Ultimate(LoadRules rules, IReadOnlyList<Variable> actions, bool withRelief)
    {
        Combination[] full =
        [
            .. Led(
                rules,
                actions,
                Situation.Ambient,
                rules.GammaG,
                _ => rules.GammaQ,
                action => rules.GammaQ * Psi(rules, action).Combination
            ),
        ];
        return
        [
            .. full,
            .. withRelief
                ? full.Skip(1)
                    .Select(one => new Combination(one.Situation, one.Duration, 1, one.Imposed, one.Snow, one.Wind))
                : [],
        ];
    }

    /// <summary>Eq. 6.11b, with the frequent value of the leading action, which is the higher of the two national choices.</summary>
    public static IReadOnlyList<Combination> InFire(LoadRules rules, IReadOnlyList<Variable> actions) =>
        [
            .. Led(
                    rules,
                    actions,
                    Situation.Fire,
                    1,
                    action => Psi(rules, action).Frequent,
                    action => Psi(rules, action).QuasiPermanent
                )
                .DistinctBy(one => one.Name),
        ];

    /// <summary>Eq. 6.14b, for deflection.</summary>
    public static IReadOnlyList<Combination> Characteristic(LoadRules rules, IReadOnlyList<Variable> actions) =>
        [.. Led(rules, actions, Situation.Ambient, 1, _ => 1, action => Psi(rules, action).Combination)];

    /// <summary>Eq. 6.16b: the load that creeps.</summary>
    public static Combination QuasiPermanent(LoadRules rules) =>
        new(
            Situation.Ambient,
            LoadDuration.Permanent,
            1,
            Psi(rules, Variable.Imposed).QuasiPermanent,
            Psi(rules, Variable.Snow).QuasiPermanent,
            0
        );

    // Table A1.1.
    private static (double Combination, double Frequent, double QuasiPermanent) Psi(LoadRules rules, Variable action) =>
        (action, rules.Category) switch
        {
            (Variable.Wind, _) => (0.6, 0.2, 0),
            (Variable.Snow, _) => rules.HeavySnow ? (0.7, 0.5, 0.2) : (0.5, 0.2, 0),
            (_, ImposedCategory.Storage) => (1, 0.9, 0.8),
            (_, ImposedCategory.Congregation or ImposedCategory.Shopping) => (0.7, 0.7, 0.6),
            _ => (0.7, 0.5, 0.3),
        };

    private static LoadDuration DurationOf(LoadRules rules, Variable action) =>
        action switch
        {
            Variable.Wind => LoadDuration.ShortTerm,
            Variable.Snow => rules.SnowDuration,
            _ => rules.Category == ImposedCategory.Storage ? LoadDuration.LongTerm : LoadDuration.MediumTerm,
        };

    // The permanent load alone comes first; then each set of actions, with each of them leading.
    private static IEnumerable<Combination> Led(
        LoadRules rules,
        IReadOnlyList<Variable> actions,
        Situation situation,
        double permanent,
        Func<Variable, double> leading,
        Func<Variable, double> accompanying
    )
    {
        yield return new(situation, LoadDuration.Permanent, permanent, 0, 0, 0);
        for (int chosen = 1; chosen < 1 << actions.Count; chosen++)
        {
            Variable[] set = [.. actions.Where((_, i) => (chosen & (1 << i)) != 0)];
            foreach (Variable lead in set)
            {
                double Factor(Variable action) =>
                    action == lead ? leading(action)
                    : set.Contains(action) ? accompanying(action)
                    : 0;
                yield return new(
                    situation,
                    set.Max(action => DurationOf(rules, action)),
                    permanent,
                    Factor(Variable.Imposed),
                    Factor(Variable.Snow),
                    Factor(Variable.Wind)
                );
            }
        }
    }
}
