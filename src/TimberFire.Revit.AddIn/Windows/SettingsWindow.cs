using System.Windows;
using System.Windows.Controls;
using System.Windows.Media;
using Microsoft.Win32;

namespace TimberFire.Revit.AddIn;

internal sealed class SettingsWindow : Window
{
    private readonly StackPanel rows = new() { Margin = new(16, 8, 16, 16) };
    private readonly TextBlock problem = new()
    {
        Foreground = Brushes.Firebrick,
        TextWrapping = TextWrapping.Wrap,
        Margin = new(0, 8, 0, 8),
    };
    private readonly TextBox forces,
        project;
    private readonly ComboBox code,
        method,
        rating;

    public SettingsWindow(CheckSettings settings, string modelPath)
    {
        (Title, Width, Content) = (AddInMessages.SettingsTitle, 560, rows);
        forces = FileRow(AddInMessages.ForcesField, settings.ForcesPath, AddInMessages.TableFiles);
        project = FileRow(AddInMessages.ProjectField, settings.ProjectPath, AddInMessages.ProjectFiles);
        code = ChoiceRow(AddInMessages.CodeField, settings.Code, CheckSettings.Codes);
        method = ChoiceRow(AddInMessages.FireMethodField, settings.FireMethod, CheckSettings.FireMethods);
        rating = ChoiceRow(AddInMessages.RatingField, settings.DefaultRating, CheckSettings.Ratings);
        rows.Children.Add(
            new TextBlock
            {
                Text = AddInMessages.SettingsNote,
                Foreground = SystemColors.GrayTextBrush,
                TextWrapping = TextWrapping.Wrap,
                Margin = new(0, 12, 0, 0),
            }
        );
        rows.Children.Add(problem);

        Button save = NewButton(AddInMessages.Save),
            cancel = NewButton(AddInMessages.Cancel);
        (save.IsDefault, cancel.IsCancel) = (true, true);
        save.Click += (_, _) => Save(modelPath);
        rows.Children.Add(
            new StackPanel
            {
                Orientation = Orientation.Horizontal,
                HorizontalAlignment = HorizontalAlignment.Right,
                Children = { save, cancel },
            }
        );
        Loaded += (_, _) => forces.Focus();
    }

    public CheckSettings Settings =>
        new()
        {
            ForcesPath = CheckSettings.TidyPath(forces.Text),
            ProjectPath = CheckSettings.TidyPath(project.Text),
            Code = ((Choice)code.SelectedItem).Value,
            FireMethod = ((Choice)method.SelectedItem).Value,
            DefaultRating = ((Choice)rating.SelectedItem).Value,
        };

    private static Button NewButton(string text) =>
        new()
        {
            Content = text,
            Width = 80,
            Height = 24,
            Margin = new(8, 0, 0, 0),
        };

    private void Save(string modelPath)
    {
        try
        {
            Settings.Options(modelPath);
            DialogResult = true;
        }
        catch (AddInException error)
        {
            problem.Text = error.Message;
        }
    }

    private TextBox FileRow(string label, string? path, string filter)
    {
        TextBox box = new() { Text = path ?? "" };
        Button browse = NewButton(AddInMessages.Browse);
        browse.Click += (_, _) =>
        {
            OpenFileDialog dialog = new() { Filter = filter };
            box.Text = dialog.ShowDialog(this) == true ? dialog.FileName : box.Text;
        };
        AddRow(label, box, browse);
        return box;
    }

    // A value that a later version stored is offered too, so that saving does not lose it.
    private ComboBox ChoiceRow(string label, string? value, IReadOnlyList<Choice> choices)
    {
        Choice chosen = choices.FirstOrDefault(choice => choice.Value == value) ?? new(value, value!);
        ComboBox box = new() { ItemsSource = choices.Union([chosen]).ToList(), SelectedItem = chosen };
        AddRow(label, box, null);
        return box;
    }

    private void AddRow(string label, Control field, Button? button)
    {
        (field.Height, field.VerticalContentAlignment) = (24, VerticalAlignment.Center);
        Grid row = new()
        {
            Margin = new(0, 8, 0, 0),
            ColumnDefinitions =
            {
                new() { Width = new(130) },
                new(),
                new() { Width = GridLength.Auto },
            },
        };
        foreach (
            UIElement cell in new UIElement?[]
            {
                new Label
                {
                    Content = label,
                    Target = field,
                    Padding = new(0, 4, 0, 4),
                },
                field,
                button,
            }.OfType<UIElement>()
        )
        {
            Grid.SetColumn(cell, row.Children.Count);
            row.Children.Add(cell);
        }

        rows.Children.Add(row);
    }
}
