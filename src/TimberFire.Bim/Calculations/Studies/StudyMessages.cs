using TimberFire.Messages;

namespace TimberFire.Bim.Studies;

/// <summary>A study's progress, its warnings, and the notes of its runs.</summary>
internal static class StudyMessages
{
    public static Message Runs(int runs) => new("progress.runs", $"{runs} runs");

    public static Message RunsFromCache(int runs, int cached) =>
        new("progress.runs-from-cache", $"{runs} runs, {cached} of them from the cache");

    public static Message RunDone(int done, int runs) => new("progress.run-done", $"Run {done} of {runs}");

    public static Message CacheNotWritten(string? folder) =>
        new(
            "study.cache-not-written",
            $"{folder}: the cache cannot be written, so the next run starts from the beginning."
        );

    public static Message LacksResponse(int run, string response) =>
        new(
            "study.lacks-response",
            $"Run {run} has no {response}, so the effects are not analysed; its notes say why."
        );

    public static Message CheckFails(string rule, string clause) =>
        new("study.check-fails", $"{rule} fails ({clause}).");
}
