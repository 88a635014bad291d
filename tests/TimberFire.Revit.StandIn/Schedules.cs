namespace Autodesk.Revit.DB;

public enum ScheduleFilterType
{
    HasValue,
}

public enum ScheduleSortOrder
{
    Ascending,
    Descending,
}

public class SchedulableField
{
    public ElementId ParameterId { get; set; }
}

public class ScheduleFieldId
{
    internal ElementId Parameter { get; init; }
}

public class ScheduleField
{
    public ScheduleFieldId FieldId { get; internal init; }

    public string ColumnHeading { get; set; }
}

public class ScheduleFilter(ScheduleFieldId fieldId, ScheduleFilterType filterType)
{
    public ScheduleFieldId FieldId => fieldId;

    public ScheduleFilterType FilterType => filterType;
}

public class ScheduleSortGroupField(ScheduleFieldId fieldId, ScheduleSortOrder sortOrder)
{
    public ScheduleFieldId FieldId => fieldId;

    public ScheduleSortOrder SortOrder => sortOrder;
}

public class ViewSchedule : View
{
    private ViewSchedule()
        : base("Multi-Category Schedule") => Definition = new(this);

    public ScheduleDefinition Definition { get; }

    public static ViewSchedule CreateSchedule(Document document, ElementId categoryId)
    {
        Rules.Require(categoryId == ElementId.InvalidElementId, "The stand-in has only multi-category schedules.");
        return document.Create(new ViewSchedule());
    }
}

public class ScheduleDefinition
{
    private readonly ViewSchedule schedule;
    private readonly List<ScheduleFilter> filters = [];
    private readonly List<ScheduleSortGroupField> sorting = [];

    internal ScheduleDefinition(ViewSchedule schedule) => this.schedule = schedule;

    internal List<ScheduleField> Fields { get; } = [];

    internal IEnumerable<Element> Rows =>
        sorting.Aggregate(
            schedule
                .Document.Elements.Values.Where(element =>
                    filters.All(filter => Cell(element, filter.FieldId) is not null)
                )
                .OrderBy(_ => 0),
            (rows, by) =>
                rows.CreateOrderedEnumerable(
                    element => Cell(element, by.FieldId),
                    null,
                    by.SortOrder == ScheduleSortOrder.Descending
                )
        );

    public IList<SchedulableField> GetSchedulableFields() =>
        [
            .. schedule
                .Document.Elements.Values.OfType<SharedParameterElement>()
                .Select(element => element.Id)
                .Concat([new(BuiltInParameter.ELEM_FAMILY_AND_TYPE_PARAM), new(BuiltInParameter.ALL_MODEL_MARK)])
                .Select(id => new SchedulableField { ParameterId = id }),
        ];

    public ScheduleField AddField(SchedulableField schedulableField)
    {
        Rules.Require(
            Fields.All(field => field.FieldId.Parameter != schedulableField.ParameterId),
            "The field is in the schedule already."
        );
        return Add(Fields, new() { FieldId = new() { Parameter = schedulableField.ParameterId } }, int.MaxValue);
    }

    public void AddFilter(ScheduleFilter filter) => Add(filters, filter, 8);

    public void AddSortGroupField(ScheduleSortGroupField sortGroupField) => Add(sorting, sortGroupField, 4);

    private object Cell(Element element, ScheduleFieldId field) =>
        element.Values.GetValueOrDefault(
            ((SharedParameterElement)schedule.Document.GetElement(field.Parameter)).Shared.GUID
        );

    private T Add<T>(List<T> list, T item, int limit)
    {
        Rules.Require(list.Count < limit, "The schedule takes no more of these.");
        schedule.Document.Change(schedule, () => list.Add(item), () => list.Remove(item));
        return item;
    }
}
