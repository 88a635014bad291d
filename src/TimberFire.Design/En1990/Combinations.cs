using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;

namespace TimberFire.Design.En1990;

/// <summary><see cref="LoadCombinations"/> with the recommended factors of EN 1990 annex A1.</summary>
public static class Combinations
{
    /// <inheritdoc cref="LoadCombinations.Ultimate"/>
    public static IReadOnlyList<Combination> Ultimate(
        LoadRules rules,
        IReadOnlyList<Variable> actions,
        bool withRelief
    ) => Under(rules).Ultimate(actions, withRelief);

    /// <summary>Eq. 6.11b, with the frequent value of the leading action.</summary>
    public static IReadOnlyList<Combination> InFire(LoadRules rules, IReadOnlyList<Variable> actions) =>
        Under(rules).InFire(actions);

    /// <inheritdoc cref="LoadCombinations.Characteristic"/>
    public static IReadOnlyList<Combination> Characteristic(LoadRules rules, IReadOnlyList<Variable> actions) =>
        Under(rules).Characteristic(actions);

    /// <inheritdoc cref="LoadCombinations.QuasiPermanent"/>
    public static Combination QuasiPermanent(LoadRules rules) => Under(rules).QuasiPermanent();

    private static LoadCombinations Under(LoadRules rules) =>
        new(NationalValues.Resolve(DesignFactors.Recommended, rules));
}
