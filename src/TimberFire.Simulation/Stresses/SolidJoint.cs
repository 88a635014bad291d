using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Simulation.Joints;

namespace TimberFire.Simulation.Stresses;

/// <summary>A length along one axis, in mm.</summary>
internal readonly record struct Extent(double Low, double High)
{
    public double Middle => (Low + High) / 2;

    public bool IsCentred => Math.Abs(Low + High) < SolidJoint.Tolerance;

    public bool Holds(double place) => place > Low - 1e-6 && place < High + 1e-6;
}

/// <summary>A layer as a box.</summary>
/// <param name="IsCrosswise">Its grain or axis runs along y.</param>
/// <param name="Grips">Where on that axis it is cut off and held.</param>
/// <param name="Bearing">+1 where the fasteners press it toward +x, else -1.</param>
/// <param name="Play">By how much its holes are wider than the fasteners.</param>
internal sealed record LayerBox(
    Layer Layer,
    Extent X,
    Extent Y,
    Extent Z,
    bool IsCrosswise,
    double[] Grips,
    int Bearing,
    double Play
);

/// <summary>
/// A connection as boxes and rods: x along the force and y across it from the group's centre, z from the middle of the
/// stack.
/// </summary>
internal sealed class SolidJoint
{
    /// <summary>mm within which two places are the same.</summary>
    public const double Tolerance = 0.03;

    /// <summary>Diameters from the nearest fastener to where a layer that runs on is cut off.</summary>
    private const double Stub = 7;

    /// <summary>
    /// Diameters by which a plate's holes are too wide, unless it says: half of what a thick plate may have (EN
    /// 1995-1-1 8.2.3).
    /// </summary>
    private const double UsualPlay = 0.05;

    /// <summary>
    /// Degrees by which a layer may miss a right angle. The boxes cannot turn, so this allows for rounding only.
    /// </summary>
    private const double MostSkew = 0.01;

    /// <summary>
    /// mm that a fastener must reach into an outer layer, so that its slices there are well above the tolerance.
    /// </summary>
    private const double LeastHold = 0.4;

    private readonly double turn;

    private SolidJoint(LocalJoint joint, int sense)
    {
        Connection = joint.Connection;
        turn = joint.Original.Layers[Connection.LoadedLayer].Direction;
        Fasteners = [.. Connection.Positions.Select(point => point.Rotated(turn))];
        Boxes = [.. Enumerable.Range(0, Connection.Layers.Count).Select(layer => BoxOf(joint, layer, sense))];
        Shank = new(joint.Interfaces[0] + joint.Recess(0), joint.Interfaces[^1] - joint.Recess(Connection.ShearPlanes));
    }

    public Connection Connection { get; }

    public Point[] Fasteners { get; }

    public LayerBox[] Boxes { get; }

    /// <summary>The fasteners' ends. What stands out of the joint carries nothing and is left out.</summary>
    public Extent Shank { get; }

    public double Diameter => Connection.Fastener.Diameter;

    /// <summary>The plane y = 0 mirrors the geometry.</summary>
    public bool MirrorsAcross =>
        Boxes.All(box => box.Y.IsCentred && (!box.IsCrosswise || box.Grips.Length == 2))
        && Fasteners.All(one =>
            Fasteners.Any(other => Math.Abs(one.X - other.X) < Tolerance && Math.Abs(one.Y + other.Y) < Tolerance)
        );

    /// <summary>The plane z = 0 mirrors the geometry, the materials and the load.</summary>
    public bool MirrorsThrough =>
        Boxes.Length % 2 == 1 && Boxes.Zip(Boxes.Reverse()).All(pair => AreAlike(pair.First, pair.Second));

    /// <param name="sense">+1 pulls the joint, -1 pushes it.</param>
    public static Attempt<SolidJoint> Of(LocalJoint joint, int sense)
    {
        if (joint.Original.Layers.Any(layer => Math.Abs(Math.IEEERemainder(layer.Direction, 90)) > MostSkew))
        {
            return SolidMessages.SlantingGrain;
        }

        SolidJoint solid = new(joint, sense);
        bool isLoose =
            solid.Shank.Low > joint.Interfaces[1] - LeastHold || solid.Shank.High < joint.Interfaces[^2] + LeastHold;
        return isLoose ? SolidMessages.PlugsTooDeep : solid;
    }

    /// <summary>A place in the axes of the temperature field.</summary>
    public (double X, double Y, double Z) InField(double x, double y, double z)
    {
        Point place = new Point(x, y).Rotated(-turn);
        return (place.X, place.Y, z - Boxes[0].Z.Low);
    }

    private static bool AreAlike(LayerBox one, LayerBox other) =>
        (one.X, one.Y, one.IsCrosswise) == (other.X, other.Y, other.IsCrosswise)
        && one.Grips.SequenceEqual(other.Grips)
        && one.Layer with { Clearances = other.Layer.Clearances } == other.Layer;

    private LayerBox BoxOf(LocalJoint joint, int index, int sense)
    {
        (Layer layer, FastenerLayout layout) = (Connection.Layers[index], joint.Layouts[index]);
        int[] all = [.. Enumerable.Range(0, Fasteners.Length)];
        double ahead = all.Min(i => layout.U[i] + layout.ClearanceOf(i).Ahead);
        double left = all.Min(i => layout.V[i] + layout.ClearanceOf(i).Left),
            right = all.Max(i => layout.V[i] - layout.ClearanceOf(i).Right);
        double direction = Math.Round(layer.Direction + turn);
        bool isCrosswise = direction % 180 != 0,
            runsOn = double.IsInfinity(ahead);

        // A beam's supports lie a depth from the joint, so that they take no share of the bearing.
        double stub = isCrosswise ? Math.Max(Stub * Diameter, left - right) : Stub * Diameter;
        Point front = new Point(runsOn ? layout.U.Max() + stub : ahead, left).Rotated(direction);
        Point back = new Point(layout.U.Min() - stub, right).Rotated(direction);
        double[] grips =
            !isCrosswise ? [back.X]
            : runsOn ? [back.Y, front.Y]
            : [back.Y];
        return new(
            layer,
            new(Math.Min(front.X, back.X), Math.Max(front.X, back.X)),
            new(Math.Min(front.Y, back.Y), Math.Max(front.Y, back.Y)),
            new(joint.Interfaces[index], joint.Interfaces[index + 1]),
            isCrosswise,
            grips,
            (index - Connection.LoadedLayer) % 2 == 0 ? sense : -sense,
            layer is SteelLayer plate ? plate.Hole - Diameter ?? (UsualPlay * Diameter) : 0
        );
    }
}
