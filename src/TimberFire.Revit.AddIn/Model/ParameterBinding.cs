using Autodesk.Revit.DB;

namespace TimberFire.Revit.AddIn.Model;

/// <summary>Gives the project the add-in's shared parameters.</summary>
internal static class ParameterBinding
{
    /// <summary>Those that timber members and their fasteners are modelled in.</summary>
    public static IReadOnlyList<BuiltInCategory> Categories { get; } =
    [
        BuiltInCategory.OST_StructuralFraming,
        BuiltInCategory.OST_StructuralColumns,
        BuiltInCategory.OST_StructConnections,
        BuiltInCategory.OST_Columns,
        BuiltInCategory.OST_GenericModel,
    ];

    public static ElementId? IdOf(Document document, SharedParameter parameter) =>
        SharedParameterElement.Lookup(document, parameter.Id)?.Id;

    /// <summary>Adds what is missing. Needs a transaction.</summary>
    public static void Ensure(Document document)
    {
        Category[] categories = [.. Categories.Select(category => Category.GetCategory(document, category))];
        List<SharedParameter> missing = [];
        foreach (SharedParameter parameter in SharedParameters.All)
        {
            Definition? definition = SharedParameterElement.Lookup(document, parameter.Id)?.GetDefinition();
            switch (definition is null ? null : document.ParameterBindings.get_Item(definition))
            {
                case null:
                    missing.Add(parameter);
                    break;
                case InstanceBinding binding when !categories.All(binding.Categories.Contains):
                    InstanceBinding wider = Binding(document, binding.Categories.Cast<Category>().Concat(categories));
                    Require(document.ParameterBindings.ReInsert(definition!, wider, GroupOf(parameter)), parameter);
                    break;
                case not InstanceBinding:
                    throw new AddInException(AddInMessages.IsTypeParameter(parameter.Name));
            }
        }

        if (missing.Count > 0)
        {
            Add(document, missing, categories);
        }
    }

    // Definitions come only from the active shared-parameter file, so the user's own is set aside for a moment.
    private static void Add(Document document, List<SharedParameter> parameters, Category[] categories)
    {
        using WorkFolder work = new(SharedParameters.Group);
        string usersFile = document.Application.SharedParametersFilename;
        try
        {
            document.Application.SharedParametersFilename = work.Write(".txt", SharedParameters.DefinitionFile);
            Definitions definitions = document
                .Application.OpenSharedParameterFile()
                .Groups.get_Item(SharedParameters.Group)
                .Definitions;
            foreach (SharedParameter parameter in parameters)
            {
                Require(
                    document.ParameterBindings.Insert(
                        definitions.get_Item(parameter.Name),
                        Binding(document, categories),
                        GroupOf(parameter)
                    ),
                    parameter
                );
            }
        }
        finally
        {
            document.Application.SharedParametersFilename = usersFile ?? "";
        }
    }

    private static InstanceBinding Binding(Document document, IEnumerable<Category> categories)
    {
        CategorySet set = document.Application.Create.NewCategorySet();
        foreach (Category category in categories)
        {
            set.Insert(category);
        }

        return document.Application.Create.NewInstanceBinding(set);
    }

    private static ForgeTypeId GroupOf(SharedParameter parameter) =>
        parameter.IsInput ? GroupTypeId.StructuralAnalysis : GroupTypeId.AnalysisResults;

    private static void Require(bool bound, SharedParameter parameter)
    {
        if (!bound)
        {
            throw new AddInException(AddInMessages.ParameterRefused(parameter.Name));
        }
    }
}
