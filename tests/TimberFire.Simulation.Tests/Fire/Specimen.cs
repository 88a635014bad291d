using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Simulation.Heat;

namespace TimberFire.Simulation.Tests.Fire;

/// <summary>A timber-steel-timber splice that was pulled in a furnace; mm, kg/m³, MPa, kN and minutes.</summary>
/// <param name="Timber">Of one side member.</param>
/// <param name="Tests">The load and the time to failure of each test.</param>
internal sealed record Specimen(
    string Name,
    double Diameter,
    int Bolts,
    (double Thickness, double Depth, double End) Timber,
    (double Thickness, double Depth, double End) Plate,
    (int Rows, int PerRow, double A1, double A2) Pattern,
    (double Load, double Minutes)[] Tests
)
{
    /// <summary>Tests by Laplanche (2006), Chuo (2007) and Peng (2010), as Marcolan (2023) reports them.</summary>
    public static Specimen[] All { get; } =
    [
        new("Laplanche A'", 16, 2, (76, 252, 159), (8, 114, 25), (2, 4, 112, 64), [(33, 55.5), (67, 41), (100, 36)]),
        new("Laplanche C'", 12, 2, (77, 212, 131), (6, 87, 20), (2, 4, 84, 48), [(19, 54), (59, 39)]),
        new("Laplanche D'", 20, 2, (100, 288, 187), (10, 143, 32), (2, 4, 140, 80), [(45, 90), (135, 45)]),
        new("Chuo 1", 12, 1, (45, 150, 130), (6, 130, 55), (1, 1, 0, 0), [(7, 20)]),
        new(
            "Peng 1",
            12.7,
            2,
            (38, 140, 127),
            (9.5, 150, 127),
            (1, 2, 127, 0),
            [(6, 14.5), (6, 15), (16, 8), (17, 8.5)]
        ),
        new("Peng 2", 12.7, 4, (60, 190, 127), (9.5, 130, 127), (2, 2, 127, 63.5), [(12, 28), (20, 22.5), (33, 17.5)]),
        new("Peng 4", 19.1, 4, (60, 190, 191), (9.5, 170, 127), (2, 2, 191, 95.5), [(22, 26), (68, 14)]),
    ];

    public string Series => Name.Split(' ')[0];

    public (string Class, double Density, double Yield, string Plate, double Gap, FireCurve Curve) Make =>
        Series switch
        {
            "Laplanche" => ("GL24h", 450, 300, "S355", 2, FireCurve.Iso834),
            "Chuo" => ("LVL48P", 650, 320, "S275", 10, FireCurve.Iso834),
            _ => ("GL24h", 455, 310, "S275", 2, FireCurve.AstmE119),
        };

    public SimulationSettings Settings =>
        new()
        {
            MeanBasis = true,
            Gap = Make.Gap,
            Curve = Make.Curve,
        };

    public Connection Connection => WithDensity(null);

    /// <param name="density">Null takes the measured one.</param>
    public Connection WithDensity(double? density)
    {
        Point[] positions =
        [
            .. Enumerable
                .Range(0, Pattern.Rows * Pattern.PerRow)
                .Select(i => new Point(i % Pattern.PerRow * Pattern.A1, i / Pattern.PerRow * Pattern.A2)),
        ];
        (double length, double width) = (positions[^1].X, positions[^1].Y);
        TimberLayer timber = new(
            StrengthClasses.Find(Make.Class)! with
            {
                Density = density ?? Make.Density,
            },
            Timber.Thickness
        )
        {
            Clearances =
            [
                .. positions.Select(at => new Clearance(
                    Timber.End + length - at.X,
                    double.PositiveInfinity,
                    ((Timber.Depth + width) / 2) - at.Y,
                    ((Timber.Depth - width) / 2) + at.Y
                )),
            ],
        };
        SteelLayer plate = new(SteelGrade.Find(Make.Plate)!, Plate.Thickness)
        {
            Direction = 180,
            Clearances =
            [
                .. positions.Select(at => new Clearance(
                    Plate.End + at.X,
                    double.PositiveInfinity,
                    ((Plate.Depth - width) / 2) + at.Y,
                    ((Plate.Depth + width) / 2) - at.Y
                )),
            ],
        };
        Fastener fastener = new(
            Bolts == positions.Length ? FastenerType.Bolt : FastenerType.Dowel,
            Diameter,
            new("measured", Make.Yield, Make.Yield)
        )
        {
            Bolts = Bolts,
        };
        return new(fastener, [timber, plate, timber], positions) { DirectionKnown = true };
    }

    public static ConnectionLoad Pull(double kilonewtons) =>
        new(new() { N = 1e3 * kilonewtons, Situation = Design.Actions.Situation.Fire }, 1e3 * kilonewtons, 0, 0);

    public override string ToString() => Name;
}
