using System.Collections.Concurrent;
using TimberFire.Bim.Inputs;
using TimberFire.Ifc.Elements;

namespace TimberFire.Bim.Materials;

/// <summary>Decides what an element is made of: by its materials, then their properties, then its own properties, then its names.</summary>
internal sealed class MaterialClassifier(IReadOnlyDictionary<string, ElementMaterial> mappedNames)
{
    private readonly ConcurrentDictionary<IfcMaterial, ElementMaterial> known = new(ReferenceEqualityComparer.Instance);

    public ElementMaterial Of(
        IfcElement element,
        IReadOnlyList<IfcMaterial> materials,
        IReadOnlyList<IfcPropertySet> sets
    )
    {
        ElementMaterial found = Combine(materials);
        found =
            found.Kind == MaterialKind.Unknown && element.Kind == ElementKind.Foundation
                ? new(MaterialKind.Other)
                : found;
        if (
            found.Kind is MaterialKind.Other or MaterialKind.Steel
            || found.Conflict is not null
            || found.Panel is not null
            || (found.Dowel is not null && element.Kind == ElementKind.Fastener)
        )
        {
            return found;
        }

        found = found.Class is null ? Refine(found, InProperties(sets, found.Kind == MaterialKind.Timber)) : found;
        if (found.Kind is MaterialKind.Other or MaterialKind.Steel || found.Conflict is not null)
        {
            return found;
        }

        // To a known class, a name can only add a doubt.
        ElementMaterial named =
            found.Class is null || element.Labels.Any(MaterialNames.MayNameAClass)
                ? InNames(element, found.Kind == MaterialKind.Timber)
                : ElementMaterial.Unknown;
        if (found.Class is null)
        {
            return Refine(found, named);
        }

        // A bare C30 is concrete on an element that is called so.
        bool isBare = found.Class.Name[0] == 'C' && found.Assumption is not null;
        return isBare && element.Labels.Any(label => (Vocabulary.In(label) & Words.Concrete) != 0)
                ? new(MaterialKind.Other)
            : named.Class is not null && named.Class.Name[..^1] != found.Class.Name[..^1]
                ? found with
                {
                    Assumption = MaterialMessages.ClassesDisagree(
                        found.Class.Name,
                        found.Source,
                        named.Class.Name,
                        named.Source
                    ),
                }
            : found;
    }

    // Later evidence may add a class to timber, but not turn it into something else.
    private static ElementMaterial Refine(ElementMaterial found, ElementMaterial more) =>
        more.Kind == MaterialKind.Timber || found.Kind == MaterialKind.Unknown ? more : found;

    private static ElementMaterial InProperties(IReadOnlyList<IfcPropertySet> sets, bool knownTimber)
    {
        ElementMaterial found = ElementMaterial.Unknown;
        foreach (
            IfcPropertySet set in sets.Where(set =>
                !set.Name.StartsWith("TimberFire_", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            // As in Pset_MaterialWood and JPPset_TimberElementGeneral. Some exporters put BIMWood sets on everything.
            bool isTimberSet =
                set.Name.Contains("MaterialWood", StringComparison.OrdinalIgnoreCase)
                || set.Name.Contains("Pset_Timber", StringComparison.OrdinalIgnoreCase);
            found = isTimberSet && found.Kind == MaterialKind.Unknown ? new(MaterialKind.Timber) : found;
            foreach (IfcProperty property in set.Properties)
            {
                if (
                    property.Text is { Length: > 0 } text
                    && (Vocabulary.Whole(property.Name) & (Words.ClassProperty | Words.MaterialProperty)) != 0
                )
                {
                    ElementMaterial stated = MaterialNames.OfMaterial(text);
                    if (stated.Class is not null && !set.Name.Contains("Concrete", StringComparison.OrdinalIgnoreCase))
                    {
                        bool isSure = (knownTimber || isTimberSet) && stated.Class.Name[0] == 'C';
                        return stated with
                        {
                            Source = MaterialMessages.FromProperty(set.Name, property.Name),
                            Assumption = isSure ? null : stated.Assumption,
                        };
                    }

                    found = stated.Class is null ? Refine(found, stated) : new(MaterialKind.Other);
                }
            }
        }

        return found;
    }

    private static ElementMaterial InNames(IfcElement element, bool knownTimber)
    {
        ElementMaterial found = ElementMaterial.Unknown;
        foreach (string label in element.Labels)
        {
            ElementMaterial named = MaterialNames.OfElement(
                label,
                knownTimber || found.Kind == MaterialKind.Timber,
                element.Kind == ElementKind.Column
            );
            if (named.Class is not null && (knownTimber || found.Kind is MaterialKind.Unknown or MaterialKind.Timber))
            {
                return named with
                {
                    Source = MaterialMessages.FromName(label),
                    Assumption = knownTimber && named.Class.Name[0] == 'C' ? null : named.Assumption,
                };
            }

            found = found.Kind == MaterialKind.Unknown ? named : found;
        }

        return found;
    }

    private ElementMaterial Combine(IReadOnlyList<IfcMaterial> materials)
    {
        if (materials.Count <= 1)
        {
            return materials.Count == 0 ? ElementMaterial.Unknown : known.GetOrAdd(materials[0], Of);
        }

        ElementMaterial[] parts = [.. materials.Select(material => known.GetOrAdd(material, Of))];
        ElementMaterial[] timbers = Array.FindAll(parts, part => part.Kind == MaterialKind.Timber);
        if (timbers.Length == 0)
        {
            return Array.TrueForAll(parts, part => part.Kind != MaterialKind.Other)
                ? parts.Where(part => part.Kind == MaterialKind.Steel).MinBy(part => part.Grade?.Yield ?? 0)
                    ?? ElementMaterial.Unknown
                : new(MaterialKind.Other);
        }

        bool isMixed =
            parts.Any(part => part.Kind is MaterialKind.Steel or MaterialKind.Other)
            || timbers.Select(part => part.Class).Distinct().Count() > 1;
        return isMixed
            ? new(MaterialKind.Timber)
            {
                Conflict = MaterialMessages.SeveralMaterials(
                    string.Join(", ", materials.Select(material => material.Name))
                ),
            }
            : timbers[0];
    }

    private ElementMaterial Of(IfcMaterial material)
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
        bool isConcrete = material.PropertySets.Any(set =>
            set.Name.Contains("Concrete", StringComparison.OrdinalIgnoreCase)
        );
        if (
            (category.Kind is MaterialKind.Other or MaterialKind.Steel || isConcrete)
            && (named.Kind == MaterialKind.Unknown || named is { Class.Name: ['C', ..], Assumption: not null })
        )
        {
            return isConcrete ? new(MaterialKind.Other) : category;
        }

        named = named.Kind == MaterialKind.Unknown && category.Kind == MaterialKind.Timber ? category : named;
        if (
            named.Kind is MaterialKind.Other
            || named.Grade is not null
            || named.Conflict is not null
            || named is { Class: not null, Assumption: null }
        )
        {
            return named;
        }

        ElementMaterial stated = InProperties(material.PropertySets, named.Kind == MaterialKind.Timber);
        return named.Kind == MaterialKind.Steel ? (stated.Grade is null ? named : stated)
            : named.Class is not null && stated.Class is null ? named
            : Refine(named, stated);
    }
}
