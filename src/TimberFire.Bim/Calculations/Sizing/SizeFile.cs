using Newtonsoft.Json.Linq;
using TimberFire.Bim.Results;
using TimberFire.Bim.Simulated;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Sizing;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

public sealed record SizeOptions
{
    /// <summary>In place of the file's own.</summary>
    public Edition? Edition { get; init; }

    /// <summary>Null rates each candidate by the code's fire rules.</summary>
    public SimulationOptions? Simulation { get; init; }

    /// <summary>Null uses every core. The number never changes a result.</summary>
    public int? Threads { get; init; }
}

/// <summary>Sizes the connection of a connection file. Each candidate is that file with another pattern, so a result can be pasted back into it.</summary>
public static class SizeFile
{
    private const int MostCases = 2000;

    internal static JsonShape Keys { get; } =
        Object(
                ("forces", List(Number(-1e6, 1e6)).Means("kN, each in place of 'force'.")),
                ("diameters", List(Number(1, 99)).Means("mm")),
                (
                    "classes",
                    List(Either(Text, Object(("material", Text.Required), ("density", Number(200, 1500)))))
                        .Means("Each for all timber layers.")
                ),
                ("rows", Whole(1, 100).Means("Default: as many as serve best.")),
                ("largestSpacing", Number(5, 5000).Means("mm along the grain. Default: 14 diameters."))
            )
            .Means("For 'size' only. Lists give a table of all their combinations.");

    /// <exception cref="InputException">The file cannot be used.</exception>
    public static SizingResult Size(
        string path,
        SizeOptions? options = null,
        CancellationToken cancellation = default
    ) => JsonInput.Read(path, ConnectionFile.Shape, root =>
        {
            options ??= new();
            if (root.Get("step") is JToken step)
            {
                throw new JsonFault(
                    step,
                    "a step joint has no pattern to size; 'connection' suggests changes to one that fails."
                );
            }

            JObject[] cases = [.. Cases((JObject)root)];
            Workers workers = new(options.Simulation is null ? options.Threads : 1, cancellation);
            bool isTable =
                (root.Get("size").Get("forces") ?? root.Get("size").Get("diameters") ?? root.Get("size").Get("classes"))
                is not null;
            return new SizingResult(
                root.Text("name") ?? Path.GetFileNameWithoutExtension(path),
                workers.Map(cases, (each, _) => new Candidates(each, path, options, cancellation).Smallest()),
                isTable
            );
        });

    private static IEnumerable<JObject> Cases(JObject root)
    {
        (JToken?[] classes, JToken?[] forces, JToken?[] diameters) = (
            Listed("classes"),
            Listed("forces"),
            Listed("diameters")
        );
        if ((long)classes.Length * forces.Length * diameters.Length > MostCases)
        {
            throw new JsonFault(root["size"]!, $"the lists give more than {MostCases} combinations.");
        }

        return classes.SelectMany(timber =>
            forces.SelectMany(force => diameters.Select(diameter => With(root, timber, force, diameter)))
        );

        JToken?[] Listed(string key) =>
            root.Get("size").Get(key) is not JToken list ? [null]
            : list.HasValues ? [.. list]
            : throw new JsonFault(list, "the list is empty.");
    }

    private static JObject With(JObject root, JToken? timber, JToken? force, JToken? diameter)
    {
        JObject copy = (JObject)root.DeepClone();
        copy["force"] = force ?? copy["force"];
        if (diameter is not null && copy.Get("fastener") is JToken fastener)
        {
            fastener["diameter"] = diameter;
        }

        foreach (
            JToken layer in timber is null
                ? []
                : copy.Get("layers")
                    .OneOrMany()
                    .Where(layer => Design.Materials.StrengthClasses.Find(layer.Text("material")!) is not null)
        )
        {
            layer["material"] = SharedKeys.ReadClass(timber.Get("material") ?? timber!).Name;
            layer["density"] = timber.Get("density");
        }

        return (copy.Get("force") ?? copy.Get("shear") ?? copy.Get("moment") ?? copy.Get("axial")) is not null
            ? copy
            : throw new JsonFault(root, "there is nothing to size for: give 'force'.");
    }

