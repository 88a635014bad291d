using Newtonsoft.Json.Linq;
using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>Turns a connection file's fastener, layers and pattern, or its step joint, into a connection.</summary>
internal static class DescribedParts
{
    public static Connection Read(JToken root, List<Message> assumptions)
    {
        if (root.Get("step") is not JToken step)
        {
            return ReadFastened(root, assumptions);
        }

        return root.HasAny("fastener", "layers", "pattern")
            ? throw new JsonFault(step, DescribedPartMessages.StepWithFasteners)
            : DescribedStep.Read(step);
    }

    private static Connection ReadFastened(JToken root, List<Message> assumptions)
    {
        JToken keys = root.Get("fastener") ?? throw new JsonFault(root, JsonMessages.Missing("fastener"));
        JToken list = root.Get("layers") ?? throw new JsonFault(root, JsonMessages.Missing("layers"));
        Fastener fastener = DescribedFastener.Read(keys, assumptions);
        Layer[] layers = DescribedLayers.Read(list, fastener);
        double inclination = 90 - (keys.Number("angle") ?? 90);
        if (fastener.IsDriven)
        {
            layers = AsFarAsReached(layers, keys, inclination, assumptions);
        }

        Connection connection = new(fastener, layers, []) { DirectionKnown = true, Inclination = inclination };
        connection =
            fastener.Type == FastenerType.GluedRod
                ? DescribedRods.Place(root, connection, assumptions)
                : new DescribedPattern(root, assumptions).Place(connection);
        if (fastener.Bolts > connection.Count)
        {
            throw new JsonFault(keys["bolts"]!, DescribedPartMessages.TooManyBolts);
        }

        if (inclination > 0 && fastener.Type == FastenerType.Screw)
        {
            assumptions.Add(DescribedPartMessages.ScrewsLean);
            bool isCompression = root.Number("force") < 0;
            bool pullsAlongX = (connection.LoadedLayer == 0) != isCompression;
            connection = connection with { Lean = pullsAlongX ? 0 : 180 };
        }

        return connection;
    }

    // A nail or screw bears in the last layer only as far as it reaches.
    private static Layer[] AsFarAsReached(Layer[] layers, JToken keys, double inclination, List<Message> assumptions)
    {
        if (layers[^1] is not TimberLayer last)
        {
            return layers;
        }

        if (keys.Number("length") is not double length)
        {
            assumptions.Add(DescribedPartMessages.PointsReachThrough);
            return layers;
        }

        double passed = layers[..^1].Sum(layer => layer.Thickness);
        double reach = Math.Min(last.Thickness, Math.Round((length * double.CosPi(inclination / 180)) - passed, 2));
        return reach > 0
            ? [.. layers[..^1], last with { Thickness = reach, Beyond = last.Thickness - reach }]
            : throw new JsonFault(keys["length"]!, DescribedPartMessages.FastenerTooShort);
    }
}
