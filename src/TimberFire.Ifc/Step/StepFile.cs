using System.Runtime.InteropServices;

namespace TimberFire.Ifc.Step;

/// <summary>The bytes of a STEP file with an index of its entities. Safe to read from many threads.</summary>
internal sealed class StepFile
{
    /// <summary>
    /// Up to this many numbers for each entity, an array takes about the memory of a dictionary, and is faster.
    /// </summary>
    private const long DenseSlotsPerEntity = 8;

    /// <summary>An array this short costs nothing, however few entities there are.</summary>
    private const int SpareDenseSlots = 1024;

    private const int Ambiguous = -1;

    private readonly List<Entry> entries;
    private readonly EntityType[] types;

    // An entry's index plus one, by entity number: an array where numbers are dense, else a dictionary.
    private readonly int[]? dense;
    private readonly Dictionary<int, int> sparse = [];

    public StepFile(
        List<ArraySegment<byte>> segments,
        List<Entry> entries,
        List<EntityType> types,
        string schema,
        (int Segment, int Offset) dataEnd
    )
    {
        (Segments, this.entries, this.types, Schema, DataEnd) = ([.. segments], entries, [.. types], schema, dataEnd);
        int highest = 0;
        foreach (Entry entry in entries)
        {
            highest = Math.Max(highest, entry.Id);
        }

        dense = highest <= (DenseSlotsPerEntity * entries.Count) + SpareDenseSlots ? new int[highest + 1] : null;
        for (int index = 0; index < entries.Count; index++)
        {
            int id = entries[index].Id;
            int earlier = Slot(id);
            int slot =
                earlier == 0 ? index + 1
                : earlier != Ambiguous && SameText(earlier - 1, index) ? earlier
                : Ambiguous;
            if (earlier != 0)
            {
                (slot == Ambiguous ? AmbiguousIds : Repeats).Add(slot == Ambiguous ? id : index);
            }

            if (dense is null)
            {
                sparse[id] = slot;
            }
            else
            {
                dense[id] = slot;
            }
        }
    }

    public ArraySegment<byte>[] Segments { get; }

    public string Schema { get; }

    public bool IsIfc2X3 => Schema[3] == '2';

    /// <summary>Where the ENDSEC of the last DATA section starts.</summary>
    public (int Segment, int Offset) DataEnd { get; }

    /// <summary>Numbers that two different entities carry. A reference to one is broken.</summary>
    public SortedSet<int> AmbiguousIds { get; } = [];

    public int Count => entries.Count;

    /// <summary>From the header; the start of 2000 where that gives none.</summary>
    public required DateTime Timestamp { get; init; }

    public string ProjectId => All("IfcProject") is [Entity project, ..] ? project["GlobalId"].Text ?? "" : "";

    /// <summary>Indices of entities that only repeat an earlier one.</summary>
    private SortedSet<int> Repeats { get; } = [];

    public static int LineOf(IReadOnlyList<ArraySegment<byte>> segments, int segment, int offset)
    {
        int line = 1;
        for (int i = 0; i <= segment; i++)
        {
            ReadOnlySpan<byte> bytes = i < segment ? segments[i] : segments[i][..offset];
            line += bytes.Count((byte)'\n') + bytes.Count((byte)'\r') - bytes.Count("\r\n"u8);
        }

        return line;
    }

    public Entry EntryAt(int index) => entries[index];

    public EntityType TypeAt(int index) => types[entries[index].Type];

    public bool IsAmbiguous(int id) => Slot(id) == Ambiguous;

    /// <summary>Null if the number is missing or ambiguous.</summary>
    public Entity? Find(int id) => Slot(id) is int slot and > 0 ? new(this, slot - 1) : null;

    /// <summary>Answers without a look at the entities.</summary>
    public bool Has(string typeName) => Array.Exists(types, type => type.Name == typeName);

    /// <summary>In the order of the file.</summary>
    public List<Entity> All(Func<EntityType, bool> wanted)
    {
        bool[] isWanted = [.. types.Select(wanted)];
        List<Entity> found = [];
        ReadOnlySpan<Entry> all = isWanted.Contains(true) ? CollectionsMarshal.AsSpan(entries) : [];
        for (int index = 0; index < all.Length; index++)
        {
            if (isWanted[all[index].Type] && (Repeats.Count == 0 || !Repeats.Contains(index)))
            {
                found.Add(new(this, index));
            }
        }

        return found;
    }

    public List<Entity> All(string typeName) => All(type => type.Name == typeName);

    /// <summary>Just after the entity's semicolon.</summary>
    public int EndOf(int index)
    {
        ReadOnlySpan<byte> bytes = Segments[entries[index].Segment];
        int at = entries[index].Open;
        do
        {
            at = Lexer.SkipValue(bytes, at) + 1;
        } while (at < bytes.Length && bytes[at - 1] != ';');
        return Math.Min(at, bytes.Length);
    }

    public ReadOnlySpan<byte> TextOf(int index) => Segments[entries[index].Segment][entries[index].Start..EndOf(index)];

    private int Slot(int id) =>
        dense is null ? sparse.GetValueOrDefault(id)
        : (uint)id < dense.Length ? dense[id]
        : 0;

    private bool SameText(int first, int second) =>
        entries[first].Type == entries[second].Type && Parameters(first).SequenceEqual(Parameters(second));

    private ReadOnlySpan<byte> Parameters(int index) =>
        Segments[entries[index].Segment][entries[index].Open..EndOf(index)];

    /// <param name="Start">The offset of its hash sign.</param>
    /// <param name="Open">The offset of the bracket before its parameters.</param>
    public readonly record struct Entry(int Id, int Start, int Open, ushort Segment, ushort Type);
}
