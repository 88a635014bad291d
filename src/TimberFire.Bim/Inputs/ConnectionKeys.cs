using Newtonsoft.Json.Linq;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The keys that describe a connection, in a file of its own or in the project file.</summary>
internal static class ConnectionKeys
{
    private static readonly JsonShape Force = Number(-1e6, 1e6);
    private static readonly JsonShape Distance = Number(0.1, 200_000);

    /// <summary>All keys but the header's, which a project file holds for its connections.</summary>
    public static (string Key, JsonShape Shape)[] All { get; } =
    [
        ("duration", SharedKeys.Duration),
        (
            "basis",
            Choice("design", "mean").Means("mean takes density and fy as measured means, and applies no factor.")
        ),
        (
            "fastener",
            Object([
                ("type", FastenerKeys.Type.Required),
                ("diameter", Number(1, 99).Means("mm").Required),
                ("grade", Either(Text, Number(3, 13)).Means("As in S235 or 8.8.")),
                ("fu", Number(100, 2500).Means("MPa, in place of the grade's.")),
                ("fy", Number(100, 2500).Means("MPa, in place of the grade's.")),
                (
                    "washer",
                    Object(("diameter", Number(2, 500).Required), ("thickness", Number(0.1, 100)))
                        .Means("Under head and nut; allows the rope effect.")
                ),
                ("bolts", Whole(0, 10_000).Means("How many of a dowel group are bolts.")),
                ("projection", Number(0, 500).Means("mm that a dowel stands out of the timber.")),
                ("plugDepth", Number(0, 200).Means("mm of glued-in plug over both ends.")),
                (
                    "length",
                    Number(5, 5000).Means("mm under the head of a nail, staple or screw; it enters at the first layer.")
                ),
                ("angle", Number(0, 90).Means("Degrees between a screw and the shear plane. Default 90.")),
                .. FastenerKeys.Details,
            ])
        ),
        (
            "layers",
            List(
                    Object(
                        (
                            "material",
                            Text.Means(
                                "A strength class, a steel grade, plywood, OSB, particleboard, hardboard or DVW."
                            ).Required
                        ),
                        ("thickness", Number(0.5, 5000).Means("mm; of a glued-in rod, the bond length.").Required),
                        ("depth", Number(5, 20_000).Means("mm across the grain, or across a plate.")),
                        (
                            "width",
                            Number(5, 20_000).Means("mm, the other side of the section that holds glued-in rods.")
                        ),
                        (
                            "angle",
                            Number(-360, 360)
                                .Means("Degrees between the force and the grain; at 0 a positive force loads the end.")
                        ),
                        ("endDistance", Distance.Means("mm from the last fastener to this layer's end.")),
                        ("edgeDistance", Distance.Means("mm from the outer row to this layer's nearer edge.")),
                        (
                            "holeDiameter",
                            Number(1, 120)
                                .Means("mm, in a steel plate. An outer plate counts as thin if this is 1.1 d or more.")
                        ),
                        ("density", Number(200, 1500).Means("kg/m³, in place of the class's.")),
                        ("tensileStrength", Number(1, 300).Means("f_t,k of a panel in MPa.")),
                        (
                            "neighbours",
                            Object(("count", Whole(2, 1000).Required), ("distance", Distance.Required))
                                .Means(
                                    "Connections along this timber that split it, and mm between them; for the draft."
                                )
                        ),
                        ("moisture", Number(0, 1).Means("A fraction. The code's rules do not use it."))
                    )
                )
                .Means("In the order that a fastener passes them.")
        ),
        ("step", DescribedParts.Step),
        (
            "pattern",
            Object(
                ("rows", Whole(1, 100).Means("Rows along the grain.")),
                ("perRow", Whole(1, 100)),
                ("a1", Distance.Means("Spacing along the grain, mm.")),
                ("a2", Distance.Means("Spacing across the grain, mm.")),
                ("a3", Distance.Means("End distance, mm.")),
                ("a4", Distance.Means("Edge distance, mm.")),
                (
                    "positions",
                    List(List(Number(-1e5, 1e5)))
                        .Means(
                            "[along, across] the grain for each fastener, in place of rows and spacings; the end lies toward +along."
                        )
                ),
                (
                    "loadedEdge",
                    Choice("near", "far")
                        .Means("Which edge a force across the grain points to. Default: the nearer, which is worse.")
                )
            )
        ),
        (
            "force",
            Force.Means(
                "Design force in kN; tension is positive. It acts across the fasteners, but along glued-in rods and a step joint's strut."
            )
        ),
        ("shear", Force.Means("Design force at right angles to it, kN; checked in both senses.")),
        ("moment", Force.Means("Design moment about the group's centre, kN·m; checked in both senses.")),
        ("axial", Number(0, 1e6).Means("Design force that pulls along the fasteners, kN.")),
        ("shearBeside", Number(0, 1e6).Means("The larger shear beside the joint in the timber that runs through, kN.")),
        (
            "fire",
            Object([
                ("required", SharedKeys.Rating),
                (
                    "curve",
                    Either(
                        Choice("iso834", "astm-e119", "external", "hydrocarbon"),
                        List(
                            Either(
                                List(Number(0, 2000)),
                                Object(("time", Number(0, 2000)), ("temperature", Number(0, 2000)))
                            )
                        )
                    )
                ),
                ("load", Force.Means("kN in fire. Default: η_fi times the force.")),
                ("loadRatio", Number(0.001, 1).Means("The load in fire as a fraction of the cold capacity.")),
                (
                    "gap",
                    Number(0, 1000).Means("mm between the timber ends of a splice. The code's rules do not use it.")
                ),
                ("exposedSides", SharedKeys.Sides),
                ("protection", SharedKeys.Protection),
                ("charringRate", SharedKeys.CharringRate),
                .. Simulated.FireKeys.All,
            ])
        ),
        ("reliability", Reliability.ReliabilityKeys.Shape),
    ];

    public static Connection Read(JToken root, List<string> assumptions)
    {
        JToken? fire = root.Get("fire");
        bool isMean = root.Word("basis") == "mean";
        if (isMean)
        {
            assumptions.Add(
                "The basis is mean: no modification or partial factor applies, so this is no design check."
            );
        }

        return DescribedParts.Read(root, assumptions) with
        {
            ServiceClass = root.Whole("serviceClass") ?? 1,
            Duration = SharedKeys.ReadDuration(root) ?? LoadDuration.MediumTerm,
            Factors = isMean
                ? new()
                {
                    Kmod = 1,
                    GammaM = 1,
                    GammaM0 = 1,
                    GammaM2 = 1,
                    Kfi = 1,
                    EtaFi = SharedKeys.ReadFactors(root).EtaFi,
                }
                : SharedKeys.ReadFactors(root),
            Fire = SharedKeys.ReadExposure(fire),
            StandardFire = fire.Get("curve") is null || (fire.Get("curve") is JValue && fire.Word("curve") == "iso834"),
        };
    }
}
