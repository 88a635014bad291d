using TimberFire.Messages;

namespace TimberFire.Reports.Html;

/// <summary>The captions of the figures of temperatures.</summary>
internal static class CaptionMessages
{
    public static Message SolidTemperatures(ShownNumber charLine) =>
        new("report.caption.solid-temperatures", $"Along a row of fasteners. Timber above {charLine} °C is char.");

    public static Message SectionTemperatures(ShownNumber charLine) =>
        new(
            "report.caption.section-temperatures",
            $"Across the grain, through a fastener. The white line is the char line, {charLine} °C; "
                + $"steel is outlined."
        );
}
