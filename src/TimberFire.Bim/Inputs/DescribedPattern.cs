using Newtonsoft.Json.Linq;
using TimberFire.Design.Connections;

namespace TimberFire.Bim.Inputs;

/// <summary>Turns a connection file's pattern, depths and angles into fastener positions and each layer's outline.</summary>
internal sealed class DescribedPattern(JToken root, List<string> assumptions)
{
    private const string Centred =
        "Where no edge distance is given, the pattern lies in the middle of the timber's depth.";

    private readonly JToken? pattern = root.Get("pattern");
    private readonly JToken[] layers = [.. root["layers"]!];

    public Connection Place(Connection connection)
    {
        if (connection.Fastener.Type == FastenerType.GluedRod)
        {
            return PlaceRods(connection);
        }

        // The pattern belongs to the timber that lies most nearly along the force.
        int[] timbers = [.. Enumerable.Range(0, layers.Length).Where(layer => connection.Layers[layer] is TimberLayer)];
        int main = timbers.MinBy(layer => Math.Abs(double.SinPi(AngleOf(layer) / 180)));
        double[] directions =
        [
            .. Enumerable
                .Range(0, layers.Length)
                .Select(layer => timbers.Contains(layer) ? AngleOf(layer) : AngleOf(main)),
        ];
        double crossing = timbers.Select(layer => directions[layer] - directions[main]).FirstOrDefault(IsAcross);
        Point[] positions =
        [
            .. Positions(crossing, connection.Fastener.Diameter).Select(point => point.Rotated(directions[main])),
        ];
        return connection with
        {
            Positions = positions,
            LoadedLayer = main,
            Layers =
            [
                .. connection.Layers.Select(
                    (layer, index) =>
                        Outlined(
                            layer,
                            layers[index],
                            positions,
                            directions[index],
                            (index - main) % 2 != 0,
                            IsAcross(directions[index] - directions[main])
                        )
                ),
            ],
        };
    }

    private static bool IsAcross(double degrees) => Math.Abs(double.SinPi(degrees / 180)) > 0.01;

    // Rows lie one above the other. A layer's angle is that of the rods to its grain, since the force runs along them.
    private Connection PlaceRods(Connection connection)
    {
        Point[] positions = Positions(0, connection.Fastener.Diameter);
        int[] timbers = [.. Enumerable.Range(0, layers.Length).Where(layer => connection.Layers[layer] is TimberLayer)];
        assumptions.Add("The rods lie in the middle of the section.");
        return connection with
        {
            Positions = positions,
            LoadedLayer = timbers[0],
            Inclination = timbers
                .Select(layer => 90 - Math.Abs(Math.IEEERemainder(AngleOf(layer), 180)))
                .MaxBy(angle => Math.Min(angle, 90 - angle)),
            Layers =
            [
                .. connection.Layers.Select(
                    (layer, index) => layer is TimberLayer timber ? AroundRods(timber, layers[index], positions) : layer
                ),
            ],
        };
    }

    private static TimberLayer AroundRods(TimberLayer timber, JToken token, Point[] positions)
    {
        (double back, double front, double low, double high) = (
            positions.Min(point => point.X),
            positions.Max(point => point.X),
            positions.Min(point => point.Y),
            positions.Max(point => point.Y)
        );
        bool isEndGrain = Math.Abs(double.CosPi((token.Number("angle") ?? 0) / 180)) > 0.7;
        (double? width, double? depth) = (token.Number("width"), token.Number("depth"));

        // Square to the grain the rods run into the depth, and their rows along the member.
        double ends = isEndGrain
            ? (width - (front - back)) / 2 ?? double.NaN
            : token.Number("endDistance") ?? double.PositiveInfinity;
        double edges = ((isEndGrain ? depth : width) - (high - low)) / 2 ?? double.NaN;
        if (ends <= 0 || edges <= 0 || (!isEndGrain && depth < timber.Thickness))
        {
            throw new JsonFault(token, "the rods do not fit in this section.");
        }

        return timber with
        {
            IsEndGrain = isEndGrain,
            DepthUnknown = depth is null,
            Beyond = isEndGrain ? 0 : depth - timber.Thickness ?? 0,
            Clearances =
            [
                .. positions.Select(at => new Clearance(
                    ends + front - at.X,
                    isEndGrain ? ends + at.X - back : double.PositiveInfinity,
                    edges + high - at.Y,
                    edges + at.Y - low
                )),
            ],
        };
    }

