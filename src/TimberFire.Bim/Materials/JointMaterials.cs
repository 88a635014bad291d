using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Messages;

namespace TimberFire.Bim.Materials;

/// <summary>Reads from names the materials that only joints have: panels, and dowels that are not steel.</summary>
internal static class JointMaterials
{
    /// <summary>By the name that input files give it.</summary>
    public static PanelType? FindPanel(string name) =>
        Enum.GetValues<PanelType>()
            .Select(type => (PanelType?)type)
            .FirstOrDefault(type =>
                PanelLayer.NameOf(type!.Value).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)
            );

    /// <summary>The kind of panel that a name speaks of, if any.</summary>
    public static PanelType? PanelIn(string name)
    {
        // Cross-laminated timber is "Brettsperrholz", and no plywood.
        Words words = Vocabulary.In(name);
        bool isSomethingElse =
            words.HasAny(Words.Steel | Words.Concrete | Words.Other)
            || name.Contains("brettsperr", StringComparison.OrdinalIgnoreCase);
        return isSomethingElse ? null
            : words.HasFlag(Words.Dvw) ? PanelType.Dvw
            : words.HasFlag(Words.Osb) ? PanelType.Osb
            : words.HasFlag(Words.Particleboard) ? PanelType.Particleboard
            : words.HasFlag(Words.Hardboard) ? PanelType.Hardboard
            : words.HasFlag(Words.Plywood) ? PanelType.Plywood
            : null;
    }

    /// <summary>Null where a dowel is not known to be of wood or FRP.</summary>
    /// <param name="materialName">Null if it has no material.</param>
    /// <param name="inOwnNames">Null where it has a steel grade, which only its material overrules.</param>
    public static DowelMaterial? DowelOf(
        ElementMaterial material,
        string? materialName,
        Words? inOwnNames,
        Action<Message> assume
    )
    {
        DowelMaterial? known = material.Dowel ?? (materialName is null ? null : DowelMaterial.Find(materialName));
        if (known is not null)
        {
            return known;
        }

        Words inMaterial = Vocabulary.In(materialName ?? "");
        bool isSteel = material.Kind == MaterialKind.Steel && !inMaterial.HasFlag(Words.Frp);
        if (isSteel || (inOwnNames is null && materialName is null))
        {
            return null;
        }

        Words words = inMaterial | (inOwnNames ?? Words.None);
        if (words.HasFlag(Words.Frp))
        {
            DowelMaterial rod = TestedRod(words);
            assume(JointMaterialMessages.FrpTakenAsTested(rod.Name));
            return rod;
        }

        bool isWood = material.Kind == MaterialKind.Timber || words.HasAny(Words.Peg | Words.Hardwood);
        if (!isWood)
        {
            return null;
        }

        Words species = words & (Words.Beech | Words.Oak);
        return species == Words.None
            ? new(material.Class?.Name ?? materialName ?? "wood", DowelKind.Hardwood)
            : DowelMaterial.Find(species == Words.Oak ? "oak" : "beech");
    }

    // Carbon in epoxy, glass in epoxy, or else the weakest.
    private static DowelMaterial TestedRod(Words words) =>
        DowelMaterial.Find(
            words.HasFlag(Words.Carbon) ? "CE"
            : words.HasFlag(Words.Epoxy) ? "GE"
            : "GP"
        )!;
}
