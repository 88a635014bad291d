using TimberFire.Design.Checks;
using TimberFire.Reports.Html;
using TimberFire.Simulation.Walls;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Reports.Walls;

/// <summary>What the terminal and the sheet both say of a wall.</summary>
internal static class WallWords
{
    public static string Model(Wall wall) =>
        wall.Laths?.Joint switch
        {
            null => "A",
            LathJoint.Rigid => "B",
            _ => "C",
        };

    public static string Unit(WallBuckling buckling) => buckling.IsOfLineLoad ? "kN/m" : "kN";

    public static double InUnit(WallBuckling buckling, double load) => buckling.IsOfLineLoad ? load : load / 1e3;

    public static string Load(WallBuckling buckling, double load) =>
        $"{Display.Number(InUnit(buckling, load))} {Unit(buckling)}";

    public static string Kilonewtons(double force) => Display.Amount(new("", force, Force));

    public static string Facts(Wall wall) =>
        $"{wall.Material.Name} wall {Size(wall.Length, wall.Height)} mm, service class {wall.ServiceClass}, duration {Display.Duration(wall.Duration)}";

    public static IEnumerable<string> Reasons(WallResult result) =>
        [
            .. result.Wall is { ResistsRacking: false, Loads.Racking: not 0 }
                ?
                [
                    "The wall is a mechanism: its top plate moves freely along it. It needs infill between its boards, or other walls, to resist racking.",
                ]
                : Array.Empty<string>(),
            .. Display.Reasons(
                result with
                {
                    Checks = [.. result.Checks.Where(check => check.Rule.Id != "mechanism")],
                }
            ),
        ];

    public static Part Build(WallResult result)
    {
        Wall wall = result.Wall;
        string?[] lines =
        [
            $"Boards: {wall.Boards.Count} of {Size(wall.Boards.Width, wall.Boards.Thickness)} mm at {Display.Number(wall.Boards.Spacing)} mm",
            wall.Plates is WallPlates plates
                ? $"Plates: {Size(plates.Width, plates.Depth)} mm, {(plates.IsRigid ? "rigid" : "flexible")} across the wall"
                : null,
            wall.Laths is WallLaths laths
                ? $"Laths: {laths.Count} on each face, {Size(laths.Width, laths.Thickness)} mm at {Display.Number(laths.Spacing)} mm, {Display.Word(laths.Joint)}"
                : null,
            wall.Infill is WallInfill infill
                ? $"Infill: {Display.Word(infill.Model)}, {Display.Number(infill.Thickness)} mm thick, E = {Display.Number(infill.Modulus)} MPa"
                : null,
            .. Loads(wall),
        ];
        return new($"Model {Model(wall)}, {result.Elements} beam elements") { Bullets = [.. lines.OfType<string>()] };
    }

    public static Part Buckling(WallResult result)
    {
        WallBuckling buckling = result.Buckling;
        string together =
            buckling.IsOfLineLoad && result.Wall.Loads.Point?.Force > 0 ? ", with the point load growing in step" : "";
        return new($"Buckling under a {(buckling.IsOfLineLoad ? "line" : "point")} load")
        {
            Text =
                $"Critical loads in {Unit(buckling)}{together}: {string.Join(", ", buckling.Modes.Select(mode => Display.Number(InUnit(buckling, mode.CriticalLoad))))}. "
                + $"The two factors below turn the first into the design resistance to buckling: {Load(buckling, buckling.DesignResistance)}.",
            Values =
            [
                new("λ_rel", buckling.Slenderness),
                new("C_c = k_c λ_rel²", buckling.Correlation),
                new("k_sys k_mod / γ_M", buckling.DesignFactor),
            ],
        };
    }

    public static Part Response(WallResult result)
    {
        (string Name, double? Value, Measure Measure)[] values =
        [
            ("largest displacement", result.Deflection.Largest, Length),
            ("moment in a board", result.MaxMoment, Moment),
            ("moment in a lath", result.LathMoment, Moment),
            ("load-sharing factor", result.LoadSharingFactor, Number),
            ("racking displacement", result.Racking?.Displacement, Length),
            ("sway factor", result.Racking?.SwayFactor, Number),
            ("uplift of a board", result.Racking?.Uplift, Force),
            ("compression in the infill", result.Racking?.InfillCompression, Stress),
            ("tension in the infill", result.Racking?.InfillTension, Stress),
        ];
        return new("Under the loads")
        {
            Values = IsDeflected(result)
                ?
                [
                    .. values
                        .Where(one => one.Value is not null)
                        .Select(one => new Quantity(one.Name, one.Value!.Value, one.Measure)),
                ]
                : [],
        };
    }

    public static bool IsDeflected(WallResult result) => result.Deflection.Largest > 0;

    public static string[][] Boards(WallResult result) =>
        [
            ["board", "N, kN", "M, kN·m", "displacement, mm", "utilization", "fire, min"],
            .. result.Boards.Select(
                (board, index) =>
                    new[]
                    {
                        Display.Number(index + 1),
                        Fixed(board.AxialForce / 1e3, 2),
                        Fixed(board.Moment / 1e6, 3),
                        Fixed(board.Displacement, 2),
                        Display.Ratio(board.Utilization),
                        board.FireResistance is double time ? Fixed(time, 1) : "-",
                    }
            ),
        ];

    private static string Fixed(double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", System.Globalization.CultureInfo.InvariantCulture);

    private static string Size(double first, double second) => $"{Display.Number(first)} × {Display.Number(second)}";

    private static string?[] Loads(Wall wall) =>
        [
            wall.Loads.Vertical != 0 ? $"Line load: {Display.Number(wall.Loads.Vertical)} kN/m" : null,
            wall.Loads.Point is BoardLoad point
                ? $"Point load: {Kilonewtons(point.Force)} over board {point.Board}"
                : null,
            wall.Loads.Racking != 0 ? $"Racking: {Kilonewtons(wall.Loads.Racking)}" : null,
            wall.Loads.Pressure != 0 ? $"Pressure: {Display.Number(wall.Loads.Pressure * 1e3)} kN/m²" : null,
            wall.Loads.Across is BoardLoad across
                ? $"Force across: {Kilonewtons(across.Force)} on board {across.Board}, {Display.Number(wall.Loads.AcrossHeight ?? wall.Height / 2)} mm up"
                : null,
        ];
}
