using System.Text.Json;
using TimberFire.Ifc.Geometry;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Sheets;

/// <summary>Writes what places an element in a page's 3D view, and links it to others.</summary>
/// <param name="origin">Of the page, in the model's coordinates.</param>
/// <param name="rows">The row of each element, by its key.</param>
internal sealed class RowWriter(Utf8JsonWriter json, TextPool texts, Vec3 origin, IReadOnlyDictionary<string, int> rows)
{
    public Utf8JsonWriter Json => json;

    /// <summary>A point of the model, in the page's coordinates.</summary>
    public Vec3 OnPage(Vec3 point) => point - origin;

    public void Point(string name, Vec3 point) => json.Point(name, OnPage(point));

    public void Text(string name, string text) => json.WriteNumber(name, texts[text]);

    /// <summary>-1 where the page has no element of that key.</summary>
    public int RowOf(string key) => rows.GetValueOrDefault(key, -1);
}
