using TimberFire.Bim.Inputs;
using TimberFire.Ifc.Elements;

namespace TimberFire.Bim.Buildings;

/// <summary>The FireRating in an element's standard property sets, such as Pset_BeamCommon.</summary>
/// <param name="Minutes">Null where none is stated.</param>
/// <param name="NotUnderstood">Ratings that come before it and cannot be read.</param>
internal sealed record StatedRating(double? Minutes, IReadOnlyList<string> NotUnderstood)
{
    public static StatedRating None { get; } = new(null, []);

    /// <param name="sets">The occurrence's own come first, and win over its type's.</param>
    public static StatedRating In(IReadOnlyList<IfcPropertySet> sets)
    {
        StatedRating found = None;
        foreach (IfcPropertySet set in sets.Where(IsCommon))
        {
            foreach (IfcProperty property in set.Properties.Where(IsFireRating))
            {
                string text = property.Text ?? FormattableString.Invariant($"{property.Number}");
                if (!FireRating.TryParse(text, out double minutes))
                {
                    found = found with { NotUnderstood = [.. found.NotUnderstood, text] };
                }
                else if (minutes > 0)
                {
                    return found with { Minutes = minutes };
                }
            }
        }

        return found;
    }

    private static bool IsCommon(IfcPropertySet set) =>
        set.Name.StartsWith("Pset_", StringComparison.OrdinalIgnoreCase)
        && set.Name.EndsWith("Common", StringComparison.OrdinalIgnoreCase);

    private static bool IsFireRating(IfcProperty property) =>
        property.Name.Equals("FireRating", StringComparison.OrdinalIgnoreCase);
}
