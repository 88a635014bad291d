using Autodesk.Revit.DB;

namespace TimberFire.Revit.AddIn.Model;

internal static class ResultSchedule
{
    public static ViewSchedule? Find(Document document) =>
        ModelElements
            .All<ViewSchedule>(document)
            .FirstOrDefault(schedule => !schedule.IsTemplate && schedule.Name == ScheduleLayout.Name);

    /// <summary>Needs a transaction.</summary>
    public static void Create(Document document)
    {
        // No category gives a multi-category schedule.
        ViewSchedule schedule = ViewSchedule.CreateSchedule(document, ElementId.InvalidElementId);
        schedule.Name = ScheduleLayout.Name;
        ScheduleDefinition definition = schedule.Definition;
        ILookup<long, SchedulableField> offered = definition
            .GetSchedulableFields()
            .ToLookup(field => field.ParameterId.Value);
        foreach (
            SchedulableField field in offered[(long)BuiltInParameter.ELEM_FAMILY_AND_TYPE_PARAM]
                .Take(1)
                .Concat(offered[(long)BuiltInParameter.ALL_MODEL_MARK].Take(1))
        )
        {
            definition.AddField(field);
        }

        Dictionary<SharedParameter, ScheduleFieldId> columns = [];
        foreach ((SharedParameter parameter, string heading) in ScheduleLayout.Columns)
        {
            ScheduleField column = definition.AddField(
                offered[ParameterBinding.IdOf(document, parameter)!.Value].First()
            );
            column.ColumnHeading = heading;
            columns[parameter] = column.FieldId;
        }

        definition.AddFilter(new ScheduleFilter(columns[SharedParameters.Status], ScheduleFilterType.HasValue));
        foreach ((SharedParameter parameter, bool descending) in ScheduleLayout.Order)
        {
            definition.AddSortGroupField(
                new ScheduleSortGroupField(
                    columns[parameter],
                    descending ? ScheduleSortOrder.Descending : ScheduleSortOrder.Ascending
                )
            );
        }
    }
}
