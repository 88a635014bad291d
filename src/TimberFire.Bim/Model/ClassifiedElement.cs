using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Ifc.Elements;

namespace TimberFire.Bim.Buildings;

/// <summary>
/// All that recognition may know of an element. While these stay equal, so do the members and connections.
/// </summary>
/// <param name="HasUnreadRating">Its FireRating is not understood, and no input stands in for it.</param>
internal sealed record ClassifiedElement(
    BuildingElement Element,
    ElementMaterial Material,
    JointInputs Inputs,
    bool HasUnreadRating
)
{
    /// <summary>A proxy counts only with a strength class, since envelopes and boards carry timber names too.</summary>
    public bool IsTimberMember =>
        Material.Kind == MaterialKind.Timber
        && (
            Element.IsLinear || (Element.Ifc.Kind == ElementKind.Proxy && Material.Class is not null && !IsWoodenDowel)
        );

    private bool IsWoodenDowel => Material.Class!.IsHardwood && (Element.NameWords & (Words.Dowel | Words.Peg)) != 0;

    /// <param name="materials">The project file's, by the model's name for each.</param>
    public static ValueList<ClassifiedElement> AllIn(
        Building building,
        InputAssignment inputs,
        IReadOnlyDictionary<string, ElementMaterial> materials,
        Workers workers
    )
    {
        MaterialClassifier classifier = new(materials);
        return new(
            workers.Map(building.Elements, (element, order) => Of(element, inputs.Elements[order].Values, classifier))
        );
    }

    private static ClassifiedElement Of(BuildingElement element, ElementInputs inputs, MaterialClassifier classifier)
    {
        ElementMaterial named = classifier.Of(element.Ifc, element.Materials, element.PropertySets);
        bool hasUnreadRating = element.Rating.NotUnderstood.Count > 0 && inputs.Fire is null;
        return new(element, Overruled(named, element, inputs), JointInputs.Of(inputs), hasUnreadRating);
    }

    private static ElementMaterial Overruled(ElementMaterial named, BuildingElement element, ElementInputs inputs)
    {
        if (element.Own.Inputs.StrengthClass is not null)
        {
            return new(MaterialKind.Timber) { Class = inputs.StrengthClass, Source = SourceMessages.InputProperties };
        }

        // A rule may cast a wide net, so it turns only beams, columns and members of unknown material into timber.
        bool mayBeTimber =
            named.Kind == MaterialKind.Timber || (named.Kind == MaterialKind.Unknown && element.IsLinear);
        if (inputs.StrengthClass is not null && mayBeTimber)
        {
            return new(MaterialKind.Timber) { Class = inputs.StrengthClass, Source = SourceMessages.ProjectRule };
        }

        bool mayBeSteel = named.Kind is MaterialKind.Steel or MaterialKind.Unknown;
        return inputs.Grade is not null && mayBeSteel ? new(MaterialKind.Steel) { Grade = inputs.Grade } : named;
    }
}
