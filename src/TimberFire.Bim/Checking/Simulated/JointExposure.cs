using TimberFire.Bim.Recognition;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Simulated;

/// <summary>
/// How a connection stands in its model: which of its faces the fire reaches, and what its end looks at.
/// </summary>
internal sealed class JointExposure(Survey survey)
{
    /// <summary>Across a wider gap than this, in mm, an end counts as open to the fire.</summary>
    private const double WidestGap = 50;

    /// <summary>mm inside each corner of the end at which a line is cast, so that it does not graze a face.</summary>
    private const double Inset = 5;

    private readonly Lazy<(Part[] Parts, BoxTree Tree)> timber = new(() =>
    {
        Part[] parts = [.. survey.Members.Where(part => part.Body is not null)];
        return (parts, new([.. parts.Select(part => part.Body!.Bounds)]));
    });

    /// <summary>
    /// The inputs name a member's faces. The simulation calls the outer faces of the first and the last layer left and
    /// right, and the edges toward +y and −y top and bottom.
    /// </summary>
    public static Connection Exposed(FoundConnection found, Connection connection)
    {
        FireExposure fire = connection.Fire;
        Transform joint = found.Placement;
        (Faces Own, Vec3 Normal)[] sides =
        [
            (Faces.Top, joint.Y),
            (Faces.Bottom, -joint.Y),
            (Faces.Left, -joint.Z),
            (Faces.Right, joint.Z),
        ];

        // Nothing says which way a member's left is, so unless the joint is the same on both sides, both count as the
        // worse.
        bool isEven = connection
            .Layers.Zip(connection.Layers.Reverse())
            .All(pair =>
                pair.First.Thickness == pair.Second.Thickness && pair.First.MaterialName == pair.Second.MaterialName
            );
        (Faces Own, Faces Named)[] names =
        [
            .. sides.Select(side => (side.Own, NameOf(side.Normal, isEven && side.Own is Faces.Left or Faces.Right))),
        ];
        return connection with
        {
            Fire = fire with
            {
                ExposedFaces = fire.ExposedFaces is Faces exposed ? Where(named => (named & exposed) != 0) : null,
                Protection =
                [
                    .. fire.Protection.Select(board =>
                        board with
                        {
                            Faces = Where(named => board.Faces.HasFlag(named & (fire.ExposedFaces ?? Faces.All))),
                        }
                    ),
                ],
            },
        };

        Faces Where(Func<Faces, bool> isSo) =>
            names.Where(name => isSo(name.Named)).Aggregate(Faces.None, (faces, name) => faces | name.Own);

        Faces NameOf(Vec3 normal, bool mayChoose)
        {
            Transform member = found.Reference.Geometry.Frame;
            (double up, double aside) = (normal.Dot(member.Z), normal.Dot(member.Y));
            Faces sideways = aside > 0 ? Faces.Left : Faces.Right,
                upright = up > 0 ? Faces.Top : Faces.Bottom;
            return Math.Abs(up) > Math.Abs(aside) ? upright
                : mayChoose ? sideways
                : Faces.Left | Faces.Right;
        }
    }

    /// <summary>
    /// mm to other timber that covers the whole end of the member; null where there is none, or the joint has no plate.
    /// </summary>
    public double? GapOf(FoundConnection found)
    {
        Connection connection = found.Connection;
        if (!found.Reference.Ends || !connection.Layers.Any(layer => layer is SteelLayer))
        {
            return null;
        }

        Clearance free = connection.Layers[connection.LoadedLayer].Clearances[0];
        double start =
                -connection.Layers.Take(connection.LoadedLayer).Sum(layer => layer.Thickness)
                - (connection.Layers[connection.LoadedLayer].Thickness / 2),
            widest = 0;
        foreach ((Layer layer, Part part) in connection.Layers.Zip(found.Parts))
        {
            foreach (double y in layer is TimberLayer ? [free.Left - Inset, Inset - free.Right] : Array.Empty<double>())
            {
                foreach (double z in (ReadOnlySpan<double>)[start + Inset, start + layer.Thickness - Inset])
                {
                    widest = Math.Max(
                        widest,
                        Gap(
                            part,
                            found.Placement.Point(new(connection.Positions[0].X, connection.Positions[0].Y + y, z)),
                            found.Placement.X,
                            found.Parts
                        )
                    );
                }
            }

            start += layer.Thickness;
        }

        return widest <= WidestGap ? Math.Ceiling(Math.Round(widest, 1)) : null;
    }

    // From where a line last leaves a part to where it enters timber that is not of the joint.
    private double Gap(Part part, Vec3 from, Vec3 direction, IReadOnlyList<Part> own)
    {
        Intervals inside = part.Body!.Cast(from, direction);
        if (inside.Count == 0)
        {
            return double.PositiveInfinity;
        }

        Vec3 end = from + (direction * inside[inside.Count - 1].To);
        double nearest = double.PositiveInfinity;
        foreach (
            Part other in timber
                .Value.Tree.Overlapping(Box.Around([end, end + (direction * WidestGap)]).Grown(1))
                .Select(index => timber.Value.Parts[index])
                .Except(own)
        )
        {
            Intervals met = other.Body!.Cast(end, direction);
            for (int i = 0; i < met.Count; i++)
            {
                nearest = met[i].To > WidestGap ? Math.Min(nearest, Math.Max(0, met[i].From)) : nearest;
            }
        }

        return nearest;
    }
}
