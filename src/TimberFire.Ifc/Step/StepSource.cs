using System.IO.Compression;
using System.Text;

namespace TimberFire.Ifc.Step;

/// <summary>Tells what a file is from its first bytes, whatever its name, and unpacks it to plain STEP.</summary>
internal static class StepSource
{
    /// <summary>A model up to 100 MB cannot use up the machine, however well it packs.</summary>
    private const int HarmlessUnzippedBytes = 100 << 20;

    /// <summary>Room for blank lines and comments before the first keyword.</summary>
    private const int PeekedBytes = 1 << 16;

    private const double Gigabyte = 1 << 30;

    /// <summary>Of an archive's several models; more would not fit a line.</summary>
    private const int ModelsNamed = 5;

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
            if (
                entry.Length > HarmlessUnzippedBytes
                && entry.Length / Math.Max(1, entry.CompressedLength) > limits.ZipRatio
            )
            {
                throw new IfcException(FileMessages.ArchiveUnpacksTooFar(limits.ZipRatio));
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
            throw new IfcException(FileMessages.ArchiveDamaged(error.Message.TrimEnd('.')));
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
        if (models.Length == 1)
        {
            return models[0];
        }

        if (models.Length > 1)
        {
            string names = string.Join(", ", models.Take(ModelsNamed).Select(entry => entry.FullName));
            throw new IfcException(FileMessages.ArchiveOfSeveralModels(names));
        }

        bool hasXml = files.Any(entry => entry.Name.EndsWith(".ifcxml", StringComparison.OrdinalIgnoreCase));
        throw new IfcException(hasXml ? FileMessages.IsXml : FileMessages.ArchiveWithoutModel);
    }

    private static IfcException NotStep(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
        {
            return IfcException.AtLine(1, FileMessages.Empty);
        }

        bool isXml =
            text[0] == '<' && Encoding.Latin1.GetString(text).Contains("ifc", StringComparison.OrdinalIgnoreCase);
        return isXml ? new(FileMessages.IsXml) : IfcException.AtLine(1, FileMessages.NotIfc);
    }

    private static byte[] Start(Stream stream)
    {
        byte[] start = new byte[PeekedBytes];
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
            throw NotStep(text);
        }

        if (length > limits.FileBytes)
        {
            throw new IfcException(FileMessages.TooLarge(length / Gigabyte, limits.FileBytes / Gigabyte));
        }

        using Stream? narrowed = wide is null
            ? null
            : Encoding.CreateTranscodingStream(stream, wide, Encoding.UTF8, leaveOpen: true);
        return new StepScanner(limits).Scan(narrowed ?? stream, length);
    }
}
