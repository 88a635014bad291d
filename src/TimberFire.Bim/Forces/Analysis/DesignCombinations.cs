using System.Text.RegularExpressions;
using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Design.En1990;
using TimberFire.Ifc.Analysis;
using static System.FormattableString;
using Terms = System.Collections.Generic.IReadOnlyList<(TimberFire.Ifc.Analysis.ActionCase Case, double Factor)>;

namespace TimberFire.Bim.Loading.Analysis;

/// <param name="Stated">The file's own, which may have results.</param>
internal sealed record DesignCombination(
    string Name,
    Situation Situation,
    LoadDuration Duration,
    Terms Terms,
    ActionCombination? Stated = null
)
{
    /// <summary>Not of the file, so it is left out where the file's results do not give it.</summary>
    public bool IsExtra { get; init; }
}

/// <summary>The combinations to check: the file's own ultimate ones, else those of EN 1990 from its cases.</summary>
internal sealed partial class DesignCombinations
{
    /// <summary>Up to so many cases that may act together, each set of them is tried.</summary>
    private const int LargestPattern = 5;

    private const int Limit = 5000;

    private readonly NationalValues national;
    private readonly LoadCombinations en1990;
    private readonly ILookup<Kind, ActionCase> cases;

    public DesignCombinations(AnalysisModel model, NationalValues national)
    {
        this.national = national;
        en1990 = new(national);
        cases = model.Cases.Where(one => !one.IsEmpty).ToLookup(KindOf);
        ActionCombination[] stated =
        [
            .. model.Combinations.Where(one =>
                (one.Results.Count > 0 || one.Terms.Exists(term => !term.Case.IsEmpty)) && !IsServiceability(one)
            ),
        ];
        ActionCombination[] inFire = [.. stated.Where(one => Says(one, FireWords()) && !IsFactored(one))];
        List<DesignCombination> all = stated.Except(inFire).Any(IsUltimate) ? Stated(stated, inFire) : Generated();
        Gaps.AddRange(
            all.Count > Limit
                ?
                [
                    new(
                        Missing.Forces,
                        Invariant(
                            $"Only the first {Limit} of the analysis model's combinations are checked: export fewer."
                        )
                    ),
                ]
                : []
        );

        // Rows of one name are taken to act together.
        All =
        [
            .. all.Take(Limit)
                .GroupBy(one => (one.Name, one.Situation))
                .SelectMany(same =>
                    same.Select((one, i) => i == 0 ? one : one with { Name = Invariant($"{one.Name} ({i + 1})") })
                ),
        ];
    }

    private enum Kind
    {
        Permanent,
        Imposed,
        Snow,
        Wind,
        Accidental,
        Unknown,
    }

    public IReadOnlyList<DesignCombination> All { get; }

    public List<Remark> Gaps { get; } = [];

    public List<string> Assumptions { get; } = [];

    private static Kind KindOf(ActionCase one) =>
        (one.Type, one.Source) switch
        {
            ("EXTRAORDINARY_A", _) or (_, "EARTHQUAKE_E" or "FIRE" or "IMPACT" or "IMPULSE") => Kind.Accidental,
            ("VARIABLE_Q", "DEAD_LOAD_G" or "COMPLETION_G1")
            or ("PERMANENT_G", "LIVE_LOAD_Q" or "SNOW_S" or "WIND_W") => Kind.Unknown,
            ("PERMANENT_G", _) or (_, "DEAD_LOAD_G" or "COMPLETION_G1") => Kind.Permanent,
            (_, "SNOW_S") => Kind.Snow,
            (_, "WIND_W") => Kind.Wind,
            ("VARIABLE_Q", _) or (_, "LIVE_LOAD_Q") => Kind.Imposed,
            _ => Kind.Unknown,
        };

    private static bool Says(ActionCombination one, Regex words) => words.IsMatch($"{one.Purpose} {one.Name}");

    // Factors outweigh names, which may be those of loads: "services", "fire engine".
    private static bool IsFactored(ActionCombination one) => one.Terms.Exists(term => term.Factor > 1.1);