    private double AngleOf(int layer) => layers[layer].Number("angle") ?? 0;

    private Point[] Positions(double crossing, double diameter)
    {
        if (pattern.Get("positions") is JToken list)
        {
            Point[] points =
            [
                .. list.Select(pair =>
                    pair.Count() == 2
                        ? new Point((double)pair[0]!, (double)pair[1]!)
                        : throw new JsonFault(pair, "expected [along, across].")
                ),
            ];
            return (pattern.Get("rows") ?? pattern.Get("perRow") ?? pattern.Get("a1") ?? pattern.Get("a2")) is not null
                    ? throw new JsonFault(list, "give positions, or rows and spacings, not both.")
                : points.Length == 0 || points.Distinct().Count() < points.Length
                    ? throw new JsonFault(list, "expected one different position for each fastener.")
                : points;
        }

        (int rows, int perRow) = (pattern.Whole("rows") ?? 1, pattern.Whole("perRow") ?? 1);
        (double a1, double a2) = (Spacing("a1", perRow), Spacing("a2", rows));

        // Where timbers cross, each has rows along its own grain, so the pattern is a parallelogram.
        (double sine, double cosine) = double.SinCosPi(crossing / 180);
        double shift = Math.Abs(sine) >= 0.5 - 1e-9 ? a2 * cosine / sine : 0;
        if (rows > 1 && Math.Abs(shift) > 0.01)
        {
            assumptions.Add(
                "The rows are offset so that the fasteners also line up along the crossing timber (positions)."
            );
        }

        return
        [
            .. Enumerable
                .Range(0, rows)
                .SelectMany(row =>
                    Enumerable.Range(0, perRow).Select(place => new Point((place * a1) + (row * shift), row * a2))
                ),
        ];

        double Spacing(string key, int count) =>
            count == 1
                ? 0
                : pattern.Number(key) switch
                {
                    null => throw new JsonFault(pattern!, $"'{key}' is missing."),
                    double spacing when spacing < diameter => throw new JsonFault(
                        pattern![key]!,
                        "the fasteners overlap: this is less than their diameter."
                    ),
                    double spacing => spacing,
                };
    }

    /// <param name="opposed">The layer takes the reaction, so its end lies the other way.</param>
    private Layer Outlined(Layer layer, JToken token, Point[] positions, double direction, bool opposed, bool crosses)
    {
        bool isTimber = layer is TimberLayer;
        direction += opposed ? 180 : 0;
        Point[] local = [.. positions.Select(point => point.Rotated(-direction))];
        (double front, double low, double high) = (
            local.Max(point => point.X),
            local.Min(point => point.Y),
            local.Max(point => point.Y)
        );
        double end = token.Number("endDistance") ?? (isTimber ? pattern.Number("a3") : null) ?? double.NaN;
        double? depth = token.Number("depth");
        double? edge = token.Number("edgeDistance")
            ?? (isTimber && !(crosses && depth is not null) ? pattern.Number("a4") : null);
        if (edge is null && depth is not null && isTimber && !assumptions.Contains(Centred))
        {
            assumptions.Add(Centred);
        }

        double near = edge ?? (depth - (high - low)) / 2 ?? double.NaN;
        double far = depth - (high - low) - near ?? near;
        if (Math.Min(near, far) <= 0)
        {
            throw new JsonFault(token["depth"]!, "the pattern does not fit in this depth.");
        }

        (near, far) = (Math.Min(near, far), Math.Max(near, far));
        bool pushesLeft =
            new Point(opposed ? -1 : 1, 0).Rotated(-direction).Y * Math.Sign(root.Number("force") ?? 1) > 0;
        (double left, double right) = pushesLeft == (pattern.Word("loadedEdge") != "far") ? (near, far) : (far, near);
        layer = layer is TimberLayer timber
            ? timber with
            {
                RunsThrough = crosses && token.Get("endDistance") is null,
                DepthUnknown = depth is null,
            }
            : layer;
        return layer with
        {
            Direction = direction,
            Clearances =
            [
                .. local.Select(point => new Clearance(
                    end + front - point.X,
                    double.PositiveInfinity,
                    left + high - point.Y,
                    right + point.Y - low
                )),
            ],
        };
    }
}
