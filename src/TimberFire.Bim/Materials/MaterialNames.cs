using System.Text.RegularExpressions;
using TimberFire.Design.Materials;

namespace TimberFire.Bim.Materials;

/// <summary>Reads what a name says about a material. It never supplies a class that the name does not hold.</summary>
internal static partial class MaterialNames
{
    private const RegexOptions Loose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Memo<string, ElementMaterial> OfMaterials = new(ReadMaterial);
    private static readonly Memo<(string, bool, bool), ElementMaterial> OfElements = new(key =>
        ReadElement(key.Item1, key.Item2, key.Item3)
    );
    private static readonly Memo<(string, bool), SteelGrade?> Grades = new(key => ReadGrade(key.Item1, key.Item2));

    /// <summary>The name of a material, or the value of a property that holds a class.</summary>
    public static ElementMaterial OfMaterial(string name) => OfMaterials[name];

    /// <summary>
    /// The name of an element or its type. There C24 may be a mark, so it counts only on known timber or beside a word
    /// for timber or a section size. D30 may be a diameter, so it counts only beside a word for hardwood.
    /// </summary>
    public static ElementMaterial OfElement(string name, bool knownTimber, bool isColumn) =>
        OfElements[(name, knownTimber, isColumn)];

    /// <summary>False for most names, and quick.</summary>
    public static bool MayNameAClass(string name) => ClassHint().IsMatch(name);

    /// <summary>The weakest steel grade or bolt class that a text names.</summary>
    public static SteelGrade? GradeIn(string text, bool boltClasses) => Grades[(text, boltClasses)];

    private static ElementMaterial ReadMaterial(string name)
    {
        Words words = Vocabulary.In(name);
        return Read(
            name,
            (words & Words.TimberMaterial) != 0 ? words | Words.Timber : words,
            SolidClass().Matches(name)
        );
    }

    private static ElementMaterial ReadElement(string name, bool knownTimber, bool isColumn)
    {
        Words words = Vocabulary.In(name);
        bool saysTimber = (words & (Words.Timber | Words.Glulam)) != 0;
        return Read(
            name,
            words,
            SolidClass()
                .Matches(name)
                .Where(match =>
                {
                    bool isMark =
                        isColumn
                        && (
                            match.Length == name.Trim().Length
                            || (Vocabulary.In(name[..match.Index].TrimEnd().Split(' ')[^1]) & Words.Column) != 0
                        );
                    return char.ToUpperInvariant(match.Value[0]) == 'C'
                        ? !isMark && (saysTimber || knownTimber || SectionSize().IsMatch(name))
                        : (words & Words.Hardwood) != 0 && char.ToUpperInvariant(match.Value[0]) == 'D';
                })
        );
    }

    private static SteelGrade? ReadGrade(string text, bool boltClasses) =>
        Steel()
            .Matches(text)
            .Select(match =>
                match.Value.ToUpperInvariant().Replace(" ", "", StringComparison.Ordinal) switch
                {
                    "ST37" => "S235",
                    "ST44" => "S275",
                    "ST52" => "S355",
                    string name => name,
                }
            )
            .Concat(
                boltClasses
                    ? BoltClass()
                        .Matches(text)
                        .Select(match =>
                            match.Value.Replace(',', '.').Replace("12.9", "10.9", StringComparison.Ordinal)
                        )
                    : []
            )
            .Select(SteelGrade.Find)
            .OfType<SteelGrade>()
            .MinBy(grade => grade.Ultimate);

    private static ElementMaterial Read(string name, Words words, IEnumerable<Match> solidClasses)
    {
        if ((words & Words.Concrete) != 0 || ConcreteClass().IsMatch(name))
        {
            return new(MaterialKind.Other);
        }

        (StrengthClass Class, bool IsOpen)[] classes = [.. Laminated(name, words)];
        bool saysTimber = (words & (Words.Timber | Words.Glulam | Words.Panel)) != 0 || classes.Length > 0;
        if (
            classes.Length == 0
            && (
                GradeIn(name, boltClasses: false) is not null
                || (words & Words.Steel) != 0
                || ChannelSection().IsMatch(name)
            )
        )
        {
            return saysTimber
                ? ElementMaterial.Unknown
                : new(MaterialKind.Steel) { Grade = GradeIn(name, boltClasses: true) };
        }

        if ((words & Words.Other) != 0 && !saysTimber)
        {
            return new(MaterialKind.Other);
        }

        // A glulam's name may also give the class of its lamellas.
        classes =
            classes.Length > 0
                ? classes
                :
                [
                    .. solidClasses
                        .Select(match => StrengthClasses.Find(match.Value.Replace(',', '.').Replace('_', ' ')))
                        .OfType<StrengthClass>()
                        .Select(found => (found, false)),
                ];
        classes = [.. classes.Distinct()];
        return classes switch
        {
            [] => saysTimber ? new(MaterialKind.Timber)
            : BoltClass().Match(name).Length == name.Trim().Length && name.Trim().Length > 0
                ? new(MaterialKind.Steel) { Grade = GradeIn(name, boltClasses: true) }
            : ElementMaterial.Unknown,
            _ when (words & Words.Panel) != 0 => new(MaterialKind.Timber)
            {
                Conflict = MaterialMessages.PanelProduct(name),
            },
            [(StrengthClass found, bool isOpen)] => new(MaterialKind.Timber)
            {
                Class = found,
                Assumption =
                    isOpen ? MaterialMessages.LayupLeftOpen(name, found.Name)
                    : !saysTimber && found.Name is "C20" or "C30" or "C35" or "C40" or "C45" or "C50"
                        ? MaterialMessages.NotConcrete(name)
                    : null,
            },
            _ => new(MaterialKind.Timber) { Conflict = MaterialMessages.SeveralClasses(name) },
        };
    }

