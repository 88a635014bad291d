using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Bim.Recognition;

/// <summary>One fastener of an element: its shank, with the size, kind and steel that the model gives it.</summary>
/// <param name="Grade">Null where the model names none.</param>
internal sealed record FoundFastener(
    Part Part,
    Shank Shank,
    double Diameter,
    FastenerType Type,
    SteelGrade? Grade,
    Message? Assumption
)
{
    /// <summary>Of the nominal size. A solid may be this thin and agree with it: about the core of a thread.</summary>
    private const double ThinnestShare = 0.85;

    /// <summary>It may also be so many mm wider, where it is drawn as wide as its hole.</summary>
    private const double MostOversize = 3;

    /// <summary>In mm. A hole is at least 1 mm wider than its bolt; this leaves a tenth for rounding.</summary>
    private const double LeastHoleClearance = 0.9;

    /// <summary>
    /// In mm. A thinner rod without a name may be a nail or a screw, and must not get a bolt's rules.
    /// </summary>
    private const double ThinnestBolt = 6;

    private static readonly Memo<(FastenerType Type, double Diameter), Fastener> Plain = new(key =>
        new(key.Type, key.Diameter, null)
    );

    /// <summary>A bolt without a head that is wider than its nominal size.</summary>
    public bool MayBeAHole { get; private init; }

    /// <summary>
    /// As far as it alone shows, with what the project file's rules say of it, and without its steel.
    /// </summary>
    public Fastener ForDesign =>
        Part.Inputs.Fastener is null
            ? Plain[(Type, Diameter)]
            : new Fastener(Type, Diameter, null).With(Part.Inputs.Fastener);

    public static FoundFastener[] In(Part part, FastenerSolids solids)
    {
        if (solids.Shanks.Length == 0)
        {
            return [];
        }

        IReadOnlyList<string> labels = part.Element.Labels;
        FastenerType? named = FastenerKeys.ReadType(part.Inputs.Fastener) ?? NamedType(part, labels);
        SteelGrade? grade = part.Inputs.Grade ?? NamedGrade(part, labels);
        return Array.ConvertAll(solids.Shanks, shank => Of(part, shank, solids.Nominal, named, grade));
    }

    private static FoundFastener Of(Part part, Shank shank, double? nominal, FastenerType? named, SteelGrade? grade)
    {
        // A bar of square section only stands for a fastener, and is found only where there is a nominal size.
        double measured = Math.Round(shank.Diameter, 1);
        bool agrees = !shank.IsRound || (measured >= ThinnestShare * nominal && measured <= nominal + MostOversize);
        double diameter = agrees ? Tolerances.Rounded(nominal!.Value) : Math.Min(measured, nominal ?? measured);
        bool hasHead = shank.Widest > Shank.NarrowestHead * shank.Diameter;
        (FastenerType type, Message? guess) = named is FastenerType stated
            ? (stated, null)
            : ByShape(diameter, hasHead);
        Message? assumption =
            nominal is double size && !agrees ? FastenerMessages.SizesDisagree(measured, size) : guess;
        bool mayBeAHole =
            type == FastenerType.Bolt && shank.IsRound && !hasHead && measured > nominal + LeastHoleClearance;
        return new(part, shank, diameter, type, grade, mayBeAHole ? null : assumption) { MayBeAHole = mayBeAHole };
    }

    private static (FastenerType Type, Message? Guess) ByShape(double diameter, bool hasHead) =>
        diameter < ThinnestBolt ? (FastenerType.Nail, FastenerMessages.NailsByShape)
        : hasHead ? (FastenerType.Bolt, FastenerMessages.BoltsByShape)
        : (FastenerType.Dowel, FastenerMessages.DowelsByShape);

    private static FastenerType? NamedType(Part part, IReadOnlyList<string> labels) =>
        part.Element.PredefinedType switch
        {
            _ when FastenerSolids.IsGluedRod(part.NameWords) => FastenerType.GluedRod,
            "BOLT" or "ANCHORBOLT" => FastenerType.Bolt,
            "DOWEL" => FastenerType.Dowel,
            "SCREW" => FastenerType.Screw,
            "NAIL" or "RIVET" => FastenerType.Nail,
            "STAPLE" => FastenerType.Staple,
            _ => TypeIn(labels),
        };

    // By the first name that says one.
    private static FastenerType? TypeIn(IReadOnlyList<string> labels)
    {
        Words words = labels
            .Select(label => Vocabulary.In(label) & Words.Fastener)
            .FirstOrDefault(found => found != Words.None);
        return words == Words.None ? null
            : words.HasFlag(Words.Peg) ? FastenerType.Dowel
            : words.HasFlag(Words.Staple) ? FastenerType.Staple
            : words.HasFlag(Words.Screw) ? FastenerType.Screw
            : words.HasFlag(Words.Nail) ? FastenerType.Nail
            : words.HasFlag(Words.Bolt) ? FastenerType.Bolt
            : FastenerType.Dowel;
    }

    // Where material, names and properties differ, the weakest counts.
    private static SteelGrade? NamedGrade(Part part, IReadOnlyList<string> labels)
    {
        IEnumerable<string> texts = part.Material.Grade is null ? labels.Concat(part.MaterialNames) : labels;
        if (part.PropertySets.Count > 0)
        {
            texts = texts.Concat(ClassesInProperties(part));
        }

        SteelGrade? weakest = null;
        foreach (string text in texts)
        {
            weakest = Weaker(weakest, MaterialNames.GradeIn(text, boltClasses: true));
        }

        return Weaker(weakest, part.Material.Grade);
    }

    private static IEnumerable<string> ClassesInProperties(Part part) =>
        part
            .PropertySets.SelectMany(set => set.Properties)
            .Where(property => Vocabulary.Whole(property.Name).HasFlag(Words.ClassProperty))
            .Select(property => property.Text ?? Invariant($"{property.Number}"));

    private static SteelGrade? Weaker(SteelGrade? one, SteelGrade? other) =>
        one is null || other?.Ultimate < one.Ultimate ? other : one;
}
