using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Simulation.Heat;

namespace TimberFire.Simulation.Tests.Fire;

internal static class Make
{
    public static SimulationSettings Draft { get; } = new() { Resolution = Resolution.Draft };

    public static TimberLayer Timber(double thickness, double density = 420, double angle = 0) =>
        new(StrengthClasses.Find("GL24h")! with { Density = density }, thickness) { Direction = angle };

    public static SteelLayer Plate(double thickness) => new(SteelGrade.Find("S355")!, thickness);

    public static Fastener Dowel(double diameter, double fu = 400) =>
        new(FastenerType.Dowel, diameter, new("test", 0.6 * fu, fu));

    public static Fastener Bolt(double diameter, double fu = 400) =>
        Dowel(diameter, fu) with
        {
            Type = FastenerType.Bolt,
        };

    /// <summary>
    /// The first timber and every second layer from it end toward their direction, the others the opposite way.
    /// </summary>
    public static Connection Joint(
        Fastener fastener,
        Layer[] layers,
        Point[]? positions = null,
        double end = 140,
        double edge = 80,
        double plateEdge = 40
    )
    {
        positions ??= [new(0, 0)];
        var loaded = Array.FindIndex(layers, layer => layer is TimberLayer);
        return new(
            fastener,
            [
                .. layers.Select(
                    (layer, index) =>
                        Outlined(layer with { Direction = layer.Direction + ((index - loaded) % 2 == 0 ? 0 : 180) })
                ),
            ],
            positions
        )
        {
            LoadedLayer = loaded,
        };

        Layer Outlined(Layer layer)
        {
            var (sine, cosine) = double.SinCosPi(layer.Direction / 180);
            var local = positions
                .Select(at => (U: (at.X * cosine) + (at.Y * sine), V: (at.Y * cosine) - (at.X * sine)))
                .ToArray();
            var (ahead, aside) = layer is TimberLayer ? (end, edge) : (plateEdge, plateEdge);
            return layer with
            {
                Clearances =
                [
                    .. local.Select(at => new Clearance(
                        ahead + local.Max(o => o.U) - at.U,
                        double.PositiveInfinity,
                        aside + local.Max(o => o.V) - at.V,
                        aside + at.V - local.Min(o => o.V)
                    )),
                ],
            };
        }
    }

    public static ConnectionInFire InFire(this Connection connection, SimulationSettings? settings = null) =>
        new FireSimulator(threads: 1).Simulate(connection, settings ?? Draft);

    public static double Lasts(this Connection connection, double kilonewtons, SimulationSettings? settings = null) =>
        connection.InFire(settings).Under(Specimen.Pull(kilonewtons)).Fails().Minutes ?? double.PositiveInfinity;

    public static ThermalMaterial Plain(Func<double, double> conductivity, double capacity, double emissivity) =>
        new(Substance.Timber, conductivity, _ => capacity, emissivity);

    /// <summary>A box that is heated on all its open borders.</summary>
    public static Body Box(
        Axis x,
        Axis y,
        Axis z,
        Func<double, Surroundings> exposure,
        Func<double, double, double, byte> materialAt,
        params ThermalMaterial[] materials
    )
    {
        var cells =
            from k in Enumerable.Range(0, z.Count)
            from j in Enumerable.Range(0, y.Count)
            from i in Enumerable.Range(0, x.Count)
            select materialAt(x.Centre(i), y.Centre(j), z.Centre(k));
        var grid = new Grid(x, y, z, [.. cells], [ThermalMaterial.Air, .. materials]);
        return new(grid, grid.Surface(), [exposure]);
    }

    /// <summary>One cell between adiabatic faces.</summary>
    public static Axis Closed() => Axis.Uniform(10, 1) with { Low = Border.Cut, High = Border.Cut };

    /// <summary>Heated at its start only.</summary>
    public static Axis Half(double length, int cells) => Axis.Uniform(length, cells) with { High = Border.Mirror };
}
