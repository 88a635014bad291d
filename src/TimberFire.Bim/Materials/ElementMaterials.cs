using System.Collections.Concurrent;
using TimberFire.Bim.Inputs;
using TimberFire.Ifc.Elements;

namespace TimberFire.Bim.Materials;

/// <summary>Decides what an element is made of: by its materials, then their properties, then its own properties, then its names.</summary>
internal sealed class ElementMaterials(Project project)
{
    private readonly ConcurrentDictionary<IfcMaterial, Substance> known = new(ReferenceEqualityComparer.Instance);

    public Substance Of(IfcElement element, IReadOnlyList<IfcMaterial> materials, IReadOnlyList<IfcPropertySet> sets)
    {
        Substance found = Combine(materials);
        found = found.Stuff == Stuff.Unknown && element.Kind == ElementKind.Foundation ? new(Stuff.Other) : found;
        if (
            found.Stuff is Stuff.Other or Stuff.Steel
            || found.Conflict is not null
            || found.Panel is not null
            || (found.Dowel is not null && element.Kind == ElementKind.Fastener)
        )
        {
            return found;
        }

        found = found.Class is null ? Refine(found, InProperties(sets, found.Stuff == Stuff.Timber)) : found;
        if (found.Stuff is Stuff.Other or Stuff.Steel || found.Conflict is not null)
        {
            return found;
        }

        // To a known class, a name can only add a doubt.
        Substance named =
            found.Class is null || element.Labels.Any(MaterialNames.MayNameAClass)
                ? InNames(element, found.Stuff == Stuff.Timber)
                : Substance.Unknown;
        if (found.Class is null)
        {
            return Refine(found, named);
        }

        // A bare C30 is concrete on an element that is called so.
        bool isBare = found.Class.Name[0] == 'C' && found.Assumption is not null;
        return isBare && element.Labels.Any(label => (Vocabulary.In(label) & Words.Concrete) != 0) ? new(Stuff.Other)
            : named.Class is not null && named.Class.Name[..^1] != found.Class.Name[..^1]
                ? found with
                {
                    Assumption =
                        $"{found.Class.Name} is taken from {found.Source}, though {named.Source} says {named.Class.Name}.",
                }
            : found;
    }

    // Later evidence may add a class to timber, but not turn it into something else.
    private static Substance Refine(Substance found, Substance more) =>
        more.Stuff == Stuff.Timber || found.Stuff == Stuff.Unknown ? more : found;

    private static Substance InProperties(IReadOnlyList<IfcPropertySet> sets, bool knownTimber)
    {
        Substance found = Substance.Unknown;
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
            found = isTimberSet && found.Stuff == Stuff.Unknown ? new(Stuff.Timber) : found;
            foreach (IfcProperty property in set.Properties)
            {
                if (
                    property.Text is { Length: > 0 } text
                    && (Vocabulary.Whole(property.Name) & (Words.ClassProperty | Words.MaterialProperty)) != 0
                )
                {
                    Substance stated = MaterialNames.OfMaterial(text);
                    if (stated.Class is not null && !set.Name.Contains("Concrete", StringComparison.OrdinalIgnoreCase))
                    {
                        bool isSure = (knownTimber || isTimberSet) && stated.Class.Name[0] == 'C';
                        return stated with
                        {
                            Source = $"the property {set.Name}.{property.Name}",
                            Assumption = isSure ? null : stated.Assumption,
                        };
                    }

                    found = stated.Class is null ? Refine(found, stated) : new(Stuff.Other);
                }
            }
        }

        return found;
    }

    private static Substance InNames(IfcElement element, bool knownTimber)
    {
        Substance found = Substance.Unknown;
        foreach (string label in element.Labels)
        {
            Substance named = MaterialNames.OfElement(
                label,
                knownTimber || found.Stuff == Stuff.Timber,
                element.Kind == ElementKind.Column
            );
            if (named.Class is not null && (knownTimber || found.Stuff is Stuff.Unknown or Stuff.Timber))
            {
                return named with
                {
                    Source = $"the name '{label}'",
                    Assumption = knownTimber && named.Class.Name[0] == 'C' ? null : named.Assumption,
                };
            }

            found = found.Stuff == Stuff.Unknown ? named : found;
        }

        return found;
    }

    private Substance Combine(IReadOnlyList<IfcMaterial> materials)
    {
        if (materials.Count <= 1)
        {
            return materials.Count == 0 ? Substance.Unknown : known.GetOrAdd(materials[0], Of);
        }

        Substance[] parts = [.. materials.Select(material => known.GetOrAdd(material, Of))];
        Substance[] timbers = Array.FindAll(parts, part => part.Stuff == Stuff.Timber);
        if (timbers.Length == 0)
        {
            return Array.TrueForAll(parts, part => part.Stuff != Stuff.Other)
                ? parts.Where(part => part.Stuff == Stuff.Steel).MinBy(part => part.Grade?.Yield ?? 0)
                    ?? Substance.Unknown
                : new(Stuff.Other);
        }

        bool isMixed =
            parts.Any(part => part.Stuff is Stuff.Steel or Stuff.Other)
            || timbers.Select(part => part.Class).Distinct().Count() > 1;
        return isMixed
            ? new(Stuff.Timber)
            {
                Conflict =
                    $"it is made of several materials ({string.Join(", ", materials.Select(material => material.Name))})",
            }
            : timbers[0];
    }

    private Substance Of(IfcMaterial material)
    {
        if (project.Materials.TryGetValue(material.Name.Trim(), out Substance? mapped) && mapped.Stuff != Stuff.Unknown)
        {
            return mapped;
        }

        Substance category = material.Category is null
            ? Substance.Unknown
            : MaterialNames.OfMaterial(material.Category);
        Substance named = MaterialNames.OfMaterial(material.Name) with { Source = $"the material '{material.Name}'" };
        bool isConcrete = material.PropertySets.Any(set =>
            set.Name.Contains("Concrete", StringComparison.OrdinalIgnoreCase)
        );
        if (
            (category.Stuff is Stuff.Other or Stuff.Steel || isConcrete)
            && (named.Stuff == Stuff.Unknown || named is { Class.Name: ['C', ..], Assumption: not null })
        )
        {
            return isConcrete ? new(Stuff.Other) : category;
        }

        named = named.Stuff == Stuff.Unknown && category.Stuff == Stuff.Timber ? category : named;
        if (
            named.Stuff is Stuff.Other
            || named.Grade is not null
            || named.Conflict is not null
            || named is { Class: not null, Assumption: null }
        )
        {
            return named;
        }

        Substance stated = InProperties(material.PropertySets, named.Stuff == Stuff.Timber);
        return named.Stuff == Stuff.Steel ? (stated.Grade is null ? named : stated)
            : named.Class is not null && stated.Class is null ? named
            : Refine(named, stated);
    }
}
