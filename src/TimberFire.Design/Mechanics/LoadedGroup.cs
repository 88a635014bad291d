using TimberFire.Design.Connections;

namespace TimberFire.Design.Mechanics;

/// <summary>One load shared among the fasteners of a rigid, elastic group.</summary>
public sealed class LoadedGroup
{
    /// <summary>
    /// Σx² in mm². With less, the fasteners lie on one line but for rounding, and give a moment no lever.
    /// </summary>
    private const double LeastLever = 1;

    /// <summary>A component under this share of the force comes from a rounded angle: it is 0.006°.</summary>
    private const double StrayShare = 1e-4;

    private readonly Connection connection;
    private readonly Point[] forces;
    private readonly double[]? planeShares;

    /// <summary>The shear planes take equal parts.</summary>
    public LoadedGroup(Connection connection, ConnectionLoad load)
        : this(connection, load, null) { }

    /// <param name="planeShares">The part of the load that each shear plane takes; null shares it equally.</param>
    internal LoadedGroup(Connection connection, ConnectionLoad load, double[]? planeShares)
    {
        this.connection = connection;
        Load = load;
        this.planeShares = planeShares;
        IReadOnlyList<Point> points = connection.Positions;
        double centreX = 0;
        double centreY = 0;
        for (int i = 0; i < points.Count; i++)
        {
            centreX += points[i].X / points.Count;
            centreY += points[i].Y / points.Count;
        }

        for (int i = 0; i < points.Count; i++)
        {
            PolarMoment +=
                ((points[i].X - centreX) * (points[i].X - centreX))
                + ((points[i].Y - centreY) * (points[i].Y - centreY));
        }

        double twist = PolarMoment > 0 ? load.Moment / PolarMoment : 0;
        forces = new Point[points.Count];
        for (int i = 0; i < points.Count; i++)
        {
            forces[i] = new(
                (load.X / points.Count) - (twist * (points[i].Y - centreY)),
                (load.Y / points.Count) + (twist * (points[i].X - centreX))
            );
        }
    }

    internal ConnectionLoad Load { get; }

    /// <summary>Σr² about the group's centre.</summary>
    internal double PolarMoment { get; }

    // Rods glued into a single timber pass their force at its face.
    private int Planes => Math.Max(1, connection.ShearPlanes);

    /// <summary>The force of one fastener over all its shear planes.</summary>
    public Point ForceOf(int fastener) => forces[fastener];

    /// <summary>
    /// The signed part of the load that one layer takes: the two outer layers of three take half each.
    /// </summary>
    internal double ShareOf(int layer) =>
        ((layer - connection.LoadedLayer) % 2 == 0 ? 1 : -1) * (ShareOfPlane(layer - 1) + ShareOfPlane(layer));

    /// <summary>The largest part of the load that one shear plane takes.</summary>
    internal double LargestPlaneShare() => planeShares?.Max() ?? ShareOfPlane(0);

    /// <summary>
    /// The highest force along one fastener; infinite where a moment pries at fasteners that all lie on its axis.
    /// </summary>
    /// <param name="eitherWay">Counts a push like a pull.</param>
    internal double LargestPull(bool eitherWay = false)
    {
        IReadOnlyList<Point> points = connection.Positions;
        double[] fromX = Pulls(Load.Prying.X, point => point.X);
        double[] fromY = Pulls(Load.Prying.Y, point => point.Y);
        return Enumerable
            .Range(0, points.Count)
            .Select(i => (Load.Axial / points.Count) + fromX[i] + fromY[i])
            .Max(pull => eitherWay ? Math.Abs(pull) : Math.Max(0, pull));

        double[] Pulls(double moment, Func<Point, double> coordinate)
        {
            double centre = points.Average(coordinate);
            double inertia = points.Sum(point => Math.Pow(coordinate(point) - centre, 2));
            double withoutLever = moment == 0 ? 0 : double.PositiveInfinity;
            return
            [
                .. points.Select(point =>
                    inertia > LeastLever ? moment * (coordinate(point) - centre) / inertia : withoutLever
                ),
            ];
        }
    }

    /// <summary>What one fastener exerts on a layer, in that layer's axes.</summary>
    internal (double Along, double Across) On(int layer, FastenerLayout layout, int fastener) =>
        layout.ToLocal(forces[fastener].X * ShareOf(layer), forces[fastener].Y * ShareOf(layer));

    /// <summary>What all fasteners exert on a layer, in that layer's axes; rounding noise is taken as zero.</summary>
    public (double Along, double Across) On(int layer, FastenerLayout layout)
    {
        (double along, double across) = layout.ToLocal(Load.X * ShareOf(layer), Load.Y * ShareOf(layer));
        double noise = StrayShare * (Math.Abs(along) + Math.Abs(across));
        return (Math.Abs(along) < noise ? 0 : along, Math.Abs(across) < noise ? 0 : across);
    }

    private double ShareOfPlane(int plane) => plane < 0 || plane >= Planes ? 0 : planeShares?[plane] ?? 1.0 / Planes;
}
