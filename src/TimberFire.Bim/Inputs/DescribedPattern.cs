using Newtonsoft.Json.Linq;
using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>Places a described connection's fasteners, and gives each layer its outline around them.</summary>
internal sealed class DescribedPattern(JToken root, List<Message> assumptions)
{
    /// <summary>The sine of about half a degree. Timbers nearer to parallel than that do not cross.</summary>
    private const double LeastCrossingSine = 0.01;

    private readonly JToken? pattern = root.Get("pattern");
    private readonly JToken[] layers = [.. root["layers"]!];

    public Connection Place(Connection connection)
    {
        // The pattern belongs to the timber that lies most nearly along the force, and plates lie along that timber.
        int[] timbers = DescribedLayers.Timbers(connection);
        int main = timbers.MinBy(layer => Math.Abs(double.SinPi(AngleOf(layer) / 180)));
        double mainAngle = AngleOf(main);
        double crossing = timbers.Select(layer => AngleOf(layer) - mainAngle).FirstOrDefault(IsAcross);
        Point[] alongGrain = DescribedPositions.Read(pattern, crossing, connection.Fastener.Diameter, assumptions);
        Point[] positions = Array.ConvertAll(alongGrain, point => point.Rotated(mainAngle));
        return connection with
        {
            Positions = positions,
            LoadedLayer = main,
            Layers = [.. connection.Layers.Select(Placed)],
        };

        Layer Placed(Layer layer, int index)
        {
            double angle = layer is TimberLayer ? AngleOf(index) : mainAngle;
            LayerOrientation orientation = new(
                angle,
                IsOpposed: (index - main) % 2 != 0,
                Crosses: IsAcross(angle - mainAngle)
            );
            return Outlined(layer, layers[index], positions, orientation);
        }
    }

    private static bool IsAcross(double degrees) => Math.Abs(double.SinPi(degrees / 180)) > LeastCrossingSine;

    private double AngleOf(int layer) => DescribedLayers.AngleOf(layers[layer]);

    // A distance that the file leaves open is NaN.
    private Layer Outlined(Layer layer, JToken keys, Point[] positions, LayerOrientation orientation)
    {
        bool isTimber = layer is TimberLayer;
        Point[] local = Array.ConvertAll(positions, point => point.Rotated(-orientation.Direction));
        PatternBounds bounds = PatternBounds.Of(local);
        double end = keys.Number("endDistance") ?? (isTimber ? pattern.Number("a3") : null) ?? double.NaN;
        (double near, double far) = EdgeDistances(keys, isTimber, orientation, bounds.Depth);
        (double left, double right) = IsNearEdgeLeft(orientation) ? (near, far) : (far, near);
        if (layer is TimberLayer timber)
        {
            layer = timber with
            {
                RunsThrough = orientation.Crosses && keys.Get("endDistance") is null,
                DepthUnknown = keys.Get("depth") is null,
            };
        }

        return layer with
        {
            Direction = orientation.Direction,
            Clearances =
            [
                .. local.Select(point => new Clearance(
                    end + bounds.Front - point.X,
                    double.PositiveInfinity,
                    left + bounds.High - point.Y,
                    right + point.Y - bounds.Low
                )),
            ],
        };
    }

    private (double Near, double Far) EdgeDistances(
        JToken keys,
        bool isTimber,
        LayerOrientation orientation,
        double patternDepth
    )
    {
        double? depth = keys.Number("depth");

        // a4 is that of the main timber. One that crosses it takes a4 only for want of a depth.
        bool takesA4 = isTimber && (!orientation.Crosses || depth is null);
        double? stated = keys.Number("edgeDistance") ?? (takesA4 ? pattern.Number("a4") : null);
        bool isCentred = isTimber && stated is null && depth is not null;
        if (isCentred && !assumptions.Contains(DescribedPatternMessages.Centred))
        {
            assumptions.Add(DescribedPatternMessages.Centred);
        }

        double? room = depth - patternDepth;
        double one = stated ?? room / 2 ?? double.NaN;
        double other = room - one ?? one;
        return Math.Min(one, other) <= 0
            ? throw new JsonFault(keys["depth"]!, DescribedPatternMessages.DoesNotFit)
            : (Math.Min(one, other), Math.Max(one, other));
    }

    // The force points to the nearer edge, unless the file says otherwise.
    private bool IsNearEdgeLeft(LayerOrientation orientation)
    {
        Point force = new Point(orientation.IsOpposed ? -1 : 1, 0).Rotated(-orientation.Direction);
        bool pushesLeft = force.Y * Math.Sign(root.Number("force") ?? 1) > 0;
        return pushesLeft == (pattern.Word("loadedEdge") != "far");
    }

    /// <summary>How a layer lies in the joint.</summary>
    /// <param name="Angle">Degrees from the force to its grain.</param>
    /// <param name="IsOpposed">It takes the reaction, so its end lies the other way.</param>
    /// <param name="Crosses">It is not parallel to the timber that the pattern belongs to.</param>
    private readonly record struct LayerOrientation(double Angle, bool IsOpposed, bool Crosses)
    {
        /// <summary>Degrees from the force to its end.</summary>
        public double Direction => Angle + (IsOpposed ? 180 : 0);
    }
}
