using TimberFire.Bim.Recognition;
using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>An analytical bar that stands for a physical member, or for a stretch of it.</summary>
internal sealed class BarLink
{
    /// <summary>Five degrees, as between the axis of a tapered beam and a bar along its edge.</summary>
    private const double ParallelCosine = 0.996;

    /// <summary>In mm. A bar that overlaps a member by less only touches its end.</summary>
    private const double LeastOverlap = 1;

    /// <summary>Sizes within this share are the same, as a nominal and a planed size are.</summary>
    private const double SizeTolerance = 0.03;

    /// <summary>Stretches that overlap by more than this share lie side by side, not end to end.</summary>
    private const double SideBySide = 0.5;

    /// <summary>In mm: from the face of a stout post or wall to the node on its axis.</summary>
    private const double LeastEndReach = 300;

    /// <summary>Times the section's larger side, since larger members have larger joints.</summary>
    private const double EndReachInSections = 1.5;

    public BarLink(AnalysisBar bar, Part member, bool isRelated)
    {
        (Bar, Member, IsRelated) = (bar, member, isRelated);
        Start = Geometry.Local(bar.Axes.Origin).X;
        Slope = bar.Axes.X.Dot(Geometry.Frame.X);
        double end = PositionOf(bar.Length);
        From = Math.Max(0, Math.Min(Start, end));
        To = Math.Min(Geometry.Length, Math.Max(Start, end));
        if (RunsAlong)
        {
            Vec3[] ends = [Geometry.Local(bar.PointAt(OnBar(From))), Geometry.Local(bar.PointAt(OnBar(To)))];
            Offset = ends.Max(point => double.Hypot(point.Y, point.Z));
            Outside = ends.Max(OutsideSection);
        }
    }

    public AnalysisBar Bar { get; }

    public Part Member { get; }

    public MemberGeometry Geometry => Member.Geometry!;

    public bool IsRelated { get; }

    /// <summary>Where along the member the bar starts.</summary>
    public double Start { get; }

    /// <summary>The cosine between them; negative if the bar runs the other way.</summary>
    public double Slope { get; }

    /// <summary>The stretch of the member that the bar runs along.</summary>
    public double From { get; }

    public double To { get; }

    /// <summary>Of that stretch.</summary>
    public double Length => To - From;

    public bool RunsAlong => Math.Abs(Slope) > ParallelCosine && Length > LeastOverlap;

    /// <summary>The largest distance between their axes.</summary>
    public double Offset { get; }

    /// <summary>How far the bar lies outside the section.</summary>
    public double Outside { get; }

    /// <summary>Null if the bar has no outline.</summary>
    public bool? HasSameSize
    {
        get
        {
            if (Bar.Section.Size is not (double width, double depth))
            {
                return null;
            }

            (double ownWidth, double ownDepth) = BarProperties.SizeAlong(Bar, Geometry);
            return Math.Abs(width - ownWidth) <= SizeTolerance * ownWidth
                && Math.Abs(depth - ownDepth) <= SizeTolerance * ownDepth;
        }
    }

    /// <summary>How far a node may lie from the end of a member and still stand for that end.</summary>
    public static double EndReach(MemberGeometry member) =>
        Math.Max(LeastEndReach, EndReachInSections * Math.Max(member.Section.Width, member.Section.Depth));

    public double PositionOf(double onBar) => Start + (Slope * onBar);

    public double OnBar(double position) => (position - Start) / Slope;

    /// <summary>Whether two links of one member run side by side.</summary>
    public bool Doubles(BarLink other) => Overlap(other.From, other.To) > SideBySide * Math.Min(Length, other.Length);

    /// <summary>Whether the members of two links of one bar lie along the same stretch of it.</summary>
    public bool SharesStretchWith(BarLink other)
    {
        double a = PositionOf(other.OnBar(other.From));
        double b = PositionOf(other.OnBar(other.To));
        return Overlap(Math.Min(a, b), Math.Max(a, b)) > SideBySide * Length;
    }

    private double Overlap(double from, double to) => Math.Min(To, to) - Math.Max(From, from);

    private double OutsideSection(Vec3 local) =>
        Math.Max(Math.Abs(local.Y) - (Geometry.Section.Width / 2), Math.Abs(local.Z) - (Geometry.Section.Depth / 2));
}
