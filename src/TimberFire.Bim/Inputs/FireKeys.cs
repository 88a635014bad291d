using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Design.Connections;
using TimberFire.Simulation;
using TimberFire.Simulation.Heat;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Simulated;

/// <summary>The keys of a connection file that only the simulation reads.</summary>
internal static class FireKeys
{
    private const double HottestGas = 1400;

    /// <summary>Within "fire".</summary>
    public static (string, JsonShape)[] All { get; } =
    [
        (
            "furnaceCorrection",
            Flag.Means("For astm-e119: the higher flux of a furnace with shielded thermocouples. Default true.")
        ),
        ("moistureLayer", Flag.Means("Simulate 3 mm of wet timber on each plate. Default false.")),
        (
            "timberProperties",
            Object(
                    ("conductivity", Pairs("W/mK across the grain")),
                    ("specificHeat", Pairs("J/kgK at 12 % moisture, with the heat of evaporation")),
                    ("densityRatio", Pairs("density over the dry density")),
                    ("alongGrain", Number(1, 4).Means("Conductivity along the grain over that across it. Default 2.")),
                    ("emissivity", Number(0.1, 1).Means("Default 0.8."))
                )
                .Means("For the simulation, in place of EN 1995-1-2 Annex B.")
        ),
        (
            "probes",
            List(List(Number(-1e5, 1e5)))
                .Means(
                    "[along, across, through] in mm: from the group's centre, and from the first layer's outer face."
                )
        ),
    ];

    public static SimulationSettings ReadSettings(JToken root, Resolution resolution)
    {
        JToken? fire = root.Get("fire");
        return new()
        {
            Curve = ReadCurve(fire),
            Resolution = resolution,
            MeanBasis = root.Word("basis") == "mean",
            Gap = fire.Number("gap"),
            Moisture = [.. root.Get("layers").OneOrMany().Select(layer => layer.Number("moisture"))],
            MoistureLayer = (bool?)fire.Get("moistureLayer") ?? false,
            Timber = fire.Get("timberProperties") is JToken own ? ReadProperties(own) : TimberProperties.AnnexB,
        };
    }

    /// <summary>On the mean basis, a layer without a density of its own takes its class's mean.</summary>
    public static Connection OnBasis(JToken root, Connection connection) =>
        root.Word("basis") != "mean"
            ? connection
            : connection with
            {
                Layers =
                [
                    .. connection.Layers.Zip(root.Get("layers").OneOrMany(), (layer, token) =>
                        layer is TimberLayer { Material.MeanDensity: double mean } timber
                        && token.Get("density") is null
                            ? timber with
                            {
                                Material = timber.Material with { Density = mean },
                            }
                            : layer
                    ),
                ],
            };

    public static (double X, double Y, double Z)[] ReadProbes(JToken root) =>
        [
            .. root.Get("fire")
                .Get("probes")
                .OneOrMany()
                .Select(probe =>
                    probe.Count() == 3
                        ? ((double)probe[0]!, (double)probe[1]!, (double)probe[2]!)
                        : throw new JsonFault(probe, "expected [along, across, through].")
                ),
        ];

    private static JsonShape Pairs(string value) =>
        List(List(Number(0, 1e6))).Means($"[°C, {value}], by rising temperature.");

    private static FireCurve ReadCurve(JToken? fire) =>
        fire.Get("curve") is JArray table
            ? ReadTable(table)
            : fire.Word("curve") switch
            {
                "astm-e119" => (bool?)fire.Get("furnaceCorrection") == false
                    ? FireCurve.AstmE119Nominal
                    : FireCurve.AstmE119,
                "external" => FireCurve.External,
                "hydrocarbon" => FireCurve.Hydrocarbon,
                _ => FireCurve.Iso834,
            };

    private static FireCurve ReadTable(JArray table)
    {
        IReadOnlyList<(double X, double Y)> points = ReadPolyline(table, "[minutes, °C]", 0, HottestGas).Points;
        return FireCurve.Table(new(points[0].X > 0 ? points.Prepend((0, 20)) : points));
    }

    private static TimberProperties ReadProperties(JToken own)
    {
        TimberProperties code = TimberProperties.AnnexB;
        return new(
            Table("conductivity", "W/mK", 0.01, 10) ?? code.Conductivity,
            Table("specificHeat", "J/kgK", 100, 2e5) ?? code.SpecificHeat,
            Table("densityRatio", "ratio", 0, 2) ?? code.DensityRatio
        )
        {
            AlongGrain = own.Number("alongGrain") ?? code.AlongGrain,
            Emissivity = own.Number("emissivity") ?? code.Emissivity,
        };

        Polyline? Table(string key, string unit, double least, double most) =>
            own.Get(key) is JToken table ? ReadPolyline(table, $"[°C, {unit}]", least, most) : null;
    }

    private static Polyline ReadPolyline(JToken table, string form, double least, double most)
    {
        List<(double X, double Y)> points = [];
        foreach (JToken entry in table)
        {
            (double? x, double? y) = entry is JArray { Count: 2 } pair
                ? ((double)pair[0], (double)pair[1])
                : (entry.Number("time"), entry.Number("temperature"));
            if (x is null || !(y >= least && y <= most))
            {
                throw new JsonFault(
                    entry,
                    FormattableString.Invariant($"expected {form}, the second between {least} and {most}.")
                );
            }

            points.Add(
                points.Count == 0 || x >= points[^1].X
                    ? (x.Value, y.Value)
                    : throw new JsonFault(entry, "the table must be in rising order.")
            );
        }

        return points.Count > 0 ? new(points) : throw new JsonFault(table, $"expected a list of {form}.");
    }
}
