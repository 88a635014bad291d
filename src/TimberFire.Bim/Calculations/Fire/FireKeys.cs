using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using TimberFire.Simulation;
using TimberFire.Simulation.Heat;

namespace TimberFire.Bim.Simulated;

/// <summary>Reads the keys of a connection file that only the simulation uses.</summary>
internal static class FireKeys
{
    /// <summary>°C. The standard curves stay below this for six hours, so a hotter table is taken as a slip.</summary>
    private const double HottestGas = 1400;

    /// <summary>°C at which a fire starts, where its table starts later.</summary>
    private const double RoomTemperature = 20;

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
            MoistureLayer = fire.Flag("moistureLayer") ?? false,
            Timber = fire.Get("timberProperties") is JToken own ? ReadProperties(own) : TimberProperties.AnnexB,
        };
    }

    /// <summary>On the mean basis, a layer without a density of its own takes its class's mean.</summary>
    public static Connection OnBasis(JToken root, Connection connection) =>
        root.Word("basis") == "mean"
            ? connection with
            {
                Layers = [.. connection.Layers.Zip(root.Get("layers").OneOrMany(), WithMeanDensity)],
            }
            : connection;

    public static (double X, double Y, double Z)[] ReadProbes(JToken root) =>
        [.. root.Get("fire").Get("probes").OneOrMany().Select(ReadProbe)];

    private static Layer WithMeanDensity(Layer layer, JToken keys) =>
        layer is TimberLayer { Material.MeanDensity: double mean } timber && keys.Get("density") is null
            ? timber with
            {
                Material = timber.Material with { Density = mean },
            }
            : layer;

    private static (double X, double Y, double Z) ReadProbe(JToken probe) =>
        probe.Count() == 3
            ? ((double)probe[0]!, (double)probe[1]!, (double)probe[2]!)
            : throw new JsonFault(probe, FireKeyMessages.NoProbe);

    private static FireCurve ReadCurve(JToken? fire) =>
        fire.Get("curve") is JArray table
            ? ReadCurveTable(table)
            : fire.Word("curve") switch
            {
                "astm-e119" => fire.Flag("furnaceCorrection") == false ? FireCurve.AstmE119Nominal : FireCurve.AstmE119,
                "external" => FireCurve.External,
                "hydrocarbon" => FireCurve.Hydrocarbon,
                _ => FireCurve.Iso834,
            };

    private static FireCurve ReadCurveTable(JArray table)
    {
        IReadOnlyList<(double X, double Y)> points = ReadPolyline(
            table,
            FireKeyMessages.CurvePoint,
            0,
            HottestGas
        ).Points;
        return FireCurve.Table(new(points[0].X > 0 ? points.Prepend((0, RoomTemperature)) : points));
    }

    private static TimberProperties ReadProperties(JToken own)
    {
        TimberProperties code = TimberProperties.AnnexB;
        return new(
            Table("conductivity", FireKeyMessages.PropertyPoint("W/mK"), least: 0.01, most: 10) ?? code.Conductivity,
            Table("specificHeat", FireKeyMessages.PropertyPoint("J/kgK"), least: 100, most: 2e5) ?? code.SpecificHeat,
            Table("densityRatio", FireKeyMessages.RatioPoint, least: 0, most: 2) ?? code.DensityRatio
        )
        {
            AlongGrain = own.Number("alongGrain") ?? code.AlongGrain,
            Emissivity = own.Number("emissivity") ?? code.Emissivity,
        };

        Polyline? Table(string key, Message form, double least, double most) =>
            own.Get(key) is JToken table ? ReadPolyline(table, form, least, most) : null;
    }

    private static Polyline ReadPolyline(JToken table, Message form, double least, double most)
    {
        List<(double X, double Y)> points = [];
        foreach (JToken entry in table)
        {
            (double? x, double? y) = entry is JArray { Count: 2 } pair
                ? ((double)pair[0], (double)pair[1])
                : (entry.Number("time"), entry.Number("temperature"));
            if (x is null || !(y >= least && y <= most))
            {
                throw new JsonFault(entry, FireKeyMessages.WrongPoint(form, least, most));
            }

            if (points.Count > 0 && x < points[^1].X)
            {
                throw new JsonFault(entry, FireKeyMessages.NotRising);
            }

            points.Add((x.Value, y.Value));
        }

        return points.Count > 0 ? new(points) : throw new JsonFault(table, FireKeyMessages.NoPoints(form));
    }
}