    private static bool IsServiceability(ActionCombination one) =>
        Says(one, ServiceWords()) && !Says(one, UltimateWords()) && !IsFactored(one);

    // An accidental combination does not make up for the persistent ones.
    private static bool IsUltimate(ActionCombination one) =>
        !one.Terms.Exists(term => KindOf(term.Case) == Kind.Accidental)
        && (Says(one, UltimateWords()) || (IsFactored(one) && !Says(one, ServiceWords())));

    private static string Names(IEnumerable<ActionCase> some) => string.Join(", ", some.Select(one => $"'{one.Name}'"));

    private static string NameOf(Terms terms) =>
        string.Join(
            " + ",
            terms.Select(term => term.Factor == 1 ? term.Case.Name : Invariant($"{term.Factor:0.###} {term.Case.Name}"))
        );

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

    private LoadDuration DurationOf(ActionCase one) =>
        KindOf(one) switch
        {
            Kind.Imposed => DurationOf(Variable.Imposed),
            Kind.Snow => DurationOf(Variable.Snow),
            Kind.Wind or Kind.Accidental => DurationOf(Variable.Wind),
            _ => LoadDuration.Permanent,
        };

    private LoadDuration DurationOf(Variable action) => en1990.Ultimate([action], withRelief: false)[^1].Duration;

    private List<DesignCombination> Stated(ActionCombination[] stated, ActionCombination[] inFire)
    {
        List<DesignCombination> all =
        [
            .. stated.Select(one =>
            {
                Terms terms =
                [
                    .. one.Terms.Where(term => term.Factor != 0 && (!term.Case.IsEmpty || one.Results.Count > 0)),
                ];
                LoadDuration duration = terms
                    .Select(term => DurationOf(term.Case))
                    .DefaultIfEmpty(LoadDuration.Permanent)
                    .Max();
                return new DesignCombination(
                    one.Name,
                    inFire.Contains(one) ? Situation.Fire : Situation.Ambient,
                    duration,
                    terms,
                    one
                );
            }),
        ];
        Assumptions.Add(
            "The ultimate combinations are the analysis model's own, each with the duration of its shortest load."
        );
        Assumptions.AddRange(
            cases.Contains(Kind.Unknown)
                ? [$"The kind of {Names(cases[Kind.Unknown])} is not clear, so its duration is taken as permanent."]
                : []
        );
        if (all.TrueForAll(one => one.Terms.All(term => term.Factor == 1)))
        {
            Assumptions.Add("Its combinations have no factor other than 1, so its loads are taken as design values.");
        }

        ActionCase[] unused =
        [
            .. cases.SelectMany(kind => kind).Except(all.SelectMany(one => one.Terms).Select(term => term.Case)),
        ];
        if (unused.Length > 0 && all.TrueForAll(one => one.Terms.Count > 0))
        {
            Assumptions.Add(
                $"No ultimate combination of the analysis model holds {Names(unused)}, so that load is not checked."
            );
        }

        // With its low k_mod the permanent load alone may govern timber, which a list made for steel leaves out.
        if (
            cases.Contains(Kind.Permanent)
            && !all.Exists(one => one is { Situation: Situation.Ambient, Duration: LoadDuration.Permanent })
        )
        {
            Terms terms =
            [
                .. all.SelectMany(one => one.Terms)
                    .Where(term => KindOf(term.Case) == Kind.Permanent)
                    .GroupBy(term => term.Case, (_, same) => same.MaxBy(term => term.Factor)),
            ];
            all.AddRange(
                terms.Count > 0
                    ? [new(NameOf(terms), Situation.Ambient, LoadDuration.Permanent, terms) { IsExtra = true }]
                    : []
            );
        }

        return all;
    }

