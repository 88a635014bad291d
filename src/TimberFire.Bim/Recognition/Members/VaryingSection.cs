using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Tells a tapered, curved or stepped member from a straight one with bevels and notches.</summary>
internal static class VaryingSection
{
    /// <summary>A sloping cut longer than so many depths is a taper; this one is a cut at 14 degrees.</summary>
    public const double LongestBevel = 4;

    /// <summary>Of the long side. A section that changes less along the member is taken as constant.</summary>
    private const double GentlestTaper = 0.02;

    /// <summary>A level cut that leaves more of the area is a housing or a rebate, and no step.</summary>
    private const double MostAreaInStep = 0.9;

    /// <summary>Of the length. Steps that cover more are a second section, and no longer local notches.</summary>
    private const double LongestStepShare = 0.4;

    /// <summary>In long sides. It lets a short member have a lap or a tenon at each end.</summary>
    private const double LongestStep = 3;

    /// <summary>Run over rise. An end that slopes more steeply than 18 degrees is a bevel.</summary>
    private const double SteepestTaperedEnd = 3;

    /// <summary>An end that keeps less of the area runs out to a point, as a bevel does.</summary>
    private const double LeastStump = 0.25;

    /// <summary>An end that keeps more of the area is only eased.</summary>
    private const double LargestStump = 0.95;

    public static bool Shows(MemberProfile profile) =>
        profile.Stretches.Exists(profile.LiesOutside)
        || TapersGently(profile)
        || IsStepped(profile)
        || profile.Cuts.Exists(cut => IsTaper(cut, profile));

    // A taper too gentle for the grid to cut shows as a full section that differs near its two ends.
    private static bool TapersGently(MemberProfile profile)
    {
        Box early = profile.OutlineAt(profile.Full, 0.05);
        Box late = profile.OutlineAt(profile.Full, 0.95);
        return profile.Full.Length > LongestBevel * profile.LongSide
            && (early.Size - late.Size).Length > GentlestTaper * profile.LongSide;
    }

    private static bool IsStepped(MemberProfile profile)
    {
        double stepped = profile
            .Level.Where(stretch => stretch.Area < MostAreaInStep * profile.Full.Area)
            .Sum(stretch => stretch.Length);
        return stepped > Math.Max(LongestStepShare * profile.Bounds.Size.X, LongestStep * profile.LongSide);
    }

    private static bool IsTaper(List<Stretch> cut, MemberProfile profile)
    {
        Stretch full = profile.Full;
        Stretch least = cut.MinBy(stretch => stretch.Area)!;
        double sloping = cut.Where(stretch => !profile.IsLevel(stretch)).Sum(stretch => stretch.Length);
        double rise = Math.Max(full.Width - least.Width, full.Depth - least.Depth);

        // A shallow slope that leaves a stump to stand on is a tapered end.
        bool isShallow = sloping > Math.Max(profile.LongSide, SteepestTaperedEnd * rise);
        bool leavesStump = least.Area > LeastStump * full.Area && least.Area < LargestStump * full.Area;
        bool isTaperedEnd = isShallow && leavesStump && profile.IsAtEnd(cut) && !cut.Exists(profile.IsSeat);
        return isTaperedEnd || sloping > LongestBevel * profile.LongSide;
    }
}
