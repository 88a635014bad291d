using TimberFire.Messages;

namespace TimberFire.Reports.Html;

/// <summary>What a page says around its data.</summary>
internal static class PageMessages
{
    public static Message ModelFacts(string schema, DateTime exported, Message edition) =>
        new("report.page.model-facts", $"{schema}, exported {exported:yyyy-MM-dd} · checked to {edition}");

    public static Message NeedsScript { get; } =
        new("report.page.needs-script", "This report needs JavaScript. Open it in a browser, not in a mail preview.");
}
