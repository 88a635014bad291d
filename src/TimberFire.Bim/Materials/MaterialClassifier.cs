using System.Collections.Concurrent;
using TimberFire.Design.Materials;
using TimberFire.Ifc.Elements;

namespace TimberFire.Bim.Materials;

/// <summary>
/// Decides what an element is made of: by its materials, then their properties, then its own properties, then its
/// names.
/// </summary>
/// <param name="mappedNames">What the project file says that the model's materials are.</param>
internal sealed class MaterialClassifier(IReadOnlyDictionary<string, ElementMaterial> mappedNames)
{
    private readonly ConcurrentDictionary<IfcMaterial, ElementMaterial> known = new(ReferenceEqualityComparer.Instance);

    public ElementMaterial Of(
        IfcElement element,
        IReadOnlyList<IfcMaterial> materials,
        IReadOnlyList<IfcPropertySet> sets
    )
    {
        ElementMaterial found = InMaterials(materials);
        if (found.Kind == MaterialKind.Unknown && element.Kind == ElementKind.Foundation)
        {
            return ElementMaterial.Other;
        }

        bool isMapped = found.Panel is not null || (found.Dowel is not null && element.Kind == ElementKind.Fastener);
        if (isMapped || CanHaveNoClass(found))
        {
            return found;
        }

        if (found.Class is null)
        {
            found = Refine(found, InProperties(sets, found.Kind == MaterialKind.Timber));
        }

        return CanHaveNoClass(found) ? found
            : found.Class is null ? Refine(found, InNames(element, found.Kind == MaterialKind.Timber))
            : ComparedWithNames(found, element);
    }

    private static bool CanHaveNoClass(ElementMaterial found) =>
        found.Kind is MaterialKind.Other or MaterialKind.Steel || found.Conflict is not null;

    // Later evidence may add a class to timber, but not turn it into something else.
    private static ElementMaterial Refine(ElementMaterial found, ElementMaterial more) =>
        more.Kind == MaterialKind.Timber || found.Kind == MaterialKind.Unknown ? more : found;

    // To a known class, a name can only add a doubt.
    private static ElementMaterial ComparedWithNames(ElementMaterial found, IfcElement element)
    {
        if (found.MayBeConcrete && element.Labels.Any(label => Vocabulary.In(label).HasFlag(Words.Concrete)))
        {
            return ElementMaterial.Other;
        }

        ElementMaterial named = element.Labels.Any(MaterialNames.MayNameAClass)
            ? InNames(element, found.Kind == MaterialKind.Timber)
            : ElementMaterial.Unknown;
        if (named.Class is null || AgreeButForLayup(named.Class, found.Class!))
        {
            return found;
        }

        return found with
        {
            Assumption = MaterialMessages.ClassesDisagree(
                found.Class!.Name,
                found.Source,
                named.Class.Name,
                named.Source
            ),
        };
    }

    // The layup is the last character, as in GL24h and GL24c.
    private static bool AgreeButForLayup(StrengthClass one, StrengthClass other) => one.Name[..^1] == other.Name[..^1];

    private static ElementMaterial InProperties(IReadOnlyList<IfcPropertySet> sets, bool knownTimber)
    {
        ElementMaterial found = ElementMaterial.Unknown;
        foreach (IfcPropertySet set in sets.Where(set => !IsOurs(set)))
        {
            bool isTimberSet = IsForTimber(set);
            if (isTimberSet && found.Kind == MaterialKind.Unknown)
            {
                found = new(MaterialKind.Timber);
            }

            foreach (IfcProperty property in set.Properties)
            {
                if (property.Text is not { Length: > 0 } text || !NamesAMaterial(property))
                {
                    continue;
                }

                ElementMaterial stated = MaterialNames.OfMaterial(text);
                if (stated.Class is not null && !IsForConcrete(set))
                {
                    bool isSurelyTimber = knownTimber || isTimberSet;
                    return stated with
                    {
                        Source = MaterialMessages.FromProperty(set.Name, property.Name),
                        Assumption = isSurelyTimber && stated.MayBeConcrete ? null : stated.Assumption,
                    };
                }

                found = stated.Class is null ? Refine(found, stated) : ElementMaterial.Other;
            }
        }

        return found;
    }

    private static bool IsOurs(IfcPropertySet set) =>
        set.Name.StartsWith("TimberFire_", StringComparison.OrdinalIgnoreCase);

    // As in Pset_MaterialWood and JPPset_TimberElementGeneral. Some exporters put BIMWood sets on everything.
    private static bool IsForTimber(IfcPropertySet set) =>
        set.Name.Contains("MaterialWood", StringComparison.OrdinalIgnoreCase)
        || set.Name.Contains("Pset_Timber", StringComparison.OrdinalIgnoreCase);

