using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace TimberFire.Ifc.Step;

/// <summary>Strings and reals as ISO 10303-21 spells them.</summary>
internal static class StepText
{
    /// <summary>The code page assumed for raw bytes that are not UTF-8.</summary>
    private const int WindowsLatin = 1252;

    /// <summary>Part n of ISO 8859 is this code page plus n.</summary>
    private const int Iso8859Pages = 28590;

    /// <summary>
    /// Decodes what stands between the apostrophes. A backslash that starts no escape stays, as in a Windows path.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        string raw = Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : CodePage(WindowsLatin).GetString(bytes);
        if (raw.AsSpan().IndexOfAny("\\'\r\n") < 0)
        {
            return raw;
        }

        raw = raw.ReplaceLineEndings("");
        StringBuilder text = new(raw.Length);
        int page = 1;
        for (int at = 0; at < raw.Length; )
        {
            ReadOnlySpan<char> rest = raw.AsSpan(at);
            if (rest.StartsWith("''") || rest.StartsWith(@"\\"))
            {
                text.Append(rest[0]);
                at += 2;
            }
            else if (rest is ['\\', 'S', '\\', < (char)128 and char shifted, ..])
            {
                text.Append(CodePage(Iso8859Pages + page).GetString([(byte)(shifted + 128)]));
                at += rest[3..].StartsWith("''") ? 5 : 4;
            }
            else if (rest is ['\\', 'P', >= 'A' and <= 'I' and char part, '\\', ..])
            {
                (page, at) = (part - 'A' + 1, at + 4);
            }
            else if (rest is ['\\', 'X', '\\', _, _, ..] && AppendHex(text, rest[3..5], 2))
            {
                at += 5;
            }
            else if (
                rest is ['\\', 'X', '2' or '4', '\\', ..]
                && rest.IndexOf(@"\X0\") is int end and >= 4
                && AppendHex(text, rest[4..end], rest[2] == '2' ? 4 : 8)
            )
            {
                at += end + 4;
            }
            else
            {
                text.Append(raw[at++]);
            }
        }

        return text.ToString();
    }

    /// <summary>In apostrophes and plain ASCII, with \X4\ only where \X2\ cannot serve.</summary>
    public static string Encode(string text)
    {
        StringBuilder step = new("'", text.Length + 2);
        int open = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            int width =
                rune.Value is >= 32 and < 127 ? 0
                : rune.IsBmp ? 2
                : 4;
            if (width != open)
            {
                step.Append(open == 0 ? "" : @"\X0\")
                    .Append(
                        width == 0 ? ""
                        : width == 2 ? @"\X2\"
                        : @"\X4\"
                    );
                open = width;
            }

            _ =
                width == 0
                    ? step.Append((char)rune.Value, rune.Value is '\'' or '\\' ? 2 : 1)
                    : step.Append(rune.Value.ToString(width == 2 ? "X4" : "X8", CultureInfo.InvariantCulture));
        }

        return step.Append(open == 0 ? "'" : @"\X0\'").ToString();
    }

    /// <summary>Always with a point, as in 0. and 1.E-05.</summary>
    public static string Real(double value)
    {
        string text = (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
        return text.Contains('.') ? text
            : text.Contains('E') ? text.Replace("E", ".E", StringComparison.Ordinal)
            : text + ".";
    }

    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.Latin1;

    private static bool AppendHex(StringBuilder text, ReadOnlySpan<char> digits, int width)
    {
        int before = text.Length;
        for (int at = 0; at < digits.Length; at += width)
        {
            if (
                at + width > digits.Length
                || !uint.TryParse(digits.Slice(at, width), NumberStyles.AllowHexSpecifier, null, out uint code)
                || code > 0x10FFFF
            )
            {
                text.Length = before;
                return false;
            }

            text.Append(code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32((int)code));
        }

        return true;
    }
}
