using TimberFire.Messages;

namespace TimberFire.Reports.Studies;

/// <summary>What is said of a study beside its tables.</summary>
internal static class StudyMessages
{
    public static Message Factorial(int runs) => new("report.study.factorial", $"Full factorial, {runs} runs");

    public static Message Taguchi(string array, int runs) =>
        new("report.study.taguchi", $"Taguchi array {array}, {runs} runs");

    public static Message Sampled(Message design, int samples) =>
        new("report.study.sampled", $"{design} of {samples} samples");

    public static Message MoreRuns(int more) =>
        new("report.study.more-runs", $"and {more} more, which --json and --out give.");

    public static Message EffectsAddUp { get; } =
        new(
            "report.study.effects-add-up",
            "An array takes the effects to add up: where factors interact, that shows as the effect of another. "
                + "A factorial tells them apart."
        );

    public static Message RarerNotes(int count) =>
        new("report.study.rarer-notes", $"{count} rarer notes stand with their runs in the JSON and the CSV.");

    public static Message EffectsCaption(ShownNumber mean) =>
        new("report.study.effects-caption", $"The dashed line is the mean of all runs, {mean}.");

    public static Message ContributionsCaption { get; } =
        new("report.study.contributions-caption", "Each source's share of the total sum of squares.");
}
