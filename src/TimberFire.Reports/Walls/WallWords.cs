using TimberFire.Design.Checks;
using TimberFire.Messages;
using TimberFire.Reports.Sheets;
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

    public static Message Facts(Wall wall) =>
        WallMessages.Facts(
            wall.Material.Name,
            Size(wall.Length, wall.Height),
            wall.ServiceClass,
            Display.Duration(wall.Duration)
        );

    /// <summary>A mechanism is put in words, since its ratio would tell nothing.</summary>
    public static IEnumerable<Message> Reasons(WallResult result)
    {
        Check[] others = [.. result.Checks.Where(check => check.Rule.Id != "mechanism")];
        IEnumerable<Message> reasons = Display.Reasons(result with { Checks = others });
        return result.Wall is { ResistsRacking: false, Loads.Racking: not 0 }
            ? reasons.Prepend(WallMessages.Mechanism)
            : reasons;
    }

    public static SheetPart Construction(WallResult result)
    {
        Wall wall = result.Wall;
        string?[] lines =
        [
            $"Boards: {wall.Boards.Count} of {Size(wall.Boards.Width, wall.Boards.Thickness)} mm "
                + $"at {Display.Number(wall.Boards.Spacing)} mm",
            wall.Plates is WallPlates plates
                ? $"Plates: {Size(plates.Width, plates.Depth)} mm, "
                    + $"{(plates.IsRigid ? "rigid" : "flexible")} across the wall"
                : null,
            wall.Laths is WallLaths laths
                ? $"Laths: {laths.Count} on each face, {Size(laths.Width, laths.Thickness)} mm "
                    + $"at {Display.Number(laths.Spacing)} mm, {Display.Word(laths.Joint)}"
                : null,
            wall.Infill is WallInfill infill
                ? $"Infill: {Display.Word(infill.Model)}, {Display.Number(infill.Thickness)} mm thick, "
                    + $"E = {Display.Number(infill.Modulus)} MPa"
                : null,
            .. Loads(wall),
        ];
        return new($"Model {Model(wall)}, {result.Elements} beam elements") { Bullets = [.. lines.OfType<string>()] };
    }

    public static SheetPart Buckling(WallResult result)
    {
        WallBuckling buckling = result.Buckling;
        string loads = string.Join(
            ", ",
            buckling.Modes.Select(mode => Display.Number(InUnit(buckling, mode.CriticalLoad)))
        );
        Message critical =
            buckling.IsOfLineLoad && result.Wall.Loads.Point?.Force > 0
                ? WallMessages.CriticalLoadsInStep(Unit(buckling), loads)
                : WallMessages.CriticalLoads(Unit(buckling), loads);
        return new($"Buckling under a {(buckling.IsOfLineLoad ? "line" : "point")} load")
        {
            Text = Message.Join(
                " ",
                critical,
                WallMessages.DesignResistance(Load(buckling, buckling.DesignResistance))
            ),
            Values =
            [
                new("λ_rel", buckling.Slenderness),
                new("C_c = k_c λ_rel²", buckling.Correlation),
                new("k_sys k_mod / γ_M", buckling.DesignFactor),
            ],
        };
    }

    public static SheetPart Response(WallResult result)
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
                ? $"Point load: {Display.Kilonewtons(point.Force)} over board {point.Board}"
                : null,
            wall.Loads.Racking != 0 ? $"Racking: {Display.Kilonewtons(wall.Loads.Racking)}" : null,
            wall.Loads.Pressure != 0 ? $"Pressure: {Display.Number(wall.Loads.Pressure * 1e3)} kN/m²" : null,
            wall.Loads.Across is BoardLoad across
                ? $"Force across: {Display.Kilonewtons(across.Force)} on board {across.Board}, "
                    + $"{Display.Number(wall.Loads.AcrossHeight ?? wall.Height / 2)} mm up"
                : null,
        ];
}
