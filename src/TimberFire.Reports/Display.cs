using System.Globalization;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;
using static System.FormattableString;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Reports;

/// <summary>How every report words and rounds a result. Forces become kN and moments kN·m here, once.</summary>
internal static class Display
{
    public static string Clipped(string cell, int width) =>
        cell.Length <= width ? cell : $"{cell[..(width / 2)]}…{cell[^(width - (width / 2) - 1)..]}";

    public static double Value(Quantity quantity) =>
        quantity.Value
        / quantity.Measure switch
        {
            Force => 1e3,
            Moment => 1e6,
            _ => 1,
        };

    public static string Unit(Measure measure) =>
        measure switch
        {
            Length => "mm",
            Area => "mm²",
            SectionModulus => "mm³",
            Force => "kN",
            Moment => "kN·m",
            Stress => "MPa",
            Density => "kg/m³",
            Time => "min",
            Angle => "°",
            CharringRate => "mm/min",
            _ => "",
        };

    /// <summary>To some significant digits, and all before the point.</summary>
    public static string Number(double value, int digits = 4) =>
        !double.IsFinite(value)
            ? "∞"
            : (
                Math.Round(
                    value,
                    Math.Abs(value) < 1e-6
                        ? 0
                        : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 9)
                ) + 0.0
            ).ToString("0.#########", CultureInfo.InvariantCulture);

    public static string Amount(Quantity quantity) =>
        $"{Number(Value(quantity), quantity.Measure is Force or Moment ? 5 : 4)}{(quantity.Measure is Measure.Number or Angle ? "" : " ")}{Unit(quantity.Measure)}";

    public static string Equation(Quantity quantity) => $"{quantity.Symbol} = {Amount(quantity)}";

    public static string Ratio(double? utilization) =>
        utilization switch
        {
            null => "-",
            >= Check.NoResistance => "∞",
            double ratio => Ratios.Rounded(ratio, 2).ToString("0.00", CultureInfo.InvariantCulture),
        };

    /// <summary>An enumeration's name with a small first letter.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => Words<T>.Of[value];

    public static string Duration(LoadDuration duration) =>
        Word(duration).Replace("Term", "", StringComparison.Ordinal);

    public static string Required(double minutes) => $"R{Number(minutes)}";

    public static string Section(MemberResult member) =>
        member.Section switch
        {
            null => "no section",
            { IsRound: true } round => $"Ø{Number(round.Width)}",
            { } section =>
                $"{Number(section.Width)} × {Number(section.Depth)}{member.Shape switch { MemberShape.Varying => " varying", MemberShape.BuiltUp => " built up", _ => "" }}",
        };

    /// <summary>As input files name it.</summary>
    public static string TypeOf(Fastener fastener) =>
        fastener.Type switch
        {
            FastenerType.GluedRod => "glued-rod",
            FastenerType.None => "step",
            _ => Word(fastener.Type),
        };

    /// <summary>As in "6 dowels in a row, not 4 (utilization 0.93)".</summary>
    public static string Advice(Suggestion suggestion, FireOutcome fire) =>
        suggestion.Utilization is null
            ? suggestion.Text
            : $"{suggestion.Text} (utilization {Ratio(suggestion.Utilization)}{(fire.Required is not null && suggestion.FireResistance is double time ? $", {Number(time)} min" : "")})";

    /// <summary>As in "GL24h 160 × 252" or "8 dowels Ø16, 76/8/76".</summary>
    public static string Kind(ElementResult element) =>
        element switch
        {
            MemberResult member => $"{member.StrengthClass?.Name ?? "no class"} {Section(member)}",
            ConnectionResult { Connection.Step: StepJoint step } =>
                $"{(step.Rear is null ? "single" : "double")} step joint, {Number(step.Angle)}°, {Number(step.Width)} wide",
            ConnectionResult { Connection: Connection joint } =>
                $"{joint.Count} {(joint.Fastener.Material is null ? "" : $"{joint.Fastener.Material.Name} ")}{TypeOf(joint.Fastener).Replace('-', ' ')}{(joint.Count == 1 ? "" : "s")} Ø{Number(joint.Fastener.Diameter)}, {string.Join('/', joint.Layers.Select(layer => Number(layer.Thickness)))}",
            _ => throw new ArgumentOutOfRangeException(nameof(element)),
        };

    /// <summary>Why an element does not pass: the checks that fail, the governing one first, then what is missing.</summary>
    public static IEnumerable<string> Reasons(Assessment assessment) =>
        assessment
            .Checks.Where(check => !check.Holds)
            .OrderByDescending(check => ReferenceEquals(check, assessment.Governing))
            .ThenByDescending(check => check.Utilization)
            .Select(check =>
                check is { Rule.Kind: CheckKind.Detailing, Demand: Quantity required, Resistance: Quantity provided }
                    ? $"{check.Rule.Title} is {Amount(provided)}; it must be {Amount(required)} ({check.Rule.Clause})."
                    : $"{check.Rule.Title} fails: {Ratio(check.Utilization)} ({check.Rule.Clause})."
            )
            .Concat(assessment.Gaps.Select(gap => gap.Text));

    public static string FireLine(FireOutcome fire) =>
        (
            fire.Resistance is double time
                ? $"Fire resistance {Number(time)} min, {fire.Rating} ({fire.Method}{(fire.LoadAssumed ? ", assumed load" : "")})"
                : "No fire rating"
        )
        + (fire.Required is double required ? $"; required {Required(required)}" : "")
        + (fire.Utilization is not null ? $", utilization then {Ratio(fire.Utilization)}" : "");

    public static IEnumerable<string> Describe(Forces forces) =>
        [
            .. forces.Combination.Length > 0 ? [forces.Combination] : Array.Empty<string>(),
            .. forces.Position is double position ? [$"at {Number(position)} mm"] : Array.Empty<string>(),
            .. new Quantity[]
            {
                new("N", forces.N, Force),
                new("Vy", forces.Vy, Force),
                new("Vz", forces.Vz, Force),
                new("Mt", forces.Mt, Moment),
                new("My", forces.My, Moment),
                new("Mz", forces.Mz, Moment),
            }
                .Where(quantity => quantity.Value != 0)
                .Select(Equation),
            forces.Situation == Situation.Fire ? "in fire" : $"duration {Duration(forces.Duration)}",
        ];

    public static Quantity[] Resistances(MemberResistances resistances) =>
        [
            new("N_t,Rd", resistances.Tension, Force),
            new("N_c,Rd", resistances.Compression, Force),
            new("V_Rd", resistances.Shear, Force),
            new("M_t,Rd", resistances.Torsion, Moment),
            new("M_y,Rd", resistances.BendingY, Moment),
            new("M_z,Rd", resistances.BendingZ, Moment),
        ];

    public static Quantity[] Capacities(YieldCapacity capacity) =>
        [
            new("F_v,Rk", capacity.PlaneCharacteristic, Force),
            new("F_v,Rd = k_mod F_v,Rk / γ_M", capacity.PlaneDesign, Force),
            new("n_ef of a row", capacity.EffectiveNumber),
            new("group", capacity.GroupDesign, Force),
            .. capacity.AxialDesign is double axial
                ? [new Quantity("group, along the fasteners", axial, Force)]
                : Array.Empty<Quantity>(),
        ];

    /// <summary>The same for elements of one make: kind, and length or pattern.</summary>
    public static string Make(ElementResult element) =>
        element is ConnectionResult connection
            ? $"{Kind(element)} {connection.Connection.Fastener.MaterialName} {string.Join('/', connection.Connection.Layers.Select(layer => layer.MaterialName))} "
                + string.Join(
                    '/',
                    connection
                        .Assessment.Patterns.OfType<Pattern>()
                        .Zip(connection.Connection.Layers.OfType<TimberLayer>(), (pattern, layer) =>
                            Invariant(
                                $"{pattern.Rows} {pattern.PerRow} {pattern.A1:0} {pattern.A2:0} {(layer.RunsThrough ? null : pattern.A3):0} {pattern.A4:0}"
                            )
                        )
                )
            : Invariant($"{Kind(element)} {((MemberResult)element).Length:0}");

    private static class Words<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> Of = Enum.GetValues<T>()
            .ToDictionary(value => value, value => char.ToLowerInvariant(value.ToString()[0]) + value.ToString()[1..]);
    }
}
