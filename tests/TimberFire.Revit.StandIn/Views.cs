namespace Autodesk.Revit.DB;

public class Color(byte red, byte green, byte blue)
{
    internal int Rgb => (red << 16) | (green << 8) | blue;
}

public enum FillPatternTarget
{
    Drafting,
    Model,
}

public class FillPattern
{
    public bool IsSolidFill { get; internal init; }

    public FillPatternTarget Target { get; set; }
}

public class FillPatternElement : Element
{
    private readonly FillPattern pattern;

    internal FillPatternElement(FillPattern pattern) => this.pattern = pattern;

    public FillPattern GetFillPattern() => pattern;
}

public class OverrideGraphicSettings
{
    internal Dictionary<string, long> Settings { get; } = [];

    public OverrideGraphicSettings SetSurfaceForegroundPatternId(ElementId fillPatternId) =>
        With("surface pattern", fillPatternId.Value);

    public OverrideGraphicSettings SetSurfaceForegroundPatternColor(Color color) => With("surface", color.Rgb);

    public OverrideGraphicSettings SetCutForegroundPatternId(ElementId fillPatternId) =>
        With("cut pattern", fillPatternId.Value);

    public OverrideGraphicSettings SetCutForegroundPatternColor(Color color) => With("cut", color.Rgb);

    public OverrideGraphicSettings SetProjectionLineColor(Color color) => With("line", color.Rgb);

    public OverrideGraphicSettings SetCutLineColor(Color color) => With("cut line", color.Rgb);

    public OverrideGraphicSettings SetProjectionLineWeight(int lineWeight) => With("weight", Weight(lineWeight));

    public OverrideGraphicSettings SetCutLineWeight(int lineWeight) => With("cut weight", Weight(lineWeight));

    private static int Weight(int weight)
    {
        Rules.Require(weight is >= 1 and <= 16, "A line weight is 1 to 16.");
        return weight;
    }

    private OverrideGraphicSettings With(string name, long value)
    {
        Settings[name] = value;
        return this;
    }
}

public class View : Element
{
    internal View(string name)
        : base(name) { }

    public ElementId ViewTemplateId { get; set; } = ElementId.InvalidElementId;

    public bool IsTemplate { get; internal init; }

    public override string Name
    {
        get => Label;
        set
        {
            Rules.RequireName(
                value,
                Document
                    .Elements.Values.Where(other => other.GetType() == GetType() && other != this)
                    .Select(other => other.Name)
            );
            var old = Label;
            Document.Change(this, () => Label = value, () => Label = old);
        }
    }

    internal List<ElementId> NotControlled { get; } = [];

    internal (ElementId Filter, OverrideGraphicSettings Look)[] Filters { get; private set; } = [];

    public bool AreGraphicsOverridesAllowed() => this is not ViewSchedule;

    public ICollection<ElementId> GetNonControlledTemplateParameterIds()
    {
        Rules.Require(IsTemplate, "The view is no template.");
        return NotControlled;
    }

    public ICollection<ElementId> GetFilters()
    {
        Rules.Require(
            AreGraphicsOverridesAllowed(),
            "The view type does not support visibility and graphics overrides."
        );
        return [.. Filters.Select(entry => entry.Filter)];
    }

    public void AddFilter(ElementId filterElementId) =>
        Edit(filterElementId, isApplied: false, [.. Filters, (filterElementId, new())]);

    public void RemoveFilter(ElementId filterElementId) =>
        Edit(filterElementId, isApplied: true, [.. Filters.Where(entry => entry.Filter != filterElementId)]);

    public void SetFilterOverrides(ElementId filterElementId, OverrideGraphicSettings overrideGraphicSettings) =>
        Edit(
            filterElementId,
            isApplied: true,
            [
                .. Filters.Select(entry =>
                    entry.Filter == filterElementId ? (entry.Filter, overrideGraphicSettings) : entry
                ),
            ]
        );

    /// <summary>
    /// The colours that the filters give an element's faces. Without a solid pattern a colour does not show.
    /// </summary>
    internal IEnumerable<int> FillsOf(Element element) =>
        LooksOf(element)
            .Where(look =>
                look.TryGetValue("surface pattern", out var id)
                && Document.GetElement(new(id)) is FillPatternElement fill
                && fill.GetFillPattern().IsSolidFill
            )
            .Select(look => (int)look["surface"]);

    internal bool Outlines(Element element) => LooksOf(element).Any(look => look.ContainsKey("line"));

    private IEnumerable<Dictionary<string, long>> LooksOf(Element element) =>
        Filters
            .Where(entry => ((ParameterFilterElement)Document.GetElement(entry.Filter)).Passes(element))
            .Select(entry => entry.Look.Settings);

    private void Edit(ElementId filter, bool isApplied, (ElementId, OverrideGraphicSettings)[] filters)
    {
        Rules.Require(
            Document.GetElement(filter) is ParameterFilterElement && GetFilters().Contains(filter) == isApplied,
            "The filter is applied already, or not yet."
        );
        var old = Filters;
        Document.Change(this, () => Filters = filters, () => Filters = old);
    }
}

public class ViewSheet : View
{
    internal ViewSheet(string name)
        : base(name) { }
}
