using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using TimberFire.Messages;

namespace TimberFire.Ifc.Step;

/// <summary>
/// Indexes a STEP file in one pass: where each entity starts, its number and its type. Nothing else is decoded.
/// </summary>
internal sealed class StepScanner(Limits limits)
{
    /// <summary>A low guess at the mean length of an entity, so that the index seldom has to grow.</summary>
    private const int BytesPerEntity = 48;

    /// <summary>Caps that guess at 256 MB of index, since a large file may hold few, long entities.</summary>
    private const int MostEntriesReserved = 1 << 24;

    /// <summary>A stream that is longer than it said is still read a page of memory at a time.</summary>
    private const int LeastSegmentBytes = 4096;

    /// <summary>Below 8 MB a read is too short for a second thread to pay.</summary>
    private const int BytesWorthTwoThreads = 1 << 23;

    /// <summary>
    /// A GlobalId with its apostrophes. Only longer texts are searched for the start of another entity, which spares
    /// most of them.
    /// </summary>
    private const int LongestUncheckedText = 24;

    /// <summary>As in 2000-01-01T00:00:00; fractions and a time zone are ignored.</summary>
    private const int TimestampLength = 19;

    /// <summary>1024 slots keep most of the few hundred names in a file apart.</summary>
    private const int EndingHashBits = 10;

    /// <summary>A prime near 2³² over the golden ratio, which spreads similar endings over the slots.</summary>
    private const uint FibonacciMultiplier = 2654435761;

    private const int Unfinished = -1;
    private static readonly SearchValues<byte> StatementMarks = SearchValues.Create(";'/="u8);

    private readonly List<ArraySegment<byte>> segments = [];
    private readonly List<StepFile.Entry> entries = [];
    private readonly List<EntityType> types = [];
    private readonly Dictionary<ulong, ushort> typeByHash = [];
    private readonly List<byte[]> spellings = [];
    private readonly ushort[] typeByEnding = new ushort[1 << EndingHashBits];
    private string? schema;
    private DateTime timestamp = new(2000, 1, 1);
    private bool inData;
    private bool ended;
    private (int Segment, int Offset)? dataEnd;

    public StepFile Scan(Stream stream, long length)
    {
        ArraySegment<byte> carried = ArraySegment<byte>.Empty;
        entries.Capacity = (int)Math.Min(length / BytesPerEntity, MostEntriesReserved);
        for (long read = 0; ; )
        {
            byte[] buffer = GC.AllocateUninitializedArray<byte>(
                carried.Count
                    + (int)
                        Math.Max(
                            carried.Count,
                            Math.Min(Math.Max(length - read + 1, LeastSegmentBytes), limits.SegmentBytes)
                        )
            );
            carried.CopyTo(buffer);
            int added = Fill(stream, buffer.AsMemory(carried.Count));
            int filled = carried.Count + added;
            read += added;
            segments.Add(new(buffer, 0, filled));
            int scanned = ended ? filled : ScanSegment(buffer.AsSpan(0, filled));
            if (filled < buffer.Length)
            {
                return Finish(scanned);
            }

            if (read > limits.FileBytes || filled - scanned > limits.EntityBytes / 2)
            {
                throw Damaged(
                    scanned,
                    read > limits.FileBytes ? FileMessages.ModelPastLimit : FileMessages.EntityPastLimit
                );
            }

            segments[^1] = new(buffer, 0, scanned);
            carried = new(buffer, scanned, filled - scanned);
        }
    }

    // Touching fresh memory is most of the cost of reading, so another thread takes a large file's second half.
    private static int Fill(Stream stream, Memory<byte> buffer)
    {
        int half =
            stream is FileStream { CanSeek: true } && buffer.Length > BytesWorthTwoThreads
                ? buffer.Length / 2
                : buffer.Length;
        long middle = half < buffer.Length ? stream.Position + half : 0;
        Microsoft.Win32.SafeHandles.SafeFileHandle? handle =
            half < buffer.Length ? ((FileStream)stream).SafeFileHandle : null;
        Task<int>? second = handle is null
            ? null
            : Task.Run(() => RandomAccess.Read(handle, buffer.Span[half..], middle));
        int filled = stream.ReadAtLeast(buffer.Span[..half], half, throwOnEndOfStream: false),
            more = second?.GetAwaiter().GetResult() ?? 0;
        if (second is null || filled < half)
        {
            return filled;
        }

        stream.Position = middle + more;
        return half
            + more
            + stream.ReadAtLeast(buffer.Span[(half + more)..], buffer.Length - half - more, throwOnEndOfStream: false);
    }

