using System.Buffers.Text;
using System.Text;

namespace TimberFire.Ifc.Step;

/// <summary>
/// One parameter of an entity, still as bytes. Asking for the wrong kind throws an <see cref="IfcEntityException"/>.
/// </summary>
/// <param name="start">Of its first character; negative if the entity ends before it.</param>
internal readonly struct Value(Entity owner, ArraySegment<byte> segment, int start)
{
    /// <summary>A decimal of this many digits is exact as a quotient of two doubles.</summary>
    private const int ExactDigits = 15;

    /// <summary>No real coordinate or index is this large, so the general way must judge it.</summary>
    private const double LargestPlainNumber = 1e12;

    private static readonly double[] PowersOfTen =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
    ];

    public bool IsUnset => First is '$' or '*' or ')' or ',';

    public bool IsList => First == '(';

    public bool IsReference => First == '#';

    public bool IsNumber =>
        char.IsAsciiDigit(First)
        || First is '-' or '+'
        || (First == '.' && start + 1 < segment.Count && char.IsAsciiDigit((char)segment[start + 1]));

    /// <summary>The name around a typed value such as IFCLABEL('x'), in capitals; else null.</summary>
    public string? TypeName => char.IsAsciiLetter(First) ? Word(start) : null;

    /// <summary>What a typed value wraps; any other value itself.</summary>
    public Value Inner =>
        char.IsAsciiLetter(First)
            ? new(
                owner,
                segment,
                Lexer.SkipBlank(segment, Lexer.SkipBlank(segment, Lexer.SkipName(segment, start)) + 1)
            )
            : this;

    /// <summary>Null if it is no string.</summary>
    public string? Text =>
        First == '\''
            ? StepText.Decode(segment.AsSpan()[(start + 1)..Math.Max(start + 1, Lexer.SkipString(segment, start) - 1)])
            : null;

    /// <summary>An enumeration's name without its dots, in capitals; else null.</summary>
    public string? Enumeration => First == '.' ? Word(start + 1) : null;

    public bool IsFalse => First == '.' && start + 1 < segment.Count && (segment[start + 1] | 0x20) == 'f';

    public double? OptionalNumber => IsUnset ? null : Number;

    public double Number =>
        IsNumber
        && Parse(segment.AsSpan(start), out int used) is double number
        && double.IsFinite(number)
        && EndsAt(start + used)
            ? number
            : throw owner.Broken(EntityMessages.NoNumber);

    public int ReferencedId =>
        IsReference
        && Utf8Parser.TryParse(segment.AsSpan(start + 1), out int id, out int used)
        && EndsAt(start + 1 + used)
            ? id
            : throw owner.Broken(EntityMessages.NoReference);

    public Entity? OptionalEntity => IsUnset ? null : Entity;

    public Entity Entity => owner.File.Find(ReferencedId) ?? throw Dangling();

    private char First => start >= 0 && start < segment.Count ? (char)segment.Array![start] : '$';

    /// <summary>The items of a list; none if it is unset.</summary>
    public Enumerator GetEnumerator() =>
        IsList ? new(owner, segment, start)
        : IsUnset ? new(owner, segment, -1)
        : throw owner.Broken(EntityMessages.NoList);

    public List<Entity> Entities()
    {
        List<Entity> entities = new(IsUnset ? 0 : 1);
        foreach (Value item in this)
        {
            entities.Add(item.Entity);
        }

        return entities;
    }

    /// <summary>
    /// Reads a list of triples in one pass, as meshes need. False unless it is written plainly, as in
    /// ((1,2,3),(4,5,6));
    /// the general way then reads it or says what is wrong.
    /// </summary>
    public bool TryTriples(List<double> numbers)
    {
        numbers.Clear();
        ReadOnlySpan<byte> bytes = IsList ? segment.AsSpan(start + 1) : [];
        for (int at = 0; at < bytes.Length && bytes[at++] == '('; )
        {
            for (int i = 0; i < 3; i++)
            {
                int used = 0;
                double number = at < bytes.Length ? Parse(bytes[at..], out used) : double.NaN;
                at += used;
                if (
                    !(Math.Abs(number) < LargestPlainNumber)
                    || at + 1 >= bytes.Length
                    || bytes[at++] != (i < 2 ? ',' : ')')
                )
                {
                    return false;
                }

                numbers.Add(number);
            }

            if (bytes[at++] != ',')
            {
                return bytes[at - 1] == ')';
            }
        }

        return false;
    }

    // A short number without an exponent is read here, which is faster than the general parser.
    private static double Parse(ReadOnlySpan<byte> text, out int used)
    {
        long digits = 0;
        int count = 0,
            point = -1;
        for (used = text[0] == '-' ? 1 : 0; used < text.Length && count <= ExactDigits; used++)
        {
            if (char.IsAsciiDigit((char)text[used]))
            {
                (digits, count) = ((digits * 10) + (text[used] - '0'), count + 1);
            }
            else if (text[used] == '.' && point < 0)
            {
                point = count;
            }
            else if (count > 0 && text[used] is (byte)',' or (byte)')')
            {
                return (text[0] == '-' ? -digits : digits) / PowersOfTen[point < 0 ? 0 : count - point];
            }
            else
            {
                break;
            }
        }

        return Utf8Parser.TryParse(text, out double number, out used) ? number : double.NaN;
    }

    private IfcEntityException Dangling() =>
        owner.Broken(
            owner.File.IsAmbiguous(ReferencedId)
                ? EntityMessages.RefersToAmbiguous(ReferencedId)
                : EntityMessages.RefersToMissing(ReferencedId)
        );

    private bool EndsAt(int at) =>
        Lexer.SkipBlank(segment, at) is int next && next < segment.Count && segment[next] is (byte)',' or (byte)')';

    private string Word(int at) =>
        Encoding.ASCII.GetString(segment.AsSpan()[at..Lexer.SkipName(segment, at)]).ToUpperInvariant();

    public struct Enumerator(Entity owner, ArraySegment<byte> segment, int at)
    {
        private bool started;

        public readonly Value Current => new(owner, segment, at);

        public bool MoveNext()
        {
            if (at < 0)
            {
                return false;
            }

            ReadOnlySpan<byte> bytes = segment;
            at = started ? Lexer.SkipValue(bytes, at) : at;
            if (at >= bytes.Length || bytes[at] == ';')
            {
                throw owner.Broken(EntityMessages.OpenList);
            }

            if (started && bytes[at] == ')')
            {
                return false;
            }

            at = Lexer.SkipBlank(bytes, at + 1);
            bool isEmpty = !started && at < bytes.Length && bytes[at] == ')';
            started = true;
            return !isEmpty;
        }
    }
}
