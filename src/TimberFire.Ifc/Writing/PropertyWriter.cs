using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Writing;

/// <summary>
/// Copies a file's bytes and appends property sets. Nothing that exists is edited, so shared sets and types stay as
/// they are.
/// </summary>
internal sealed class PropertyWriter
{
    private readonly StepFile file;
    private readonly SortedSet<int> removed;
    private readonly string lineEnd;
    private readonly long lastId;

    public PropertyWriter(StepFile file, IReadOnlyCollection<string> replaced)
    {
        this.file = file;
        removed = ReplacedPropertySets.Find(file, replaced);
        for (int index = 0; index < file.Count; index++)
        {
            if (file.EntryAt(index).Id > lastId && (removed.Count == 0 || !removed.Contains(index)))
            {
                lastId = file.EntryAt(index).Id;
            }
        }

        ReadOnlySpan<byte> start = file.Segments[0];
        int firstBreak = start.IndexOfAny("\r\n"u8);
        lineEnd =
            firstBreak < 0 || start[firstBreak] == '\n' ? "\n"
            : start[firstBreak..].StartsWith("\r\n"u8) ? "\r\n"
            : "\r";
    }

    public void Write(Stream output, IEnumerable<NewPropertySet> added)
    {
        (int Segment, int Offset) at = (0, 0);
        foreach (int index in removed)
        {
            StepFile.Entry entry = file.EntryAt(index);
            Copy(output, at, (entry.Segment, entry.Start));
            at = AfterLineEnd(entry.Segment, file.EndOf(index));
        }

        Copy(output, at, file.DataEnd);
        using (EntityWriter writer = new(file, output, lastId, lineEnd))
        {
            foreach (NewPropertySet set in added)
            {
                if (
                    set.Elements.Where(element => !file.IsAmbiguous(element.Entity.Id)).ToList()
                    is [IfcElement first, ..] elements
                )
                {
                    writer.AddPropertySet(
                        set.Name,
                        set.Properties,
                        first.GlobalId,
                        [.. elements.Select(element => (long)element.Entity.Id)]
                    );
                }
            }
        }

        Copy(output, file.DataEnd, (file.Segments.Length - 1, file.Segments[^1].Count));
    }

    private (int Segment, int Offset) AfterLineEnd(int segment, int offset)
    {
        if (offset == file.Segments[segment].Count && segment + 1 < file.Segments.Length)
        {
            (segment, offset) = (segment + 1, 0);
        }

        ReadOnlySpan<byte> rest = file.Segments[segment].AsSpan(offset);
        return (
            segment,
            offset
                + (
                    rest.StartsWith("\r\n"u8) ? 2
                    : rest is [(byte)'\n' or (byte)'\r', ..] ? 1
                    : 0
                )
        );
    }

    private void Copy(Stream output, (int Segment, int Offset) from, (int Segment, int Offset) to)
    {
        for (int segment = from.Segment; segment <= to.Segment; segment++)
        {
            ReadOnlySpan<byte> bytes = file.Segments[segment];
            output.Write(
                bytes[(segment == from.Segment ? from.Offset : 0)..(segment == to.Segment ? to.Offset : bytes.Length)]
            );
        }
    }
}