    private static bool Is(ReadOnlySpan<byte> word, ReadOnlySpan<byte> keyword) =>
        Ascii.EqualsIgnoreCase(word, keyword);

    private StepFile Finish(int scanned)
    {
        if (!ended)
        {
            ReadOnlySpan<byte> last = segments[^1];
            throw Damaged(
                Math.Min(Lexer.SkipBlank(last, scanned), last.TrimEnd(" \r\n"u8).Length),
                FileMessages.CutShort
            );
        }

        return dataEnd is { } end && schema is not null
            ? new(segments, entries, types, schema, end) { Timestamp = timestamp }
            : throw Damaged(0, FileMessages.NoData);
    }

    // Returns the end of the last whole statement.
    private int ScanSegment(ReadOnlySpan<byte> bytes)
    {
        int done = segments.Count == 1 && bytes.StartsWith(Encoding.UTF8.Preamble) ? 3 : 0;
        while (!ended)
        {
            int start = Lexer.SkipBlank(bytes, done);
            int end =
                start == bytes.Length ? Unfinished
                : bytes[start] == '#' ? ScanEntity(bytes, start)
                : ScanKeyword(bytes, start);
            if (end == Unfinished)
            {
                return done;
            }

            done = end;
        }

        return bytes.Length;
    }

    private int ScanEntity(ReadOnlySpan<byte> bytes, int start)
    {
        long id = 0;
        int at = start + 1;
        for (; at < bytes.Length && char.IsAsciiDigit((char)bytes[at]) && id <= int.MaxValue; at++)
        {
            id = (id * 10) + (bytes[at] - '0');
        }

        int equals = Lexer.SkipBlank(bytes, at);
        int name = Lexer.SkipBlank(bytes, equals + 1);
        int known = KnownType(bytes, name);
        int nameEnd = known >= 0 ? name + spellings[known].Length : Lexer.SkipName(bytes, name);
        int open = Lexer.SkipBlank(bytes, nameEnd);
        if (open >= bytes.Length - 1 || bytes[Math.Min(equals, name - 1)] == '/' || bytes[open] == '/')
        {
            return Unfinished;
        }

        if (!inData || at == start + 1 || id > int.MaxValue || bytes[equals] != '=' || bytes[open] != '(')
        {
            throw Damaged(start, id > int.MaxValue ? FileMessages.EntityNumberPastLimit : FileMessages.ExpectedEntity);
        }

        int end = StatementEnd(bytes, start, open);
        if (end != Unfinished)
        {
            if (entries.Count == limits.Entities)
            {
                throw Damaged(start, FileMessages.TooManyEntities(limits.Entities));
            }

            entries.Add(
                new(
                    (int)id,
                    start,
                    open,
                    (ushort)(segments.Count - 1),
                    known >= 0 ? (ushort)known : TypeOf(bytes[name..nameEnd], start)
                )
            );
        }

        return end;
    }