    private List<DesignCombination> Generated()
    {
        NoteKinds();
        Dictionary<ActionCase, int> order = cases
            .SelectMany(kind => kind)
            .Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index);
        (Kind Kind, Variable Action)[] kinds =
        [
            (Kind.Imposed, Variable.Imposed),
            (Kind.Snow, Variable.Snow),
            (Kind.Wind, Variable.Wind),
        ];
        Variable[] actions = [.. kinds.Where(entry => cases.Contains(entry.Kind)).Select(entry => entry.Action)];
        (ActionCase[][] imposed, ActionCase[][] unknown) = (
            Patterns(Kind.Imposed),
            [
                [],
                .. Patterns(Kind.Unknown),
            ]
        );
        (ActionCase[][] snow, ActionCase[][] wind) = ([.. cases[Kind.Snow].Chunk(1)], [.. cases[Kind.Wind].Chunk(1)]);
        IEnumerable<Combination> rulesOfCode =
        [
            .. en1990.Ultimate(actions, withRelief: true),
            .. cases.Contains(Kind.Unknown)
                ? [new Combination(Situation.Ambient, LoadDuration.Permanent, 1, 0, 0, 0)]
                : Array.Empty<Combination>(),
            .. en1990.InFire(actions),
        ];
        IEnumerable<DesignCombination> all =
            from rule in rulesOfCode
            from q in Choices(imposed, rule.Imposed)
            from s in Choices(snow, rule.Snow)
            from w in Choices(wind, rule.Wind)
            from u in Choices(
                unknown,
                rule.Situation == Situation.Fire ? 1 : Math.Max(national.Loads.GammaG, national.Loads.GammaQ)
            )
            let terms = Times(cases[Kind.Permanent], rule.Permanent).Concat([.. q, .. s, .. w, .. u]).ToList()
            where terms.Count > 0
            select new DesignCombination(NameOf(terms), rule.Situation, rule.Duration, terms);
        return
        [
            .. all.DistinctBy(one =>
                    (one.Situation, string.Join(' ', one.Terms.Select(term => (order[term.Case], term.Factor))))
                )
                .Take(Limit + 1),
        ];

        static IEnumerable<Terms> Choices(ActionCase[][] sets, double factor) =>
            factor == 0
                ?
                [
                    [],
                ]
                : sets.Select(set => Times(set, factor));

        static Terms Times(IEnumerable<ActionCase> set, double factor) => [.. set.Select(one => (one, factor))];
    }

    private ActionCase[][] Patterns(Kind kind)
    {
        ActionCase[] all = [.. cases[kind]];
        if (all.Length <= LargestPattern)
        {
            return
            [
                .. Enumerable
                    .Range(1, (1 << all.Length) - 1)
                    .Select(chosen => all.Where((_, i) => (chosen & (1 << i)) != 0).ToArray()),
            ];
        }

        Gaps.Add(
            new(
                Missing.Forces,
                Invariant(
                    $"The analysis model has {all.Length} cases that may act together, and they are checked only singly and all at once: export it with its combinations."
                )
            )
        );
        return [.. all.Chunk(1), all];
    }

    private void NoteKinds()
    {
        Assumptions.Add(
            "The analysis model has no ultimate combinations, so its cases are characteristic loads, combined to EN 1990 eq. 6.10."
        );
        if (cases[Kind.Snow].Count() > 1 || cases[Kind.Wind].Count() > 1)
        {
            Assumptions.Add("Its cases of snow are alternatives, and so are those of wind.");
        }

        if (cases[Kind.Imposed].Where(one => one.Source != "LIVE_LOAD_Q").ToArray() is [_, ..] variable)
        {
            Assumptions.Add($"The variable load of {Names(variable)} is taken as an imposed load.");
        }

        if (cases.Contains(Kind.Unknown))
        {
            Assumptions.Add(
                $"The kind of {Names(cases[Kind.Unknown])} is not clear, so it has the factor of a variable load and the duration of a permanent one, and acts in full in a fire."
            );
        }

        if (cases.Contains(Kind.Accidental))
        {
            Gaps.Add(
                new(
                    Missing.Forces,
                    $"The accidental or seismic load of {Names(cases[Kind.Accidental])} is not combined: export the analysis model with its combinations."
                )
            );
        }
    }
}
