using static System.FormattableString;

namespace TimberFire.Revit;

/// <summary>
/// All that this project says to people. They are plain texts, since TimberFire.Messages needs a later .NET than Revit
/// 2025 has.
/// </summary>
internal static class CheckMessages
{
    // Settings.
    public const string CodeOfProjectFile = "As the project file says, else EN 1995:2004";

    public const string Code2004 = "EN 1995:2004";

    public const string Code2020 = "prEN 1995:2020 (draft)";

    public const string FireByRules = "The code's rules";

    public const string FireBySimulation = "Simulation (slower)";

    public const string NoDefaultRating = "None";

    public static string ForcesNeedFullPath(string path) =>
        $"The forces table {path} needs its full path in Settings, because this project is not saved in a folder.";

    public static string ForcesMissing(string path) =>
        $"The forces table {path} does not exist. Choose it again in Settings.";

    public static string ProjectNeedsFullPath(string path) =>
        $"The project file {path} needs its full path in Settings, because this project is not saved in a folder.";

    public static string ProjectMissing(string path) =>
        $"The project file {path} does not exist. Choose it again in Settings.";

    // Running the engine.
    public static string EngineCannotStart(string program, string cause) =>
        $"The engine {program} cannot be started ({cause}). Install TimberFire again, or have it allowed to run.";

    public static string EngineStopped(int status, string lastLines) =>
        Invariant($"The engine stopped with status {status}. {lastLines}");

    public const string Matching = "Matching the results to the elements ...";

    public const string ResultsOfUnknownVersion =
        "The engine's results are of a version that this add-in does not know. Install TimberFire again.";

    public static string ResultsUnreadable(string cause) =>
        $"The engine's results cannot be read ({cause}). Install TimberFire again.";

    public static string CannotBeWritten(string path, string cause) =>
        $"{path} cannot be written ({cause}). Close it if it is open.";

    // What is written to an element.
    public static string WithAssumedLoad(string method) => $"{method}, assumed load";

    public const string LostInputs =
        "Revit's IFC exporter dropped the TF_ inputs of this element or of a part of its connection, so "
        + "they were not used. Set them by a rule in the project file, and empty the parameters.";

    // The summary: its headline.
    public const string NoTimber = "No timber members were found.";

    public static string Headline(int fail, int incomplete, int pass) =>
        Invariant($"{fail} fail, {incomplete} incomplete, {pass} pass");

    // The summary: what it counts.
    public static string Count(string label, int count) => Invariant($"{label}: {count}");

    public const string MembersChecked = "Members checked";

    public const string ConnectionsChecked = "Connections checked";

    public const string ElementsUpdated = "Elements updated";

    public const string ElementsCleared = "Elements no longer checked, and cleared";

    public const string ElementsSkipped = "Elements skipped";

    public const string ElementsOutOfDate = "Skipped elements that still show out-of-date results";

    public const string ResultsOnlyInReport = "Results that are only in the report";

    public const string ElementsWithLostInputs = "Elements whose inputs were not exported";

    public const string LooseFasteners = "Fasteners that fit no connection";

    public const string LinkedModels = "Linked models, not checked";

    public const string MembersOfUnknownMaterial = "Members of unknown material, not checked";

    public const string OtherTimber = "Timber slabs, walls and other parts, not checked";

    public const string Warnings = "Warnings";

    // The summary: its details.
    public static string Fails(string? name, string? check) => $"Fails: {name} ({check})";

    public static string Warning(string warning) => $"Warning: {warning}";

    public static string InputsNotExported(string element) => $"Inputs not exported: {element}";

    public static string SkippedLink(string link) => $"Skipped: {link} is a link; open that model and check it there.";

    public static string OnlyInReport(string? name, string verdict) => $"Only in the report: {name} ({verdict})";

    public static string Skipped(string element, string why) => $"Skipped: {element} {why}.";

    public static string SkippedOutOfDate(string element, string why) =>
        $"Skipped: {element} {why}; its results are out of date.";

    public static string UnknownMaterial(string material, int count) =>
        Invariant($"Unknown material: {material} ({count}). ")
        + "If it is timber, set TF_StrengthClass or map it in the project file.";

    public const string NoMaterial = "none";

    public static string More(int count) => Invariant($"and {count} more");

    // The comments at the head of the files for Revit.
    public const string DefinitionFileHeading = "# This is a Revit shared parameter file.";

    public const string MappingFileHeading =
        "# User-defined property sets for Revit's IFC exporter: the inputs of TimberFire.";

    /// <summary>The tooltips of the shared parameters. They must be ASCII, and hold no tab.</summary>
    public static class Descriptions
    {
        public const string Status = "pass, fail or incomplete, at the last check.";

        public const string Utilization = "The highest ratio at room temperature.";

        public const string GoverningCheck = "The worst failing check, or else the most utilized one.";

        public const string ConnectionUtilization = "On a member: the highest utilization of its connections.";

        public const string ConnectionStatus = "On a member: the worst status of its connections.";

        public const string ConnectionId = "On a fastener: the id of its connection in the report.";

        public const string FireResistance = "Minutes of standard fire.";

        public const string FireRating = "The class reached, as in R60.";

        public const string FireUtilization = "The ratio at the required time.";

        public const string FireFailure = "The check that fails in fire, if one does.";

        public const string FireMethod = "How the fire resistance was found, and whether its load was assumed.";

        public const string ForceSource = "Where the forces came from.";

        public const string DesignCode = "The edition of Eurocode 5.";

        public const string Reasons = "Why it does not pass, and what to supply.";

        public const string StrengthClass = "As in GL24h or C24. It wins over the material's name.";

        public const string RequiredRating = "The fire rating required, as in R60.";

        public const string ExposedSides = "A count (3 is all but the top), or a list of top, bottom, left and right.";

        public const string Protection = "Boards against fire, as in gypsum F 2x15.";

        public const string BucklingLengthY =
            "For buckling in the direction of the depth. Empty or 0 means the member's length.";

        public const string BucklingLengthZ =
            "For buckling in the direction of the width. Empty or 0 means the member's length.";

        public const string LateralBucklingLength =
            "In mm, digits only; 0 where the compressed edge is held all along.";

        public const string ServiceClass = "1, 2 or 3.";

        public const string Grade = "The steel of a fastener or a plate, as in 8.8 or S355.";
    }
}
