using Newtonsoft.Json.Linq;
using TimberFire.Design.Actions;
using TimberFire.Design.Members;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The keys of a member file: their shape, and their reading.</summary>
internal static class MemberKeys
{
    private static readonly JsonShape Force = Number(-1e6, 1e6).Means("kN; tension is positive.");
    private static readonly JsonShape Moment = Number(-1e6, 1e6).Means("kN·m");

    private static readonly JsonShape Row = Object(
        ("combination", Text),
        ("situation", Choice("ambient", "fire")),
        ("duration", SharedKeys.Duration),
        (
            "position",
            Either(Number(0, 200_000), Choice("start", "end")).Means("mm from the start. Default: everywhere.")
        ),
        ("N", Force),
        ("Vy", Force),
        ("Vz", Force),
        ("Mt", Moment),
        ("My", Moment),
        ("Mz", Moment)
    );

    public static JsonShape Shape { get; } =
        Object([
            .. SharedKeys.Header,
            ("material", Text.Means("A strength class, as in C24.").Required),
            ("width", Number(5, 5000).Means("mm, along y.")),
            ("depth", Number(5, 5000).Means("mm, along z.")),
            ("diameter", Number(5, 5000).Means("mm, in place of width and depth.")),
            ("length", Number(20, 200_000).Means("mm").Required),
            ("duration", SharedKeys.Duration),
            .. SharedKeys.Restraint,
            (
                "holes",
                Object(
                        ("count", Whole(1, 100).Required),
                        ("diameter", SharedKeys.Size.Required),
                        ("slot", Number(0, 1000).Means("mm taken from the width."))
                    )
                    .Means("Holes through the width in one cross-section, for the net area in tension.")
            ),
            (
                "notch",
                Object(
                        ("remainingDepth", SharedKeys.Size.Required),
                        ("distance", Number(0, 5000).Means("mm from the support reaction to the corner.").Required),
                        ("slope", Number(0, 100).Means("Run over rise; 0 is square.")),
                        ("side", Choice("support", "opposite"))
                    )
                    .Means("A notch at both supports.")
            ),
            (
                "bearing",
                Object(
                        ("force", Number(0, 1e6).Means("kN").Required),
                        ("length", SharedKeys.Size.Required),
                        ("overhang", Number(0, 200_000).Means("mm from the contact to the end.")),
                        ("clearDistance", Number(0, 200_000).Means("mm to the next load or support.")),
                        ("continuous", Flag.Means("The member lies on a continuous support, as a sill does."))
                    )
                    .Means("A force across the grain.")
            ),
            ("forces", Either(Row, List(Row)).Means("Design values.")),
            (
                "fire",
                Object(
                    ("required", SharedKeys.Rating),
                    ("exposedSides", SharedKeys.Sides),
                    ("protection", SharedKeys.Protection),
                    ("charringRate", SharedKeys.CharringRate),
                    ("method", Choice("reduced-cross-section", "reduced-properties").Means("Default: the first."))
                )
            ),
        ]);

    public static Member ReadMember(JToken root)
    {
        Section section = (root.Number("width"), root.Number("depth"), root.Number("diameter")) switch
        {
            (double width, double depth, null) => Section.Rectangle(width, depth),
            (null, null, double diameter) => Section.Round(diameter),
            _ => throw new JsonFault(root, MemberFileMessages.NoSection),
        };
        double length = (double)root["length"]!;
        return new(SharedKeys.ReadClass(root["material"]!), section, length)
        {
            Edition = SharedKeys.ReadEdition(root),
            ServiceClass = root.Whole("serviceClass") ?? 1,
            Factors = SharedKeys.ReadFactors(root),
            BucklingLengthY = root.Number("bucklingLengthY"),
            BucklingLengthZ = root.Number("bucklingLengthZ"),
            LateralBucklingLength = root.Number("lateralBucklingLength"),
            SystemFactor = root.Number("systemFactor") ?? 1,
            WeakSections = root.Get("holes") is JToken holes ? [ReadHoles(holes, section, length)] : [],
            Notches = root.Get("notch") is JToken notch ? ReadNotches(notch, section, length) : [],
            Bearing = root.Get("bearing") is JToken bearing ? ReadBearing(bearing) : null,
            Fire = SharedKeys.ReadExposure(root.Get("fire")) with
            {
                ReducedProperties = root.Get("fire").Word("method") == "reduced-properties",
            },
        };
    }

    public static Forces[] ReadForces(JToken root, double length) =>
        [.. root.Get("forces").OneOrMany().Where(row => row.HasValues).Select(row => ReadRow(row, root, length))];

    private static Bearing ReadBearing(JToken bearing) =>
        new((double)bearing["force"]! * 1e3, (double)bearing["length"]!)
        {
            Overhang = bearing.Number("overhang") ?? 0,
            ClearDistance = bearing.Number("clearDistance"),
            IsContinuous = bearing.Flag("continuous") ?? false,
        };

    // Where the holes lie is not given, so each is taken to be at the edge, where it costs the most stiffness.
    private static WeakSection ReadHoles(JToken holes, Section section, double length)
    {
        // A strip through a round section's centre takes 4/π of the share that it would take of a square.
        double chord = section.IsRound ? 4 / Math.PI : 1;
        double width = section.Width - (chord * (holes.Number("slot") ?? 0));
        double depth = section.Depth - (chord * (double)holes["count"]! * (double)holes["diameter"]!);
        if (width <= 0 || depth <= 0)
        {
            throw new JsonFault(holes, MemberFileMessages.HolesLeaveNothing);
        }

        double across = width / section.Width;
        double down = depth / section.Depth;
        return new(0, length, width, depth)
        {
            ModulusRatioY = across * down * down,
            ModulusRatioZ = across * down,
            ShearRatio = across,
            PassesCompression = true,
        };
    }

    private static Notch[] ReadNotches(JToken notch, Section section, double length)
    {
        double remaining = (double)notch["remainingDepth"]!;
        if (remaining >= section.Depth || section.IsRound)
        {
            throw new JsonFault(notch, MemberFileMessages.NotchDoesNotFit);
        }

        Notch first = new(0, remaining, (double)notch["distance"]!)
        {
            Slope = notch.Number("slope") ?? 0,
            OnSupportSide = notch.Word("side") != "opposite",
        };
        return [first, first with { Position = length }];
    }

    private static Forces ReadRow(JToken row, JToken root, double length) =>
        new()
        {
            Combination = row.Text("combination") ?? "",
            Situation = row.Word("situation") == "fire" ? Situation.Fire : Situation.Ambient,
            Duration = SharedKeys.ReadDuration(row) ?? SharedKeys.ReadDuration(root) ?? LoadDuration.MediumTerm,
            Position = row.Get("position") switch
            {
                null => null,
                { Type: JTokenType.String } => row.Word("position") == "end" ? length : 0,
                JToken position => (double)position <= length
                    ? (double)position
                    : throw new JsonFault(position, MemberFileMessages.BeyondLength),
            },
            N = row.Number("N") * 1e3 ?? 0,
            Vy = row.Number("Vy") * 1e3 ?? 0,
            Vz = row.Number("Vz") * 1e3 ?? 0,
            Mt = row.Number("Mt") * 1e6 ?? 0,
            My = row.Number("My") * 1e6 ?? 0,
            Mz = row.Number("Mz") * 1e6 ?? 0,
        };
}
