using System.Text.RegularExpressions;
using TimberFire.Ifc.Analysis;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Tells what a file's combination is for, from its factors and the words that its author gave it.</summary>
internal static partial class CombinationPurpose
{
    /// <summary>A larger factor is a partial factor, since other combinations have none much above 1.</summary>
    private const double LargestServiceFactor = 1.1;

    public static bool IsServiceability(ActionCombination one) =>
        Says(one, ServiceWords()) && !Says(one, UltimateWords()) && !IsFactored(one);

    public static bool IsFire(ActionCombination one) => Says(one, FireWords()) && !IsFactored(one);

    /// <summary>For the persistent situation, which an accidental combination does not make up for.</summary>
    public static bool IsUltimate(ActionCombination one) =>
        !IsFire(one)
        && !one.Terms.Any(term => CasesByKind.KindOf(term.Case) == CaseKind.Accidental)
        && (Says(one, UltimateWords()) || (IsFactored(one) && !Says(one, ServiceWords())));

    private static bool Says(ActionCombination one, Regex words) => words.IsMatch($"{one.Purpose} {one.Name}");

    // Factors outweigh names, which may be those of loads: "services", "fire engine".
    private static bool IsFactored(ActionCombination one) => one.Terms.Any(term => term.Factor > LargestServiceFactor);

    [GeneratedRegex(
        @"(?<![a-z])(ULS|GZT|ELU|UGT|SLU|(?-i:STR|EQU)(?![a-z])|ultimate|strength|Tragf)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex UltimateWords();

    [GeneratedRegex(
        @"(?<![a-z])((SLS|GZG|ELS|BGT|SLE)(?![a-z])|servic|chara[ck]t|frequent|quasi|Gebrauch)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ServiceWords();

    [GeneratedRegex(@"(?<![a-z])(fire|Brand(fall)?|incendie)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex FireWords();
}
