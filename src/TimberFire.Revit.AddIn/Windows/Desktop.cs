using System.Diagnostics;
using System.Windows;
using System.Windows.Interop;
using System.Windows.Media;
using System.Windows.Media.Imaging;
using Microsoft.Win32;

namespace TimberFire.Revit.AddIn;

/// <summary>All that the add-in needs of Windows. The tests compile a scripted one in its place.</summary>
internal static class Desktop
{
    public static string EnginePath =>
        Path.Combine(Path.GetDirectoryName(typeof(Desktop).Assembly.Location)!, "engine", "timberfire.exe");

    public static string ReportsFolder =>
        Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData),
            "TimberFire",
            "Reports"
        );

    public static ImageSource Image(RibbonIcon icon, int size)
    {
        BitmapSource image = BitmapSource.Create(
            size,
            size,
            96,
            96,
            PixelFormats.Bgra32,
            null,
            icon.Pixels(size),
            4 * size
        );
        image.Freeze();
        return image;
    }

    /// <summary>
    /// Does work on another thread behind a modal window, so that the model cannot change meanwhile. The work must not
    /// call Revit.
    /// </summary>
    /// <exception cref="OperationCanceledException">The user cancelled it.</exception>
    public static T Wait<T>(nint owner, Func<Action<string>, CancellationToken, T> work)
    {
        using CancellationTokenSource cancellation = new();
        ProgressWindow window = new(cancellation.Cancel);
        Task<T> task = Task.Run(() => work(window.Say, cancellation.Token));
        window.CloseAfter(task);
        ShowModal(window, owner);
        cancellation.Token.ThrowIfCancellationRequested();
        return task.GetAwaiter().GetResult();
    }

    /// <summary>Null if the user cancels.</summary>
    public static CheckSettings? Edit(nint owner, CheckSettings settings, string modelPath)
    {
        SettingsWindow window = new(settings, modelPath);
        return ShowModal(window, owner) ? window.Settings : null;
    }

    public static string? AskForIfcPath(string name)
    {
        SaveFileDialog dialog = new()
        {
            Title = AddInMessages.ExportTitle,
            FileName = name,
            DefaultExt = ".ifc",
            Filter = AddInMessages.IfcFiles,
        };
        return dialog.ShowDialog() == true ? dialog.FileName : null;
    }

    public static string? AskForFolder()
    {
        OpenFolderDialog dialog = new() { Title = AddInMessages.StarterFolderTitle };
        return dialog.ShowDialog() == true ? dialog.FolderName : null;
    }

    public static void Open(string path) =>
        Process.Start(new ProcessStartInfo(path) { UseShellExecute = true })?.Dispose();

    private static bool ShowModal(Window window, nint owner)
    {
        new WindowInteropHelper(window).Owner = owner;
        window.WindowStartupLocation = WindowStartupLocation.CenterOwner;
        window.SizeToContent = SizeToContent.Height;
        window.ResizeMode = ResizeMode.NoResize;
        window.ShowInTaskbar = false;
        return window.ShowDialog() == true;
    }
}
