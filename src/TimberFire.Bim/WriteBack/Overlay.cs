using TimberFire.Bim.Checking;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Writing;

namespace TimberFire.Bim.WriteBack;

/// <summary>The bars of an overlay: each element's marker, with its colour and its results.</summary>
internal static class Overlay
{
    public static IEnumerable<OverlayBar> Of(IEnumerable<CheckedElement> elements, Func<ElementResult, int> colourOf)
    {
        foreach (CheckedElement element in elements)
        {
            ElementResult result = element.Result;
            if (result.Placement is Transform frame && element.Marker is Marker marker)
            {
                Transform start = frame with { Origin = frame.Point(new(-marker.Back, 0, 0)) };
                yield return new(
                    result.Key,
                    result.Name,
                    start,
                    marker.Size,
                    marker.IsRound,
                    colourOf(result),
                    ResultProperties.Of([element])
                );
            }
        }
    }
}
