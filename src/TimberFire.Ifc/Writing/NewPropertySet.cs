using TimberFire.Ifc.Elements;

namespace TimberFire.Ifc.Writing;

/// <summary>
/// A property set to add to some occurrences. A text is written as IfcLabel and a number as IfcReal; a property with
/// neither is left out.
/// </summary>
public sealed record NewPropertySet(
    string Name,
    IReadOnlyList<IfcElement> Elements,
    IReadOnlyList<IfcProperty> Properties
);
