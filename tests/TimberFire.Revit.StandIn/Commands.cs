using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI
{
    public enum Result
    {
        Failed = -1,
        Succeeded,
        Cancelled,
    }

    public enum TaskDialogCommonButtons
    {
        None = 0,
        Close = 32,
    }

    public enum TaskDialogCommandLinkId
    {
        CommandLink1 = 1001,
        CommandLink2,
    }

    public enum TaskDialogResult
    {
        Close = 8,
        CommandLink1 = 1001,
        CommandLink2,
    }

    public interface IExternalCommand
    {
        Result Execute(ExternalCommandData commandData, ref string message, ElementSet elements);
    }

    public class ExternalCommandData
    {
        public UIApplication Application { get; set; }
    }

    public class UIApplication
    {
        public UIDocument ActiveUIDocument { get; internal set; }

        public IntPtr MainWindowHandle => 1;
    }

    public class UIDocument(Document document)
    {
        private View activeView;

        public Document Document => document;

        public Selection.Selection Selection { get; } = new();

        public View ActiveView
        {
            get => activeView;
            set
            {
                Rules.Require(
                    document.OpenTransaction is null && value is { IsTemplate: false },
                    "The active view cannot change in a transaction, or to a template."
                );
                activeView = value;
            }
        }
    }

    public class TaskDialog(string title)
    {
        public string Title { get; set; } = title;

        public bool TitleAutoPrefix { get; set; } = true;

        public string MainInstruction { get; set; }

        public string MainContent { get; set; }

        public string ExpandedContent { get; set; }

        public TaskDialogCommonButtons CommonButtons { get; set; }

        internal static Func<TaskDialog, TaskDialogResult> User { get; set; }

        internal Dictionary<TaskDialogCommandLinkId, string> Links { get; } = [];

        public void AddCommandLink(TaskDialogCommandLinkId id, string mainContent)
        {
            Rules.Require(!mainContent.Contains('\n'), "A command link cannot contain newlines.");
            Links[id] = mainContent;
        }

        public TaskDialogResult Show() => User(this);
    }
}

namespace Autodesk.Revit.UI.Selection
{
    public class Selection
    {
        internal List<ElementId> Ids { get; } = [];

        public ICollection<ElementId> GetElementIds() => [.. Ids];
    }
}
