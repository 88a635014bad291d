using System.Text;
using System.Text.Unicode;
using UtfUnknown;

namespace TimberFire.Bim.Inputs;

/// <summary>Turns a file's bytes into text, whatever program saved them.</summary>
internal static class TextDecoding
{
    /// <summary>
    /// Broken UTF-8 still counts as UTF-8 while less than this share of its non-ASCII characters is broken. One stray
    /// byte must not garble all the other accents, and in a legacy code page nearly all of them would be broken.
    /// </summary>
    private const double MostBrokenShare = 0.25;

    /// <summary>So many non-ASCII bytes in a row suggest another script: accents seldom stand together.</summary>
    private const int OtherScriptRun = 4;

    /// <summary>The detector's guess is taken where it is more likely right than wrong.</summary>
    private const float LeastConfidence = 0.5f;

    private const int WesternCodePage = 1252;
    private const byte LastAscii = 127;
    private const char DosEndOfFile = '\u001a';
    private const char Broken = '\ufffd';

    /// <summary>By its byte-order mark, else as UTF-16 or UTF-8 where the bytes fit, else by a code page.</summary>
    public static string Decode(byte[] bytes)
    {
        Encoding unmarked = bytes switch
        {
            [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,

            // The reader follows these marks, whichever encoding it is given.
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..] => Encoding.UTF8,
            _ => IsMostlyUtf8(bytes) ? Encoding.UTF8 : CodePageOf(bytes),
        };
        using StreamReader reader = new(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().TrimEnd(DosEndOfFile, '\0');
    }

    private static bool IsMostlyUtf8(byte[] bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return true;
        }

        string text = Encoding.UTF8.GetString(bytes);
        return text.Count(c => c == Broken) < MostBrokenShare * text.Count(c => c > LastAscii);
    }

    // On a few words the detector guesses wildly among Latin code pages, so it decides only for other scripts.
    private static Encoding CodePageOf(byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        DetectionDetail? guess = MayBeOtherScript(bytes) ? CharsetDetector.DetectFromBytes(bytes).Detected : null;
        return guess is { Confidence: > LeastConfidence, Encoding: Encoding detected }
            ? detected
            : Encoding.GetEncoding(WesternCodePage);
    }

    private static bool MayBeOtherScript(byte[] bytes)
    {
        int run = 0;
        foreach (byte each in bytes)
        {
            run = each > LastAscii ? run + 1 : 0;
            if (run == OtherScriptRun)
            {
                return true;
            }
        }

        return false;
    }
}
