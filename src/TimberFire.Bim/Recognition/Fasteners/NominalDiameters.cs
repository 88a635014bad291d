using System.Globalization;
using System.Text.RegularExpressions;
using TimberFire.Bim.Buildings;

namespace TimberFire.Bim.Recognition;

/// <summary>Reads a fastener's size from its names or properties.</summary>
internal static partial class NominalDiameters
{
    /// <summary>In mm: the thinnest nail. A smaller number is a count, or in another unit.</summary>
    private const double Thinnest = 2;

    /// <summary>In mm: an M64 bolt. A larger number is a length or the size of a plate.</summary>
    private const double Thickest = 64;

    private const double MillimetresPerInch = 25.4;

    private static readonly Memo<string, double?> Diameters = new(DiameterIn);

    public static double? Of(BuildingElement element) =>
        element.Ifc.Labels.Select(label => Diameters[label]).FirstOrDefault(size => size is not null)
        ?? DiameterInProperties(element);

    /// <summary>A diameter in mm from M16, Ø12, 4.5x60, D=3/4 or 5/8x6".</summary>
    public static double? DiameterIn(string name)
    {
        if (Inches().Match(name) is { Success: true } inches)
        {
            double whole = inches.Groups["whole"].Success ? Number(inches, "whole") : 0;
            return MillimetresPerInch * (whole + (Number(inches, "above") / Number(inches, "below")));
        }

        double? size = Metric().Match(name) is { Success: true } metric ? Number(metric, "size") : null;
        return IsPlausible(size) ? size : null;
    }

    private static bool IsPlausible(double? diameter) => diameter is >= Thinnest and <= Thickest;

    private static double Number(Match match, string group) =>
        double.Parse(match.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static double? DiameterInProperties(BuildingElement element) =>
        element
            .PropertySets.SelectMany(set => set.Properties)
            .FirstOrDefault(property => IsPlausible(property.Number) && NamesADiameter(property.Name))
            ?.Number;

    private static bool NamesADiameter(string property)
    {
        string key = property.Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant();
        return key is "nominaldiameter" or "threaddiameter" or "boltsize";
    }

    [GeneratedRegex(
        @"(?<![0-9/])((D\s?=\s?)((?<whole>[12])[ -])?(?<above>[0-9]{1,2})/(?<below>2|4|8|16)(?![0-9])"
            + @"|((?<whole>[12])[ -])?(?<above>[0-9]{1,2})/(?<below>2|4|8|16)\s?(""|[x×]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Inches();

    [GeneratedRegex(
        @"(?<![a-z0-9.,/])((M|[Øø⌀]\s?|d\s?=\s?)(?<size>[0-9]{1,2}([.,][0-9])?)(?![0-9/])"
            + @"|(?<size>[0-9]{1,2}([.,][0-9])?)\s?[x×*]\s?[0-9]{2,4}(?![0-9]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Metric();
}
