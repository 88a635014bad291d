using System.ComponentModel;
using System.Windows;
using System.Windows.Controls;

namespace TimberFire.Revit.AddIn;

/// <summary>
/// Shows what the engine is doing. Closing it cancels the work, and it stays until the work has ended.
/// </summary>
internal sealed class ProgressWindow : Window
{
    private readonly TextBlock stage = new()
    {
        Text = AddInMessages.Starting,
        TextTrimming = TextTrimming.CharacterEllipsis,
    };
    private readonly Button button = new()
    {
        Content = AddInMessages.Cancel,
        IsCancel = true,
        Width = 80,
        Height = 24,
        HorizontalAlignment = HorizontalAlignment.Right,
    };
    private readonly Action cancel;
    private bool hasEnded;

    public ProgressWindow(Action cancel)
    {
        (this.cancel, Title, Width) = (cancel, "TimberFire", 440);
        Content = new StackPanel
        {
            Margin = new(16),
            Children =
            {
                stage,
                new ProgressBar
                {
                    IsIndeterminate = true,
                    Height = 14,
                    Margin = new(0, 10, 0, 14),
                },
                button,
            },
        };
    }

    /// <summary>May be called from any thread.</summary>
    public void Say(string text) => Dispatcher.InvokeAsync(() => stage.Text = text);

    public void CloseAfter(Task work) =>
        Loaded += (_, _) => work.ContinueWith(_ => Dispatcher.InvokeAsync(End), TaskScheduler.Default);

    protected override void OnClosing(CancelEventArgs e)
    {
        base.OnClosing(e);
        if (!hasEnded)
        {
            (e.Cancel, button.IsEnabled, stage.Text) = (true, false, AddInMessages.Cancelling);
            cancel();
        }
    }

    private void End()
    {
        hasEnded = true;
        Close();
    }
}
