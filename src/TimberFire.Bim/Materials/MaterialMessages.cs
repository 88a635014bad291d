using TimberFire.Messages;

namespace TimberFire.Bim.Materials;

/// <summary>Where a strength class came from, what it rests on, and why there is none.</summary>
internal static class MaterialMessages
{
    public static Message FromMaterial(string name) => new("material.from-material", $"the material '{name}'");

    public static Message FromProperty(string set, string property) =>
        new("material.from-property", $"the property {set}.{property}");

    public static Message FromName(string name) => new("material.from-name", $"the name '{name}'");

    public static Message LayupLeftOpen(string name, string weaker) =>
        new(
            "material.layup-left-open",
            $"'{name}' leaves open whether the glulam is homogeneous or combined; the weaker {weaker} is taken."
        );

    public static Message NotConcrete(string name) =>
        new("material.not-concrete", $"'{name}' is read as a timber class, not as concrete.");

    public static Message ClassesDisagree(string taken, Message? source, string other, Message? otherSource) =>
        new("material.classes-disagree", $"{taken} is taken from {source}, though {otherSource} says {other}.");

    public static Message PanelProduct(string name) =>
        new("material.panel-product", $"'{name}' is a panel product, for which the class of its boards does not hold");

    public static Message SeveralClasses(string name) =>
        new("material.several-classes", $"'{name}' names several classes");

    public static Message SeveralMaterials(string names) =>
        new("material.several-materials", $"it is made of several materials ({names})");
}
