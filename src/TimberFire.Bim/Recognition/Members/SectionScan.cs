using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Recognition.MemberMeasure;

namespace TimberFire.Bim.Recognition;

/// <summary>Reads a member's shape from its stretches: the full section, and whether the rest is bevels, notches, holes or a taper.</summary>
internal sealed class SectionScan
{
    /// <summary>A sloping cut longer than so many depths is a taper; this one is a cut at 14 degrees.</summary>
    public const double LongestBevel = 4;

    private const double ShortestSeat = 10;

    private readonly Solid body;
    private readonly Transform frame;
    private readonly List<Stretch> stretches;
    private readonly Stretch full;
    private readonly Box section;
    private readonly double start;

    private SectionScan(Solid body, Transform frame, List<Stretch> stretches)
    {
        (this.body, this.frame, this.stretches) = (body, frame, stretches);
        double largest = stretches.Max(stretch => stretch.Area);
        full = stretches.Where(stretch => stretch.Area > largest * (1 - 1e-6)).MaxBy(stretch => stretch.Length)!;
        Box outline = Outline(full, 0.5);
        if (
            Across(full.Outline.Centre, frame.Y) is var (left, right)
            && Across(full.Outline.Centre, frame.Z) is var (bottom, top)
        )
        {
            outline = outline.With(
                new(full.Outline.Centre + new Vec3(0, left, bottom), full.Outline.Centre + new Vec3(0, right, top))
            );
        }

        // The tips of a bevel lie on the edges, between the grid's lines.
        (double from, double to) = (stretches[0].From, stretches[^1].To);
        Vec3 half = (outline.Size / 2) - new Vec3(0, 2e-3, 2e-3);
        foreach (
            (int y, int z) in (ReadOnlySpan<(int, int)>)
                [(-1, -1), (-1, 0), (-1, 1), (0, -1), (0, 1), (1, -1), (1, 0), (1, 1)]
        )
        {
            if (
                Across(new(0, outline.Centre.Y + (y * half.Y), outline.Centre.Z + (z * half.Z)), frame.X)
                is var (first, last)
            )
            {
                (from, to) = (Math.Min(from, first), Math.Max(to, last));
            }
        }

        (section, start) = (new(outline.Min with { X = from }, outline.Max with { X = to }), from);
    }

    private double LongSide => Math.Max(section.Size.Y, section.Size.Z);

    /// <summary>Null if nothing solid is found.</summary>
    public static MemberGeometry? Run(Solid body, Transform frame, Box bounds, List<Mesh> meshes)
    {
        List<Stretch> stretches =
            Math.Min(bounds.Size.Y, bounds.Size.Z) > 0.5 ? SectionGrid.Stretches(body, frame, bounds, meshes) : [];
        return stretches.Exists(stretch => stretch.Area > 0)
            ? new SectionScan(body, frame, stretches).Read(meshes)
            : null;
    }

    private static IEnumerable<List<Stretch>> Runs(IEnumerable<Stretch> all, Func<Stretch, bool> belongs)
    {
        List<Stretch> run = [];
        foreach (Stretch? stretch in all.Append(null))
        {
            if (stretch is not null && belongs(stretch))
            {
                run.Add(stretch);
            }
            else if (run.Count > 0)
            {
                yield return run;
                run = [];
            }
        }
    }

