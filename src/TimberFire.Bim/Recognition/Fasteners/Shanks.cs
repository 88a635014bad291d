using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>The shank of one fastener.</summary>
/// <param name="Widest">The diameter of its head, nut or washer, or its own if it has none.</param>
/// <param name="IsRound">False for a bar of square section, which only stands for a fastener.</param>
internal readonly record struct Shank(
    Vec3 Start,
    Vec3 Axis,
    double Length,
    double Diameter,
    double Widest,
    bool IsRound
)
{
    public Vec3 End => Start + (Axis * Length);

    public Box Bounds => Box.Around([Start, End]).Grown(Diameter / 2);
}

/// <summary>Finds the fasteners in a solid that may hold a whole group, with heads, nuts, washers and hole cylinders.</summary>
internal static class Shanks
{
    /// <param name="mayBeHoles">Where no shank is found, whatever is no box counts: Tekla may export a bolt as its hole alone.</param>
    public static List<Shank> In(Solid body, double? nominalDiameter, bool mayBeHoles)
    {
        List<Piece> pieces = body.Pieces();
        pieces.RemoveAll(piece => piece.IsCut);
        List<Shank> blobs = new(pieces.Count);
        foreach (Piece piece in pieces)
        {
            if (piece.Cylinder is (Vec3 start, Vec3 end, double radius))
            {
                blobs.Add(new(start, (end - start).Unit, (end - start).Length, 2 * radius, 2 * radius, IsRound: true));
            }
            else
            {
                blobs.AddRange(piece.ToMesh()!.Shells().Select(Measure).OfType<Shank>());
            }
        }

        List<Shank> shanks = Gather(blobs, blob => IsShank(blob, nominalDiameter));
        return shanks.Count == 0 && mayBeHoles ? Gather(blobs, blob => blob.IsRound) : shanks;
    }

    // Each slender blob, longest first, takes in all that sits on its axis.
    private static List<Shank> Gather(List<Shank> blobs, Predicate<Shank> isShank)
    {
        if (blobs.Count == 1)
        {
            return isShank(blobs[0]) ? blobs : [];
        }

        List<Shank> shanks = [];
        BoxTree index = new([.. blobs.Select(blob => blob.Bounds)]);
        bool[] taken = new bool[blobs.Count];
        foreach (
            int first in Enumerable
                .Range(0, blobs.Count)
                .OrderByDescending(i => Math.Round(blobs[i].Length, 1))
                .ThenBy(i => Math.Round(blobs[i].Diameter, 1))
        )
        {
            if (taken[first] || !isShank(blobs[first]))
            {
                continue;
            }

            Shank shank = blobs[first];
            taken[first] = true;
            foreach (int other in index.Overlapping(shank.Bounds.Grown(2 * shank.Diameter)).Order())
            {
                if (!taken[other] && Joined(shank, blobs[other]) is Shank joined)
                {
                    (shank, taken[other]) = (joined, true);
                }
            }

            shanks.Add(shank);
        }

        return shanks;
    }

    private static bool IsShank(Shank blob, double? nominal) =>
        (blob.IsRound || nominal is not null)
        && blob.Diameter < 100
        && (blob.Length >= 1.5 * blob.Diameter || (blob.IsRound && blob.Diameter - nominal is > -0.5 and < 0.5));

    private static Shank? Joined(Shank shank, Shank other)
    {
        Vec3 offset = ((other.Start + other.End) / 2) - shank.Start;
        if (offset.Across(shank.Axis).Length > shank.Diameter / 2)
        {
            return null;
        }

        double middle = offset.Dot(shank.Axis),
            from = middle - (other.Length / 2),
            to = middle + (other.Length / 2);
        if (other.Diameter > 1.05 * shank.Diameter || Math.Abs(other.Axis.Dot(shank.Axis)) < 0.99)
        {
            return shank with { Widest = Math.Max(shank.Widest, other.Widest) };
        }

        // The thread may be a piece of its own; a second fastener on the same line is not.
        bool continues = from <= shank.Length + 0.1 && to >= -0.1;
        return continues
            ? shank with
            {
                Start = shank.Start + (shank.Axis * Math.Min(0, from)),
                Length = Math.Max(shank.Length, to) - Math.Min(0, from),
            }
            : null;
    }

    // The shank is the ring of faces that runs farthest along the axis; a polygon stands for the circle through its corners.
    private static Shank? Measure(Mesh shell)
    {
        if (new Facets([shell]).PrismAxis() is not Vec3 axis)
        {
            return null;
        }

        Vec3 origin = shell.Points[0],
            sum = default;
        double total = 0;
        int count = 0,
            longest = 0;
        Span<(int Face, Vec3 Normal, double From, double To)> sides =
            shell.FaceCount <= 256
                ? stackalloc (int, Vec3, double, double)[shell.FaceCount]
                : new (int, Vec3, double, double)[shell.FaceCount];
        for (int face = 0; face < shell.FaceCount; face++)
        {
            Vec3 area = shell.AreaVector(face),
                middle = default;
            if (Math.Abs(area.Dot(axis)) < 4 * Facets.Flat * area.Length)
            {
                (double from, double to) = (double.MaxValue, double.MinValue);
                foreach (int corner in shell.CornersOf(face))
                {
                    Vec3 point = shell.Points[corner] - origin;
                    (middle, from, to) = (
                        middle + point,
                        double.MinNative(from, point.Dot(axis)),
                        double.MaxNative(to, point.Dot(axis))
                    );
                }

                (sum, total) = (sum + (middle * (area.Length / shell.CornersOf(face).Length)), total + area.Length);
                sides[count] = (face, area.Unit, from, to);
                longest = to - from > sides[longest].To - sides[longest].From ? count : longest;
                count++;
            }
        }

        if (total == 0)
        {
            return null;
        }

        Vec3 centre = origin + (sum / total).Across(axis);
        (int ring, Vec3 normal, double start, double end) = sides[longest];
        double radius = RadiusOf(shell.CornersOf(ring)),
            widest = radius;
        bool isSlanted = false;
        foreach ((int face, Vec3 facing, double from, double to) in sides[..count])
        {
            double own = RadiusOf(shell.CornersOf(face));
            widest = Math.Max(widest, own);
            isSlanted |= Math.Abs(facing.Dot(normal)) is > 0.05 and < 0.995;
            (start, end) =
                Math.Abs(own - radius) < 0.05 * radius ? (Math.Min(start, from), Math.Max(end, to)) : (start, end);
        }

        bool isRound = isSlanted && widest < 6 * radius;
        return new(centre + (axis * start), axis, end - start, 2 * radius, 2 * widest, isRound);

        double RadiusOf(ReadOnlySpan<int> corners)
        {
            double most = 0;
            foreach (int corner in corners)
            {
                Vec3 radial = (shell.Points[corner] - centre).Across(axis);
                most = double.MaxNative(most, radial.Dot(radial));
            }

            return Math.Sqrt(most);
        }
    }
}
