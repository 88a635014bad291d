using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>
/// Measures one closed shell of a fastener. Its shank is the ring of faces that runs farthest along the axis, and a
/// polygon stands for the circle through its corners.
/// </summary>
internal static class ShankMeasure
{
    /// <summary>
    /// A face within 1.1° of the axis is a side. Rounding tilts these narrow faces more than a member's.
    /// </summary>
    private const double SideSine = 4 * FaceNormals.Flat;

    /// <summary>Of the radius. Sides that differ less belong to the same ring.</summary>
    private const double SameRadiusShare = 0.05;

    /// <summary>Sides within 3° of square to one another may be those of a box.</summary>
    private const double SquareCosine = 0.05;

    /// <summary>So may sides within 6° of parallel. Any angle between the two shows a round section.</summary>
    private const double OppositeCosine = 0.995;

    /// <summary>In diameters. Washers are 3 to 4 across, so a wider shell is a plate or a bracket.</summary>
    private const double WidestWasher = 6;

    /// <summary>So many faces take 12 kB of the stack.</summary>
    private const int MostFacesOnStack = 256;

    /// <summary>Null if the shell has no axis, or no sides along it.</summary>
    public static Shank? Of(Mesh shell)
    {
        if (new FaceNormals([shell]).PrismAxis() is not Vec3 axis)
        {
            return null;
        }

        Span<Side> room =
            shell.FaceCount <= MostFacesOnStack ? stackalloc Side[shell.FaceCount] : new Side[shell.FaceCount];
        (int count, Vec3 centre) = FindSides(shell, axis, room);
        if (count == 0)
        {
            return null;
        }

        ReadOnlySpan<Side> sides = room[..count];
        Side longest = Longest(sides);
        double radius = RadiusOf(longest);
        double widest = radius;
        double start = longest.From;
        double end = longest.To;
        bool isNoBox = false;
        foreach (Side side in sides)
        {
            double own = RadiusOf(side);
            widest = Math.Max(widest, own);
            isNoBox |= Math.Abs(side.Normal.Dot(longest.Normal)) is > SquareCosine and < OppositeCosine;
            if (Math.Abs(own - radius) < SameRadiusShare * radius)
            {
                start = Math.Min(start, side.From);
                end = Math.Max(end, side.To);
            }
        }

        bool isRound = isNoBox && widest < WidestWasher * radius;
        return new(centre + (axis * start), axis, end - start, 2 * radius, 2 * widest, isRound);

        double RadiusOf(Side side)
        {
            double most = 0;
            foreach (int corner in shell.CornersOf(side.Face))
            {
                Vec3 radial = (shell.Points[corner] - centre).Across(axis);
                most = double.MaxNative(most, radial.Dot(radial));
            }

            return Math.Sqrt(most);
        }
    }

    // The centre is that of the sides' area, moved along the axis to the shell's first point.
    private static (int Count, Vec3 Centre) FindSides(Mesh shell, Vec3 axis, Span<Side> sides)
    {
        Vec3 origin = shell.Points[0];
        Vec3 moment = default;
        double totalArea = 0;
        int count = 0;
        for (int face = 0; face < shell.FaceCount; face++)
        {
            Vec3 area = shell.AreaVector(face);
            if (Math.Abs(area.Dot(axis)) < SideSine * area.Length)
            {
                Vec3 sum = default;
                double from = double.MaxValue;
                double to = double.MinValue;
                foreach (int corner in shell.CornersOf(face))
                {
                    Vec3 point = shell.Points[corner] - origin;
                    sum += point;
                    from = double.MinNative(from, point.Dot(axis));
                    to = double.MaxNative(to, point.Dot(axis));
                }

                moment += sum * (area.Length / shell.CornersOf(face).Length);
                totalArea += area.Length;
                sides[count++] = new(face, area.Unit, from, to);
            }
        }

        return (count, origin + (moment / totalArea).Across(axis));
    }

    private static Side Longest(ReadOnlySpan<Side> sides)
    {
        int longest = 0;
        for (int i = 1; i < sides.Length; i++)
        {
            longest = sides[i].Length > sides[longest].Length ? i : longest;
        }

        return sides[longest];
    }

    /// <summary>A face that lies along the axis, and its extent along it.</summary>
    private readonly record struct Side(int Face, Vec3 Normal, double From, double To)
    {
        public double Length => To - From;
    }
}
