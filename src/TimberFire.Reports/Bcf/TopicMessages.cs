using TimberFire.Messages;

namespace TimberFire.Reports.Bcf;

/// <summary>The title of a BCF topic, and the end of its list of elements.</summary>
internal static class TopicMessages
{
    public static Message OneFails(string rule, ShownRatio utilization, string name) =>
        new("report.topic.one-fails", $"{rule} fails ({utilization}): {name}");

    public static Message SeveralFail(string rule, ShownRatio utilization, string name, int others) =>
        new("report.topic.several-fail", $"{rule} fails ({utilization}): {name} and {others} more");

    public static Message Unlisted(int unlisted) => new("report.topic.unlisted", $"and {unlisted} more");
}
