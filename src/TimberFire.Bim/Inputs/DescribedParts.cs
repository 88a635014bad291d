using Newtonsoft.Json.Linq;
using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using static System.FormattableString;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>Turns a connection file's fastener, layers and pattern, or its step joint, into a connection.</summary>
internal static class DescribedParts
{
    public static JsonShape Step { get; } =
        Object(
                ("strut", Text.Means("Its strength class.").Required),
                ("beam", Text.Means("Its strength class.").Required),
                ("angle", Number(5, 85).Means("Degrees between strut and beam.").Required),
                ("width", SharedKeys.Size.Means("mm, of the contact.").Required),
                ("strutDepth", SharedKeys.Size.Required),
                ("beamDepth", SharedKeys.Size.Required),
                ("toothDepth", SharedKeys.Size.Means("t_v in mm, of the front tooth.").Required),
                ("heel", SharedKeys.Size.Means("l_v in mm, from the front tooth to the beam's end.").Required),
                (
                    "rear",
                    Object(("toothDepth", SharedKeys.Size.Required), ("heel", SharedKeys.Size.Required))
                        .Means("The second tooth of a double step joint.")
                ),
                ("faceAngle", Number(0, 85).Means("γ in degrees. Default: half the angle."))
            )
            .Means("A step joint, in place of fastener, layers and pattern. A negative force presses it shut.");

    public static Connection Read(JToken root, List<string> assumptions)
    {
        if (root.Get("step") is JToken step)
        {
            return (root.Get("fastener") ?? root.Get("layers") ?? root.Get("pattern")) is null
                ? ReadStep(step)
                : throw new JsonFault(step, "a step joint has no 'fastener', 'layers' or 'pattern'.");
        }

        JToken keys = root.Get("fastener") ?? throw new JsonFault(root, "'fastener' is missing.");
        JToken list = root.Get("layers") ?? throw new JsonFault(root, "'layers' is missing.");
        Fastener fastener = ReadFastener(keys, assumptions);
        Layer[] layers = [.. list.Select(layer => ReadLayer(layer, fastener))];
        if (
            layers.Length < (fastener.Type == FastenerType.GluedRod ? 1 : 2)
            || !layers.Any(layer => layer is TimberLayer)
        )
        {
            throw new JsonFault(list, "a connection needs two layers or more, one of them timber.");
        }

        double inclination = 90 - (keys.Number("angle") ?? 90);
        Connection connection = new(fastener, Reached(layers, keys, fastener, inclination, assumptions), [])
        {
            DirectionKnown = true,
            Inclination = inclination,
        };
        connection = new DescribedPattern(root, assumptions).Place(connection);
        if (fastener.Bolts > connection.Count)
        {
            throw new JsonFault(keys["bolts"]!, "there are more bolts than fasteners.");
        }

        if (inclination > 0 && fastener.Type == FastenerType.Screw)
        {
            assumptions.Add(
                "The screws lean in the line of the force, so that it pulls them; a force that changes its sense needs crossed pairs."
            );
            bool pullsAlongX = (connection.LoadedLayer == 0) == !(root.Number("force") < 0);
            connection = connection with { Lean = pullsAlongX ? 0 : 180 };
        }

        return connection;
    }

    private static Connection ReadStep(JToken step)
    {
        StepJoint joint = new(
            (double)step["angle"]!,
            (double)step["width"]!,
            (double)step["strutDepth"]!,
            (double)step["beamDepth"]!,
            ToothOf(step)
        )
        {
            Rear = step.Get("rear") is JToken rear ? ToothOf(rear) : null,
            FaceAngle = step.Number("faceAngle"),
        };
        return joint.Rear?.Heel <= joint.Front.Heel
            ? throw new JsonFault(
                step["rear"]!["heel"]!,
                "the second tooth lies farther from the beam's end than the first, so its heel must be longer."
            )
            : joint.Between(SharedKeys.ReadClass(step["strut"]!), SharedKeys.ReadClass(step["beam"]!));

        static Tooth ToothOf(JToken tooth) => new((double)tooth["toothDepth"]!, (double)tooth["heel"]!);
    }

