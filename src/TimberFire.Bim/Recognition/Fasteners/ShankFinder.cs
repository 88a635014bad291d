using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Recognition.Tolerances;

namespace TimberFire.Bim.Recognition;

/// <summary>
/// Finds the fasteners in a solid that may hold a whole group, with heads, nuts, washers and hole cylinders.
/// </summary>
internal static class ShankFinder
{
    /// <summary>In mm. A thicker rod is a post or a pipe.</summary>
    private const double ThickestShank = 100;

    /// <summary>In diameters. Heads, nuts and washers are shorter than they are wide.</summary>
    private const double ShortestShank = 1.5;

    /// <summary>In mm. A shorter piece is still a shank if it has the nominal size; its hole is 1 mm wider.</summary>
    private const double NominalTolerance = 0.5;

    /// <summary>In diameters from the shank, which leaves room for a washer between it and its head or nut.</summary>
    private const double ReachOfHead = 2;

    /// <summary>In diameters. A wider piece on the axis is a head, nut, washer or hole, and no more shank.</summary>
    private const double WidestThread = 1.05;

    /// <param name="mayBeHoles">
    /// Where no shank is found, whatever is no box counts: Tekla may export a bolt as its hole alone.
    /// </param>
    public static List<Shank> In(Solid body, double? nominalDiameter, bool mayBeHoles)
    {
        List<Piece> pieces = body.Pieces();
        pieces.RemoveAll(piece => piece.IsCut);
        List<Shank> prisms = new(pieces.Count);
        foreach (Piece piece in pieces)
        {
            if (piece.Cylinder is (Vec3 start, Vec3 end, double radius))
            {
                prisms.Add(Shank.Cylinder(start, end, 2 * radius));
            }
            else
            {
                prisms.AddRange(piece.ToMesh()!.Shells().Select(ShankMeasure.Of).OfType<Shank>());
            }
        }

        List<Shank> shanks = Gather(prisms, prism => IsShank(prism, nominalDiameter));
        return shanks.Count == 0 && mayBeHoles ? Gather(prisms, prism => prism.IsRound) : shanks;
    }

    // Each slender prism, longest first, takes in all that sits on its axis.
    private static List<Shank> Gather(List<Shank> prisms, Predicate<Shank> isShank)
    {
        if (prisms.Count == 1)
        {
            return isShank(prisms[0]) ? prisms : [];
        }

        List<Shank> shanks = [];
        BoxTree index = new([.. prisms.Select(prism => prism.Bounds)]);
        bool[] taken = new bool[prisms.Count];
        IEnumerable<int> longestFirst = Enumerable
            .Range(0, prisms.Count)
            .OrderByDescending(i => ForSorting(prisms[i].Length))
            .ThenBy(i => ForSorting(prisms[i].Diameter));
        foreach (int first in longestFirst)
        {
            if (taken[first] || !isShank(prisms[first]))
            {
                continue;
            }

            Shank shank = prisms[first];
            taken[first] = true;
            foreach (int other in index.Overlapping(shank.Bounds.Grown(ReachOfHead * shank.Diameter)).Order())
            {
                if (!taken[other] && Joined(shank, prisms[other]) is Shank joined)
                {
                    shank = joined;
                    taken[other] = true;
                }
            }

            shanks.Add(shank);
        }

        return shanks;
    }

    private static bool IsShank(Shank prism, double? nominal)
    {
        bool isSlender = prism.Length >= ShortestShank * prism.Diameter;
        bool hasNominalSize =
            prism.IsRound && nominal is double size && Math.Abs(prism.Diameter - size) < NominalTolerance;
        return (prism.IsRound || nominal is not null)
            && prism.Diameter < ThickestShank
            && (isSlender || hasNominalSize);
    }

    // Null if the other is no part of this fastener.
    private static Shank? Joined(Shank shank, Shank other)
    {
        Vec3 centre = (other.Start + other.End) / 2;
        if (shank.DistanceFromAxis(centre) > shank.Diameter / 2)
        {
            return null;
        }

        if (
            other.Diameter > WidestThread * shank.Diameter
            || Math.Abs(other.Axis.Dot(shank.Axis)) < Shank.SameAxisCosine
        )
        {
            return shank with { Widest = Math.Max(shank.Widest, other.Widest) };
        }

        // The thread may be a piece of its own; a second fastener on the same line is not.
        double middle = (centre - shank.Start).Dot(shank.Axis);
        double from = middle - (other.Length / 2);
        double to = middle + (other.Length / 2);
        bool continues = from <= shank.Length + Rounding && to >= -Rounding;
        return continues
            ? shank with
            {
                Start = shank.Start + (shank.Axis * Math.Min(0, from)),
                Length = Math.Max(shank.Length, to) - Math.Min(0, from),
            }
            : null;
    }
}
