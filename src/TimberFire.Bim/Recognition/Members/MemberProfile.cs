using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>How a member's section changes along it: the full section, and the cuts that make it smaller.</summary>
internal sealed class MemberProfile
{
    /// <summary>An outline must lose more mm than this to be cut: just under the grid's narrowest cell.</summary>
    public const double ShallowestCut = 0.4;

    /// <summary>In mm. A shorter level part at an end is a blunt tip, on which nothing bears.</summary>
    public const double ShortestSeat = 10;

    /// <summary>Areas within this share of the largest equal it; they differ only by the order of summing.</summary>
    private const double AreaTolerance = 1e-6;

    /// <summary>In mm. Lines along the edges run this far inside, so that they do not graze the faces.</summary>
    private const double EdgeInset = 2e-3;

    /// <summary>An outline may pass the full one by so many mm, two of the grid's narrowest cells.</summary>
    private const double OutlineTolerance = 1;

    /// <summary>A face that rises less, 1 mm in a metre, is level.</summary>
    private const double LevelSlope = 1e-3;

    /// <summary>In mm. It keeps noise from making a very short stretch slope.</summary>
    private const double LevelTolerance = 1e-3;

    /// <summary>The corners of the section and the middles of its sides, in half widths and half depths.</summary>
    private static readonly (int Y, int Z)[] Rim =
    [
        (-1, -1),
        (-1, 0),
        (-1, 1),
        (0, -1),
        (0, 1),
        (1, -1),
        (1, 0),
        (1, 1),
    ];

    private readonly Solid body;
    private readonly Transform frame;
    private readonly HashSet<Stretch> level;

    public MemberProfile(Solid body, Transform frame, List<Stretch> stretches)
    {
        this.body = body;
        this.frame = frame;
        Stretches = stretches;
        double largest = stretches.Max(stretch => stretch.Area);
        Full = stretches
            .Where(stretch => stretch.Area > largest * (1 - AreaTolerance))
            .MaxBy(stretch => stretch.Length)!;
        Bounds = FromTipToTip(FullOutline());
        Cuts = [.. Stretch.Runs(stretches, IsCut)];
        level = [.. Cuts.SelectMany(cut => cut).Where(HasLevelFaces)];
    }

    /// <summary>From the start to the end.</summary>
    public List<Stretch> Stretches { get; }

    /// <summary>The longest stretch of the largest area.</summary>
    public Stretch Full { get; }

    /// <summary>The exact outline of the full section over the whole length, in the frame.</summary>
    public Box Bounds { get; }

    /// <summary>The runs of stretches whose outline is not the full one. A hole alone makes no cut.</summary>
    public List<List<Stretch>> Cuts { get; }

    /// <summary>The stretches of the cuts that do not slope.</summary>
    public IEnumerable<Stretch> Level => level;

    public double LongSide => Math.Max(Bounds.Size.Y, Bounds.Size.Z);

    public bool IsLevel(Stretch inCut) => level.Contains(inCut);

    public bool IsSeat(Stretch inCut) => IsLevel(inCut) && inCut.Length >= ShortestSeat;

    public bool IsAtEnd(List<Stretch> cut) =>
        ReferenceEquals(cut[0], Stretches[0]) || ReferenceEquals(cut[^1], Stretches[^1]);

    /// <summary>It stands out of the full section, as the ends of a curved member do.</summary>
    public bool LiesOutside(Stretch stretch)
    {
        Vec3 over = stretch.Outline.Max - Full.Outline.Max;
        Vec3 under = Full.Outline.Min - stretch.Outline.Min;
        return Math.Max(over.Y, under.Y) > OutlineTolerance || Math.Max(over.Z, under.Z) > OutlineTolerance;
    }

    /// <summary>The exact outline at some fraction of a stretch, where the grid has it only to a cell.</summary>
    public Box OutlineAt(Stretch stretch, double fraction)
    {
        Vec3 core = stretch.Core with { X = stretch.From + (fraction * stretch.Length) };
        Box rough = stretch.Outline;
        (double left, double right) = Chord(core with { Y = 0 }, frame.Y) ?? (rough.Min.Y, rough.Max.Y);
        (double bottom, double top) = Chord(core with { Z = 0 }, frame.Z) ?? (rough.Min.Z, rough.Max.Z);
        return new(new(0, left, bottom), new(0, right, top));
    }

    // The first and last place where a line through a point of the frame is inside.
    private (double From, double To)? Chord(Vec3 point, Vec3 direction) =>
        body.Cast(frame.Point(point), direction) is { Count: > 0 } inside
            ? (inside[0].From, inside[inside.Count - 1].To)
            : null;

    // Through the core and through the centre, since a round section is widest only at its centre.
    private Box FullOutline()
    {
        Box outline = OutlineAt(Full, 0.5);
        Vec3 centre = Full.Outline.Centre;
        return
            Chord(centre, frame.Y) is (double left, double right)
            && Chord(centre, frame.Z) is (double bottom, double top)
            ? outline.With(new(centre + new Vec3(0, left, bottom), centre + new Vec3(0, right, top)))
            : outline;
    }

    // The tips of a bevel lie on the edges, between the grid's lines.
    private Box FromTipToTip(Box outline)
    {
        double from = Stretches[0].From;
        double to = Stretches[^1].To;
        Vec3 half = (outline.Size / 2) - new Vec3(0, EdgeInset, EdgeInset);
        foreach ((int y, int z) in Rim)
        {
            Vec3 onRim = new(0, outline.Centre.Y + (y * half.Y), outline.Centre.Z + (z * half.Z));
            if (Chord(onRim, frame.X) is (double first, double last))
            {
                from = Math.Min(from, first);
                to = Math.Max(to, last);
            }
        }

        return new(outline.Min with { X = from }, outline.Max with { X = to });
    }

    private bool IsCut(Stretch stretch) =>
        stretch.Area == 0
        || Full.Width - stretch.Width > ShallowestCut
        || Full.Depth - stretch.Depth > ShallowestCut
        || LiesOutside(stretch);

    // Compares the outlines at its quarter points, which are half its length apart.
    private bool HasLevelFaces(Stretch stretch)
    {
        Box early = OutlineAt(stretch, 0.25);
        Box late = OutlineAt(stretch, 0.75);
        double rise = (early.Min - late.Min).Length + (early.Max - late.Max).Length;
        return rise < LevelTolerance + (stretch.Length / 2 * LevelSlope);
    }
}
