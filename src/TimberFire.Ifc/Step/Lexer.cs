using System.Buffers;

namespace TimberFire.Ifc.Step;

/// <summary>
/// Finds the ends of STEP tokens (ISO 10303-21). Past the end of the bytes, each returns their length.
/// </summary>
internal static class Lexer
{
    private static readonly SearchValues<byte> ListMarks = SearchValues.Create("()'/;"u8);

    /// <summary>Skips white space and comments.</summary>
    public static int SkipBlank(ReadOnlySpan<byte> bytes, int at)
    {
        while (at < bytes.Length)
        {
            if (bytes[at] <= ' ')
            {
                at++;
            }
            else if (bytes[at] == '/' && at + 1 < bytes.Length && bytes[at + 1] == '*')
            {
                int length = bytes[(at + 2)..].IndexOf("*/"u8);
                at = length < 0 ? bytes.Length : at + length + 4;
            }
            else
            {
                break;
            }
        }

        return at;
    }

    /// <summary>
    /// From an opening apostrophe to just after the closing one. An apostrophe closes only where a parameter can end,
    /// since exporters forget to double them, above all after \S\.
    /// </summary>
    public static int SkipString(ReadOnlySpan<byte> bytes, int at)
    {
        for (at++; ; )
        {
            int distance = bytes[at..].IndexOf((byte)'\'');
            if (distance < 0)
            {
                return bytes.Length;
            }

            int quote = at + distance;
            bool shifted = bytes[at..quote].EndsWith("\\S\\"u8);
            at = quote + 1;
            if (at < bytes.Length && bytes[at] == '\'')
            {
                if (shifted && EndsParameter(bytes, at + 1))
                {
                    return at + 1;
                }

                at++;
            }
            else if (shifted ? EndsParameter(bytes, at) : IsSeparator(bytes, SkipBlank(bytes, at)))
            {
                return at;
            }
        }
    }

    /// <summary>From the start of a parameter to the comma or bracket after it.</summary>
    public static int SkipValue(ReadOnlySpan<byte> bytes, int at)
    {
        while (at < bytes.Length)
        {
            switch (bytes[at])
            {
                case (byte)',' or (byte)')' or (byte)';':
                    return at;
                case (byte)'\'':
                    at = SkipString(bytes, at);
                    break;
                case (byte)'(':
                    at = SkipList(bytes, at);
                    break;
                case (byte)'/':
                    at = Math.Max(at + 1, SkipBlank(bytes, at));
                    break;
                default:
                    at++;
                    break;
            }
        }

        return at;
    }

    public static int SkipName(ReadOnlySpan<byte> bytes, int at)
    {
        while (at < bytes.Length && (char.IsAsciiLetterOrDigit((char)bytes[at]) || bytes[at] is (byte)'_' or (byte)'-'))
        {
            at++;
        }

        return at;
    }

    private static int SkipList(ReadOnlySpan<byte> bytes, int at)
    {
        int depth = 0;
        while (bytes[at..].IndexOfAny(ListMarks) is int distance and >= 0)
        {
            at += distance;
            switch (bytes[at])
            {
                case (byte)'(':
                    (depth, at) = (depth + 1, at + 1);
                    break;
                case (byte)')' when --depth == 0:
                    return at + 1;
                case (byte)';':
                    return at;
                case (byte)'\'':
                    at = SkipString(bytes, at);
                    break;
                default:
                    at = bytes[at] == '/' ? Math.Max(at + 1, SkipBlank(bytes, at)) : at + 1;
                    break;
            }
        }

        return bytes.Length;
    }

    private static bool IsSeparator(ReadOnlySpan<byte> bytes, int at) =>
        at >= bytes.Length || bytes[at] is (byte)',' or (byte)')';

    // A separator, and then something that can follow one.
    private static bool EndsParameter(ReadOnlySpan<byte> bytes, int at)
    {
        at = SkipBlank(bytes, at);
        int next = SkipBlank(bytes, at + 1);
        return IsSeparator(bytes, at)
            && (
                next >= bytes.Length
                || "$#'(),;.*-"u8.Contains(bytes[next])
                || char.IsAsciiDigit((char)bytes[next])
                || bytes[next..].StartsWith("IFC"u8)
            );
    }
}
