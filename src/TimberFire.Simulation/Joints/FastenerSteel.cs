using TimberFire.Design.Connections;

namespace TimberFire.Simulation.Joints;

/// <summary>A round or hexagonal piece of a fastener, as the square bar of the same section; in mm.</summary>
internal readonly record struct SquareBar(Point Centre, double Side, double From, double To);

/// <summary>The steel of a joint's fasteners.</summary>
internal static class FastenerSteel
{
    /// <summary>Diameters: about that of an ordinary nut.</summary>
    private const double HeadHeight = 0.8;

    /// <summary>Diameters: the side of the square with the area of a hexagon 1.5 d across its flats.</summary>
    private const double HeadSide = 1.4;

    private static readonly double SquareOfCircle = Math.Sqrt(Math.PI) / 2;

    public static IEnumerable<SquareBar> Shanks(LocalJoint joint) =>
        joint.Connection.Positions.Select(
            (centre, index) =>
            {
                double projection =
                    index >= joint.Connection.Positions.Count - joint.Bolts || joint.Connection.Fastener.PlugDepth > 0
                        ? 0
                        : joint.Connection.Fastener.Projection;
                double from = joint.Interfaces[0] + joint.Recess(0) - projection,
                    to = joint.Interfaces[^1] - joint.Recess(joint.Connection.ShearPlanes) + projection;
                return new SquareBar(centre, SquareOfCircle * joint.Diameter, from, to);
            }
        );

    /// <summary>
    /// Washers, and over them a hexagon 1.5 d across that stands for head and nut alike. Under a plug both are sunk
    /// into the timber.
    /// </summary>
    public static IEnumerable<SquareBar> Heads(LocalJoint joint)
    {
        // EN 1995-1-1 10.4.3 asks for a washer of 3 d by 0.3 d on timber.
        Washer? given = joint.Connection.Fastener.Washer;
        double d = joint.Diameter,
            head = HeadHeight * d,
            washerSide = SquareOfCircle * (given?.Diameter ?? (3 * d));
        (int Layer, double Face, int Outward)[] ends =
        [
            (0, joint.Interfaces[0], -1),
            (joint.Connection.ShearPlanes, joint.Interfaces[^1], 1),
        ];
        foreach ((int layer, double face, int outward) in ends)
        {
            double washer = joint.Connection.Layers[layer] is TimberLayer ? given?.Thickness ?? (0.3 * d) : 0;
            double thickness = joint.Connection.Layers[layer].Thickness;
            double sunk = joint.Recess(layer) > 0 ? Math.Min(joint.Recess(layer) + washer + head, thickness) : 0;
            double seat = face - (outward * sunk);
            foreach (Point centre in joint.Connection.Positions.TakeLast(joint.Bolts))
            {
                if (washer > 0)
                {
                    yield return Between(centre, washerSide, seat, seat + (outward * washer));
                }

                yield return Between(
                    centre,
                    HeadSide * d,
                    seat + (outward * washer),
                    seat + (outward * (washer + head))
                );
            }
        }
    }

    private static SquareBar Between(Point centre, double side, double one, double other) =>
        new(centre, side, Math.Min(one, other), Math.Max(one, other));
}