    private static Layer ReadLayer(JToken layer, Fastener fastener)
    {
        (string name, double thickness) = (layer.Text("material")!, (double)layer["thickness"]!);
        if (SteelGrade.Find(name) is SteelGrade steel)
        {
            return layer.Number("holeDiameter") < (fastener.CoreDiameter ?? fastener.Diameter)
                ? throw new JsonFault(layer["holeDiameter"]!, "the hole is narrower than the fastener.")
                : new SteelLayer(steel, thickness) { Hole = layer.Number("holeDiameter") };
        }

        if (JointMaterials.FindPanel(name) is PanelType panel)
        {
            return new PanelLayer(panel, thickness)
            {
                Density = layer.Number("density"),
                Tension = layer.Number("tensileStrength"),
            };
        }

        IEnumerable<string> known =
        [
            .. StrengthClasses.All.Select(row => row.Name),
            .. SteelGrade.All.Select(row => row.Name),
            .. Enum.GetValues<PanelType>().Select(PanelLayer.NameOf),
        ];
        StrengthClass timber = StrengthClasses.Find(name)
            ?? throw new JsonFault(
                layer["material"]!,
                $"'{name}' is no strength class, steel grade or panel.{Spelling.Suggest(name, known)}"
            );
        return new TimberLayer(
            layer.Number("density") is double density ? timber with { Density = density } : timber,
            thickness
        )
        {
            Neighbours = layer.Get("neighbours") is JToken others
                ? new(others.Whole("count")!.Value, (double)others["distance"]!)
                : null,
        };
    }

    // A nail or screw bears in the last layer only as far as it reaches.
    private static Layer[] Reached(
        Layer[] layers,
        JToken keys,
        Fastener fastener,
        double inclination,
        List<string> assumptions
    )
    {
        if (!fastener.IsDriven || layers[^1] is not TimberLayer last)
        {
            return layers;
        }

        if (keys.Number("length") is not double length)
        {
            assumptions.Add("The points reach through the whole of the last layer (length).");
            return layers;
        }

        double reach = Math.Min(
            last.Thickness,
            Math.Round((length * double.CosPi(inclination / 180)) - layers[..^1].Sum(layer => layer.Thickness), 2)
        );
        return reach > 0
            ? [.. layers[..^1], last with { Thickness = reach, Beyond = last.Thickness - reach }]
            : throw new JsonFault(keys["length"]!, "the fastener does not reach the last layer.");
    }

    private static Fastener ReadFastener(JToken keys, List<string> assumptions)
    {
        (FastenerType type, double diameter) = (FastenerKeys.ReadType(keys)!.Value, (double)keys["diameter"]!);
        JToken? washer = keys.Get("washer");
        Fastener fastener = new Fastener(type, diameter, null)
        {
            Washer =
                washer is null ? null
                : washer.Number("diameter") > diameter ? new((double)washer["diameter"]!, washer.Number("thickness"))
                : throw new JsonFault(washer, "the washer is no wider than the fastener."),
            Bolts = keys.Whole("bolts"),
            Projection = keys.Number("projection") ?? 0,
            PlugDepth = keys.Number("plugDepth") ?? 0,
        }.With(keys);
        if (keys.Number("coreDiameter") >= diameter || keys.Number("headDiameter") <= diameter)
        {
            throw new JsonFault(keys, "the core must be thinner than the fastener, and the head wider.");
        }

        if (fastener.Material is null)
        {
            return fastener with
            {
                Steel = ReadSteel(keys, assumptions) ?? ElementMaterial.WeakestFastener(type, assumptions.Add),
            };
        }

        return type == FastenerType.Dowel && (keys.Get("grade") ?? keys.Get("fu") ?? keys.Get("fy")) is null
            ? fastener
            : throw new JsonFault(
                keys,
                $"{fastener.Material.Name} is a material for the type dowel, without 'grade', 'fu' or 'fy'."
            );
    }

    private static SteelGrade? ReadSteel(JToken keys, List<string> assumptions)
    {
        (double? fu, double? fy) = (keys.Number("fu"), keys.Number("fy"));
        SteelGrade? steel = keys.Get("grade") is JToken grade ? SharedKeys.ReadGrade(grade) : null;
        if (fu is null && fy is null)
        {
            return steel;
        }

        double ultimate = fu ?? Math.Max(steel?.Ultimate ?? 0, fy!.Value);
        if (fu is null && steel is null)
        {
            assumptions.Add("The fastener's tensile strength is taken as its yield strength (fu).");
        }

        return fy > ultimate
            ? throw new JsonFault(keys["fy"]!, "fy is above fu.")
            : new(Invariant($"f_u {ultimate:0.#}"), fy ?? 0.6 * ultimate, ultimate);
    }
}