    private MemberGeometry Read(List<Mesh> meshes)
    {
        double? radius = RoundRadius(meshes);
        bool fillsOutline = full.Area >= 0.97 * full.Outline.Size.Y * full.Outline.Size.Z;
        List<List<Stretch>> cuts = [.. Runs(stretches, IsCut)];
        HashSet<Stretch> level = [.. cuts.SelectMany(cut => cut).Where(IsLevel)];
        if (stretches.Exists(stretch => stretch.Area == 0))
        {
            return Bar(frame, section, MemberShape.BuiltUp);
        }

        if (IsVarying(cuts, level))
        {
            return Bar(frame, section, MemberShape.Varying);
        }

        if (radius is null && !fillsOutline)
        {
            return Bar(frame, section, MemberShape.BuiltUp);
        }

        MemberGeometry bar = radius is double r
            ? RoundBar(frame, frame.Point(section.Centre), section, r)
            : Bar(frame, section, MemberShape.Rectangular);

        // A bevelled end bears with its whole face, so only its level parts, such as a tenon, are weak sections.
        HashSet<Stretch> atEnds = [.. cuts.Where(IsAtEnd).SelectMany(cut => cut)];
        double whole = radius is null ? full.Outline.Size.Y * full.Outline.Size.Z : full.Area;
        List<(Notch Notch, bool NearEnd)> notches = radius is null
            ? [.. cuts.Select(cut => NotchIn(cut, level, bar)).OfType<(Notch, bool)>()]
            : [];
        return bar with
        {
            WeakSections =
            [
                .. Runs(stretches, stretch =>
                        stretch.Area < 0.995 * whole
                        && (!atEnds.Contains(stretch) || (level.Contains(stretch) && stretch.Length >= ShortestSeat))
                    )
                    .Select(run => Weak(run, bar.Section, whole, atEnds.Contains(run[0]) || atEnds.Contains(run[^1]))),
            ],
            Notches = [.. notches.Where(found => found.NearEnd).Select(found => found.Notch)],
            HasNotchInSpan = notches.Exists(found => !found.NearEnd && found.Notch.OnSupportSide),
            LargestHole = Rounded(stretches.Where(stretch => !atEnds.Contains(stretch)).Max(stretch => stretch.Hole)),
            HasBevel = atEnds.Any(stretch => !level.Contains(stretch)),
        };
    }

    // The first and last place where a line through a point of the frame is inside.
    private (double From, double To)? Across(Vec3 point, Vec3 direction) =>
        body.Cast(frame.Point(point), direction) is { Count: > 0 } inside
            ? (inside[0].From, inside[inside.Count - 1].To)
            : null;

    // The exact outline at some fraction of a stretch, where the grid has it only to a cell.
    private Box Outline(Stretch stretch, double fraction)
    {
        Vec3 core = stretch.Core with { X = stretch.From + (fraction * stretch.Length) };
        (double left, double right) = Across(core with { Y = 0 }, frame.Y)
            ?? (stretch.Outline.Min.Y, stretch.Outline.Max.Y);
        (double bottom, double top) = Across(core with { Z = 0 }, frame.Z)
            ?? (stretch.Outline.Min.Z, stretch.Outline.Max.Z);
        return new(new(0, left, bottom), new(0, right, top));
    }

    // A polygon of ten sides or more stands for the circle through its corners.
    private double? RoundRadius(List<Mesh> meshes)
    {
        Vec3 centre = section.Centre with { X = full.Core.X };
        double[] reaches =
        [
            .. Enumerable
                .Range(0, 16)
                .Select(step => (frame.Y * double.CosPi(step / 16.0)) + (frame.Z * double.SinPi(step / 16.0)))
                .Select(direction =>
                    body.Cast(frame.Point(centre), direction) is { Count: 1 } chord ? chord.TotalLength / 2 : 0
                ),
        ];
        if (reaches.Min() < 0.945 * reaches.Max() || reaches.Max() == 0)
        {
            return null;
        }

        double corner = meshes[0]
            .Points.ToArray()
            .Max(point => (frame.LocalPoint(point) - centre).Across(Vec3.UnitX).Length);
        return corner <= 1.03 * reaches.Max() ? corner : reaches.Max();
    }

    private bool IsCut(Stretch stretch) =>
        stretch.Area == 0
        || full.Outline.Size.Y - stretch.Outline.Size.Y > 0.4
        || full.Outline.Size.Z - stretch.Outline.Size.Z > 0.4
        || LiesOutside(stretch);

    private bool LiesOutside(Stretch stretch) =>
        Math.Max(stretch.Outline.Max.Y - full.Outline.Max.Y, full.Outline.Min.Y - stretch.Outline.Min.Y) > 1
        || Math.Max(stretch.Outline.Max.Z - full.Outline.Max.Z, full.Outline.Min.Z - stretch.Outline.Min.Z) > 1;

    private bool IsAtEnd(List<Stretch> cut) =>
        ReferenceEquals(cut[0], stretches[0]) || ReferenceEquals(cut[^1], stretches[^1]);

    private bool IsLevel(Stretch stretch)
    {
        (Box early, Box late) = (Outline(stretch, 0.25), Outline(stretch, 0.75));
        return (early.Min - late.Min).Length + (early.Max - late.Max).Length < 1e-3 + (stretch.Length / 2 * 1e-3);
    }

