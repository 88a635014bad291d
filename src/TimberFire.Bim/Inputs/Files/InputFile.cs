using System.Text;
using System.Text.Unicode;
using UtfUnknown;

namespace TimberFire.Bim.Inputs;

/// <summary>The one place where input files are opened and their text is decoded.</summary>
internal static class InputFile
{
    private const long LargestText = 1L << 30;

    /// <summary>Also opens a file that another program, such as a spreadsheet, has open.</summary>
    public static T Read<T>(string path, Func<Stream, T> read)
    {
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return read(stream.CanSeek ? stream : Buffered(stream));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException || path.Length == 0)
        {
            throw new InputException(path, "there is no such file.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                path,
                Directory.Exists(path) ? "this is a folder, not a file." : $"the file cannot be read: {error.Message}"
            );
        }
        catch (OutOfMemoryException)
        {
            throw new InputException(path, "the file does not fit in this machine's memory.");
        }
    }

    public static byte[] Bytes(string path) =>
        Read(path, stream =>
            stream.Length <= LargestText
                ? Buffered(stream).ToArray()
                : throw new InputException(path, "the file is larger than the limit of 1 GB.")
        );

    /// <summary>By its byte-order mark, else as UTF-16 or UTF-8 where the bytes fit, else in a legacy code page.</summary>
    public static string Text(byte[] bytes)
    {
        Encoding encoding = bytes switch
        {
            [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..] => Encoding.UTF8,
            _ => IsMostlyUtf8(bytes) ? Encoding.UTF8 : Legacy(bytes),
        };
        using StreamReader reader = new(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().TrimEnd('\u001a', '\0');
    }

    // One stray byte must not garble all the other accents.
    private static bool IsMostlyUtf8(byte[] bytes)
    {
        string? text = Utf8.IsValid(bytes) ? null : Encoding.UTF8.GetString(bytes);
        return text is null || 4 * text.Count(c => c == '\ufffd') < text.Count(c => c > 127);
    }

    // On a few words the detector guesses wildly among Latin code pages, so it decides only for other scripts.
    private static Encoding Legacy(byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        bool hasLongRuns = bytes
            .Index()
            .Any(entry =>
                entry.Index >= 3 && bytes.AsSpan(entry.Index - 3, 4).IndexOfAnyInRange((byte)0, (byte)127) < 0
            );
        return
            hasLongRuns
            && CharsetDetector.DetectFromBytes(bytes).Detected is { Confidence: > 0.5f, Encoding: Encoding detected }
            ? detected
            : Encoding.GetEncoding(1252);
    }

    private static MemoryStream Buffered(Stream stream)
    {
        MemoryStream copy = new();
        stream.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }
}
