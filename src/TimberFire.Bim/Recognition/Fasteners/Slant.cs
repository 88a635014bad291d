using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>How nails and screws lie in their two parts: which end is the head, and whether they lean.</summary>
internal static class Slant
{
    /// <summary>The group with the heads first. A point ends in timber, and deeper in it than a head is sunk.</summary>
    public static List<FastenerPath> HeadsFirst(List<FastenerPath> group)
    {
        (bool first, bool last) = (group[0].Plies[0].Part.IsTimberMember, group[0].Plies[^1].Part.IsTimberMember);
        bool isBackward = first == last ? group.Sum(path => path.Buried.Before - path.Buried.Beyond) > 0.1 : first;
        return isBackward ? group.ConvertAll(path => path.Reversed()) : group;
    }

    /// <summary>
    /// The normal of the shear plane, in the sense of the fastener, where that leans over 5° and passes from the side of one member
    /// to the side of another, or from a plate; else null.
    /// </summary>
    public static Vec3? NormalOf(FastenerPath path)
    {
        if (path.Plies.Length != 2)
        {
            return null;
        }

        Vec3?[] faces =
        [
            .. path
                .Plies.Index()
                .Where(ply => ply.Item.Part.Geometry is not null)
                .Select(ply => FaceAt(ply.Item.Part.Geometry!, ply.Index == 0 ? ply.Item.To : ply.Item.From)),
        ];
        return faces[0] is Vec3 normal && faces[^1]?.Dot(normal) > 0.999 && normal.Dot(path.Axis) < 0.9962
            ? normal
            : null;

        Vec3? FaceAt(MemberGeometry member, double along)
        {
            Vec3 at = member.Local(path.Start + (path.Axis * along));
            bool onSide = Math.Abs(Math.Abs(at.Y) - (member.Section.Width / 2)) < 1,
                onTop = Math.Abs(Math.Abs(at.Z) - (member.Section.Depth / 2)) < 1;
            Vec3 face = onSide ? member.Frame.Y : member.Frame.Z;
            return onSide == onTop || member.Section.IsRound ? null : face * Math.Sign(face.Dot(path.Axis));
        }
    }
}
