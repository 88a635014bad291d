using Newtonsoft.Json.Linq;
using TimberFire.Design;
using TimberFire.Design.Actions;
using TimberFire.Design.Fire;
using TimberFire.Design.Materials;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>Keys that mean the same in every input file: each one's shape, and its reading.</summary>
internal static class SharedKeys
{
    // Both lists are in the order of their enums.
    private static readonly string[] Durations = ["permanent", "long", "medium", "short", "instantaneous"];
    private static readonly string[] Boards = ["gypsum-a", "gypsum-f", "gypsum-h", "wood", "plywood", "rock-fibre"];

    public static (string, JsonShape)[] Header { get; } =
    [
        ("$schema", Text),
        ("name", Text.Means("A title, for the reader.")),
        ("comment", Text),
        ("code", Choice([.. Edition.All.Select(edition => edition.Id)]).Means("The edition of Eurocode 5.")),
        ("serviceClass", Whole(1, 3).Means("Default 1.")),
        (
            "factors",
            Object(
                ("kmod", Number(0.1, 1.5).Means("Replaces table 3.1 for every load duration.")),
                ("gammaM", Number(1, 3).Means("For all timber and connections that have no factor of their own.")),
                ("gammaMSolid", Number(1, 3)),
                ("gammaMGlulam", Number(1, 3)),
                ("gammaMLvl", Number(1, 3)),
                ("gammaMConnection", Number(1, 3)),
                ("gammaM0", Number(1, 3).Means("Steel sections.")),
                ("gammaM2", Number(1, 3).Means("Steel in bearing and rupture.")),
                ("kcr", Number(0.1, 1).Means("Crack factor in shear.")),
                ("etaFi", Number(0.05, 1).Means("Load in fire over ambient design load. Default 0.6; 0.7 for storage."))
            )
        ),
    ];

    public static JsonShape Size { get; } = Number(1, 200_000).Means("mm");

    public static JsonShape Distance { get; } = Number(0.1, 200_000);

    public static JsonShape Duration { get; } = Choice(Durations).Means("Load duration. Default medium.");

    public static JsonShape Rating { get; } =
        Either(Number(0, 360), Text).Means("Required fire resistance: minutes, or a class such as R60.");

    public static JsonShape Sides { get; } =
        Either(Whole(0, 4), List(Choice("top", "bottom", "left", "right")))
            .Means("Sides by name, or a count: 4 all, 3 all but the top, 2 left and right, 1 the bottom.");

    public static JsonShape Board { get; } =
        Object(
            ("type", Choice(Boards).Required),
            ("thickness", Number(5, 200).Means("mm").Required),
            ("innerThickness", Number(0, 200).Means("A second layer of the same board, mm.")),
            ("openJoints", Flag.Means("Gaps over 2 mm between gypsum boards.")),
            ("failureTime", Number(0, 360).Means("Minutes until the board falls off, from its maker.")),
            ("density", Number(26, 1500).Means("kg/m³, for wood panels and rock fibre.")),
            ("sides", Sides)
        );

    public static JsonShape Protection { get; } = Either(Board, List(Board));

    public static JsonShape CharringRate { get; } = Number(0.3, 3).Means("β_n in mm/min, in place of the code's.");

    public static (string, JsonShape)[] Restraint { get; } =
    [
        ("bucklingLengthY", Size.Means("mm, for buckling in the direction of the depth. Default: the length.")),
        ("bucklingLengthZ", Size.Means("mm, for buckling in the direction of the width. Default: the length.")),
        (
            "lateralBucklingLength",
            Number(0, 200_000).Means("l_ef in mm; 0 where the compressed edge is held all along.")
        ),
        ("systemFactor", Number(1, 1.2).Means("k_sys.")),
    ];

    public static Edition ReadEdition(JToken root) =>
        root.Text("code") is string code ? Edition.Find(code)! : Edition.Published2004;

    public static DesignFactors ReadFactors(JToken root) =>
        root.Get("factors") is not JToken factors
            ? DesignFactors.Recommended
            : new()
            {
                Kmod = factors.Number("kmod"),
                GammaM = factors.Number("gammaM"),
                GammaMSolid = factors.Number("gammaMSolid"),
                GammaMGlulam = factors.Number("gammaMGlulam"),
                GammaMLvl = factors.Number("gammaMLvl"),
                GammaMConnection = factors.Number("gammaMConnection"),
                GammaM0 = factors.Number("gammaM0"),
                GammaM2 = factors.Number("gammaM2"),
                Kcr = factors.Number("kcr"),
                EtaFi = factors.Number("etaFi"),
            };

    public static LoadDuration? ReadDuration(JToken? owner) =>
        owner.Word("duration") is string word ? (LoadDuration)Array.IndexOf(Durations, word) : null;

    public static StrengthClass ReadClass(JToken token)
    {
        string name = (string)token!;
        IEnumerable<string> known = StrengthClasses.All.Select(row => row.Name);
        return StrengthClasses.Find(name)
            ?? throw new JsonFault(token, KeyMessages.NoStrengthClass(name, Spelling.Suggest(name, known)));
    }

    public static SteelGrade ReadGrade(JToken token)
    {
        string name = (string)token!;
        IEnumerable<string> known = SteelGrade.All.Select(row => row.Name);
        return SteelGrade.Find(name)
            ?? throw new JsonFault(token, KeyMessages.NoSteelGrade(name, string.Join(", ", known)));
    }

    /// <summary>Minutes; zero where nothing is required.</summary>
    public static double? ReadRating(JToken? rating) =>
        rating is null ? null
        : rating.Type != JTokenType.String ? (double)rating
        : FireRating.TryParse((string)rating!, out double minutes) ? minutes
        : throw new JsonFault(rating, KeyMessages.NoFireRating((string)rating!));

    public static Faces? ReadSides(JToken? sides) =>
        sides switch
        {
            null => null,
            JArray names => names.Aggregate(Faces.None, (faces, name) =>
                faces | Enum.Parse<Faces>((string)name!, ignoreCase: true)
            ),
            _ => (int)(double)sides switch
            {
                0 => Faces.None,
                1 => Faces.Bottom,
                2 => Faces.Left | Faces.Right,
                3 => Faces.All & ~Faces.Top,
                _ => Faces.All,
            },
        };

    public static Protection[]? ReadProtection(JToken? boards) =>
        boards is null ? null : [.. boards.OneOrMany().Select(ReadBoard)];

    public static FireExposure ReadExposure(JToken? fire) =>
        new()
        {
            Required = ReadRating(fire.Get("required")) is double minutes and > 0 ? minutes : null,
            ExposedFaces = ReadSides(fire.Get("exposedSides")),
            Protection = ReadProtection(fire.Get("protection")) ?? [],
            CharringRate = fire.Number("charringRate"),
        };

    private static Protection ReadBoard(JToken board) =>
        new((BoardType)Array.IndexOf(Boards, board.Word("type")), (double)board["thickness"]!)
        {
            InnerThickness = board.Number("innerThickness") ?? 0,
            OpenJoints = board.Flag("openJoints") ?? false,
            FailureTime = board.Number("failureTime"),
            Density = board.Number("density"),
            Faces = ReadSides(board.Get("sides")) ?? Faces.All,
        };
}
