using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>
/// A connection that the yield model covers: dowel-type fasteners through layers that belong in turn to one side and
/// the other.
/// </summary>
internal sealed class Joint
{
    /// <summary>Directions that agree to a millionth of a degree share one calculation of the modes.</summary>
    private const double StepsPerDegree = 1e6;

    /// <summary>
    /// A component under this share of the force comes from the screws' rounded direction: it is 0.06°.
    /// </summary>
    private const double StrayShare = 1e-3;

    private readonly YieldModes modes;
    private readonly Dictionary<long, FastenerCapacity> byDirection = [];

    public Joint(Connection connection, FastenerLayout[] layouts, IConnectionRules edition, FastenerRules rules)
    {
        Edition = edition;
        Connection = connection;
        Layouts = layouts;
        Rules = rules;
        Axial = rules.Axial;
        TimberLayers = LayersOf<TimberLayer>();
        HasSteel = connection.Layers.Any(layer => layer is SteelLayer);

        // An inclined screw spends its axial capacity on the load itself.
        RopeCapacity = IsInclined ? 0 : Axial?.Least ?? 0;
        modes = new(rules.Diameter, rules.YieldMoment, rules.RopeShare * RopeCapacity, rules.RopeCap);
    }

    public Connection Connection { get; }

    public FastenerLayout[] Layouts { get; }

    public IConnectionRules Edition { get; }

    public FastenerRules Rules { get; }

    public AxialCapacity? Axial { get; }

    public int[] TimberLayers { get; }

    public bool HasSteel { get; }

    /// <summary>F_ax,Rk as far as the rope effect may use it.</summary>
    public double RopeCapacity { get; }

    /// <summary>In the yield model.</summary>
    public double Diameter => modes.Diameter;

    public double YieldMoment => modes.Moment;

    public bool IsInclined => Connection.Inclination > JointScope.LargestInclination;

    public int[] LayersOf<T>() =>
        [.. Enumerable.Range(0, Connection.Layers.Count).Where(layer => Connection.Layers[layer] is T)];

    public StrengthClass TimberOf(int layer) => ((TimberLayer)Connection.Layers[layer]).Material!;

    /// <summary>Eq. 2.6 where a panel creeps more than the timber.</summary>
    public double Kmod(LoadDuration duration)
    {
        NationalValues national = Connection.National;
        double timber = national.Kmod(Connection.ServiceClass, duration);
        double? panel = Connection
            .Layers.OfType<PanelLayer>()
            .Min(layer => (double?)national.Kmod(layer.Type, Connection.ServiceClass, duration));
        return panel is null ? timber : Math.Sqrt(timber * panel.Value);
    }

    /// <summary>The acute angle between a layer's grain and a direction in the connection's plane.</summary>
    public double AngleToGrain(int layer, double direction) =>
        Angles.Acute(direction - Connection.Layers[layer].Direction);

    /// <summary>NaN for steel.</summary>
    public double Embedment(int layer, double direction) =>
        Connection.Layers[layer] switch
        {
            TimberLayer timber => Rules.Embedment(timber.Material!, AngleToGrain(layer, direction)),
            PanelLayer panel => Rules.Embedment(panel),
            _ => double.NaN,
        };

    /// <summary>The capacity for a force in a direction, in degrees from x.</summary>
    public FastenerCapacity Plane(double direction)
    {
        long key = (long)Math.Round(Math.IEEERemainder(direction, 180) * StepsPerDegree);
        if (!byDirection.TryGetValue(key, out FastenerCapacity? stack))
        {
            byDirection[key] = stack = AllPlanesAt(direction);
        }

        return stack;
    }

    private FastenerCapacity AllPlanesAt(double direction) =>
        new([.. Enumerable.Range(0, Connection.ShearPlanes).Select(plane => PlaneAt(plane, direction))]);

    /// <summary>n_ef of a row, rising linearly to n across the grain (8.5.1.1(6)).</summary>
    public double EffectiveNumber(int layer, int[] row, double angle)
    {
        double along = row.Length == 1 ? 1 : Rules.EffectiveNumber(row.Length, Layouts[layer].LeastSpacing(row));
        return along + ((row.Length - along) * Angles.Acute(angle) / 90);
    }

    /// <summary>Shares a load among the fasteners, and among the shear planes by their capacities.</summary>
    public LoadedGroup Under(ConnectionLoad load) =>
        new(
            Connection,
            load,
            Connection.ShearPlanes <= 2 ? null : Plane(double.RadiansToDegrees(Math.Atan2(load.Y, load.X))).Shares()
        );

    /// <summary>
    /// The load as the fasteners feel it. Inclined screws take the force in their own direction as the ties of a truss,
    /// whose struts are the contact between the layers, and only the rest in shear.
    /// </summary>
    public LoadedGroup OnFasteners(LoadedGroup group)
    {
        if (!IsInclined)
        {
            return group;
        }

        ConnectionLoad load = group.Load;
        (double sine, double cosine) = double.SinCosPi(Connection.Lean!.Value / 180);
        double along = (load.X * cosine) + (load.Y * sine);
        double across = (load.Y * cosine) - (load.X * sine);
        double noise = StrayShare * double.Hypot(along, across);
        along = Math.Abs(along) < noise ? 0 : along;
        across = Math.Abs(across) < noise ? 0 : across;

        // A pull square to the plane opens the contact, so the screws then take its sideways part in shear.
        (double lean, double upright) = double.SinCosPi(Connection.Inclination / 180);
        double pull = Math.Max(0, load.Axial);
        double sideways = pull * lean;
        return Under(
            load with
            {
                X = (sideways * cosine) - (across * sine),
                Y = (sideways * sine) + (across * cosine),
                Axial = (along * group.ShareOf(0) / lean) + (pull * upright),
            }
        );
    }

    private PlaneCapacity PlaneAt(int plane, double direction)
    {
        int planes = Connection.ShearPlanes;
        PlaneSide before = SideOf(plane);
        PlaneSide after = SideOf(plane + 1);
        if (planes == 1)
        {
            return Rules.Plane(Edition, modes, before, after, PlaneKind.Single);
        }

        return plane == planes - 1
            ? Rules.Plane(Edition, modes, after, before, PlaneKind.Outer)
            : Rules.Plane(Edition, modes, before, after, plane == 0 ? PlaneKind.Outer : PlaneKind.Inner);

        PlaneSide SideOf(int layer) => new(Connection.Layers[layer], Embedment(layer, direction));
    }
}
