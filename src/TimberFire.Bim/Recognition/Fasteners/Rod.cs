using System.Globalization;
using System.Text.RegularExpressions;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using static System.FormattableString;

namespace TimberFire.Bim.Recognition;

/// <summary>One fastener of an element: its shank, with the size, kind and steel that the model gives it.</summary>
/// <param name="Grade">Null where the model names none.</param>
internal sealed record Rod(
    Part Part,
    Shank Shank,
    double Diameter,
    FastenerType Type,
    SteelGrade? Grade,
    string? Assumption
)
{
    private static readonly Memo<(FastenerType, double), Fastener> Plain = new(key => new(key.Item1, key.Item2, null));

    /// <summary>A bolt without a head that is wider than its nominal size.</summary>
    public bool MayBeAHole { get; private init; }

    /// <summary>As far as it alone shows, with what the rules say of it, and without its steel.</summary>
    public Fastener Fastener =>
        Part.Inputs.Fastener is null
            ? Plain[(Type, Diameter)]
            : new Fastener(Type, Diameter, null).With(Part.Inputs.Fastener);

    public Words NameWords => Part.NameWords;

    public static List<Rod> In(Part part, FastenerSolids solids)
    {
        (List<Shank> shanks, double? nominal, _) = solids;
        if (shanks.Count == 0)
        {
            return [];
        }

        IReadOnlyList<string> labels = part.Element.Labels;
        FastenerType? named = FastenerKeys.ReadType(part.Inputs.Fastener)
            ?? (FastenerSolids.IsGluedRod(part.NameWords) ? FastenerType.GluedRod : TypeOf(part, labels));
        SteelGrade? grade = GradeOf(part, labels);
        return shanks.ConvertAll(shank =>
        {
            double measured = Math.Round(shank.Diameter, 1);
            bool agrees = !shank.IsRound || (measured >= 0.85 * nominal && measured <= nominal + 3);
            double diameter = agrees ? MemberMeasure.Rounded(nominal!.Value) : Math.Min(measured, nominal ?? measured);
            bool hasHead = shank.Widest > 1.35 * shank.Diameter;

            // Without a name, a thin rod may be a nail or a screw, and must not get a bolt's rules.
            FastenerType type = named
                ?? (
                    diameter < 6 ? FastenerType.Nail
                    : hasHead ? FastenerType.Bolt
                    : FastenerType.Dowel
                );
            string? assumption =
                nominal is not null && !agrees
                    ? Invariant(
                        $"The fasteners measure {measured:0.#} mm but are named {nominal:0.#} mm; the smaller counts."
                    )
                : named is null
                    ? $"The model does not say what kind the fasteners are; by their shape they are {type.ToString().ToLowerInvariant()}s."
                : null;
            bool mayBeAHole = type == FastenerType.Bolt && shank.IsRound && !hasHead && measured > nominal + 0.9;
            return new Rod(part, shank, diameter, type, grade, mayBeAHole ? null : assumption)
            {
                MayBeAHole = mayBeAHole,
            };
        });
    }

    private static FastenerType? TypeOf(Part part, IReadOnlyList<string> labels) =>
        part.Element.PredefinedType switch
        {
            "BOLT" or "ANCHORBOLT" => FastenerType.Bolt,
            "DOWEL" => FastenerType.Dowel,
            "SCREW" => FastenerType.Screw,
            "NAIL" or "RIVET" => FastenerType.Nail,
            "STAPLE" => FastenerType.Staple,
            _ => labels
                .Select(label => Vocabulary.In(label) & Words.Fastener)
                .FirstOrDefault(words => words != Words.None) switch
            {
                Words.None => null,
                Words words when words.HasFlag(Words.Peg) => FastenerType.Dowel,
                Words words when words.HasFlag(Words.Staple) => FastenerType.Staple,
                Words words when words.HasFlag(Words.Screw) => FastenerType.Screw,
                Words words when words.HasFlag(Words.Nail) => FastenerType.Nail,
                Words words when words.HasFlag(Words.Bolt) => FastenerType.Bolt,
                _ => FastenerType.Dowel,
            },
        };

    // Where material, names and properties differ, the weakest counts.
    private static SteelGrade? GradeOf(Part part, IReadOnlyList<string> labels)
    {
        IEnumerable<string> texts = part.Material.Grade is null ? labels.Concat(part.MaterialNames) : labels;
        texts =
            part.PropertySets.Count == 0
                ? texts
                : texts.Concat(
                    part.PropertySets.SelectMany(set => set.Properties)
                        .Where(property => (Vocabulary.Whole(property.Name) & Words.ClassProperty) != 0)
                        .Select(property => property.Text ?? Invariant($"{property.Number}"))
                );
        SteelGrade? weakest = null;
        foreach (string text in texts)
        {
            weakest = Weaker(weakest, MaterialNames.GradeIn(text, boltClasses: true));
        }

        return part.Inputs.Grade ?? Weaker(weakest, part.Material.Grade);

        static SteelGrade? Weaker(SteelGrade? one, SteelGrade? other) =>
            one is null || other?.Ultimate < one.Ultimate ? other : one;
    }
}
