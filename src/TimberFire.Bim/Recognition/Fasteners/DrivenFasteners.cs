using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>How nails and screws lie in their two parts: which end is the head, and whether they lean.</summary>
internal static class DrivenFasteners
{
    /// <summary>A point within so many mm of a member's face lies on it, however inexactly the parts meet.</summary>
    private const double FaceTolerance = 1;

    /// <summary>The group with the heads first. A point ends in timber, and deeper in it than a head is sunk.</summary>
    public static List<FastenerPath> HeadsFirst(List<FastenerPath> group)
    {
        bool startsInTimber = group[0].Plies[0].Part.IsTimberMember;
        bool endsInTimber = group[0].Plies[^1].Part.IsTimberMember;
        bool isBackward =
            startsInTimber == endsInTimber
                ? group.Sum(path => path.Cover.Before - path.Cover.Beyond) > Tolerances.Rounding
                : startsInTimber;
        return isBackward ? group.ConvertAll(path => path.Reversed()) : group;
    }

    /// <summary>
    /// The normal of the shear plane, in the sense of the fastener, where that is inclined and passes from the side of
    /// one member to the side of another, or from a plate; else null.
    /// </summary>
    public static Vec3? NormalIfInclined(FastenerPath path)
    {
        if (path.Plies is not [Ply first, Ply second])
        {
            return null;
        }

        // A plate has no faces of its own to go by, so the member's face counts for both.
        Vec3? exited = first.Part.Geometry is MemberGeometry one ? FaceAt(one, path, first.To) : null;
        Vec3? entered = second.Part.Geometry is MemberGeometry other ? FaceAt(other, path, second.From) : exited;
        exited = first.Part.Geometry is null ? entered : exited;
        if (exited is not Vec3 normal)
        {
            return null;
        }

        bool facesMeet = entered?.Dot(normal) > Tolerances.ParallelCosine;
        return facesMeet && normal.Dot(path.Axis) < FastenerPath.NotInclinedCosine ? normal : null;
    }

    // Null at an end, on an edge or on a round member.
    private static Vec3? FaceAt(MemberGeometry member, FastenerPath path, double fromStart)
    {
        Vec3 at = member.Local(path.PointAt(fromStart));
        bool onSide = Math.Abs(Math.Abs(at.Y) - (member.Section.Width / 2)) < FaceTolerance;
        bool onTop = Math.Abs(Math.Abs(at.Z) - (member.Section.Depth / 2)) < FaceTolerance;
        Vec3 face = onSide ? member.Frame.Y : member.Frame.Z;
        return onSide == onTop || member.Section.IsRound ? null : face * Math.Sign(face.Dot(path.Axis));
    }
}
