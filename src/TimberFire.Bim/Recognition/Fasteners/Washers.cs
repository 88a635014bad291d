using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Finds and measures washers, whether they are part of a fastener's solid or elements of their own.</summary>
internal static class Washers
{
    /// <summary>In diameters. A head or nut is at most 1.8 across, so whatever is wider is a washer.</summary>
    public const double Narrowest = 1.9;

    /// <summary>In diameters, across its box. It holds a square washer of 4, however that is turned.</summary>
    private const double LargestNutOrWasher = 10;

    /// <summary>A washer is measured so many mm outside the timber: clear of the face, inside the thinnest.</summary>
    private const double ProbeHeight = 0.3;

    /// <summary>Over half a turn: 15° apart, so that one is within 1 % of a square washer's width.</summary>
    private const int Chords = 12;

    /// <summary>In diameters. A gap up to this is the washer's own hole.</summary>
    private const double WidestHole = 2;

    /// <summary>
    /// Of the width, from the centre: just inside the rim, where no head or nut adds to the thickness.
    /// </summary>
    private const double NearRim = 0.49;

    /// <summary>Across corners over across sides: 1.05 with ten sides, which is round; 1.08 with eight.</summary>
    private const double RoundPolygon = 1.06;

    /// <summary>A nut or washer modelled as an element of its own: small, and centred on the axis.</summary>
    public static bool IsNutOrWasher(Part part, Shank shank) =>
        part.Material.Kind is MaterialKind.Steel or MaterialKind.Unknown
        && part.Body!.Bounds.Size.Length < LargestNutOrWasher * shank.Diameter
        && shank.DistanceFromAxis(part.Body.Bounds.Centre) < shank.Diameter / 2;

    /// <summary>Null if what bears on the face is no wider than a head.</summary>
    /// <param name="bearing">The fastener's own part, or a nut or washer.</param>
    /// <param name="face">Of the outer ply, along the shank.</param>
    /// <param name="outward">−1 at the shank's start, 1 at its end.</param>
    public static Washer? At(Part bearing, FoundFastener fastener, double face, int outward)
    {
        Solid body = bearing.Body!;
        Vec3 axis = fastener.Shank.Axis;
        Vec3 centre = fastener.Shank.Start + (axis * (face + (ProbeHeight * outward)));
        double width = LeastWidth(body, centre, axis, WidestHole * fastener.Diameter);
        Vec3 onRim = centre + (axis.Perpendicular * (NearRim * width));
        double thickness = LengthAtOrigin(body.Cast(onRim, axis * outward), Tolerances.Noise);

        // A polygon stands for the circle through its corners.
        double corners =
            bearing == fastener.Part
                ? fastener.Shank.Widest
                : ShankFinder.In(body, null, mayBeHoles: true).Select(disc => disc.Widest).FirstOrDefault();
        width = corners < RoundPolygon * width ? Math.Max(width, corners) : width;
        bool isWasher = width >= Narrowest * fastener.Diameter && thickness > 0;
        return isWasher ? new(Math.Round(width), Math.Round(thickness, 1)) : null;
    }

    /// <summary>The weaker of a fastener's two washers. An end that bears on a plate needs none.</summary>
    public static Washer? Governing(List<Ply> plies, Washer? first, Washer? last) =>
        plies.Count == 0 ? null
        : plies[0].Part.Material.Kind == MaterialKind.Steel ? last
        : plies[^1].Part.Material.Kind == MaterialKind.Steel ? first
        : first is null || last is null ? null
        : new(Math.Min(first.Diameter, last.Diameter), Math.Min(first.Thickness!.Value, last.Thickness!.Value));

    private static double LeastWidth(Solid body, Vec3 centre, Vec3 axis, double hole)
    {
        Vec3 side = axis.Perpendicular;
        double least = double.PositiveInfinity;
        for (int step = 0; step < Chords; step++)
        {
            double halfTurns = (double)step / Chords;
            Vec3 direction = (side * double.CosPi(halfTurns)) + (axis.Cross(side) * double.SinPi(halfTurns));
            least = Math.Min(least, LengthAtOrigin(body.Cast(centre, direction).Bridged(hole), 0));
        }

        return least;
    }

    // The length of what is solid at a cast's origin, or begins within the tolerance after it.
    private static double LengthAtOrigin(Intervals cast, double tolerance)
    {
        double length = 0;
        for (int i = 0; i < cast.Count; i++)
        {
            length += cast[i].From < tolerance && cast[i].To > 0 ? cast[i].To - cast[i].From : 0;
        }

        return length;
    }
}
