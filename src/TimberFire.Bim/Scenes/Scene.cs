using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Ifc;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Surfaces;

namespace TimberFire.Bim.Scenes;

public enum SceneRole
{
    Member,
    Fastener,

    /// <summary>A steel part of a connection.</summary>
    Plate,

    /// <summary>The rest of the building.</summary>
    Context,
}

/// <summary>One surface where it stands. Equal surfaces are the same object.</summary>
/// <param name="Element">The index in <see cref="ModelResult.Elements"/> of the member or connection that it belongs to; -1 for context.</param>
public sealed record SceneItem(Surface Surface, Transform Placement, SceneRole Role, int Element)
{
    public Box Bounds => Surface.Bounds.Transformed(Placement);
}

/// <summary>What there is to draw of a checked model, in its coordinates and in mm.</summary>
/// <param name="Undrawn">Elements of the context that are left out, being unreadable or too finely detailed.</param>
public sealed record Scene(IReadOnlyList<SceneItem> Items, int Undrawn)
{
    /// <summary>The context is only a backdrop, so past this its smallest elements are dropped.</summary>
    private const int ContextTriangles = 400_000;

    internal static Scene Of(IfcModel model, Survey survey, Workers workers)
    {
        Dictionary<IfcElement, int> members = survey
            .Members.Index()
            .ToDictionary(entry => entry.Item.Element, entry => entry.Index);
        ILookup<IfcElement, int> connections = survey
            .Connections.Index()
            .SelectMany(entry =>
                entry
                    .Item.FastenerParts.Concat(
                        entry.Item.Parts.Where(part =>
                            part.Material.Kind == Materials.MaterialKind.Steel && !part.IsLinear
                        )
                    )
                    .Distinct()
                    .Select(part => (part.Element, entry.Index))
            )
            .ToLookup(entry => entry.Element, entry => entry.Index);
        HashSet<IfcElement> fasteners = [.. survey.InTimber.Select(path => path.Rod.Part.Element)];
        System.Collections.Concurrent.ConcurrentDictionary<Surface, Surface> shared = new();
        SceneItem[]?[] drawn = workers.Map(model.Elements, (element, _) => SurfacesOf(element)
                ?.Select(placed =>
                {
                    SceneItem item = new(
                        shared.GetOrAdd(placed.Surface, placed.Surface),
                        placed.Placement,
                        SceneRole.Context,
                        -1
                    );
                    return members.TryGetValue(element, out int member)
                            ? item with
                            {
                                Role = SceneRole.Member,
                                Element = member,
                            }
                        : !connections.Contains(element) ? item
                        : item with
                        {
                            Role = fasteners.Contains(element) ? SceneRole.Fastener : SceneRole.Plate,
                            Element =
                                members.Count
                                + connections[element]
                                    .MinBy(index =>
                                        Math.Round(
                                            (survey.Connections[index].Placement.Origin - item.Bounds.Centre).Length
                                        )
                                    ),
                        };
                })
                .ToArray());

        ILookup<bool, SceneItem[]> isContext = drawn
            .OfType<SceneItem[]>()
            .Where(items => items.Length > 0)
            .ToLookup(items => items[0].Role == SceneRole.Context);
        List<SceneItem> all = [.. isContext[false].SelectMany(items => items)];
        int undrawn = drawn.Count(items => items is null),
            room = ContextTriangles;
        foreach (
            SceneItem[] items in isContext[true].OrderByDescending(items => items.Max(item => item.Bounds.Size.Length))
        )
        {
            int triangles = items.Sum(item => item.Surface.Triangles.Length / 3);
            if (triangles <= room)
            {
                room -= triangles;
                all.AddRange(items);
            }
            else
            {
                undrawn++;
            }
        }

        return new(all, undrawn);
    }

    private static List<(Surface Surface, Transform Placement)>? SurfacesOf(IfcElement element)
    {
        try
        {
            return element.ReadBody() is Solid body ? Surface.Of(body) : [];
        }
        catch (IfcException)
        {
            // What the checks needed has been reported by them.
            return null;
        }
    }
}