    private static bool IsForConcrete(IfcPropertySet set) =>
        set.Name.Contains("Concrete", StringComparison.OrdinalIgnoreCase);

    private static bool NamesAMaterial(IfcProperty property) =>
        Vocabulary.Whole(property.Name).HasAny(Words.ClassProperty | Words.MaterialProperty);

    private static ElementMaterial InNames(IfcElement element, bool knownTimber)
    {
        ElementMaterial found = ElementMaterial.Unknown;
        foreach (string label in element.Labels)
        {
            bool isTimber = knownTimber || found.Kind == MaterialKind.Timber;
            ElementMaterial named = MaterialNames.OfElement(label, isTimber, element.Kind == ElementKind.Column);
            if (named.Class is not null && (isTimber || found.Kind == MaterialKind.Unknown))
            {
                return named with
                {
                    Source = MaterialMessages.FromName(label),
                    Assumption = knownTimber && named.MayBeConcrete ? null : named.Assumption,
                };
            }

            found = found.Kind == MaterialKind.Unknown ? named : found;
        }

        return found;
    }

    private static ElementMaterial WithoutTimber(ElementMaterial[] parts)
    {
        if (Array.Exists(parts, part => part.Kind == MaterialKind.Other))
        {
            return ElementMaterial.Other;
        }

        IEnumerable<ElementMaterial> steels = parts.Where(part => part.Kind == MaterialKind.Steel);
        return steels.MinBy(part => part.Grade?.Yield ?? 0) ?? ElementMaterial.Unknown;
    }

    private ElementMaterial InMaterials(IReadOnlyList<IfcMaterial> materials)
    {
        if (materials.Count <= 1)
        {
            return materials.Count == 0 ? ElementMaterial.Unknown : Known(materials[0]);
        }

        ElementMaterial[] parts = [.. materials.Select(Known)];
        ElementMaterial[] timbers = Array.FindAll(parts, part => part.Kind == MaterialKind.Timber);
        if (timbers.Length == 0)
        {
            return WithoutTimber(parts);
        }

        bool isMixed =
            parts.Any(part => part.Kind is MaterialKind.Steel or MaterialKind.Other)
            || timbers.Select(part => part.Class).Distinct().Count() > 1;
        if (!isMixed)
        {
            return timbers[0];
        }

        string names = string.Join(", ", materials.Select(material => material.Name));
        return new(MaterialKind.Timber) { Conflict = MaterialMessages.SeveralMaterials(names) };
    }

    private ElementMaterial Known(IfcMaterial material) =>
        known.GetOrAdd(material, static (named, self) => self.InMaterial(named), this);

    private ElementMaterial InMaterial(IfcMaterial material)
    {
        if (
            mappedNames.TryGetValue(material.Name.Trim(), out ElementMaterial? mapped)
            && mapped.Kind != MaterialKind.Unknown
        )
        {
            return mapped;
        }

        ElementMaterial category = material.Category is null
            ? ElementMaterial.Unknown
            : MaterialNames.OfMaterial(material.Category);
        ElementMaterial named = MaterialNames.OfMaterial(material.Name) with
        {
            Source = MaterialMessages.FromMaterial(material.Name),
        };

        // The category and the kind of properties decide only what the name leaves open.
        bool isOpen = named.Kind == MaterialKind.Unknown || named.MayBeConcrete;
        if (isOpen && material.PropertySets.Any(IsForConcrete))
        {
            return ElementMaterial.Other;
        }

        if (isOpen && category.Kind is MaterialKind.Other or MaterialKind.Steel)
        {
            return category;
        }

        bool onlyCategoryTells = named.Kind == MaterialKind.Unknown && category.Kind == MaterialKind.Timber;
        return WithProperties(onlyCategoryTells ? category : named, material.PropertySets);
    }

    private static ElementMaterial WithProperties(ElementMaterial named, IReadOnlyList<IfcPropertySet> sets)
    {
        bool isSettled =
            named.Kind is MaterialKind.Other
            || named.Grade is not null
            || named.Conflict is not null
            || named is { Class: not null, Assumption: null };
        if (isSettled)
        {
            return named;
        }

        ElementMaterial stated = InProperties(sets, named.Kind == MaterialKind.Timber);
        if (named.Kind == MaterialKind.Steel)
        {
            return stated.Grade is null ? named : stated;
        }

        return named.Class is not null && stated.Class is null ? named : Refine(named, stated);
    }
}
