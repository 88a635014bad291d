using System.Globalization;
using System.Text.RegularExpressions;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>Reads numbers as people write them. One table has one decimal sign.</summary>
internal static partial class WrittenNumbers
{
    /// <summary>Characters. No number this short can overflow, so the quick path need not check for that.</summary>
    private const int LongestPlainNumber = 29;

    /// <summary>From a full-width character to its ASCII twin.</summary>
    private const int FullWidthOffset = '！' - '!';

    /// <summary>The sign that groups thousands beside this decimal sign.</summary>
    public static char OtherSign(char decimalSign) => decimalSign == '.' ? ',' : '.';

    /// <summary>The decimal sign that the text proves. 1,234 and 1.234 prove none: either may be thousands.</summary>
    public static char? ProvenSign(string text) =>
        text.AsSpan().IndexOfAny('.', ',') < 0
            ? null
            : (Parse(text, '.'), Parse(text, ',')) switch
            {
                (not null, null) => '.',
                (null, not null) => ',',
                _ => null,
            };

    /// <summary>Null if the text is no number with that decimal sign.</summary>
    public static double? Parse(string text, char decimalSign)
    {
        if (IsPlain(text, decimalSign))
        {
            return double.Parse(decimalSign == '.' ? text : text.Replace(',', '.'), CultureInfo.InvariantCulture);
        }

        if (PartsOf(Normalised(text), decimalSign) is not GroupCollection parts)
        {
            return null;
        }

        string whole = string.Concat(parts["whole"].Value.Where(char.IsAsciiDigit));
        string plain = $"{parts["sign"].Value}0{whole}.{parts["fraction"].Value}0{parts["exponent"].Value}";
        bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && double.IsFinite(value) ? value : null;
    }

    /// <summary>As most cells are: digits, perhaps a minus, and at most the right decimal sign.</summary>
    private static bool IsPlain(string text, char decimalSign)
    {
        ReadOnlySpan<char> digits = text.AsSpan(text.StartsWith('-') ? 1 : 0);
        if (digits.Length is 0 or > LongestPlainNumber)
        {
            return false;
        }

        int point = digits.IndexOfAnyExceptInRange('0', '9');
        return point < 0
            || (point > 0 && digits[point] == decimalSign && !digits[(point + 1)..].ContainsAnyExceptInRange('0', '9'));
    }

    /// <summary>Without full-width digits, typographic or trailing minus signs, or an accountant's brackets.</summary>
    private static string Normalised(string text)
    {
        string ascii = string.Concat(text.Select(AsciiTwin));
        return ascii switch
        {
            [.., '-'] => "-" + ascii[..^1],
            ['(', .., ')'] => "-" + ascii[1..^1],
            _ => ascii,
        };
    }

    private static char AsciiTwin(char character) =>
        character switch
        {
            >= '！' and <= '～' => (char)(character - FullWidthOffset),
            '−' or '–' or '‒' or '‐' or '‑' => '-',
            _ => character,
        };

    private static GroupCollection? PartsOf(string text, char decimalSign)
    {
        char groupSign = OtherSign(decimalSign);
        Match grouped = Grouped().Match(text);
        if (
            grouped.Success
            && !grouped.Groups["point"].Value.Contains(groupSign)
            && !grouped.Groups["whole"].Value.Contains(decimalSign)
        )
        {
            return grouped.Groups;
        }

        // 1,234 matches with its comma as a group sign first; it may be a decimal too.
        Match ungrouped = Ungrouped().Match(text);
        return ungrouped.Success && !text.Contains(groupSign) ? ungrouped.Groups : null;
    }

    [GeneratedRegex(
        @"^(?<sign>[-+])?\s*(?<whole>[1-9][0-9]{0,2}([.,'’\s][0-9]{3})+)((?<point>[.,])(?<fraction>[0-9]*))?$"
    )]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^(?<sign>[-+])?\s*(?=[.,]?[0-9])(?<whole>[0-9]*)([.,](?<fraction>[0-9]*))?(?<exponent>[eE][-+]?[0-9]+)?$"
    )]
    private static partial Regex Ungrouped();
}
