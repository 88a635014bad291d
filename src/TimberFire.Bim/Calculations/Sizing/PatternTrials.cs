using Newtonsoft.Json.Linq;
using TimberFire.Bim.Results;
using TimberFire.Bim.Simulated;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Sizing;

namespace TimberFire.Bim.Inputs;

/// <summary>Checks one case with one pattern after another.</summary>
/// <param name="root">A copy of the file, into which each pattern is written.</param>
internal sealed class PatternTrials(JObject root, string path, SizeOptions options, CancellationToken cancellation)
{
    /// <summary>Diameters, where the file gives none. From about here the end no longer limits bearing.</summary>
    private const double SteelEndDistance = 3.5;

    /// <summary>Diameters, where the file gives none: a panel gets the loaded end of a dowel in timber.</summary>
    private const double PanelEndDistance = 7;

    private readonly string? loadedEdge = root.Get("pattern").Text("loadedEdge");
    private readonly int? bolts = root.Get("fastener").Whole("bolts");
    private readonly double? force = root.Number("force") * 1e3;
    private readonly Dictionary<Grid, SizedConnection> tried = [];

    public SizedConnection Smallest()
    {
        // One fastener shows what is wrong with the file itself, and which layer the pattern belongs to.
        ConnectionResult single = Read([], 1);
        Connection connection = single.Connection;
        OpenPlate[] plates = connection.Fastener.Type == FastenerType.GluedRod ? [] : [.. OpenPlates(connection)];
        Grid? found = single.Assessment.Capacity is null
            ? null
            : PatternSizing.Fewest(connection, LimitsFor(connection), grid => Check(grid, plates));
        return found is null ? new(force, null, Nearest() ?? single) : tried[found];
    }

    private static JObject PatternOf(Grid grid) =>
        new()
        {
            ["rows"] = grid.Rows,
            ["perRow"] = grid.PerRow,
            ["a1"] = grid.A1,
            ["a2"] = grid.A2,
            ["a3"] = grid.A3,
            ["a4"] = grid.A4,
        };

    private SizingLimits LimitsFor(Connection connection)
    {
        // The rows of rods that run into the depth lie side by side in the width.
        bool isIntoDepth =
            connection.Fastener.Type == FastenerType.GluedRod
            && connection.Layers[connection.LoadedLayer] is TimberLayer { IsEndGrain: false };
        return new()
        {
            Depth = root["layers"]!
                .Where((_, index) => connection.Layers[index] is TimberLayer { RunsThrough: false })
                .Min(layer => layer.Number(isIntoDepth ? "width" : "depth")),
            Rows = root.Get("size").Whole("rows"),
            LargestSpacing = root.Get("size").Number("largestSpacing"),
        };
    }

    // One that fails only in fire comes nearer than any that fails cold.
    private ConnectionResult? Nearest() =>
        tried
            .Values.Select(each => each.Result)
            .MinBy(result =>
                (Math.Max(1, result.Assessment.Utilization ?? 0), result.Assessment.Governing?.Utilization)
            );

    private IEnumerable<OpenPlate> OpenPlates(Connection connection)
    {
        foreach ((int index, Layer layer) in connection.Layers.Index())
        {
            double? depth = root["layers"]![index].Number("depth");
            double? end = root["layers"]![index].Number("endDistance");
            if (layer is not TimberLayer && (depth is null || end is null))
            {
                double diameters = layer is SteelLayer ? SteelEndDistance : PanelEndDistance;
                yield return new(index, depth, end ?? Math.Ceiling(diameters * connection.Fastener.Diameter));
            }
        }
    }

    /// <summary>Null if the pattern does not fit.</summary>
    private Assessment? Check(Grid grid, OpenPlate[] plates)
    {
        cancellation.ThrowIfCancellationRequested();
        PlateOutline[] outlines = Array.ConvertAll(plates, plate => plate.Around(grid));
        foreach (PlateOutline outline in outlines)
        {
            JToken layer = root["layers"]![outline.Layer]!;
            layer["depth"] = outline.Depth;
            layer["endDistance"] = outline.EndDistance;
        }

        ConnectionResult result;
        try
        {
            result = Read(PatternOf(grid), grid.Count);
        }
        catch (JsonFault)
        {
            // The file was read once already, so only the pattern can be at fault.
            return null;
        }

        if (
            options.Simulation is SimulationOptions simulation
            && result.Assessment.Status != Status.Fail
            && result.Connection.Fire.Required is not null
        )
        {
            result = FireFile.RaterFor(root, simulation, options.Threads)(result);
        }

        tried[grid] = new(force, grid, result) { Plates = outlines };
        return result.Assessment;
    }

    private ConnectionResult Read(JObject pattern, int count)
    {
        pattern["loadedEdge"] = loadedEdge is null ? null : (JToken)loadedEdge;
        root["pattern"] = pattern;
        if (bolts is not null)
        {
            root["fastener"]!["bolts"] = Math.Min(bolts.Value, count);
        }

        return ConnectionFile.Read(root, path, ambientOnly: options.Simulation is not null, options.Edition);
    }

    /// <summary>A plate whose outline the file leaves open, in part or whole.</summary>
    /// <param name="Depth">Null follows the timber's.</param>
    private sealed record OpenPlate(int Layer, double? Depth, double EndDistance)
    {
        public PlateOutline Around(Grid grid) => new(Layer, Depth ?? grid.Depth, EndDistance);
    }
}
