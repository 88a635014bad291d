using System.IO.Compression;
using System.Text;
using static System.FormattableString;

namespace TimberFire.Ifc.Step;

/// <summary>Tells what a file is from its first bytes, whatever its name, and unpacks it to plain STEP.</summary>
internal static class StepSource
{
    private const string XmlRefusal =
        "this is ifcXML, which is not read. Export the model again as IFC (.ifc, STEP) or .ifczip.";

    public static StepFile Read(Stream file, Limits limits)
    {
        byte[] start = Start(file);
        file.Position = 0;
        if (!start.AsSpan().StartsWith("PK"u8))
        {
            return ReadPlain(file, start, file.Length, limits);
        }

        try
        {
            using ZipArchive zip = new(file, ZipArchiveMode.Read, leaveOpen: true);
            ZipArchiveEntry entry = ModelIn(zip);
            if (entry.Length > 100 << 20 && entry.Length / Math.Max(1, entry.CompressedLength) > limits.ZipRatio)
            {
                throw new IfcException(
                    Invariant($"the archive unpacks to more than {limits.ZipRatio} times its size, which is the limit.")
                );
            }

            using (Stream peek = entry.Open())
            {
                start = Start(peek);
            }

            using Stream model = entry.Open();
            return ReadPlain(model, start, entry.Length, limits);
        }
        catch (InvalidDataException error)
        {
            throw new IfcException($"the zip archive is damaged or encrypted ({error.Message.TrimEnd('.')}).");
        }
    }

    private static ZipArchiveEntry ModelIn(ZipArchive zip)
    {
        // macOS adds a hidden twin of each file.
        ZipArchiveEntry[] files =
        [
            .. zip.Entries.Where(entry => !entry.Name.StartsWith("._", StringComparison.Ordinal)),
        ];
        ZipArchiveEntry[] models =
        [
            .. files.Where(entry => entry.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase)),
        ];
        return models.Length == 1 ? models[0]
            : models.Length > 1
                ? throw new IfcException(
                    $"the archive holds several models ({string.Join(", ", models.Take(5).Select(entry => entry.FullName))}). Unpack it and check each one."
                )
            : files.Any(entry => entry.Name.EndsWith(".ifcxml", StringComparison.OrdinalIgnoreCase))
                ? throw new IfcException(XmlRefusal)
            : throw new IfcException("the archive holds no .ifc file.");
    }

    private static byte[] Start(Stream stream)
    {
        byte[] start = new byte[1 << 16];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    private static StepFile ReadPlain(Stream stream, byte[] start, long length, Limits limits)
    {
        Encoding? wide = start switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        ReadOnlySpan<byte> text = wide is null ? start : Encoding.Convert(wide, Encoding.UTF8, start);
        text = text.StartsWith(Encoding.UTF8.Preamble) ? text[3..] : text;
        text = text[Lexer.SkipBlank(text, 0)..];
        if (!Ascii.EqualsIgnoreCase(text[..Math.Min(text.Length, 12)], "ISO-10303-21"u8))
        {
            throw new IfcException(
                text.IsEmpty ? "line 1: the file is empty."
                : text[0] == '<' && Encoding.Latin1.GetString(text).Contains("ifc", StringComparison.OrdinalIgnoreCase)
                    ? XmlRefusal
                : "line 1: this is not an IFC file; it does not start with ISO-10303-21."
            );
        }

        if (length > limits.FileBytes)
        {
            throw new IfcException(
                Invariant(
                    $"the model has {length / (double)(1 << 30):0.#} GB; the limit is {limits.FileBytes / (double)(1 << 30):0.#} GB. Export it in parts."
                )
            );
        }

        using Stream? narrowed = wide is null
            ? null
            : Encoding.CreateTranscodingStream(stream, wide, Encoding.UTF8, leaveOpen: true);
        return new StepScanner(limits).Scan(narrowed ?? stream, length);
    }
}
