using TimberFire.Messages;

namespace TimberFire.Reports.Presenters;

/// <summary>Where an input on a sheet came from.</summary>
internal static class SourceMessages
{
    public static Message Default { get; } = new("report.source.default", "default");

    public static Message Measured { get; } = new("report.source.measured", "measured in the model");

    public static Message Restraints { get; } = new("report.source.restraints", "what holds it");

    public static Message ModelOrAssumed { get; } = new("report.source.model-or-assumed", "the model, or as assumed");

    public static Message InputFileOrAssumed { get; } =
        new("report.source.input-file-or-assumed", "the input file, or as assumed");

    public static Message ForcesTable { get; } = new("report.source.forces-table", "the forces table");

    public static Message ModelResults { get; } = new("report.source.model-results", "the model's results");

    public static Message Analysis { get; } = new("report.source.analysis", "an analysis of the model's loads");

    public static Message Estimate { get; } = new("report.source.estimate", "an estimate, gravity only");
}
