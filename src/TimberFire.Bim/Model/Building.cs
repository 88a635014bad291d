using TimberFire.Ifc;
using TimberFire.Ifc.Elements;

namespace TimberFire.Bim.Buildings;

/// <summary>
/// What the model itself says of its elements. No project file has a say in it, so no edit outdates it.
/// </summary>
/// <param name="Elements">Those that may be structure or fasteners, in the order of the file.</param>
internal sealed record Building(ModelFile File, IReadOnlyList<BuildingElement> Elements)
{
    public IfcModel Ifc => File.Ifc;

    public static Building Of(ModelFile file, Workers workers)
    {
        IfcElement[] elements =
        [
            .. file.Ifc.Elements.Where(element => element.Kind is not (ElementKind.Other or ElementKind.Assembly)),
        ];
        return new(file, workers.Map(elements, (element, order) => new BuildingElement(order, element)));
    }
}
