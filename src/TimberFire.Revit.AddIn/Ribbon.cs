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

        RibbonPanel inputs = application.CreateRibbonPanel(Tab, AddInMessages.InputsPanel);
        inputs.AddItem(Push<SettingsCommand>(AddInMessages.SettingsButton, RibbonIcon.Settings));
        inputs.AddItem(Push<StarterFilesCommand>(AddInMessages.StarterFilesButton, RibbonIcon.StarterFiles));

        RibbonPanel check = application.CreateRibbonPanel(Tab, AddInMessages.CheckPanel);
        check.AddItem(Push<CheckModelCommand>(AddInMessages.CheckModelButton, RibbonIcon.Check));
        check.AddItem(Push<CheckSelectionCommand>(AddInMessages.CheckSelectionButton, RibbonIcon.CheckSelection));

        RibbonPanel results = application.CreateRibbonPanel(Tab, AddInMessages.ResultsPanel);
        PulldownButton colour = (PulldownButton)
            results.AddItem(
                WithIconAndTip(
                    new PulldownButtonData("Colour", AddInMessages.ColourMenu.Label),
                    RibbonIcon.Utilization,
                    AddInMessages.ColourMenu.Tip
                )
            );
        colour.AddPushButton(
            Push<ColourByUtilizationCommand>(AddInMessages.ColourByUtilizationButton, RibbonIcon.Utilization)
        );
        colour.AddPushButton(Push<ColourByFireCommand>(AddInMessages.ColourByFireButton, RibbonIcon.Fire));
        colour.AddPushButton(Push<ClearColoursCommand>(AddInMessages.ClearColoursButton, RibbonIcon.Clear));
        results.AddItem(Push<ScheduleCommand>(AddInMessages.ScheduleButton, RibbonIcon.Schedule));
        results.AddItem(Push<ReportCommand>(AddInMessages.ReportButton, RibbonIcon.Report));
        results.AddItem(Push<ExportCommand>(AddInMessages.ExportButton, RibbonIcon.Export));
        return Result.Succeeded;
    }

    public Result OnShutdown(UIControlledApplication application) => Result.Succeeded;

    private static PushButtonData Push<T>(ButtonText text, RibbonIcon icon)
        where T : IExternalCommand =>
        WithIconAndTip(
            new PushButtonData(typeof(T).Name, text.Label, typeof(T).Assembly.Location, typeof(T).FullName!),
            icon,
            text.Tip
        );

    private static T WithIconAndTip<T>(T button, RibbonIcon icon, string tip)
        where T : ButtonData
    {
        button.ToolTip = tip;
        button.LargeImage = Desktop.Image(icon, 32);
        button.Image = Desktop.Image(icon, 16);
        return button;
    }
}
