using System.Windows.Media;
using TimberFire.Revit.Tests;

namespace TimberFire.Revit.AddIn;

/// <summary>In place of the add-in's windows: the running test's <see cref="Office"/> answers for the user.</summary>
internal static class Desktop
{
    public static string EnginePath => Office.Current.EnginePath;

    public static string ReportsFolder => Office.Current.Scratch["reports"];

    public static ImageSource Image(RibbonIcon icon, int size) => new() { Pixels = icon.Pixels(size) };

    public static T Wait<T>(nint owner, Func<Action<string>, CancellationToken, T> work)
    {
        using var cancellation = new CancellationTokenSource();
        var office = Office.Current;
        return Task
            .Factory.StartNew(() => work(Say, cancellation.Token), TaskCreationOptions.LongRunning)
            .GetAwaiter()
            .GetResult();

        void Say(string stage)
        {
            office.Stages.Add(stage);
            if (office.PressesCancel)
            {
                cancellation.Cancel();
            }
        }
    }

    public static CheckSettings? Edit(nint owner, CheckSettings settings, string modelPath) =>
        Office.Current.EditsSettings(settings);

    public static string? AskForIfcPath(string name) => Office.Current.ChosenPath;

    public static string? AskForFolder() => Office.Current.ChosenPath;

    public static void Open(string path) => Office.Current.Opens(path);
}
