using TimberFire.Messages;

namespace TimberFire.Reports;

/// <summary>What a model's results lack. Those that start with a small letter follow a count of elements.</summary>
internal static class OmissionMessages
{
    public static Message Counted(int count, Message note) => new("report.omitted.counted", $"{count} {note}");

    public static Message LackForces { get; } =
        new(
            "report.omitted.lack-forces",
            "lack forces. Give an areaLoad in the project file for an estimate, or fill in the table that "
                + "'timberfire init MODEL' writes and pass it with --forces."
        );

    public static Message LackClass { get; } =
        new(
            "report.omitted.lack-class",
            "lack a strength class. Map their materials in the project file that 'timberfire init MODEL' writes, "
                + "and pass it with --project."
        );

    public static Message LackLoadPath(Message reason) =>
        new("report.omitted.lack-load-path", $"have no sure load path: {reason}");

    public static Message NotInFull(Message reason) =>
        new("report.omitted.not-in-full", $"cannot be checked in full: {reason}");

    public static Message Clipped(ClippedMessage clipped) => new("report.omitted.clipped", $"{clipped}");

    public static Message MoreReasons(Message reason, int more) =>
        new("report.omitted.more-reasons", $"{reason} (And {more} more reasons of this kind.)");

    public static Message LooseFasteners { get; } =
        new(
            "report.omitted.loose-fasteners",
            "fastener elements fit no connection; they are listed under looseFasteners in the results."
        );

    public static Message ShortAtAssumedLoad { get; } =
        new(
            "report.omitted.short-at-assumed-load",
            "fall short of their required fire rating at the assumed load. Only their real forces can decide."
        );

    public static Message UnknownMaterials(Message materials) =>
        new(
            "report.omitted.unknown-materials",
            $"beams, columns and members of unknown material: {materials}. "
                + $"If they are timber, map them in the project file ('timberfire init MODEL')."
        );

    public static Message OfMaterial(string material, int count) =>
        new("report.omitted.of-material", $"'{material}' ({count})");

    public static Message WithoutMaterial(int count) =>
        new("report.omitted.without-material", $"no material ({count})");

    public static Message MoreMaterials(Message materials) =>
        new("report.omitted.more-materials", $"{materials} and more");

    public static Message OutOfScope(Message elements) =>
        new("report.omitted.out-of-scope", $"timber elements lie outside the scope: {elements}.");

    public static Message Slabs(int count) => new("report.omitted.slabs", $"{count} slabs");

    public static Message Walls(int count) => new("report.omitted.walls", $"{count} walls");

    public static Message OtherTimber(int count) =>
        new("report.omitted.other-timber", $"{count} plates, parts and proxies");

    public static Message NoJointChecked { get; } =
        new(
            "report.omitted.no-joint-checked",
            "members have no joint checked: joints are found only where their fasteners are modelled."
        );

    public static Message Undrawn(int count) => new("report.omitted.undrawn", $"{count} other elements are not drawn.");

    public static Message ForcesFromModel(int count) =>
        new("report.forces.from-model", $"{count} elements take their forces from the model's own results.");

    public static Message ForcesFromAnalysis(int count) =>
        new(
            "report.forces.from-analysis",
            $"{count} elements take their forces from an analysis of the model's own loads."
        );

    public static Message ForcesEstimated(int count) =>
        new(
            "report.forces.estimated",
            $"{count} elements have an estimate from area loads. It covers gravity only, not wind or stability."
        );

    public static Message LoadBalance(double applied, double arrived) =>
        new(
            "report.forces.balance",
            $"Load balance: {applied:0.0} kN applied, {arrived:0.0} kN arrived at walls and foundations."
        );

    public static Message LoadStranded(double applied, double arrived, double stranded) =>
        new(
            "report.forces.stranded",
            $"Load balance: {applied:0.0} kN applied, {arrived:0.0} kN arrived at walls and foundations, "
                + $"{stranded:0.0} kN stranded on members that lack a support."
        );
}
