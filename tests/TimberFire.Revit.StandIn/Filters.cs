namespace Autodesk.Revit.DB;

public class FilterRule
{
    internal FilterRule(ElementId parameter, string dataType, Func<Parameter, bool> passes) =>
        (ParameterId, DataType, Passes) = (parameter, dataType, passes);

    internal ElementId ParameterId { get; }

    /// <summary>Null where any will do.</summary>
    internal string DataType { get; }

    internal Func<Parameter, bool> Passes { get; }
}

/// <summary>An empty number compares as zero, which is the less favourable reading of Revit.</summary>
public static class ParameterFilterRuleFactory
{
    public static FilterRule CreateHasValueParameterRule(ElementId parameter) =>
        new(parameter, null, value => value.HasValue);

    public static FilterRule CreateHasNoValueParameterRule(ElementId parameter) =>
        new(parameter, null, value => !value.HasValue);

    public static FilterRule CreateEqualsRule(ElementId parameter, string value) =>
        new(parameter, "TEXT", text => value.Equals(text.AsString(), StringComparison.OrdinalIgnoreCase));

    public static FilterRule CreateGreaterRule(ElementId parameter, double value, double epsilon) =>
        new(parameter, "NUMBER", number => number.AsDouble() > value + epsilon);

    public static FilterRule CreateGreaterOrEqualRule(ElementId parameter, double value, double epsilon) =>
        new(parameter, "NUMBER", number => number.AsDouble() >= value - epsilon);

    public static FilterRule CreateLessRule(ElementId parameter, double value, double epsilon) =>
        new(parameter, "NUMBER", number => number.AsDouble() < value - epsilon);

    public static FilterRule CreateLessOrEqualRule(ElementId parameter, double value, double epsilon) =>
        new(parameter, "NUMBER", number => number.AsDouble() <= value + epsilon);
}

public abstract class ElementFilter
{
    internal IList<FilterRule> FilterRules { get; init; }
}

public class ElementParameterFilter : ElementFilter
{
    public ElementParameterFilter(IList<FilterRule> filterRules)
    {
        Rules.Require(filterRules.Count > 0, "The filterRules array is empty.");
        FilterRules = filterRules;
    }
}

public class ParameterFilterElement : Element
{
    private readonly BuiltInCategory[] categories;
    private IList<FilterRule> rules = [];

    private ParameterFilterElement(string name, BuiltInCategory[] categories)
        : base(name) => this.categories = categories;

    public static ParameterFilterElement Create(Document aDocument, string name, ICollection<ElementId> categories)
    {
        Rules.RequireName(
            name,
            aDocument.Elements.Values.OfType<ParameterFilterElement>().Select(filter => filter.Name)
        );
        return aDocument.Create(
            new ParameterFilterElement(name, [.. categories.Select(id => (BuiltInCategory)id.Value)])
        );
    }

    public bool SetElementFilter(ElementFilter elementFilter)
    {
        foreach (var rule in elementFilter.FilterRules)
        {
            var shared = SharedOf(rule);
            Rules.Require(
                categories.All(category => Document.ParameterBindings.DefinitionFor(shared.GUID, category) is not null),
                "A rule's parameter does not apply to this filter's categories."
            );
            Rules.Require(
                rule.DataType is null || rule.DataType == shared.DataType,
                "A rule does not suit its parameter's type."
            );
        }

        var old = rules;
        Document.Change(this, () => rules = elementFilter.FilterRules, () => rules = old);
        return true;
    }

    internal bool Passes(Element element) =>
        categories.Contains(element.BuiltInCategory)
        && !element.IsType
        && rules.All(rule => rule.Passes(element.get_Parameter(SharedOf(rule).GUID)));

    private ExternalDefinition SharedOf(FilterRule rule) =>
        ((SharedParameterElement)Document.GetElement(rule.ParameterId)).Shared;
}
