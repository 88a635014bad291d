using System.Text.RegularExpressions;

namespace TimberFire.Bim.Materials;

/// <summary>How classes, grades and sections are written in names.</summary>
internal static partial class NamePatterns
{
    private const RegexOptions Loose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Whatever one of the patterns for a class below matches, this does too.</summary>
    [GeneratedRegex(@"(GL|LVL|(?<![a-z0-9])[CDT])[\s_-]?[0-9]|Kerto|[0-9]\s?[hc]", Loose)]
    public static partial Regex ClassHint();

    /// <summary>GL24h, GL 28 c, GL-24.</summary>
    [GeneratedRegex(
        @"(?<![a-z])GL[\s_-]?(?<strength>20|22|24|26|28|30|32|36)(?![0-9])([\s_-]?(?<layup>[hc])s?(?![a-z0-9]))?",
        Loose
    )]
    public static partial Regex Glulam();

    /// <summary>24h, which is a class only beside a word for glulam.</summary>
    [GeneratedRegex(@"(?<![a-z0-9/x×.,])(?<strength>20|22|24|26|28|30|32|36)\s?(?<layup>[hc])(?![a-z0-9=])", Loose)]
    public static partial Regex BareGlulam();

    /// <summary>LVL 48 P, Kerto-S, GL75.</summary>
    [GeneratedRegex(
        @"(?<![a-z])(LVL[\s_-]?[0-9]{2}[\s_-]?[PC]|Kerto®?[\s_-]?(LVL[\s_-]?)?[SQ]"
            + @"|(?<beech>GL[\s_-]?75h?))(?![a-z0-9])",
        Loose
    )]
    public static partial Regex Veneer();

    /// <summary>C24, D30, T14,5; but not C30/37 or C250x30.</summary>
    [GeneratedRegex(@"(?<![a-z0-9])[CDT][\s_]?([0-9]{1,2}|14[.,]5)(?![a-z0-9]|[.,][0-9]|[x×][0-9]|/[0-9])", Loose)]
    public static partial Regex SolidClass();

    /// <summary>C30/37. With another separator, only the pairs of strengths that concrete has.</summary>
    [GeneratedRegex(
        @"(?<![a-z0-9])L?C\s?(8[/_-]10|12[/_-]1[35]|16[/_-](18|20)|20[/_-]2[25]|25[/_-](28|30)"
            + @"|28[/_-]35|30[/_-]3[37]|32[/_-]40|35[/_-](38|45)|40[/_-](44|50)|45[/_-]5[05]|50[/_-](55|60)"
            + @"|55[/_-]67|60[/_-]75|[0-9]{2}\s?/\s?[0-9]{2})(?![0-9x×])",
        Loose
    )]
    public static partial Regex ConcreteClass();

    /// <summary>The steel sections C250x30, MC6X15.3, W8x10.</summary>
    [GeneratedRegex(@"(?<![a-z0-9])(M?C|W|UB|UC)[0-9]{1,4}[x×][0-9]", Loose)]
    public static partial Regex ChannelSection();

    /// <summary>45x195, 160/320.</summary>
    [GeneratedRegex(@"[0-9]{2,4}\s?[x×/]\s?[0-9]{2,4}", Loose)]
    public static partial Regex SectionSize();

    /// <summary>S235, St52, A325, A2-70.</summary>
    [GeneratedRegex(
        @"(?<![a-z0-9])(S\s?(235|275|355|420|450|460)|St\s?(37|44|52)|A\s?(36|307|325|490|992)|A[24]-[578]0)(?![0-9])",
        Loose
    )]
    public static partial Regex Steel();

    /// <summary>8.8 or 4,6; but not as a size, as in 5.6x60.</summary>
    [GeneratedRegex(
        @"(?<![0-9.,x×Ø⌀=]|[x×] )(3[.,]6|4[.,][68]|5[.,][68]|6[.,]8|8[.,]8|10[.,]9|12[.,]9)(?![0-9]|\s?[x×]|\s?mm)",
        Loose
    )]
    public static partial Regex BoltClass();
}