    /// <summary>A plate whose outline the file leaves open, in part or whole.</summary>
    /// <param name="Depth">Null follows the timber's.</param>
    private sealed record OpenPlate(int Layer, double? Depth, double EndDistance);

    /// <summary>One case, with one pattern after another.</summary>
    private sealed class Candidates(JObject root, string path, SizeOptions options, CancellationToken cancellation)
    {
        private readonly string? loadedEdge = root.Get("pattern").Text("loadedEdge");
        private readonly int? bolts = root.Get("fastener").Whole("bolts");
        private readonly Dictionary<Grid, SizedConnection> tried = [];
        private OpenPlate[] plates = [];

        public SizedConnection Smallest()
        {
            // One fastener shows what is wrong with the file itself, and which layer the pattern belongs to.
            ConnectionResult single = Read([], 1);
            Connection connection = single.Connection;
            JToken layers = root["layers"]!,
                size = root.Get("size") ?? new JObject();
            plates = connection.Fastener.Type == FastenerType.GluedRod ? [] : [.. OpenPlates(connection)];
            bool isIntoDepth =
                connection.Fastener.Type == FastenerType.GluedRod
                && connection.Layers[connection.LoadedLayer] is TimberLayer { IsEndGrain: false };
            SizingLimits limits = new()
            {
                Depth = layers
                    .Where((_, index) => connection.Layers[index] is TimberLayer { RunsThrough: false })
                    .Min(layer => layer.Number(isIntoDepth ? "width" : "depth")),
                Rows = size.Whole("rows"),
                LargestSpacing = size.Number("largestSpacing"),
            };
            if (single.Assessment.Capacity is not null && PatternSizing.Fewest(connection, limits, Check) is Grid found)
            {
                return tried[found];
            }

            // One that fails only in fire comes nearer than any that fails cold.
            ConnectionResult? nearest = tried
                .Values.Select(each => each.Result)
                .MinBy(result =>
                    (Math.Max(1, result.Assessment.Utilization ?? 0), result.Assessment.Governing?.Utilization)
                );
            return new(root.Number("force") * 1e3, null, nearest ?? single);
        }

        private IEnumerable<OpenPlate> OpenPlates(Connection connection)
        {
            foreach ((int index, Layer layer) in connection.Layers.Index())
            {
                (double? depth, double? end) = (
                    root["layers"]![index].Number("depth"),
                    root["layers"]![index].Number("endDistance")
                );
                if (layer is not TimberLayer && (depth is null || end is null))
                {
                    yield return new(
                        index,
                        depth,
                        end ?? Math.Ceiling((layer is SteelLayer ? 3.5 : 7) * connection.Fastener.Diameter)
                    );
                }
            }
        }

        private Assessment? Check(Grid grid)
        {
            cancellation.ThrowIfCancellationRequested();
            PlateOutline[] outlines = Array.ConvertAll(plates, plate => new PlateOutline(
                plate.Layer,
                plate.Depth ?? grid.Depth,
                plate.EndDistance
            ));
            foreach (PlateOutline outline in outlines)
            {
                JToken layer = root["layers"]![outline.Layer]!;
                (layer["depth"], layer["endDistance"]) = (outline.Depth, outline.EndDistance);
            }

            ConnectionResult result;
            try
            {
                result = Read(
                    new()
                    {
                        ["rows"] = grid.Rows,
                        ["perRow"] = grid.PerRow,
                        ["a1"] = grid.A1,
                        ["a2"] = grid.A2,
                        ["a3"] = grid.A3,
                        ["a4"] = grid.A4,
                    },
                    grid.Count
                );
            }
            catch (JsonFault)
            {
                // The file was read once already, so only the pattern can be at fault: it does not fit.
                return null;
            }

            bool needsRating =
                options.Simulation is not null
                && result.Assessment.Status != Status.Fail
                && result.Connection.Fire.Required is not null;
            result = needsRating ? FireFile.RaterFor(root, options.Simulation!, options.Threads)(result) : result;
            tried[grid] = new(root.Number("force") * 1e3, grid, result) { Plates = outlines };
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
    }
}