    private bool IsVarying(List<List<Stretch>> cuts, HashSet<Stretch> level)
    {
        // A taper too gentle for the grid to cut shows as a full section that is not level.
        (Box early, Box late) = (Outline(full, 0.05), Outline(full, 0.95));
        if (
            stretches.Exists(LiesOutside)
            || (full.Length > LongestBevel * LongSide && (early.Size - late.Size).Length > 0.02 * LongSide)
        )
        {
            return true;
        }

        double stepped = level.Where(stretch => stretch.Area < 0.9 * full.Area).Sum(stretch => stretch.Length);
        return stepped > Math.Max(0.4 * section.Size.X, 3 * LongSide)
            || cuts.Exists(cut =>
            {
                double sloping = cut.Where(stretch => !level.Contains(stretch)).Sum(stretch => stretch.Length);
                Stretch least = cut.MinBy(stretch => stretch.Area)!;
                double rise = Math.Max(
                    full.Outline.Size.Y - least.Outline.Size.Y,
                    full.Outline.Size.Z - least.Outline.Size.Z
                );
                bool hasSeat = cut.Exists(stretch => level.Contains(stretch) && stretch.Length >= ShortestSeat);

                // A shallow slope that leaves a stump to stand on is a tapered end.
                bool isTaperedEnd =
                    !hasSeat
                    && IsAtEnd(cut)
                    && sloping > Math.Max(LongSide, 3 * rise)
                    && least.Area > 0.25 * full.Area
                    && least.Area < 0.95 * full.Area;
                return isTaperedEnd || sloping > LongestBevel * LongSide;
            });
    }

    private WeakSection Weak(List<Stretch> run, Section gross, double whole, bool atEnd)
    {
        Stretch least = run.MinBy(stretch => stretch.Area)!;
        double depthRatio = least.NetDepth / full.NetDepth,
            widthRatio = least.Area / whole / depthRatio;
        (double modulusY, double modulusZ) = gross.IsRound
            ? (full.ModulusY, full.ModulusZ)
            : (whole * full.Outline.Size.Z / 6, whole * full.Outline.Size.Y / 6);
        return new(
            Rounded(run[0].From - start),
            Rounded(run[^1].To - start),
            Rounded(gross.Width * widthRatio),
            Rounded(gross.Depth * depthRatio)
        )
        {
            ModulusRatioY = Math.Round(Math.Min(1, run.Min(stretch => stretch.ModulusY) / modulusY), 4),
            ModulusRatioZ = Math.Round(Math.Min(1, run.Min(stretch => stretch.ModulusZ) / modulusZ), 4),

            // Small holes hold fasteners or are too small to matter in shear; large ones are reported on their own.
            ShearRatio = Math.Round(
                Math.Min(1, run.Min(stretch => stretch.Area / stretch.NetDepth * stretch.Outline.Size.Z) / whole),
                4
            ),
            PassesCompression = atEnd,
        };
    }

    // The support is not known, so the reaction is taken at the far side of the cut, which is the worst place.
    private (Notch Notch, bool NearEnd)? NotchIn(List<Stretch> cut, HashSet<Stretch> level, MemberGeometry bar)
    {
        bool atEnd = IsAtEnd(cut),
            atStart = cut[0].From + cut[^1].To < section.Min.X + section.Max.X;
        List<Stretch> seat = cut.FindAll(stretch =>
            (!atEnd || level.Contains(stretch)) && full.Outline.Size.Z - stretch.Outline.Size.Z > 0.4
        );
        if (seat.Count == 0 || (atEnd && seat.Sum(stretch => stretch.Length) < ShortestSeat))
        {
            return null;
        }

        Box[] outlines = [.. seat.SelectMany(stretch => new[] { Outline(stretch, 0.02), Outline(stretch, 0.98) })];
        double remaining = outlines.Min(outline => outline.Size.Z),
            loss = section.Size.Z - remaining;
        if (loss < Math.Max(2, 0.02 * section.Size.Z))
        {
            return null;
        }

        double corner = atStart ? seat[^1].To : seat[0].From;
        double reaction = atEnd ? (atStart ? section.Min.X : section.Max.X) : (atStart ? cut[0].From : cut[^1].To);
        Notch notch = new(Rounded(corner - start), Rounded(remaining), Rounded(Math.Abs(corner - reaction)))
        {
            Slope = Math.Round(Math.Abs((atStart ? cut[^1].To : cut[0].From) - corner) / loss, 1),
            OnSupportSide = bar.IsUpright || outlines.Any(outline => outline.Min.Z - section.Min.Z > 0.4),
        };
        return (notch, atEnd || Math.Min(notch.Position, bar.Length - notch.Position) <= bar.Length / 4);
    }
}
