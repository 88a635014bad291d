using Autodesk.Revit.DB;

namespace TimberFire.Revit.AddIn.Model;

/// <summary>Colours a view through filters, so that the colours follow the next check. Needs a transaction.</summary>
internal static class ViewColours
{
    /// <summary>Revit takes numbers this close as equal. It is far below the last digit of a result.</summary>
    private const double Epsilon = 1e-6;

    /// <summary>Of Revit's 16 line weights, one that stands out from ordinary edges.</summary>
    private const int OutlineWeight = 6;

    public static void Apply(View view, ColourScheme scheme)
    {
        Clear(view);
        ElementId solid = ModelElements
            .All<FillPatternElement>(view.Document)
            .First(element => element.GetFillPattern() is { IsSolidFill: true, Target: FillPatternTarget.Drafting })
            .Id;

        Color red = ColourOf(ColourScheme.Outline);
        Add(
            view,
            ColourScheme.Outline.Label,
            ColourScheme.Outline,
            new OverrideGraphicSettings()
                .SetProjectionLineColor(red)
                .SetProjectionLineWeight(OutlineWeight)
                .SetCutLineColor(red)
                .SetCutLineWeight(OutlineWeight)
        );
        foreach (ColourBand band in scheme.Bands)
        {
            Add(
                view,
                scheme.FilterName(band),
                band,
                new OverrideGraphicSettings()
                    .SetSurfaceForegroundPatternId(solid)
                    .SetSurfaceForegroundPatternColor(ColourOf(band))
                    .SetCutForegroundPatternId(solid)
                    .SetCutForegroundPatternColor(ColourOf(band))
            );
        }
    }

    public static void Clear(View view)
    {
        if (view is ViewSheet || !view.AreGraphicsOverridesAllowed())
        {
            throw new AddInException(AddInMessages.ViewCannotBeColoured(view.Name));
        }

        if (
            view.Document.GetElement(view.ViewTemplateId) is View template
            && !template
                .GetNonControlledTemplateParameterIds()
                .Contains(new ElementId(BuiltInParameter.VIS_GRAPHICS_FILTERS))
        )
        {
            throw new AddInException(AddInMessages.TemplateControlsFilters(template.Name));
        }

        foreach (
            ElementId id in view.GetFilters()
                .Where(id => ColourScheme.IsOwnFilter(view.Document.GetElement(id).Name))
                .ToList()
        )
        {
            view.RemoveFilter(id);
        }
    }

    private static void Add(View view, string name, ColourBand band, OverrideGraphicSettings look)
    {
        Document document = view.Document;
        List<FilterRule> rules =
        [
            .. band.Conditions.Select(condition =>
                RuleOf(ParameterBinding.IdOf(document, condition.Parameter)!, condition)
            ),
        ];
        List<ElementId> categories = [.. ParameterBinding.Categories.Select(category => new ElementId(category))];
        ParameterFilterElement filter = ModelElements
            .All<ParameterFilterElement>(document)
            .FirstOrDefault(existing => existing.Name == name)
            ?? ParameterFilterElement.Create(document, name, categories);

        // Someone may have edited a filter that was there, and its colour would then lie.
        filter.SetElementFilter(new ElementParameterFilter(rules));
        view.AddFilter(filter.Id);
        view.SetFilterOverrides(filter.Id, look);
    }

    private static FilterRule RuleOf(ElementId parameter, Condition condition) =>
        condition.Comparison switch
        {
            Comparison.HasValue => ParameterFilterRuleFactory.CreateHasValueParameterRule(parameter),
            Comparison.HasNoValue => ParameterFilterRuleFactory.CreateHasNoValueParameterRule(parameter),
            Comparison.Is => ParameterFilterRuleFactory.CreateEqualsRule(parameter, (string)condition.Value!),
            Comparison.Above => ParameterFilterRuleFactory.CreateGreaterRule(
                parameter,
                (double)condition.Value!,
                Epsilon
            ),
            Comparison.AtLeast => ParameterFilterRuleFactory.CreateGreaterOrEqualRule(
                parameter,
                (double)condition.Value!,
                Epsilon
            ),
            Comparison.Below => ParameterFilterRuleFactory.CreateLessRule(parameter, (double)condition.Value!, Epsilon),
            _ => ParameterFilterRuleFactory.CreateLessOrEqualRule(parameter, (double)condition.Value!, Epsilon),
        };

    private static Color ColourOf(ColourBand band) =>
        new((byte)(band.Colour >> 16), (byte)(band.Colour >> 8), (byte)band.Colour);
}
