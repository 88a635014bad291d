using Newtonsoft.Json.Linq;
using TimberFire.Bim.Results;
using TimberFire.Design;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Design.Sizing;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>One connection, described in a JSON file. The force acts along x.</summary>
public static class ConnectionFile
{
    private static readonly JsonShape Force = Number(-1e6, 1e6);
    private static readonly JsonShape Distance = Number(0.1, 200_000);

    /// <summary>All keys but the header's, which a project file holds for its connections.</summary>
    internal static (string Key, JsonShape Shape)[] Keys { get; } =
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

    internal static JsonShape Shape { get; } = Object([.. SharedKeys.Header, .. Keys, ("size", SizeFile.Keys)]);

    /// <param name="edition">In place of the file's own.</param>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static ConnectionResult Check(string path, Edition? edition) => JsonInput.Read(path, Shape, root =>
        {
            ConnectionResult result = Read(root, path, ambientOnly: false, edition);
            IReadOnlyList<Design.Checks.Suggestion> suggestions = ConnectionRemedies.For(
                result.Connection,
                result.Assessment,
                changed => ConnectionDesign.Check(changed, result.Loads)
            );
            return result with { Assessment = result.Assessment with { Suggestions = suggestions } };
        });

    /// <exception cref="InputException">The file cannot be used.</exception>
    public static ConnectionResult Check(string path) => Check(path, null);

    /// <param name="ambientOnly">Leaves the fire rating, and loadRatio, to the caller.</param>
    internal static ConnectionResult Read(JToken root, string path, bool ambientOnly, Edition? edition = null)
    {
        List<string> assumptions = [];
        Connection connection = ReadConnection(root, assumptions) with
        {
            Edition = edition ?? SharedKeys.ReadEdition(root),
        };
        List<ConnectionLoad> loads = ReadLoads(root, connection, ambientOnly, assumptions);
        ConnectionAssessment assessment = ambientOnly
            ? ConnectionDesign.CheckAmbient(connection, loads)
            : ConnectionDesign.Check(connection, loads);
        string name = root.Text("name") ?? Path.GetFileNameWithoutExtension(path);
        return new ConnectionResult
        {
            Id = name,
            Name = name,
            Connection = connection,
            Loads = loads,
            ForceSource = loads.Count > 0 ? ForceSource.Table : ForceSource.None,
            Assessment = assessment with { Assumptions = [.. assumptions, .. assessment.Assumptions] },
        };
    }

    internal static Connection ReadConnection(JToken root, List<string> assumptions)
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

    /// <summary>N is the file's force, Vz its shear, My its moment, and Vy what pulls along the fasteners.</summary>
    internal static IEnumerable<ConnectionLoad> LoadsOf(
        Connection connection,
        Forces forces,
        double? shearBeside = null
    ) =>
        connection.Fastener.Type == FastenerType.GluedRod
            ? Checking
                .ConnectionLoads.InBothSenses(forces, new(1, 0), 0, forces.Vz, forces.My, null)
                .Select(load => load with { Moment = 0, Axial = forces.N, Prying = new(0, load.Moment) })
            : Checking
                .ConnectionLoads.InBothSenses(forces, new(1, 0), forces.N, forces.Vz, forces.My, shearBeside)
                .Select(load => load with { Axial = Math.Abs(forces.Vy) });

    internal static List<ConnectionLoad> ReadLoads(
        JToken root,
        Connection connection,
        bool ambientOnly,
        List<string> assumptions
    )
    {
        List<ConnectionLoad> loads = [];
        (double? force, double? shear, double? moment, double? axial) = (
            root.Number("force") * 1e3,
            root.Number("shear") * 1e3,
            root.Number("moment") * 1e6,
            root.Number("axial") * 1e3
        );
        if (axial is not null && connection.Fastener.Type == FastenerType.GluedRod)
        {
            throw new JsonFault(
                root["axial"]!,
                "the force along glued-in rods is 'force', and that across them 'shear'."
            );
        }

        Forces ambient = new()
        {
            Duration = connection.Duration,
            N = force ?? 0,
            Vy = axial ?? 0,
            Vz = shear ?? 0,
            My = moment ?? 0,
        };
        double? beside = root.Number("shearBeside") * 1e3;
        if ((force ?? shear ?? moment ?? axial) is not null)
        {
            loads.AddRange(LoadsOf(connection, ambient, beside));
            assumptions.AddRange(connection.Step is null ? [Checking.ConnectionLoads.AtCentre] : []);
        }

        JToken? fire = root.Get("fire");
        double? inFire = fire.Number("load") * 1e3;
        if (inFire is not null && fire.Get("loadRatio") is not null)
        {
            throw new JsonFault(fire!, "give 'load' or 'loadRatio', not both.");
        }

        if (fire.Number("loadRatio") is double ratio && !ambientOnly)
        {
            assumptions.Add("loadRatio is taken as a fraction of the yield model's characteristic capacity.");
            inFire =
                ratio
                * ConnectionDesign
                    .CheckAmbient(
                        connection with
                        {
                            Factors = new() { Kmod = 1, GammaM = 1 },
                        },
                        []
                    )
                    .Capacity?.GroupDesign;
        }

        if (inFire is double load)
        {
            // The load in fire stands for the force, in its sense; shear and moment shrink with it.
            bool axialOnly = ambient is { Vy: 0, Vz: 0, My: 0 };
            Forces hot =
                axialOnly ? ambient with { N = ambient.N < 0 ? -Math.Abs(load) : load }
                : ambient.N != 0 ? ambient.Scaled(Math.Abs(load / ambient.N))
                : throw new JsonFault(
                    fire!,
                    "a load in fire stands for 'force', which is zero here. Set factors.etaFi instead."
                );
            loads.AddRange(
                LoadsOf(
                    connection,
                    hot with
                    {
                        Situation = Situation.Fire,
                    },
                    ambient.N == 0 ? null : beside * hot.N / ambient.N
                )
            );
        }

        return loads;
    }
}
