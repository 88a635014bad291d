using TimberFire.Messages;

namespace TimberFire.Reports.Text;

/// <summary>What a model's summary says between its tables.</summary>
internal static class SummaryMessages
{
    public static Message ModelFacts(string model, string schema, Message edition) =>
        new("report.summary.model-facts", $"{model} ({schema}), checked to {edition}");

    public static Message NoMembers { get; } =
        new("report.summary.no-members", "No timber beams, columns or members were found.");

    public static Message Remedies { get; } = new("report.summary.remedies", "What makes them hold");

    public static Message SomeRemedies(int more) =>
        new("report.summary.some-remedies", $"What makes them hold ({more} more in the results)");

    public static Message OtherKinds(int elements, int kinds) =>
        new("report.summary.other-kinds", $"and {elements} more of {kinds} other kinds");
}
