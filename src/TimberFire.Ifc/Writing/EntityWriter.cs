using System.Globalization;
using System.Text;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Step;
using static System.FormattableString;

namespace TimberFire.Ifc.Writing;

/// <summary>Writes new entities, numbered after those that a file has, and valid in its schema.</summary>
internal sealed class EntityWriter(StepFile file, Stream output, long lastId, string lineEnd) : IDisposable
{
    /// <summary>The most that an IfcLabel holds.</summary>
    private const int LabelLength = 255;

    private const int BufferSize = 1 << 16;

    private readonly StreamWriter writer = new(output, Encoding.ASCII, BufferSize, leaveOpen: true)
    {
        NewLine = lineEnd,
    };
    private readonly Dictionary<IfcProperty, long> written = [];
    private readonly HashSet<string> seeds = [];

    /// <summary>The reference for a new object's OwnerHistory: IFC2X3 demands one, later schemas do not.</summary>
    public string History =>
        field ??= !file.IsIfc2X3
            ? "$"
            : Invariant($"#{(file.All("IfcOwnerHistory") is [Entity existing, ..] ? existing.Id : NewHistory())}");

    public static string Label(string text) => StepText.Encode(text[..Math.Min(text.Length, LabelLength)]);

    public long Add(string entity)
    {
        Span<char> number = stackalloc char[24];
        number.TryWrite(CultureInfo.InvariantCulture, $"#{++lastId}=", out int length);
        writer.Write(number[..length]);
        writer.Write(entity);
        writer.WriteLine(';');
        return lastId;
    }

    /// <summary>
    /// Two GlobalIds that depend only on the seed. Models do repeat GlobalIds, so a seed may come twice.
    /// </summary>
    public (string First, string Second) NewIds(string seed) =>
        GlobalIds.From(seeds.Add(seed) ? seed : Invariant($"{seed} {lastId}"));

    /// <summary>A property with neither a text nor a finite number is left out.</summary>
    public void AddPropertySet(string name, IEnumerable<IfcProperty> properties, string seed, long[] owners)
    {
        string history = History;
        long[] ids =
        [
            .. properties
                .Where(property => property.Text is not null || double.IsFinite(property.Number ?? double.NaN))
                .Select(Property),
        ];
        if (ids.Length > 0)
        {
            (string setId, string relationId) = NewIds($"{name} {seed}");
            long set = Add($"IFCPROPERTYSET('{setId}',{history},{Label(name)},$,(#{string.Join(",#", ids)}))");
            Add($"IFCRELDEFINESBYPROPERTIES('{relationId}',{history},$,$,(#{string.Join(",#", owners)}),#{set})");
        }
    }

    public void Dispose() => writer.Dispose();

    private long NewHistory()
    {
        long person = Add("IFCPERSON($,'Unknown',$,$,$,$,$,$)"),
            maker = Add("IFCORGANIZATION($,'TimberFire',$,$,$)");
        long user = Add($"IFCPERSONANDORGANIZATION(#{person},#{maker},$)"),
            application = Add($"IFCAPPLICATION(#{maker},'1','TimberFire.Bim','TimberFire.Bim')");
        return Add($"IFCOWNERHISTORY(#{user},#{application},$,.NOCHANGE.,$,$,$,0)");
    }

    private long Property(IfcProperty property)
    {
        if (!written.TryGetValue(property, out long id))
        {
            string value = property.Text is string text
                ? $"IFCLABEL({Label(text)})"
                : $"IFCREAL({StepText.Real(property.Number!.Value)})";
            written[property] = id = Add($"IFCPROPERTYSINGLEVALUE({Label(property.Name)},$,{value},$)");
        }

        return id;
    }
}
