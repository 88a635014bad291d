using System.Collections.Concurrent;
using TimberFire.Bim.Checking;
using TimberFire.Bim.Recognition;
using TimberFire.Ifc;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Surfaces;

namespace TimberFire.Bim.Scenes;

/// <summary>Meshes a model, and ties each surface to the result that colours it.</summary>
internal sealed class SceneBuilder
{
    /// <summary>The context is only a backdrop, so past this its smallest elements are dropped.</summary>
    private const int ContextTriangles = 400_000;

    private readonly ILookup<IfcElement, Owner> owners;
    private readonly ConcurrentDictionary<Surface, Surface> shared = new();

    private SceneBuilder(IReadOnlyList<CheckedElement> elements) =>
        owners = elements.SelectMany(OwnerOfEachPart).ToLookup(owner => owner.Part.Element);

    public static Scene Of(IfcModel model, IReadOnlyList<CheckedElement> elements, Workers workers)
    {
        SceneBuilder builder = new(elements);
        SceneItem[]?[] drawn = workers.Map(model.Elements, (element, _) => builder.ItemsOf(element));
        ILookup<bool, SceneItem[]> isContext = drawn
            .OfType<SceneItem[]>()
            .Where(items => items.Length > 0)
            .ToLookup(items => items[0].Role == SceneRole.Context);
        List<SceneItem> all = [.. isContext[false].SelectMany(items => items)];
        int undrawn = drawn.Count(items => items is null);
        int room = ContextTriangles;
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

    private static IEnumerable<Owner> OwnerOfEachPart(CheckedElement element, int index)
    {
        return
        [
            .. As(SceneRole.Member, element.Timber),
            .. As(SceneRole.Fastener, element.Fasteners),
            .. As(SceneRole.Plate, element.Plates),
        ];

        IEnumerable<Owner> As(SceneRole role, IEnumerable<Part> parts) =>
            parts.Select(part => new Owner(part, role, index, element.Result.Placement?.Origin ?? default));
    }

    /// <summary>Null for an element that cannot be read.</summary>
    private SceneItem[]? ItemsOf(IfcElement element)
    {
        try
        {
            return element.ReadBody() is Solid body
                ? [.. Surface.Of(body).Select(placed => ItemOf(element, placed.Surface, placed.Placement))]
                : [];
        }
        catch (IfcException)
        {
            // What the checks needed has been reported by them.
            return null;
        }
    }

    // One element may hold the fasteners of several connections; each surface then belongs to the nearest.
    private SceneItem ItemOf(IfcElement element, Surface surface, Transform placement)
    {
        SceneItem item = new(shared.GetOrAdd(surface, surface), placement, SceneRole.Context, -1);
        Owner? nearest = owners[element].MinBy(owner => Math.Round((owner.Place - item.Bounds.Centre).Length));
        return nearest is null ? item : item with { Role = nearest.Role, Element = nearest.Index };
    }

    private sealed record Owner(Part Part, SceneRole Role, int Index, Vec3 Place);
}
