using System.Globalization;
using System.Text.RegularExpressions;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>Reads numbers as people write them. One table has one decimal sign.</summary>
internal static partial class Numbers
{
    /// <summary>The decimal sign that the text proves. 1,234 and 1.234 prove none, since either may group thousands.</summary>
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
        // Most cells are plain: digits, perhaps a minus, and at most the right decimal sign.
        ReadOnlySpan<char> digits = text.AsSpan(text.StartsWith('-') ? 1 : 0);
        int point = digits.IndexOfAnyExceptInRange('0', '9');
        if (
            digits.Length is > 0 and < 30
            && (
                point < 0
                || (
                    point > 0
                    && digits[point] == decimalSign
                    && !digits[(point + 1)..].ContainsAnyExceptInRange('0', '9')
                )
            )
        )
        {
            return double.Parse(decimalSign == '.' ? text : text.Replace(',', '.'), CultureInfo.InvariantCulture);
        }

        // Full-width digits, typographic and trailing minus signs, and an accountant's brackets.
        text = string.Concat(
            text.Select(c =>
                c is >= '！' and <= '～' ? (char)(c - 0xFEE0)
                : c is '−' or '–' or '‒' or '‐' or '‑' ? '-'
                : c
            )
        );
        text =
            text is [.., '-'] ? "-" + text[..^1]
            : text is ['(', .., ')'] ? "-" + text[1..^1]
            : text;
        char groupSign = decimalSign == '.' ? ',' : '.';
        Match match = Grouped().Match(text);
        if (
            !match.Success
            || match.Groups["point"].Value.Contains(groupSign)
            || match.Groups["whole"].Value.Contains(decimalSign)
        )
        {
            // 1,234 matches with its comma as a group sign first; it may be a decimal too.
            match = Plain().Match(text);
            if (!match.Success || text.Contains(groupSign))
            {
                return null;
            }
        }

        string whole = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit));
        string spelled =
            $"{match.Groups["sign"].Value}0{whole}.{match.Groups["fraction"].Value}0{match.Groups["exponent"].Value}";
        return
            double.TryParse(spelled, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : null;
    }

    [GeneratedRegex(
        @"^(?<sign>[-+])?\s*(?<whole>[1-9][0-9]{0,2}([.,'’\s][0-9]{3})+)((?<point>[.,])(?<fraction>[0-9]*))?$"
    )]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^(?<sign>[-+])?\s*(?=[.,]?[0-9])(?<whole>[0-9]*)([.,](?<fraction>[0-9]*))?(?<exponent>[eE][-+]?[0-9]+)?$"
    )]
    private static partial Regex Plain();
}
