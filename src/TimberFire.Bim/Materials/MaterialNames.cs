using System.Text.RegularExpressions;
using TimberFire.Design.Materials;
using TimberFire.Messages;
using static TimberFire.Bim.Materials.NamePatterns;

namespace TimberFire.Bim.Materials;

/// <summary>Reads what a name says about a material. It never supplies a class that the name does not hold.</summary>
internal static class MaterialNames
{
    private static readonly Memo<string, ElementMaterial> OfMaterials = new(ReadMaterial);
    private static readonly Memo<(string Name, bool KnownTimber, bool IsColumn), ElementMaterial> OfElements = new(
        key => ReadElement(key.Name, key.KnownTimber, key.IsColumn)
    );
    private static readonly Memo<(string Text, bool BoltClasses), SteelGrade?> Grades = new(key =>
        ReadGrade(key.Text, key.BoltClasses)
    );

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
        Words implied = words.HasFlag(Words.TimberMaterial) ? Words.Timber : Words.None;
        return Read(name, words | implied, SolidClass().Matches(name));
    }

    private static ElementMaterial ReadElement(string name, bool knownTimber, bool isColumn)
    {
        Words words = Vocabulary.In(name);
        bool isTimber = knownTimber || words.HasAny(Words.Timber | Words.Glulam);
        return Read(name, words, SolidClass().Matches(name).Where(IsClass));

        bool IsClass(Match match) =>
            char.ToUpperInvariant(match.Value[0]) switch
            {
                'C' => !(isColumn && IsColumnMark(name, match)) && (isTimber || SectionSize().IsMatch(name)),
                'D' => words.HasFlag(Words.Hardwood),
                _ => false,
            };
    }

    // As in "C30" or "Column C30".
    private static bool IsColumnMark(string name, Match match)
    {
        string wordBefore = name[..match.Index].TrimEnd().Split(' ')[^1];
        return match.Length == name.Trim().Length || Vocabulary.In(wordBefore).HasFlag(Words.Column);
    }

    private static SteelGrade? ReadGrade(string text, bool boltClasses)
    {
        IEnumerable<string> steels = Steel().Matches(text).Select(SteelName);
        IEnumerable<string> bolts = boltClasses ? BoltClass().Matches(text).Select(BoltClassName) : [];
        return steels.Concat(bolts).Select(SteelGrade.Find).OfType<SteelGrade>().MinBy(grade => grade.Ultimate);
    }

    private static string SteelName(Match match) =>
        match.Value.ToUpperInvariant().Replace(" ", "", StringComparison.Ordinal) switch
        {
            "ST37" => "S235",
            "ST44" => "S275",
            "ST52" => "S355",
            string name => name,
        };

    // 10.9 is the highest class that the rules know.
    private static string BoltClassName(Match match) =>
        match.Value.Replace(',', '.').Replace("12.9", "10.9", StringComparison.Ordinal);

    private static ElementMaterial Read(string name, Words words, IEnumerable<Match> solidClasses)
    {
        if (words.HasFlag(Words.Concrete) || ConcreteClass().IsMatch(name))
        {
            return ElementMaterial.Other;
        }

        NamedClass[] laminated = [.. GlulamClasses(name, words), .. VeneerClasses(name)];
        bool saysTimber = words.HasAny(Words.Timber | Words.Glulam | Words.Panel) || laminated.Length > 0;
        if (laminated.Length == 0 && SaysSteel(name, words))
        {
            return saysTimber ? ElementMaterial.Unknown : AsSteel(name);
        }

        if (words.HasFlag(Words.Other) && !saysTimber)
        {
            return ElementMaterial.Other;
        }

        // A glulam's name may also give the class of its lamellas.
        NamedClass[] classes = [.. (laminated.Length > 0 ? laminated : SolidClasses(solidClasses)).Distinct()];
        return classes switch
        {
            [] when saysTimber => new(MaterialKind.Timber),
            [] => IsOnlyABoltClass(name) ? AsSteel(name) : ElementMaterial.Unknown,
            _ when words.HasFlag(Words.Panel) => new(MaterialKind.Timber)
            {
                Conflict = MaterialMessages.PanelProduct(name),
            },
            [NamedClass only] => new(MaterialKind.Timber)
            {
                Class = only.Class,
                Assumption = AssumptionIn(name, only, saysTimber),
            },
            _ => new(MaterialKind.Timber) { Conflict = MaterialMessages.SeveralClasses(name) },
        };
    }

    private static bool SaysSteel(string name, Words words) =>
        GradeIn(name, boltClasses: false) is not null || words.HasFlag(Words.Steel) || ChannelSection().IsMatch(name);

    private static bool IsOnlyABoltClass(string name) =>
        name.Trim().Length > 0 && BoltClass().Match(name).Length == name.Trim().Length;

    private static ElementMaterial AsSteel(string name) =>
        new(MaterialKind.Steel) { Grade = GradeIn(name, boltClasses: true) };

    private static Message? AssumptionIn(string name, NamedClass found, bool saysTimber)
    {
        bool isAlsoConcrete = found.Class.Name is "C20" or "C30" or "C35" or "C40" or "C45" or "C50";
        return found.LayupIsOpen ? MaterialMessages.LayupLeftOpen(name, found.Class.Name)
            : isAlsoConcrete && !saysTimber ? MaterialMessages.NotConcrete(name)
            : null;
    }

    private static IEnumerable<NamedClass> SolidClasses(IEnumerable<Match> matches) =>
        Known(matches.Select(match => match.Value.Replace(',', '.').Replace('_', ' ')));

    private static IEnumerable<NamedClass> VeneerClasses(string name) =>
        Known(Veneer().Matches(name).Select(VeneerName));

    private static IEnumerable<NamedClass> Known(IEnumerable<string> names) =>
        names.Select(StrengthClasses.Find).OfType<StrengthClass>().Select(found => new NamedClass(found));

    private static IEnumerable<NamedClass> GlulamClasses(string name, Words words)
    {
        MatchCollection matches = Glulam().Matches(name);
        if (matches.Count == 0 && words.HasFlag(Words.Glulam))
        {
            matches = BareGlulam().Matches(name);
        }

        foreach (Match match in matches)
        {
            Group layup = match.Groups["layup"];
            string key = $"GL{match.Groups["strength"].Value}{(layup.Success ? layup.Value : "c")}";
            bool citesEn1194 = name.Contains("1194", StringComparison.Ordinal);
            StrengthClass? older = citesEn1194 ? StrengthClasses.Find($"{key} (EN 1194)") : null;
            if ((older ?? StrengthClasses.Find(key)) is StrengthClass found)
            {
                yield return new(found, LayupIsOpen: !layup.Success);
            }
        }
    }

    private static string VeneerName(Match match)
    {
        if (match.Groups["beech"].Success)
        {
            return "BauBuche GL75";
        }

        // "Kerto® LVL S" is Kerto-S.
        bool isKerto = match.Value[0] is 'K' or 'k';
        string plain = match.Value.Replace('_', ' ').Replace("®", "", StringComparison.Ordinal);
        return plain.Replace("LVL", isKerto ? "" : "LVL", StringComparison.OrdinalIgnoreCase);
    }

    /// <param name="LayupIsOpen">The name does not say whether the glulam is homogeneous or combined.</param>
    private readonly record struct NamedClass(StrengthClass Class, bool LayupIsOpen = false);
}
