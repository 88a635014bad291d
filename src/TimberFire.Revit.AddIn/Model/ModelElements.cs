using Autodesk.Revit.DB;

namespace TimberFire.Revit.AddIn.Model;

/// <summary>Reads the elements that can hold results, and writes to them.</summary>
internal static class ModelElements
{
    public static IEnumerable<T> All<T>(Document document)
        where T : Element => new FilteredElementCollector(document).OfClass(typeof(T)).ToElements().Cast<T>();

    public static IReadOnlyList<ModelElement> Read(Document document, ICollection<ElementId> selection)
    {
        HashSet<long> selected = [.. selection.Select(id => id.Value)];
        return
        [
            .. ParameterBinding
                .Categories.SelectMany(category =>
                    new FilteredElementCollector(document)
                        .OfCategory(category)
                        .WhereElementIsNotElementType()
                        .ToElements()
                )
                .Select(element => new ModelElement(
                    element.Id.Value,
                    element.Name,
                    ExportUtils.GetExportId(document, element.Id)
                )
                {
                    StoredGlobalId = element.get_Parameter(BuiltInParameter.IFC_GUID)?.AsString(),
                    IsSelected = new[] { element.Id, element.GroupId, element.AssemblyInstanceId }.Any(id =>
                        selected.Contains(id.Value)
                    ),
                    Obstacle = ObstacleOf(element),
                    Values = ValuesOf(element),
                }),
        ];
    }

    /// <param name="selection">Null for all of them.</param>
    public static IReadOnlyList<string> Links(Document document, ICollection<ElementId>? selection) =>
        [
            .. All<RevitLinkInstance>(document)
                .Where(link => selection?.Contains(link.Id) ?? true)
                .Select(link => link.Name),
        ];

    /// <summary>
    /// Asks the central model once for all that is to change, since the status that Revit caches may be old.
    /// </summary>
    public static void Borrow(Document document, WritePlan plan)
    {
        if (!document.IsWorkshared || document.IsDetached || plan.Changes.Count == 0)
        {
            return;
        }

        List<ElementId> wanted = [.. plan.Changes.Select(change => new ElementId(change.Element.Id))];
        HashSet<long> borrowed = [.. WorksharingUtils.CheckoutElements(document, wanted).Select(id => id.Value)];
        foreach (Change change in plan.Changes)
        {
            // Borrowing refreshes the cache, and an element may be lent though it is out of date.
            if (
                (
                    ObstacleOf(ElementOf(document, change))
                    ?? (borrowed.Contains(change.Element.Id) ? null : AddInMessages.NotBorrowed)
                )
                is string why
            )
            {
                plan.Skip(change, why);
            }
        }
    }

    /// <summary>Needs a transaction. An element gets all its values or none.</summary>
    public static void Write(Document document, WritePlan plan)
    {
        foreach (Change change in plan.Changes)
        {
            Element element = ElementOf(document, change);
            (Parameter? Target, object? Value)[] edits =
            [
                .. change.Edits.Select(edit => (element.get_Parameter(edit.Parameter.Id), edit.Value)),
            ];
            if (edits.Any(edit => edit.Target is null or { IsReadOnly: true }))
            {
                plan.Skip(change, AddInMessages.ParametersReadOnly);
            }
            else if (!edits.All(edit => Set(edit.Target!, edit.Value)))
            {
                throw new AddInException(AddInMessages.ValueRefused(change.Element.Label));
            }
        }
    }

    private static Element ElementOf(Document document, Change change) =>
        document.GetElement(new ElementId(change.Element.Id));

    private static bool Set(Parameter parameter, object? value) =>
        value switch
        {
            null => parameter.ClearValue(),
            string text => parameter.Set(text),
            _ => parameter.Set((double)value),
        };

    private static Dictionary<SharedParameter, object> ValuesOf(Element element)
    {
        Dictionary<SharedParameter, object> values = [];
        foreach (SharedParameter shared in SharedParameters.All)
        {
            if (element.get_Parameter(shared.Id) is { HasValue: true } parameter)
            {
                values[shared] = shared.Kind switch
                {
                    ValueKind.Text => parameter.AsString() ?? "",
                    ValueKind.Integer => (double)parameter.AsInteger(),
                    _ => parameter.AsDouble(),
                };
            }
        }

        return values;
    }

    private static string? ObstacleOf(Element element)
    {
        if (element.GroupId != ElementId.InvalidElementId)
        {
            return AddInMessages.InGroup;
        }

        if (!element.Document.IsWorkshared || element.Document.IsDetached)
        {
            return null;
        }

        if (
            WorksharingUtils.GetCheckoutStatus(element.Document, element.Id, out string owner)
            == CheckoutStatus.OwnedByOtherUser
        )
        {
            return AddInMessages.OwnedBy(owner);
        }

        return
            WorksharingUtils.GetModelUpdatesStatus(element.Document, element.Id)
                is ModelUpdatesStatus.UpdatedInCentral
                    or ModelUpdatesStatus.DeletedInCentral
            ? AddInMessages.ChangedInCentral
            : null;
    }
}
