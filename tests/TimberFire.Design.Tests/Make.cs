using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;

namespace TimberFire.Design.Tests;

internal static class Make
{
    public static StrengthClass Class(string name) => StrengthClasses.Find(name)!;

    public static Member Bar(string material, double width, double depth, double length = 1000) =>
        new(Class(material), Section.Rectangle(width, depth), length);

    public static MemberAssessment Under(this Member member, params Forces[] forces) =>
        MemberDesign.Check(member, forces);

    public static Check Of(this Assessment assessment, string id) =>
        assessment.Checks.Single(check => check.Rule.Id == id);

    public static double Value(this Check check, string symbol) =>
        check.Values.First(value => value.Symbol == symbol).Value;

    public static double Mode(this ConnectionAssessment assessment, string letter) =>
        assessment.Capacity!.Modes.Single(mode => mode.Letter == letter).Capacity;

    public static TimberLayer Timber(double density, double thickness, double angle = 0, string like = "C24") =>
        new(Class(like) with { Density = density }, thickness) { Direction = angle };

    public static SteelLayer Plate(double thickness) => new(SteelGrade.Find("S355")!, thickness);

    public static Fastener Dowel(double diameter, double fu) =>
        new(FastenerType.Dowel, diameter, new("test", 0.6 * fu, fu));

    public static Fastener Bolt(double diameter, double fu) => Dowel(diameter, fu) with { Type = FastenerType.Bolt };

    public static Fastener Nail(double diameter) => Dowel(diameter, 600) with { Type = FastenerType.Nail };

    public static Fastener Screw(double diameter, double core) =>
        Dowel(diameter, 800) with
        {
            Type = FastenerType.Screw,
            CoreDiameter = core,
        };

    public static Connection Draft(this Connection joint) => joint with { Edition = Edition.Draft2020 };

    public static Connection Unfactored(this Connection joint) =>
        joint with
        {
            Factors = new() { Kmod = 1, GammaM = 1 },
        };

    public static ConnectionAssessment Pulled(this Connection joint, double axial, double x = 0) =>
        ConnectionDesign.Check(joint, [new(new(), x, 0, 0) { Axial = axial }]);

    public static double Resists(this Check check) => check.Resistance!.Value.Value;

    public static double Value(this YieldCapacity? capacity, string symbol) =>
        capacity!.Values.First(value => value.Symbol == symbol).Value;

    /// <summary>A grid along x.</summary>
    public static Connection Joint(
        Fastener fastener,
        Layer[] layers,
        int rows = 1,
        int perRow = 1,
        double a1 = 0,
        double a2 = 0
    ) =>
        new(
            fastener,
            layers,
            [.. Enumerable.Range(0, rows * perRow).Select(i => new Point(i % perRow * a1, i / perRow * a2))]
        )
        {
            LoadedLayer = Array.FindIndex(layers, layer => layer is TimberLayer),
        };

    /// <summary>Gives layers along x an outline: the loaded side ends toward +x, the other toward -x.</summary>
    public static Connection Outlined(
        this Connection joint,
        double end,
        double edge,
        double plateEnd = 40,
        double plateEdge = 40,
        double? rightEdge = null
    ) =>
        joint with
        {
            Layers =
            [
                .. joint.Layers.Select(
                    (layer, index) =>
                    {
                        var (a3, a4) = layer is TimberLayer ? (end, edge) : (plateEnd, plateEdge);
                        return layer with
                        {
                            Clearances =
                            [
                                .. joint.Positions.Select(point => new Clearance(
                                    (index - joint.LoadedLayer) % 2 == 0
                                        ? a3 + joint.Positions.Max(p => p.X) - point.X
                                        : double.PositiveInfinity,
                                    (index - joint.LoadedLayer) % 2 == 0
                                        ? double.PositiveInfinity
                                        : a3 + point.X - joint.Positions.Min(p => p.X),
                                    a4 + joint.Positions.Max(p => p.Y) - point.Y,
                                    (layer is TimberLayer ? rightEdge ?? a4 : a4)
                                        + point.Y
                                        - joint.Positions.Min(p => p.Y)
                                )),
                            ],
                        };
                    }
                ),
            ],
        };

    public static ConnectionAssessment Unloaded(this Connection joint) => ConnectionDesign.Check(joint, []);

    public static ConnectionAssessment Under(
        this Connection joint,
        double x,
        double y = 0,
        double moment = 0,
        double? inFire = null
    ) =>
        ConnectionDesign.Check(
            joint,
            [
                new(new(), x, y, moment),
                .. inFire is double hot
                    ? [new(new() { Situation = Situation.Fire }, hot, 0, 0)]
                    : Array.Empty<ConnectionLoad>(),
            ]
        );
}
