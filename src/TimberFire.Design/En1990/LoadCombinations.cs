using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;

namespace TimberFire.Design.En1990;

/// <summary>The combinations of EN 1990 for buildings, with a project's national values.</summary>
public sealed class LoadCombinations(NationalValues national)
{
    /// <summary>Eq. 6.10 for each set of the actions, since leaving out a short one lowers k_mod too.</summary>
    /// <param name="withRelief">Also with the permanent load at 1.0, for where it holds a variable load down.</param>
    public IReadOnlyList<Combination> Ultimate(IReadOnlyList<Variable> actions, bool withRelief)
    {
        double gammaQ = national.Loads.GammaQ;
        Combination[] full =
        [
            .. WithEachLeading(
                actions,
                Situation.Ambient,
                national.Loads.GammaG,
                _ => gammaQ,
                action => gammaQ * national.Of(action).Combination
            ),
        ];
        IEnumerable<Combination> relieved = full.Skip(1)
            .Select(one => new Combination(one.Situation, one.Duration, 1, one.Imposed, one.Snow, one.Wind));
        return [.. full, .. withRelief ? relieved : []];
    }

    /// <summary>Eq. 6.11b.</summary>
    public IReadOnlyList<Combination> InFire(IReadOnlyList<Variable> actions)
    {
        IEnumerable<Combination> all = WithEachLeading(
            actions,
            Situation.Fire,
            1,
            action => national.Of(action).LeadingInFire,
            action => national.Of(action).QuasiPermanent
        );
        return [.. all.DistinctBy(one => one.Name)];
    }

    /// <summary>Eq. 6.14b, for deflection.</summary>
    public IReadOnlyList<Combination> Characteristic(IReadOnlyList<Variable> actions) =>
        [.. WithEachLeading(actions, Situation.Ambient, 1, _ => 1, action => national.Of(action).Combination)];

    /// <summary>Eq. 6.16b: the load that creeps.</summary>
    public Combination QuasiPermanent() =>
        new(
            Situation.Ambient,
            LoadDuration.Permanent,
            1,
            national.Of(Variable.Imposed).QuasiPermanent,
            national.Of(Variable.Snow).QuasiPermanent,
            national.Of(Variable.Wind).QuasiPermanent
        );

    // The permanent load alone comes first; then each set of actions, with each of them leading.
    private IEnumerable<Combination> WithEachLeading(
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
                    set.Max(action => national.Of(action).Duration),
                    permanent,
                    Factor(Variable.Imposed),
                    Factor(Variable.Snow),
                    Factor(Variable.Wind)
                );
            }
        }
    }
}
