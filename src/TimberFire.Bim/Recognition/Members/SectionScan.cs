using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Recognition.Tolerances;

namespace TimberFire.Bim.Recognition;

/// <summary>Measures a member that is no plain bar: its shape, its full section, and what weakens it.</summary>
internal static class SectionScan
{
    /// <summary>Of its outline. Chamfers take less from a rectangle; a profile or a hollow takes more.</summary>
    private const double LeastFillOfRectangle = 0.97;

    /// <summary>A stretch that keeps this share of the area is not worth a check of its own.</summary>
    private const double UnweakenedShare = 0.995;

    /// <summary>Null if nothing solid is found.</summary>
    /// <param name="meshes">Those that are added, then those that are cut away.</param>
    public static MemberGeometry? Run(Solid body, Transform frame, Box bounds, List<Mesh> meshes)
    {
        bool hasThickness = Math.Min(bounds.Size.Y, bounds.Size.Z) > Sliver;
        List<Stretch> stretches = hasThickness ? SectionGrid.Stretches(body, frame, bounds, meshes) : [];
        if (!stretches.Exists(stretch => stretch.Area > 0))
        {
            return null;
        }

        MemberProfile profile = new(body, frame, stretches);
        if (stretches.Exists(stretch => stretch.Area == 0))
        {
            return MemberGeometry.Bar(frame, profile.Bounds, MemberShape.BuiltUp);
        }

        if (VaryingSection.Shows(profile))
        {
            return MemberGeometry.Bar(frame, profile.Bounds, MemberShape.Varying);
        }

        Stretch full = profile.Full;
        Vec3 centre = profile.Bounds.Centre;
        if (RoundSection.RadiusAt(centre with { X = full.Core.X }, body, frame, meshes[0]) is double radius)
        {
            MemberGeometry pole = MemberGeometry.RoundBar(frame, frame.Point(centre), profile.Bounds, radius);
            return Weakened(pole, profile, grossArea: full.Area, notches: []);
        }

        if (full.Area >= LeastFillOfRectangle * full.Width * full.Depth)
        {
            MemberGeometry bar = MemberGeometry.Bar(frame, profile.Bounds, MemberShape.Rectangular);
            return Weakened(bar, profile, grossArea: full.Width * full.Depth, NotchFinder.In(profile, bar));
        }

        return MemberGeometry.Bar(frame, profile.Bounds, MemberShape.BuiltUp);
    }

    private static MemberGeometry Weakened(
        MemberGeometry bar,
        MemberProfile profile,
        double grossArea,
        List<FoundNotch> notches
    )
    {
        HashSet<Stretch> atEnds = [.. profile.Cuts.Where(profile.IsAtEnd).SelectMany(cut => cut)];
        IEnumerable<Stretch> betweenEnds = profile.Stretches.Where(stretch => !atEnds.Contains(stretch));
        return bar with
        {
            WeakSections = [.. Stretch.Runs(profile.Stretches, IsWeak).Select(Measured)],
            Notches = [.. notches.Where(found => found.IsAtSupport).Select(found => found.Notch)],
            HasNotchInSpan = notches.Exists(found => !found.IsAtSupport && found.Notch.OnSupportSide),
            LargestHole = Rounded(betweenEnds.Max(stretch => stretch.Hole)),
            HasBevel = atEnds.Any(stretch => !profile.IsLevel(stretch)),
        };

        // A bevelled end bears with its whole face, so only its level parts, such as a tenon, are weak sections.
        bool IsWeak(Stretch stretch) =>
            stretch.Area < UnweakenedShare * grossArea && (!atEnds.Contains(stretch) || profile.IsSeat(stretch));

        WeakSection Measured(List<Stretch> run) =>
            NetSection(run, profile, bar.Section, grossArea) with
            {
                PassesCompression = atEnds.Contains(run[0]) || atEnds.Contains(run[^1]),
            };
    }

    private static WeakSection NetSection(List<Stretch> run, MemberProfile profile, Section gross, double grossArea)
    {
        Stretch full = profile.Full;
        Stretch least = run.MinBy(stretch => stretch.Area)!;
        double depthRatio = least.NetDepth / full.NetDepth;
        double widthRatio = least.Area / grossArea / depthRatio;
        double grossModulusY = gross.IsRound ? full.ModulusY : grossArea * full.Depth / 6;
        double grossModulusZ = gross.IsRound ? full.ModulusZ : grossArea * full.Width / 6;

        // Small holes hold fasteners or are too small to matter in shear; large ones are reported on their own.
        double areaWithHolesFilled = run.Min(stretch => stretch.Area / stretch.NetDepth * stretch.Depth);
        double start = profile.Bounds.Min.X;
        return new(
            Rounded(run[0].From - start),
            Rounded(run[^1].To - start),
            Rounded(gross.Width * widthRatio),
            Rounded(gross.Depth * depthRatio)
        )
        {
            ModulusRatioY = ShareOf(run.Min(stretch => stretch.ModulusY), grossModulusY),
            ModulusRatioZ = ShareOf(run.Min(stretch => stretch.ModulusZ), grossModulusZ),
            ShearRatio = ShareOf(areaWithHolesFilled, grossArea),
        };
    }

    private static double ShareOf(double net, double gross) => RoundedRatio(Math.Min(1, net / gross));
}
