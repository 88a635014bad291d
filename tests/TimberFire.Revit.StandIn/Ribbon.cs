using System.Windows.Media;

namespace Autodesk.Revit.UI;

public interface IExternalApplication
{
    Result OnStartup(UIControlledApplication application);

    Result OnShutdown(UIControlledApplication application);
}

public class UIControlledApplication
{
    internal Dictionary<string, Dictionary<string, RibbonPanel>> Tabs { get; } = [];

    public void CreateRibbonTab(string tabName) => Rules.Require(Tabs.TryAdd(tabName, []), "The tab exists already.");

    public RibbonPanel CreateRibbonPanel(string tabName, string panelName)
    {
        Rules.Require(
            Tabs.TryGetValue(tabName, out var panels) && panels.TryAdd(panelName, new()),
            "There is no such tab, or the panel exists already."
        );
        return panels[panelName];
    }
}

public class RibbonPanel
{
    internal List<RibbonItemData> Items { get; } = [];

    public RibbonItem AddItem(RibbonItemData itemData)
    {
        Rules.RequireName(itemData.Name, Items.Select(item => item.Name));
        Items.Add(itemData);
        return itemData is PulldownButtonData ? new PulldownButton(this) : new PushButton();
    }
}

public class RibbonItem;

public class PushButton : RibbonItem;

public class PulldownButton : RibbonItem
{
    private readonly RibbonPanel panel;

    internal PulldownButton(RibbonPanel panel) => this.panel = panel;

    public PushButton AddPushButton(PushButtonData buttonData) => (PushButton)panel.AddItem(buttonData);
}

public abstract class RibbonItemData
{
    public string Name { get; set; }

    public string ToolTip { get; set; }
}

public abstract class ButtonData : RibbonItemData
{
    public string Text { get; set; }

    public ImageSource Image { get; set; }

    public ImageSource LargeImage { get; set; }
}

public class PulldownButtonData : ButtonData
{
    public PulldownButtonData(string name, string text) => (Name, Text) = (name, text);
}

public class PushButtonData : ButtonData
{
    public PushButtonData(string name, string text, string assemblyName, string className) =>
        (Name, Text, AssemblyName, ClassName) = (name, text, assemblyName, className);

    public string AssemblyName { get; set; }

    public string ClassName { get; set; }
}
