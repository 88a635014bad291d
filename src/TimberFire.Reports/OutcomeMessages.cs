using TimberFire.Messages;

namespace TimberFire.Reports;

/// <summary>What every report says of an outcome, whatever was checked.</summary>
internal static class OutcomeMessages
{
    public static Message CheckedTo(Message edition) => new("report.checked-to", $"Checked to {edition}");

    public static Message ToEdition(Message edition) => new("report.to-edition", $"To {edition}");

    public static Message Result(string status) => new("report.result", $"Result: {status}");

    public static Message Utilization(ShownRatio utilization) =>
        new("report.utilization", $"Utilization {utilization}");

    public static Message Governing(string rule) => new("report.governing", $"governing: {rule}");

    public static Message GoverningAt(string rule, ShownRatio utilization) =>
        new("report.governing-at", $"governing: {rule}, {utilization}");

    public static Message CheckFails(string rule, ShownRatio utilization, string clause) =>
        new("report.check-fails", $"{rule} fails: {utilization} ({clause}).");

    public static Message DetailFails(string rule, string provided, string required, string clause) =>
        new("report.detail-fails", $"{rule} is {provided}; it must be {required} ({clause}).");

    public static Message WouldHold(Message change) => new("report.would-hold", $"It would hold with: {change}.");

    public static Message HoldsWith(Message change) => new("report.holds-with", $"It holds with {change}.");

    public static Message HoldsWithAny { get; } = new("report.holds-with-any", "It holds with any one of these");

    public static Message Change(Message change, ShownRatio utilization) =>
        new("report.change", $"{change} (utilization {utilization})");

    public static Message ChangeInFire(Message change, ShownRatio utilization, ShownNumber minutes) =>
        new("report.change-in-fire", $"{change} (utilization {utilization}, {minutes} min)");

    public static Message NoFireRating { get; } = new("report.fire.no-rating", "No fire rating");

    public static Message FireResistance(ShownNumber minutes, string? rating, Message? method) =>
        new("report.fire.resistance", $"Fire resistance {minutes} min, {rating} ({method})");

    public static Message FireResistanceAtAssumedLoad(ShownNumber minutes, string? rating, Message? method) =>
        new(
            "report.fire.resistance-at-assumed-load",
            $"Fire resistance {minutes} min, {rating} ({method}, assumed load)"
        );

    public static Message WithRequirement(Message resistance, string rating) =>
        new("report.fire.with-requirement", $"{resistance}; required {rating}");

    public static Message WithFireUtilization(Message resistance, ShownRatio utilization) =>
        new("report.fire.with-utilization", $"{resistance}, utilization then {utilization}");
}
