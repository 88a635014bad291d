using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Reports.Writers;

/// <summary>Writes fields that hold rounded numbers.</summary>
internal static class JsonWriting
{
    /// <summary>Up to here a number with four decimals has at most 15 digits, which a double keeps exactly.</summary>
    private const double LargestPlain = 1e10;

    private static ReadOnlySpan<double> PowersOfTen => [1, 10, 100, 1000, 10_000];

    /// <summary>Null where the value is unknown or has no end.</summary>
    public static void Number(this Utf8JsonWriter json, string name, double? value, int decimals = 3)
    {
        if (value is double number && double.IsFinite(number))
        {
            json.WritePropertyName(name);
            WriteRounded(json, number, decimals);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void Ratio(this Utf8JsonWriter json, string name, double? ratio) =>
        json.Number(name, ratio is double value ? Ratios.Rounded(value, 4) : null, 4);

    public static void Point(this Utf8JsonWriter json, string name, Vec3 point)
    {
        json.WriteStartArray(name);
        foreach (double coordinate in (ReadOnlySpan<double>)[point.X, point.Y, point.Z])
        {
            WriteRounded(json, coordinate, 1);
        }

        json.WriteEndArray();
    }

    // The shortest form of a double is slow to find, and that of a whole number of thousandths is plain.
    private static void WriteRounded(Utf8JsonWriter json, double number, int decimals)
    {
        if (decimals >= PowersOfTen.Length || Math.Abs(number) > LargestPlain || json.Options.Indented)
        {
            json.WriteNumberValue(Math.Round(number, decimals) + 0.0);
            return;
        }

        long units = (long)Math.Round(number * PowersOfTen[decimals]);
        long rest = Math.Abs(units);
        for (; decimals > 0 && rest % 10 == 0; decimals--)
        {
            rest /= 10;
        }

        Span<byte> text = stackalloc byte[20];
        int first = text.Length;
        for (int place = 0; rest > 0 || place <= decimals; place++, rest /= 10)
        {
            if (place == decimals && place > 0)
            {
                text[--first] = (byte)'.';
            }

            text[--first] = (byte)('0' + (rest % 10));
        }

        text[first - 1] = (byte)'-';
        json.WriteRawValue(text[(units < 0 ? first - 1 : first)..], skipInputValidation: true);
    }
}
