namespace TimberFire.Revit.AddIn;

internal sealed record ButtonText(string Label, string Tip);

/// <summary>
/// All that this project says to people. They are plain texts, since TimberFire.Messages needs a later .NET than Revit
/// 2025 has.
/// </summary>
internal static class AddInMessages
{
    // The ribbon's panels and buttons.
    public const string InputsPanel = "Inputs";

    public const string CheckPanel = "Check";

    public const string ResultsPanel = "Results";

    public static ButtonText SettingsButton { get; } =
        new(
            "Settings",
            "Choose the forces table, the project file, the code and the default fire rating. Saving also "
                + "adds the TF_ parameters to the project."
        );

    public static ButtonText StarterFilesButton { get; } =
        new(
            "Starter\nfiles",
            "Write a forces table with a row for each timber member, and a project file, to fill in."
        );

    public static ButtonText CheckModelButton { get; } =
        new(
            "Check\nmodel",
            "Check all timber members and their connections to Eurocode 5, cold and in fire, and write the "
                + "results to their parameters."
        );

    public static ButtonText CheckSelectionButton { get; } =
        new(
            "Check\nselection",
            "Check the selected elements and their connections. Other elements keep their results."
        );

    public static ButtonText ColourByUtilizationButton { get; } =
        new(
            "By utilization",
            "Blue holds, yellow is over 0.90, red fails and grey is incomplete. A red outline marks a member "
                + "whose connection fails."
        );

    public static ButtonText ColourByFireButton { get; } =
        new(
            "By fire resistance",
            "The darker, the longer it lasts. Red misses its required rating, and grey has no rating."
        );

    public static ButtonText ClearColoursButton { get; } =
        new("Clear colours", "Take the TimberFire filters off the active view.");

    public static ButtonText ScheduleButton { get; } = new("Schedule", "Open a schedule of the results, worst first.");

    public static ButtonText ReportButton { get; } =
        new("Report", "Open the 3D report of the last check, with a calculation sheet for each element.");

    public static ButtonText ExportButton { get; } =
        new(
            "Export\nchecked IFC",
            "Check the model as it is now, and save it as IFC with the results in property sets. The project "
                + "is not changed."
        );

    public static ButtonText ColourMenu { get; } = new("Colour", "Colour the active view by the results.");

    // The entries in Revit's undo list.
    public const string CheckStep = "TimberFire check";

    public const string SettingsStep = "TimberFire settings";

    public const string ExportStep = "TimberFire export";

    public const string ColourStep = "TimberFire colours";

    public const string ClearColoursStep = "Clear TimberFire colours";

    public const string ScheduleStep = "TimberFire schedule";

    // Dialogs.
    public const string OpenReport = "Open the report";

    public const string OpenDetails = "Open the full list of details";

    public static string Saved(string path) => $"Saved {path}";

    public const string FillInStarterFiles = "Fill these files in, then choose them in Settings.";

    public const string NoProgramToOpen = "Windows found no program to open this file.";

    public const string ExportTitle = "Export checked IFC";

    public const string IfcFiles = "IFC model|*.ifc";

    public const string StarterFolderTitle = "A folder for the forces table and the project file";

    public const string Starting = "Starting ...";

    public const string Cancelling = "Cancelling ...";

    public const string Cancel = "Cancel";

    // Why a command fails.
    public static string Failed(string cause) => $"{cause}\nThe model was not changed.";

    public static string Unexpected(string cause, string exception, string? method) =>
        $"TimberFire stopped: {cause} ({exception} in {method})";

    public const string NoProject = "TimberFire works on a project. Open one, or leave the family editor.";

    public const string NothingSelected = "Nothing is selected. Select the members to check, or use Check model.";

    public const string NoReport =
        "This computer has no report of this project under its present name. Run Check first.";

    public const string SettingsDamaged =
        "This project's TimberFire settings are damaged. Open Settings and save them again.";

    public const string NoResults = "This project has no TimberFire results yet. Run Check first.";

    public const string ExportFailed = "Revit did not export the model to IFC. Try File > Export > IFC to see why.";

    public const string ChangesRefused =
        "Revit did not accept the changes. In a workshared model, reload the latest and try again.";

    public static string ExportLostInputs(string element) =>
        $"Revit's IFC exporter dropped the TF_ inputs of some elements, such as {element}, so nothing was "
        + "saved. Check model lists them; set their inputs in the project file instead.";

    public static string ValueRefused(string element) => $"Revit refused a value for {element}.";

    public static string IsTypeParameter(string parameter) =>
        $"{parameter} is a type parameter in this project, and must be an instance parameter. Remove it "
        + "under Manage > Project Parameters.";

    public static string ParameterRefused(string parameter) =>
        $"Revit did not add the parameter {parameter} to the project.";

    public static string ViewCannotBeColoured(string view) =>
        $"The view '{view}' cannot be coloured. Go to a 3D view, a plan or a section.";

    public static string TemplateControlsFilters(string template) =>
        $"The template '{template}' controls this view's filters. Use a view without it, or untick V/G "
        + "Overrides Filters in the template.";

    // Why an element is skipped. Each follows the element's name.
    public const string InGroup = "is in a group";

    public const string NotBorrowed = "could not be borrowed";

    public const string ChangedInCentral = "has changed in the central model, so reload the latest";

    public const string ParametersReadOnly = "has parameters that cannot be set";

    public static string OwnedBy(string owner) => $"is owned by {owner}";

    // The settings window. An underscore marks the access key.
    public const string SettingsTitle = "TimberFire settings";

    public const string ForcesField = "_Forces table";

    public const string ProjectField = "_Project file";

    public const string CodeField = "_Code";

    public const string FireMethodField = "Connections in f_ire";

    public const string RatingField = "Default fire _rating";

    public const string SettingsNote =
        "The default rating is required of elements that have no other. A relative path starts at the "
        + "model's folder. These settings are saved in the project.";

    public const string TableFiles = "Tables|*.csv;*.xlsx;*.txt;*.tsv|All files|*.*";

    public const string ProjectFiles = "Project files|*.json|All files|*.*";

    public const string Browse = "Browse...";

    public const string Save = "Save";

    /// <summary>They go into the names of the view filters.</summary>
    public static class BandLabels
    {
        public const string UtilizationTitle = "Utilization";

        public const string Low = "up to 0.30";

        public const string Medium = "0.30 to 0.60";

        public const string High = "0.60 to 0.90";

        public const string NearLimit = "0.90 to 1.00";

        public const string Fails = "over 1.00, or fails otherwise";

        public const string Incomplete = "incomplete";

        public const string NoRatio = "no ratio";

        public const string FireTitle = "Fire resistance";

        public const string BelowR15 = "under 15 min";

        public const string FromR15 = "R15, R20";

        public const string FromR30 = "R30, R45";

        public const string FromR60 = "R60";

        public const string FromR90 = "R90 or more";

        public const string FailsInFire = "fails its requirement";

        public const string NoRating = "no rating";

        public const string ConnectionFails = "a connection fails";
    }

    /// <summary>Of the schedule's columns.</summary>
    public static class Headings
    {
        public const string Status = "Status";

        public const string Utilization = "Utilization";

        public const string GoverningCheck = "Governing check";

        public const string ConnectionStatus = "Connections";

        public const string ConnectionUtilization = "Connection utilization";

        public const string FireResistance = "Fire resistance (min)";

        public const string FireRating = "Fire rating";

        public const string FireMethod = "Fire method";

        public const string ForceSource = "Forces";

        public const string ConnectionId = "Connection id";

        public const string Reasons = "Reasons";
    }
}