    private int ScanKeyword(ReadOnlySpan<byte> bytes, int start)
    {
        ReadOnlySpan<byte> word = bytes[start..Lexer.SkipName(bytes, start)];
        if (Is(word, "END-ISO-10303-21"u8) && !inData)
        {
            ended = true;
            return bytes.Length;
        }

        int end = StatementEnd(bytes, start, start);
        if (end == Unfinished)
        {
            return end;
        }

        if (Is(word, "ENDSEC"u8))
        {
            (dataEnd, inData) = (inData ? (segments.Count - 1, start) : dataEnd, false);
        }
        else if (inData && end - start > 1)
        {
            throw Damaged(start, FileMessages.ExpectedEntityOrEnd);
        }
        else if (Is(word, "FILE_SCHEMA"u8))
        {
            schema = Encoding
                .Latin1.GetString(bytes[start..end])
                .Split('\'')
                .ElementAtOrDefault(1)
                ?.Trim()
                .ToUpperInvariant()
                ?? "";
            if (
                !schema.StartsWith("IFC2X3", StringComparison.Ordinal)
                && !schema.StartsWith("IFC4", StringComparison.Ordinal)
            )
            {
                throw Damaged(start, FileMessages.UnknownSchema(schema));
            }
        }
        else if (Is(word, "FILE_NAME"u8))
        {
            foreach (
                string text in Encoding
                    .Latin1.GetString(bytes[start..end])
                    .Split('\'')
                    .Where(text => text.Length >= TimestampLength)
            )
            {
                timestamp = DateTime.TryParseExact(
                    text[..TimestampLength],
                    "s",
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out DateTime time
                )
                    ? time
                    : timestamp;
            }
        }
        else if (Is(word, "DATA"u8))
        {
            inData = schema is not null ? true : throw Damaged(start, FileMessages.NoSchema);
        }

        return end;
    }

    // Just after the semicolon.
    private int StatementEnd(ReadOnlySpan<byte> bytes, int start, int at)
    {
        while (bytes[at..].IndexOfAny(StatementMarks) is int distance and >= 0)
        {
            at += distance;
            switch (bytes[at])
            {
                case (byte)';':
                    return at + 1;
                case (byte)'=':
                    throw Damaged(start, FileMessages.StatementRunsOn);
                case (byte)'/':
                    at = Math.Max(at + 1, Lexer.SkipBlank(bytes, at));
                    break;
                default:
                    int end = Lexer.SkipString(bytes, at);
                    if (
                        end - at > LongestUncheckedText
                        && (
                            bytes[at..end].IndexOf(");\n#"u8) >= 0
                            || bytes[at..end].IndexOf(");\r\n#"u8) >= 0
                            || bytes[at..end].IndexOf(");\r#"u8) >= 0
                        )
                    )
                    {
                        throw Damaged(start, FileMessages.TextRunsOn);
                    }

                    at = end;
                    break;
            }
        }

        return Unfinished;
    }

    private static int HashOfEnding(ReadOnlySpan<byte> name) =>
        (int)(
            ((BinaryPrimitives.ReadUInt32LittleEndian(name[^4..]) + (uint)name.Length) * FibonacciMultiplier)
            >> (32 - EndingHashBits)
        );

    // Nearly every name is one that came before, spelt the same and with its bracket right after it; -1 if not.
    private int KnownType(ReadOnlySpan<byte> bytes, int name)
    {
        ReadOnlySpan<byte> rest = bytes[Math.Min(name, bytes.Length)..];
        int length = rest.IndexOf((byte)'(');
        return
            length >= 4
            && typeByEnding[HashOfEnding(rest[..length])] is ushort type
            && type < spellings.Count
            && rest[..length].SequenceEqual(spellings[type])
            ? type
            : -1;
    }

    private ushort TypeOf(ReadOnlySpan<byte> name, int start)
    {
        // FNV-1a without letter case; 64 bits keep a few hundred names apart.
        ulong hash = 14695981039346656037;
        foreach (byte letter in name)
        {
            hash = (hash ^ (uint)(letter | 0x20)) * 1099511628211;
        }

        if (!typeByHash.TryGetValue(hash, out ushort type))
        {
            string text = Encoding.ASCII.GetString(name).ToUpperInvariant();
            type =
                types.Count < ushort.MaxValue ? (ushort)types.Count : throw Damaged(start, FileMessages.TooManyKinds);
            types.Add(
                EntityType.Table(schema!.StartsWith("IFC2", StringComparison.Ordinal)).GetValueOrDefault(text)
                    ?? new(text, [], isKnown: false)
            );
            typeByHash[hash] = type;
            spellings.Add(name.ToArray());
        }

        if (name.Length >= 4)
        {
            typeByEnding[HashOfEnding(name)] = type;
        }

        return type;
    }

    private IfcException Damaged(int offset, Message cause) =>
        IfcException.AtLine(StepFile.LineOf(segments, segments.Count - 1, offset), cause);
}