    private static IEnumerable<(StrengthClass, bool IsOpen)> Laminated(string name, Words words)
    {
        MatchCollection glulam = Glulam().Matches(name);
        foreach (Match match in glulam.Count == 0 && (words & Words.Glulam) != 0 ? BareGlulam().Matches(name) : glulam)
        {
            bool isOpen = !match.Groups["layup"].Success;
            string key = $"GL{match.Groups["strength"].Value}{(isOpen ? "c" : match.Groups["layup"].Value)}";
            if (
                (
                    (name.Contains("1194", StringComparison.Ordinal) ? StrengthClasses.Find($"{key} (EN 1194)") : null)
                    ?? StrengthClasses.Find(key)
                )
                is StrengthClass found
            )
            {
                yield return (found, isOpen);
            }
        }

        foreach (Match match in Veneer().Matches(name))
        {
            if (
                StrengthClasses.Find(
                    match.Groups["beech"].Success
                        ? "BauBuche GL75"
                        : match
                            .Value.Replace('_', ' ')
                            .Replace("®", "", StringComparison.Ordinal)
                            .Replace(
                                "LVL",
                                match.Value[0] is 'K' or 'k' ? "" : "LVL",
                                StringComparison.OrdinalIgnoreCase
                            )
                )
                is StrengthClass found
            )
            {
                yield return (found, false);
            }
        }
    }

    // Whatever one of the patterns for a class below matches, this does too.
    [GeneratedRegex(@"(GL|LVL|(?<![a-z0-9])[CDT])[\s_-]?[0-9]|Kerto|[0-9]\s?[hc]", Loose)]
    private static partial Regex ClassHint();

    [GeneratedRegex(
        @"(?<![a-z])GL[\s_-]?(?<strength>20|22|24|26|28|30|32|36)(?![0-9])([\s_-]?(?<layup>[hc])s?(?![a-z0-9]))?",
        Loose
    )]
    private static partial Regex Glulam();

    [GeneratedRegex(@"(?<![a-z0-9/x×.,])(?<strength>20|22|24|26|28|30|32|36)\s?(?<layup>[hc])(?![a-z0-9=])", Loose)]
    private static partial Regex BareGlulam();

    [GeneratedRegex(
        @"(?<![a-z])(LVL[\s_-]?[0-9]{2}[\s_-]?[PC]|Kerto®?[\s_-]?(LVL[\s_-]?)?[SQ]|(?<beech>GL[\s_-]?75h?))(?![a-z0-9])",
        Loose
    )]
    private static partial Regex Veneer();

    [GeneratedRegex(@"(?<![a-z0-9])[CDT][\s_]?([0-9]{1,2}|14[.,]5)(?![a-z0-9]|[.,][0-9]|[x×][0-9]|/[0-9])", Loose)]
    private static partial Regex SolidClass();

    [GeneratedRegex(
        @"(?<![a-z0-9])L?C\s?(8[/_-]10|12[/_-]1[35]|16[/_-](18|20)|20[/_-]2[25]|25[/_-](28|30)|28[/_-]35|30[/_-]3[37]|32[/_-]40|35[/_-](38|45)|40[/_-](44|50)|45[/_-]5[05]|50[/_-](55|60)|55[/_-]67|60[/_-]75|[0-9]{2}\s?/\s?[0-9]{2})(?![0-9x×])",
        Loose
    )]
    private static partial Regex ConcreteClass();

    [GeneratedRegex(@"(?<![a-z0-9])(M?C|W|UB|UC)[0-9]{1,4}[x×][0-9]", Loose)]
    private static partial Regex ChannelSection();

    [GeneratedRegex(@"[0-9]{2,4}\s?[x×/]\s?[0-9]{2,4}", Loose)]
    private static partial Regex SectionSize();

    [GeneratedRegex(
        @"(?<![a-z0-9])(S\s?(235|275|355|420|450|460)|St\s?(37|44|52)|A\s?(36|307|325|490|992)|A[24]-[578]0)(?![0-9])",
        Loose
    )]
    private static partial Regex Steel();

    [GeneratedRegex(
        @"(?<![0-9.,x×Ø⌀=]|[x×] )(3[.,]6|4[.,][68]|5[.,][68]|6[.,]8|8[.,]8|10[.,]9|12[.,]9)(?![0-9]|\s?[x×]|\s?mm)",
        Loose
    )]
    private static partial Regex BoltClass();
}
