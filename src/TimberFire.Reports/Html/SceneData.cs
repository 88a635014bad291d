using System.Runtime.InteropServices;
using System.Text.Json;
using TimberFire.Bim.Scenes;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Surfaces;

namespace TimberFire.Reports.Html;

/// <summary>
/// A page's 3D scene, as little-endian arrays: each surface's sizes, all points, all indices, and for each item three
/// integers and a 3 × 4 matrix.
/// </summary>
internal static class SceneData
{
    public static void Write(Utf8JsonWriter json, Scene scene, Vec3 origin)
    {
        Dictionary<Surface, int> surfaces = [];
        List<int> sizes = [],
            triangles = [],
            items = [];
        List<float> points = [],
            matrices = [];
        foreach (SceneItem item in scene.Items)
        {
            if (surfaces.TryAdd(item.Surface, surfaces.Count))
            {
                sizes.AddRange(item.Surface.Points.Length, item.Surface.Triangles.Length);
                triangles.AddRange(item.Surface.Triangles);
                Add(points, item.Surface.Points);
            }

            items.AddRange(surfaces[item.Surface], (int)item.Role, item.Element);
            Add(matrices, [item.Placement.X, item.Placement.Y, item.Placement.Z, item.Placement.Origin - origin]);
        }

        json.WriteStartObject("scene");
        json.WriteBase64String("sizes", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(sizes)));
        json.WriteBase64String("points", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(points)));
        json.WriteBase64String("triangles", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(triangles)));
        json.WriteBase64String("items", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(items)));
        json.WriteBase64String("matrices", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(matrices)));
        json.WriteEndObject();

        static void Add(List<float> numbers, ReadOnlySpan<Vec3> vectors)
        {
            foreach (Vec3 vector in vectors)
            {
                numbers.AddRange(
                    (float)Math.Round(vector.X, 6),
                    (float)Math.Round(vector.Y, 6),
                    (float)Math.Round(vector.Z, 6)
                );
            }
        }
    }
}
