using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Ifc.Step;

/// <summary>One entity of a file. Its attributes are decoded each time that they are asked for.</summary>
internal readonly record struct Entity(StepFile File, int Index)
{
    /// <summary>
    /// How many attributes are searched for references: enough for the projects, contexts, types and property sets that
    /// the writers follow.
    /// </summary>
    private const int MostAttributes = 12;

    public int Id => File.EntryAt(Index).Id;

    public EntityType Type => File.TypeAt(Index);

    public string TypeName => Type.Name;

    public int Line => StepFile.LineOf(File.Segments, File.EntryAt(Index).Segment, File.EntryAt(Index).Start);

    /// <exception cref="IfcEntityException">This kind of entity has no such attribute, so something refers to the wrong
    /// kind.</exception>
    public Value this[string attribute] =>
        Type.IndexOf(attribute) is int place and >= 0 ? At(place) : throw Unsupported();

    /// <summary>Unset where this kind of entity has no such attribute.</summary>
    public Value Optional(string attribute) => Type.IndexOf(attribute) is int place and >= 0 ? At(place) : default;

    /// <summary>An attribute that it inherits, also where its own kind is not in the schema table.</summary>
    public Value As(string supertype, string attribute) =>
        At(
            Type.IndexOf(attribute) is int place and >= 0
                ? place
                : EntityType.Table(File.IsIfc2X3)[supertype].IndexOf(attribute)
        );

    public Value At(int place)
    {
        StepFile.Entry entry = File.EntryAt(Index);
        ArraySegment<byte> segment = File.Segments[entry.Segment];
        ReadOnlySpan<byte> bytes = segment;
        int at = entry.Open + 1;
        for (int i = 0; i < place; i++)
        {
            at = Lexer.SkipValue(bytes, at);
            if (at >= bytes.Length || bytes[at++] != ',')
            {
                return new(this, segment, -1);
            }
        }

        return new(this, segment, Lexer.SkipBlank(bytes, at));
    }

    /// <summary>The numbers that its attributes refer to, directly or in a list.</summary>
    public IEnumerable<int> References() => Enumerable.Range(0, MostAttributes).SelectMany(References);

    /// <summary>The same for one attribute; of a broken one, as many as can be read.</summary>
    public List<int> References(int place)
    {
        List<int> ids = [];
        try
        {
            Value value = At(place).Inner;
            if (value.IsReference)
            {
                ids.Add(value.ReferencedId);
            }
            else if (value.IsList)
            {
                foreach (Value item in value)
                {
                    ids.AddRange(item.IsReference ? [item.ReferencedId] : []);
                }
            }
        }
        catch (IfcEntityException)
        {
            // It is copied as it is.
        }

        return ids;
    }

    /// <summary>Its number and class, followed by what is wrong with it.</summary>
    public Message WithFault(Message fault) => EntityMessages.Fault(Id, TypeName, fault);

    public IfcEntityException Broken(Message fault) => new(WithFault(fault));

    public IfcEntityException Unsupported() => Broken(EntityMessages.Unsupported);

    /// <summary>A fault for which the whole file is refused.</summary>
    public IfcException Refusal(Message fault) => IfcException.AtLine(Line, WithFault(fault));

    /// <summary>Refuses the file once references run deeper than any real model's, as they do in a cycle.</summary>
    public void LimitDepth(int depth)
    {
        if (depth > Limits.Nesting)
        {
            throw Refusal(EntityMessages.TooDeep(Limits.Nesting));
        }
    }

    public override string ToString() => Invariant($"#{Id} {TypeName}");
}
