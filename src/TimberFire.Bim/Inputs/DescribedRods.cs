using Newtonsoft.Json.Linq;
using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>
/// Places a described connection's glued-in rods in their timbers. Rows lie one above the other. A layer's angle is
/// that of the rods to its grain, since the force runs along them.
/// </summary>
internal static class DescribedRods
{
    /// <summary>A cosine just below that of 45°: rods nearer to the grain than square to it enter the end.</summary>
    private const double EndGrainCosine = 0.7;

    public static Connection Place(JToken root, Connection connection, List<Message> assumptions)
    {
        JToken[] layers = [.. root["layers"]!];
        double diameter = connection.Fastener.Diameter;
        Point[] positions = DescribedPositions.Read(root.Get("pattern"), crossing: 0, diameter, assumptions);
        int[] timbers = DescribedLayers.Timbers(connection);
        assumptions.Add(DescribedPatternMessages.RodsCentred);
        return connection with
        {
            Positions = positions,
            LoadedLayer = timbers[0],
            Inclination = timbers.Select(layer => InclinationIn(layers[layer])).MaxBy(Obliqueness),
            Layers = [.. connection.Layers.Zip(layers, Outlined)],
        };

        Layer Outlined(Layer layer, JToken keys) =>
            layer is TimberLayer timber ? AroundRods(timber, keys, positions) : layer;
    }

    /// <summary>Degrees from square to the grain.</summary>
    private static double InclinationIn(JToken layer) =>
        90 - Math.Abs(Math.IEEERemainder(DescribedLayers.AngleOf(layer), 180));

    /// <summary>Degrees from the nearer of along and square to the grain.</summary>
    private static double Obliqueness(double inclination) => Math.Min(inclination, 90 - inclination);

    private static TimberLayer AroundRods(TimberLayer timber, JToken keys, Point[] positions)
    {
        PatternBounds bounds = PatternBounds.Of(positions);
        bool isEndGrain = Math.Abs(double.CosPi(DescribedLayers.AngleOf(keys) / 180)) > EndGrainCosine;
        double? width = keys.Number("width");
        double? depth = keys.Number("depth");

        // Square to the grain the rods run into the depth, and their rows along the member. NaN is not known.
        double ends = isEndGrain
            ? (width - bounds.Length) / 2 ?? double.NaN
            : keys.Number("endDistance") ?? double.PositiveInfinity;
        double edges = ((isEndGrain ? depth : width) - bounds.Depth) / 2 ?? double.NaN;
        if (ends <= 0 || edges <= 0 || (!isEndGrain && depth < timber.Thickness))
        {
            throw new JsonFault(keys, DescribedPatternMessages.RodsDoNotFit);
        }

        return timber with
        {
            IsEndGrain = isEndGrain,
            DepthUnknown = depth is null,
            Beyond = isEndGrain ? 0 : depth - timber.Thickness ?? 0,
            Clearances =
            [
                .. positions.Select(at => new Clearance(
                    ends + bounds.Front - at.X,
                    isEndGrain ? ends + at.X - bounds.Back : double.PositiveInfinity,
                    edges + bounds.High - at.Y,
                    edges + at.Y - bounds.Low
                )),
            ],
        };
    }
}
