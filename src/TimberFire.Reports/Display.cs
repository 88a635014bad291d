using System.Globalization;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Messages;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Reports;

/// <summary>How every report words and rounds a result. Forces become kN and moments kN·m here, once.</summary>
internal static class Display
{
    /// <summary>A smaller value is the rounding error of a zero, and is shown as 0.</summary>
    private const double Noise = 1e-6;

    /// <summary>The order in which every report counts elements.</summary>
    public static IReadOnlyList<Status> Statuses { get; } = [Status.Pass, Status.Fail, Status.Incomplete];

    /// <summary>Without its middle if it is too long, since names tend to differ at their ends.</summary>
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
    public static string Number(double value, int digits = 4)
    {
        if (!double.IsFinite(value))
        {
            return "∞";
        }

        double size = Math.Abs(value);
        int decimals = size < Noise ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(size)), 0, 9);

        // Adding zero turns -0 into 0.
        return (Math.Round(value, decimals) + 0.0).ToString("0.#########", CultureInfo.InvariantCulture);
    }

    public static string Amount(Quantity quantity)
    {
        int digits = quantity.Measure is Force or Moment ? 5 : 4;
        string space = quantity.Measure is Measure.Number or Angle ? "" : " ";
        return $"{Number(Value(quantity), digits)}{space}{Unit(quantity.Measure)}";
    }

    public static string Kilonewtons(double force) => Amount(new("", force, Force));

    public static string Equation(Quantity quantity) => $"{quantity.Symbol} = {Amount(quantity)}";

    public static string Ratio(double? utilization) =>
        utilization switch
        {
            null => "-",
            >= Check.NoResistance => "∞",
            double ratio => Ratios.Rounded(ratio, 2).ToString("0.00", CultureInfo.InvariantCulture),
        };

    /// <summary>As files spell it: an enumeration's name with a small first letter.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => Words<T>.Of[value];

    /// <summary>As files spell it.</summary>
    public static string Duration(LoadDuration duration) =>
        duration switch
        {
            LoadDuration.LongTerm => "long",
            LoadDuration.MediumTerm => "medium",
            LoadDuration.ShortTerm => "short",
            _ => Word(duration),
        };

    public static string Required(double minutes) => $"R{Number(minutes)}";

    /// <summary>Down to a tenth of a minute, so that no time is shown that was not reached.</summary>
    public static double FailureTime(double minutes) => Math.Floor(10 * minutes) / 10;

    /// <summary>How many have each of the <see cref="Statuses"/>.</summary>
    public static int[] CountByStatus(IEnumerable<ElementResult> elements)
    {
        Dictionary<Status, int> counts = elements.CountBy(element => element.Outcome.Status).ToDictionary();
        return [.. Statuses.Select(status => counts.GetValueOrDefault(status))];
    }

    /// <summary>As in "6 dowels in a row, not 4 (utilization 0.93)".</summary>
    public static Message Advice(Suggestion suggestion, FireOutcome fire) =>
        suggestion switch
        {
            { Utilization: null } => suggestion.Message,
            { FireResistance: double minutes } when fire.Required is not null => OutcomeMessages.ChangeInFire(
                suggestion.Message,
                suggestion.Utilization,
                minutes
            ),
            _ => OutcomeMessages.Change(suggestion.Message, suggestion.Utilization),
        };

    /// <summary>
    /// Why an element does not pass: the checks that fail, the governing one first, then what is missing.
    /// </summary>
    public static IEnumerable<Message> Reasons(Assessment assessment) =>
        assessment
            .Checks.Where(check => !check.Holds)
            .OrderByDescending(check => ReferenceEquals(check, assessment.Governing))
            .ThenByDescending(check => check.Utilization)
            .Select(Failure)
            .Concat(assessment.Gaps.Select(gap => gap.Message));

    public static IEnumerable<Message> ReasonsAndRemedies(Assessment assessment) =>
        Reasons(assessment).Concat(assessment.Suggestions.Select(change => OutcomeMessages.WouldHold(change.Message)));

    public static Message FireLine(FireOutcome fire)
    {
        Message line = fire.Resistance switch
        {
            null => OutcomeMessages.NoFireRating,
            double minutes when fire.LoadAssumed => OutcomeMessages.FireResistanceAtAssumedLoad(
                minutes,
                fire.Rating,
                fire.MethodMessage
            ),
            double minutes => OutcomeMessages.FireResistance(minutes, fire.Rating, fire.MethodMessage),
        };
        line = fire.Required is double required ? OutcomeMessages.WithRequirement(line, Required(required)) : line;
        return fire.Utilization is null ? line : OutcomeMessages.WithFireUtilization(line, fire.Utilization);
    }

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

    private static Message Failure(Check check) =>
        check is { Rule.Kind: CheckKind.Detailing, Demand: Quantity required, Resistance: Quantity provided }
            ? OutcomeMessages.DetailFails(check.Rule.Title, Amount(provided), Amount(required), check.Rule.Clause)
            : OutcomeMessages.CheckFails(check.Rule.Title, check.Utilization, check.Rule.Clause);

    private static class Words<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> Of = Enum.GetValues<T>()
            .ToDictionary(value => value, value => char.ToLowerInvariant(value.ToString()[0]) + value.ToString()[1..]);
    }
}
