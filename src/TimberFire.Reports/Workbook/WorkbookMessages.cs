using TimberFire.Messages;

namespace TimberFire.Reports.Workbook;

/// <summary>What the workbook's summary says.</summary>
internal static class WorkbookMessages
{
    public static Message ModelFacts(string schema, DateTime exported, Message edition) =>
        new("report.workbook.model-facts", $"{schema}, exported {exported:yyyy-MM-dd}, checked to {edition}");

    public static Message Warning(Message warning) => new("report.workbook.warning", $"Warning: {warning}");
}
