using System.Globalization;
using System.Text;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Samples;

/// <summary>
/// Numbers entities and spells their parameters. It shares no code with the reader that it is used to test.
/// </summary>
public sealed class StepWriter(double unit)
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private readonly StringBuilder text = new();
    private int count;
    private ulong ids;

    public static string Text(string value) =>
        "'"
        + string.Concat(
            value.Select(c =>
                c is < ' ' or > '~' ? $"\\X2\\{(int)c:X4}\\X0\\"
                : c is '\'' or '\\' ? $"{c}{c}"
                : c.ToString()
            )
        )
        + "'";

    public static string Real(double value) =>
        (Math.Round(value, 9) + 0.0).ToString("0.0########", CultureInfo.InvariantCulture).TrimEnd('0');

    public static string List(IEnumerable<string> items) => $"({string.Join(',', items)})";

    /// <summary>Adds an entity and returns the reference to it.</summary>
    public string Add(string entity)
    {
        string reference = "#" + (++count).ToString(CultureInfo.InvariantCulture);
        text.Append(reference).Append('=').Append(entity).Append(";\n");
        return reference;
    }

    /// <summary>The next of a fixed sequence of GlobalIds, in apostrophes.</summary>
    public string NewId()
    {
        UInt128 bits = new UInt128(0x9E3779B97F4A7C15, 0xF39CC0605CEDC835) * ++ids;
        return $"'{string.Concat(Enumerable.Range(0, 22).Select(place => Digits[(int)((bits >> (6 * (21 - place))) & 63)]))}'";
    }

    public string Length(double millimetres) => Real(Math.Round(millimetres, 4) / unit);

    public string Coordinates(Vec3 point) => $"({Length(point.X)},{Length(point.Y)},{Length(point.Z)})";

    public string Point(Vec3 point) => Add($"IFCCARTESIANPOINT({Coordinates(point)})");

    public string Point(double x, double y) => Add($"IFCCARTESIANPOINT(({Length(x)},{Length(y)}))");

    public string Direction(Vec3 direction) =>
        Add($"IFCDIRECTION(({Real(direction.X)},{Real(direction.Y)},{Real(direction.Z)}))");

    public string Axes(Transform frame) =>
        Add($"IFCAXIS2PLACEMENT3D({Point(frame.Origin)},{Direction(frame.Z)},{Direction(frame.X)})");

    public override string ToString() => text.ToString();
}
