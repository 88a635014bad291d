using Autodesk.Revit.UI;
using TimberFire.Revit.AddIn.Commands;

namespace TimberFire.Revit.AddIn;

/// <summary>The entry point that the manifest names. It builds the TimberFire tab.</summary>
public sealed class Ribbon : IExternalApplication
{
    private const string Tab = "TimberFire";

    public Result OnStartup(UIControlledApplication application)
    {
        application.CreateRibbonTab(Tab);

        RibbonPanel inputs = application.CreateRibbonPanel(Tab, "Inputs");
        inputs.AddItem(
            Push<SettingsCommand>(
                "Settings",
                RibbonIcon.Settings,
                "Choose the forces table, the project file, the code and the default fire rating. Saving also adds the TF_ parameters to the project."
            )
        );
        inputs.AddItem(
            Push<StarterFilesCommand>(
                "Starter\nfiles",
                RibbonIcon.StarterFiles,
                "Write a forces table with a row for each timber member, and a project file, to fill in."
            )
        );

        RibbonPanel check = application.CreateRibbonPanel(Tab, "Check");
        check.AddItem(
            Push<CheckModelCommand>(
                "Check\nmodel",
                RibbonIcon.Check,
                "Check all timber members and their connections to Eurocode 5, cold and in fire, and write the results to their parameters."
            )
        );
        check.AddItem(
            Push<CheckSelectionCommand>(
                "Check\nselection",
                RibbonIcon.CheckSelection,
                "Check the selected elements and their connections. Other elements keep their results."
            )
        );

        RibbonPanel results = application.CreateRibbonPanel(Tab, "Results");
        PulldownButton colour = (PulldownButton)
            results.AddItem(
                Dressed(
                    new PulldownButtonData("Colour", "Colour"),
                    RibbonIcon.Utilization,
                    "Colour the active view by the results."
                )
            );
        colour.AddPushButton(
            Push<ColourByUtilizationCommand>(
                "By utilization",
                RibbonIcon.Utilization,
                "Blue holds, yellow is over 0.90, red fails and grey is incomplete. A red outline marks a member whose connection fails."
            )
        );
        colour.AddPushButton(
            Push<ColourByFireCommand>(
                "By fire resistance",
                RibbonIcon.Fire,
                "The darker, the longer it lasts. Red misses its required rating, and grey has no rating."
            )
        );
        colour.AddPushButton(
            Push<ClearColoursCommand>(
                "Clear colours",
                RibbonIcon.Clear,
                "Take the TimberFire filters off the active view."
            )
        );
        results.AddItem(
            Push<ScheduleCommand>("Schedule", RibbonIcon.Schedule, "Open a schedule of the results, worst first.")
        );
        results.AddItem(
            Push<ReportCommand>(
                "Report",
                RibbonIcon.Report,
                "Open the 3D report of the last check, with a calculation sheet for each element."
            )
        );
        results.AddItem(
            Push<ExportCommand>(
                "Export\nchecked IFC",
                RibbonIcon.Export,
                "Check the model as it is now, and save it as IFC with the results in property sets. The project is not changed."
            )
        );
        return Result.Succeeded;
    }

    public Result OnShutdown(UIControlledApplication application) => Result.Succeeded;

    private static PushButtonData Push<T>(string text, RibbonIcon icon, string tip)
        where T : IExternalCommand =>
        Dressed(new PushButtonData(typeof(T).Name, text, typeof(T).Assembly.Location, typeof(T).FullName!), icon, tip);

    private static T Dressed<T>(T button, RibbonIcon icon, string tip)
        where T : ButtonData
    {
        button.ToolTip = tip;
        button.LargeImage = Desktop.Image(icon, 32);
        button.Image = Desktop.Image(icon, 16);
        return button;
    }
}
