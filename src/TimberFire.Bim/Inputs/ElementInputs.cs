using Newtonsoft.Json.Linq;
using TimberFire.Design.Fire;
using TimberFire.Design.Materials;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>What a rule of the project file, or an element's TimberFire_Input, may set. Null is not set.</summary>
internal sealed record ElementInputs
{
    public static ElementInputs None { get; } = new();

    public static (string Key, JsonShape Shape)[] Keys { get; } =
    [
        ("strengthClass", Text.Means("As in GL24h or C24.")),
        ("grade", Text.Means("The steel of a fastener or a plate, as in 8.8 or S355.")),
        ("serviceClass", Whole(1, 3)),
        ("fire", SharedKeys.Rating),
        ("exposedSides", SharedKeys.Sides),
        ("protection", SharedKeys.Protection),
        ("charringRate", SharedKeys.CharringRate),
        ("plugDepth", Number(0, 200).Means("mm of glued-in plug over both ends of a fastener.")),
        (
            "fastener",
            Object([("type", FastenerKeys.Type), .. FastenerKeys.Details])
                .Means("What the model does not show of a fastener.")
        ),
        ("tensileStrength", Number(1, 300).Means("f_t,k of a panel in MPa.")),
        .. SharedKeys.Restraint,
        (
            "notchDistance",
            Number(0, 5000).Means("mm from the support reaction to a notch's corner. Default: the notch's length.")
        ),
        ("areaLoad", AreaLoad.Shape),
    ];

    /// <summary>The keys that are set.</summary>
    public IReadOnlyList<string> Given { get; init; } = [];

    public StrengthClass? StrengthClass { get; init; }

    public SteelGrade? Grade { get; init; }

    public int? ServiceClass { get; init; }

    /// <summary>Minutes; zero where nothing is required.</summary>
    public double? Fire { get; init; }

    public Faces? ExposedSides { get; init; }

    public IReadOnlyList<Protection>? Protection { get; init; }

    public double? CharringRate { get; init; }

    public double? PlugDepth { get; init; }

    /// <summary>To be read with <see cref="FastenerKeys"/>, once the fastener's size is known.</summary>
    public JToken? Fastener { get; init; }

    public double? TensileStrength { get; init; }

    public double? BucklingLengthY { get; init; }

    public double? BucklingLengthZ { get; init; }

    public double? LateralBucklingLength { get; init; }

    public double? SystemFactor { get; init; }

    public double? NotchDistance { get; init; }

    public AreaLoad? AreaLoad { get; init; }

    public static ElementInputs From(JToken values) =>
        new()
        {
            Given = [.. Keys.Select(known => known.Key).Where(key => values.Get(key) is not null)],
            StrengthClass = values.Get("strengthClass") is JToken name ? SharedKeys.ReadClass(name) : null,
            Grade = values.Get("grade") is JToken grade ? SharedKeys.ReadGrade(grade) : null,
            ServiceClass = values.Whole("serviceClass"),
            Fire = SharedKeys.ReadRating(values.Get("fire")),
            ExposedSides = SharedKeys.ReadSides(values.Get("exposedSides")),
            Protection = SharedKeys.ReadProtection(values.Get("protection")),
            CharringRate = values.Number("charringRate"),
            PlugDepth = values.Number("plugDepth"),
            Fastener = values.Get("fastener") is JToken keys ? FastenerKeys.Verified(keys) : null,
            TensileStrength = values.Number("tensileStrength"),
            BucklingLengthY = values.Number("bucklingLengthY"),
            BucklingLengthZ = values.Number("bucklingLengthZ"),
            LateralBucklingLength = values.Number("lateralBucklingLength"),
            SystemFactor = values.Number("systemFactor"),
            NotchDistance = values.Number("notchDistance"),
            AreaLoad = AreaLoad.Read(values.Get("areaLoad")),
        };

    /// <summary>These values, and the other's where these are not set.</summary>
    public ElementInputs Over(ElementInputs other) =>
        ReferenceEquals(this, None) ? other
        : ReferenceEquals(other, None) ? this
        : new()
        {
            Given = [.. Given.Union(other.Given)],
            StrengthClass = StrengthClass ?? other.StrengthClass,
            Grade = Grade ?? other.Grade,
            ServiceClass = ServiceClass ?? other.ServiceClass,
            Fire = Fire ?? other.Fire,
            ExposedSides = ExposedSides ?? other.ExposedSides,
            Protection = Protection ?? other.Protection,
            CharringRate = CharringRate ?? other.CharringRate,
            PlugDepth = PlugDepth ?? other.PlugDepth,
            Fastener = Fastener ?? other.Fastener,
            TensileStrength = TensileStrength ?? other.TensileStrength,
            BucklingLengthY = BucklingLengthY ?? other.BucklingLengthY,
            BucklingLengthZ = BucklingLengthZ ?? other.BucklingLengthZ,
            LateralBucklingLength = LateralBucklingLength ?? other.LateralBucklingLength,
            SystemFactor = SystemFactor ?? other.SystemFactor,
            NotchDistance = NotchDistance ?? other.NotchDistance,
            AreaLoad = AreaLoad ?? other.AreaLoad,
        };
}
