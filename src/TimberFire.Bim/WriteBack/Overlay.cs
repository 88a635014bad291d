using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Writing;

namespace TimberFire.Bim.WriteBack;

/// <summary>The bars of an overlay: a sleeve round each member and a block round each connection.</summary>
internal static class Overlay
{
    /// <summary>A sleeve stands this far off its member, so that the two do not flicker.</summary>
    private const double Skin = 3;

    private const double LeastMarker = 350;

    public static IEnumerable<OverlayBar> Of(ModelResult result, Func<ElementResult, int> colourOf)
    {
        foreach (ElementResult element in result.Elements)
        {
            if (element.Placement is not Transform frame)
            {
                continue;
            }

            (Vec3 size, double back, bool isRound) = element switch
            {
                MemberResult { Section: Section section, Length: double length } => (
                    new Vec3(length, section.Width, section.Depth) + (new Vec3(2, 2, 2) * Skin),
                    Skin,
                    section.IsRound
                ),
                _ => Marker((ConnectionResult)element),
            };
            yield return new(
                element.Key,
                element.Name,
                frame with
                {
                    Origin = frame.Point(new(-back, 0, 0)),
                },
                size,
                isRound,
                colourOf(element),
                ResultProperties.Of(element)
            );
        }
    }

    // Wider than the stack, so that it stands out of the timber.
    private static (Vec3 Size, double Back, bool IsRound) Marker(ConnectionResult connection)
    {
        double through = Math.Max(
            LeastMarker,
            (2 * connection.Connection.Layers.Sum(layer => layer.Thickness))
                - connection.Connection.Layers[connection.Connection.LoadedLayer].Thickness
                + 100
        );
        return (new(LeastMarker, LeastMarker, through), LeastMarker / 2, false);
    }
}
