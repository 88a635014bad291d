using Newtonsoft.Json.Linq;
using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The key "layers" of a described connection: what each is made of, without its outline.</summary>
internal static class DescribedLayers
{
    private static readonly JsonShape OneLayer = Object(
        (
            "material",
            Text.Means("A strength class, a steel grade, plywood, OSB, particleboard, hardboard or DVW.").Required
        ),
        ("thickness", Number(0.5, 5000).Means("mm; of a glued-in rod, the bond length.").Required),
        ("depth", Number(5, 20_000).Means("mm across the grain, or across a plate.")),
        ("width", Number(5, 20_000).Means("mm, the other side of the section that holds glued-in rods.")),
        (
            "angle",
            Number(-360, 360).Means("Degrees between the force and the grain; at 0 a positive force loads the end.")
        ),
        ("endDistance", SharedKeys.Distance.Means("mm from the last fastener to this layer's end.")),
        ("edgeDistance", SharedKeys.Distance.Means("mm from the outer row to this layer's nearer edge.")),
        (
            "holeDiameter",
            Number(1, 120).Means("mm, in a steel plate. An outer plate counts as thin if this is 1.1 d or more.")
        ),
        ("density", Number(200, 1500).Means("kg/m³, in place of the class's.")),
        ("tensileStrength", Number(1, 300).Means("f_t,k of a panel in MPa.")),
        (
            "neighbours",
            Object(("count", Whole(2, 1000).Required), ("distance", SharedKeys.Distance.Required))
                .Means("Connections along this timber that split it, and mm between them; for the draft.")
        ),
        ("moisture", Number(0, 1).Means("A fraction. The code's rules do not use it."))
    );

    public static JsonShape Shape { get; } = List(OneLayer).Means("In the order that a fastener passes them.");

    private static IEnumerable<string> MaterialNames =>
        [
            .. StrengthClasses.All.Select(row => row.Name),
            .. SteelGrade.All.Select(row => row.Name),
            .. Enum.GetValues<PanelType>().Select(PanelLayer.NameOf),
        ];

    public static Layer[] Read(JToken list, Fastener fastener)
    {
        Layer[] layers = [.. list.Select(layer => ReadLayer(layer, fastener))];
        int fewest = fastener.Type == FastenerType.GluedRod ? 1 : 2;
        return layers.Length >= fewest && layers.Any(layer => layer is TimberLayer)
            ? layers
            : throw new JsonFault(list, DescribedPartMessages.TooFewLayers);
    }

    /// <summary>Degrees between the force and the layer's grain.</summary>
    public static double AngleOf(JToken layer) => layer.Number("angle") ?? 0;

    /// <summary>The indices of the timber layers.</summary>
    public static int[] Timbers(Connection connection) =>
        [.. Enumerable.Range(0, connection.Layers.Count).Where(layer => connection.Layers[layer] is TimberLayer)];

    private static Layer ReadLayer(JToken layer, Fastener fastener)
    {
        string name = layer.Text("material")!;
        double thickness = (double)layer["thickness"]!;
        if (SteelGrade.Find(name) is SteelGrade steel)
        {
            double? hole = layer.Number("holeDiameter");
            return hole < (fastener.CoreDiameter ?? fastener.Diameter)
                ? throw new JsonFault(layer["holeDiameter"]!, DescribedPartMessages.NarrowHole)
                : new SteelLayer(steel, thickness) { Hole = hole };
        }

        if (JointMaterials.FindPanel(name) is PanelType panel)
        {
            return new PanelLayer(panel, thickness)
            {
                Density = layer.Number("density"),
                Tension = layer.Number("tensileStrength"),
            };
        }

        StrengthClass timber = StrengthClasses.Find(name)
            ?? throw new JsonFault(
                layer["material"]!,
                DescribedPartMessages.NoLayerMaterial(name, Spelling.Suggest(name, MaterialNames))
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
}
