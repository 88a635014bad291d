using Autodesk.Revit.DB;

namespace Autodesk.Revit.ApplicationServices
{
    public class Application
    {
        public string SharedParametersFilename { get; set; } = "";

        public Creation.Application Create { get; } = new();

        public DefinitionFile OpenSharedParameterFile() =>
            File.Exists(SharedParametersFilename) ? new(File.ReadAllLines(SharedParametersFilename)) : null;
    }
}

namespace Autodesk.Revit.Creation
{
    public class Application
    {
        public CategorySet NewCategorySet() => new();

        public InstanceBinding NewInstanceBinding(CategorySet categorySet) => new() { Categories = categorySet };
    }
}
