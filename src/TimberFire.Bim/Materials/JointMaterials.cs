using TimberFire.Design.Connections;
using TimberFire.Design.Materials;

namespace TimberFire.Bim.Materials;

/// <summary>Reads from names the materials that only joints have: panels, and dowels that are not steel.</summary>
internal static class JointMaterials
{
    public const string PanelGrade =
        "The panels are of a load-bearing grade for their service class, such as OSB/3 or particleboard P5.";

    /// <summary>By the name that input files give it.</summary>
    public static PanelType? FindPanel(string name) =>
        Enum.GetValues<PanelType>()
            .Select(type => (PanelType?)type)
            .FirstOrDefault(type =>
                PanelLayer.NameOf(type!.Value).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)
            );

    /// <summary>Cross-laminated timber is "Brettsperrholz", and no plywood.</summary>
    public static PanelType? PanelIn(string name) =>
        Vocabulary.In(name) switch
        {
            Words words
                when (words & (Words.Steel | Words.Concrete | Words.Other)) != 0
                    || name.Contains("brettsperr", StringComparison.OrdinalIgnoreCase) => null,
            Words words when words.HasFlag(Words.Dvw) => PanelType.Dvw,
            Words words when words.HasFlag(Words.Osb) => PanelType.Osb,
            Words words when words.HasFlag(Words.Particleboard) => PanelType.Particleboard,
            Words words when words.HasFlag(Words.Hardboard) => PanelType.Hardboard,
            Words words when words.HasFlag(Words.Plywood) => PanelType.Plywood,
            _ => null,
        };

    /// <summary>Null where a dowel is not known to be of wood or FRP.</summary>
    /// <param name="material">The name of its material, if it has one.</param>
    /// <param name="named">The words in the dowel's own names; null where it has a steel grade, which only its material overrules.</param>
    public static DowelMaterial? DowelOf(
        ElementMaterial substance,
        string? material,
        Words? named,
        Action<string> assume
    )
    {
        if ((substance.Dowel ?? (material is null ? null : DowelMaterial.Find(material))) is DowelMaterial known)
        {
            return known;
        }

        Words inMaterial = Vocabulary.In(material ?? ""),
            words = inMaterial | (named ?? Words.None);
        if (
            (substance.Kind == MaterialKind.Steel && !inMaterial.HasFlag(Words.Frp))
            || (named is null && material is null)
        )
        {
            return null;
        }

        if (words.HasFlag(Words.Frp))
        {
            DowelMaterial rod = DowelMaterial.Find(
                words.HasFlag(Words.Carbon) ? "CE"
                : words.HasFlag(Words.Epoxy) ? "GE"
                : "GP"
            )!;
            assume(
                $"The FRP dowels are taken to be as strong as the tested {rod.Name} (materials, or a fastener's shortBeamTest)."
            );
            return rod;
        }

        bool isWood = substance.Kind == MaterialKind.Timber || (words & (Words.Peg | Words.Hardwood)) != 0;
        return !isWood
            ? null
            : (words & (Words.Beech | Words.Oak)) switch
            {
                Words.None => new(substance.Class?.Name ?? material ?? "wood", DowelKind.Hardwood),
                Words species => DowelMaterial.Find(species == Words.Oak ? "oak" : "beech"),
            };
    }
}
