using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Recognition.Tolerances;

namespace TimberFire.Bim.Recognition;

/// <param name="IsAtSupport">It lies so near an end that a support is taken to be in it.</param>
internal sealed record FoundNotch(Notch Notch, bool IsAtSupport);

/// <summary>Finds the cuts that take away depth, and measures them as notches.</summary>
internal static class NotchFinder
{
    /// <summary>In mm. A shallower cut is a mark or a planed seat.</summary>
    private const double ShallowestNotch = 2;

    /// <summary>Of the depth, for the same in members deeper than 100 mm.</summary>
    private const double ShallowestNotchShare = 0.02;

    /// <summary>Of the length. A support may lie this far from an end, as under a rafter with an overhang.</summary>
    private const double LongestOverhang = 0.25;

    /// <summary>Fractions of a stretch at which it is measured: near its ends, but clear of the faces there.</summary>
    private static readonly double[] NearEnds = [0.02, 0.98];

    public static List<FoundNotch> In(MemberProfile profile, MemberGeometry bar) =>
        [.. profile.Cuts.Select(cut => NotchIn(cut, profile, bar)).OfType<FoundNotch>()];

    private static FoundNotch? NotchIn(List<Stretch> cut, MemberProfile profile, MemberGeometry bar)
    {
        // At an end, what slopes is a bevel.
        bool atEnd = profile.IsAtEnd(cut);
        List<Stretch> seat = cut.FindAll(stretch =>
            (!atEnd || profile.IsLevel(stretch)) && profile.Full.Depth - stretch.Depth > MemberProfile.ShallowestCut
        );
        if (seat.Count == 0 || (atEnd && seat.Sum(stretch => stretch.Length) < MemberProfile.ShortestSeat))
        {
            return null;
        }

        Box bounds = profile.Bounds;
        Box[] outlines = [.. seat.SelectMany(_ => NearEnds, profile.OutlineAt)];
        double remaining = outlines.Min(outline => outline.Size.Z);
        double loss = bounds.Size.Z - remaining;
        if (loss < Math.Max(ShallowestNotch, ShallowestNotchShare * bounds.Size.Z))
        {
            return null;
        }

        // The support is not known, so the reaction is taken at the far side of the cut, which is the worst place.
        bool nearStart = cut[0].From + cut[^1].To < bounds.Min.X + bounds.Max.X;
        double corner = nearStart ? seat[^1].To : seat[0].From;
        double towardSpan = nearStart ? cut[^1].To : cut[0].From;
        double towardEnd = nearStart ? cut[0].From : cut[^1].To;
        double tip = nearStart ? bounds.Min.X : bounds.Max.X;
        double reaction = atEnd ? tip : towardEnd;
        bool isInUnderside = outlines.Any(outline => outline.Min.Z - bounds.Min.Z > MemberProfile.ShallowestCut);
        Notch notch = new(Rounded(corner - bounds.Min.X), Rounded(remaining), Rounded(Math.Abs(corner - reaction)))
        {
            Slope = Math.Round(Math.Abs(towardSpan - corner) / loss, 1),
            OnSupportSide = bar.IsUpright || isInUnderside,
        };
        double toNearerEnd = Math.Min(notch.Position, bar.Length - notch.Position);
        return new(notch, atEnd || toNearerEnd <= LongestOverhang * bar.Length);
    }
}
