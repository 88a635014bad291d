namespace TimberFire.Ifc.Geometry;

/// <summary>A closed surface of plane faces, each one loop or more. Which way the faces turn does not matter.</summary>
public sealed class Mesh : Solid
{
    /// <summary>Of a face whose holes fill it, this share is left, so that its normal keeps a direction.</summary>
    private const double LeastNetShare = 1e-3;

    /// <summary>In mm: far below any size that matters, and above rounding.</summary>
    private const double NudgeRight = 3.1e-5;

    /// <summary>In no simple ratio to <see cref="NudgeRight"/>, so that the nudge follows no diagonal.</summary>
    private const double NudgeUp = 1.7e-5;

    /// <summary>A bar or a 32-sided bolt has fewer faces, and is tried face by face sooner than indexed.</summary>
    private const int MostFacesWithoutIndex = 48;

    private readonly Vec3[] points;
    private readonly int[] corners;
    private readonly int[] loopEnds;
    private readonly int[] faceEnds;
    private BoxTree? index;

    internal Mesh(Vec3[] points, int[] corners, int[] loopEnds, int[] faceEnds) =>
        (this.points, this.corners, this.loopEnds, this.faceEnds, Bounds) = (
            points,
            corners,
            loopEnds,
            faceEnds,
            Box.Around(points)
        );

    public ReadOnlySpan<Vec3> Points => points;

    public int FaceCount => faceEnds.Length - 1;

    /// <summary>Every edge is met an even number of times.</summary>
    internal bool IsClosed
    {
        get
        {
            int parity = 0;
            for (int loop = 0; loop < loopEnds.Length - 1; loop++)
            {
                for (int i = loopEnds[loop], j = loopEnds[loop + 1] - 1; i < loopEnds[loop + 1]; j = i++)
                {
                    parity ^= (points[corners[i]] + points[corners[j]]).GetHashCode();
                }
            }

            return parity == 0;
        }
    }

    /// <summary>The indices of the points of all the face's loops.</summary>
    public ReadOnlySpan<int> CornersOf(int face) =>
        corners.AsSpan()[loopEnds[faceEnds[face]]..loopEnds[faceEnds[face + 1]]];

    /// <summary>The face's normal, as long as the face is large.</summary>
    public Vec3 AreaVector(int face)
    {
        Vec3 largest = LoopArea(Loop(face, 0));
        double holes = 0;
        for (int loop = 1; loop < LoopCount(face); loop++)
        {
            Vec3 area = LoopArea(Loop(face, loop));
            holes += Math.Min(area.Length, largest.Length);
            largest = area.Length > largest.Length ? area : largest;
        }

        return holes == 0 ? largest : largest * Math.Max(LeastNetShare, 1 - (holes / largest.Length));
    }

    /// <summary>Its parts that share no point with one another.</summary>
    public List<Mesh> Shells()
    {
        int[] leader = [.. Enumerable.Range(0, points.Length)];
        for (int face = 0; face < FaceCount; face++)
        {
            ReadOnlySpan<int> around = CornersOf(face);
            int root = Root(around[0]);
            foreach (int corner in around)
            {
                leader[Root(corner)] = root;
            }
        }

        if (IsOnePiece())
        {
            return [this];
        }

        // Faces may also meet at points that are listed twice.
        Dictionary<Vec3, int> firstAt = new(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            int twin = Root(firstAt.TryAdd(points[i], i) ? i : firstAt[points[i]]);
            leader[Root(i)] = twin;
        }

        if (IsOnePiece())
        {
            return [this];
        }

        Dictionary<int, MeshBuilder> shells = [];
        for (int face = 0; face < FaceCount; face++)
        {
            int root = Root(CornersOf(face)[0]);
            (shells.GetValueOrDefault(root) ?? (shells[root] = new())).Add(this, face);
        }

        return [.. shells.Values.Select(shell => shell.ToMesh())];

        bool IsOnePiece()
        {
            int first = Root(corners[0]),
                face = 1;
            for (; face < FaceCount && Root(CornersOf(face)[0]) == first; face++) { }

            return face == FaceCount;
        }

        int Root(int point)
        {
            while (leader[point] != point)
            {
                point = leader[point] = leader[leader[point]];
            }

            return point;
        }
    }

    public override Intervals Cast(Vec3 origin, Vec3 direction)
    {
        if (!Bounds.IsCrossedBy(origin, direction))
        {
            return default;
        }

        // Seen along the line, it is a point. An odd nudge keeps it off edges that only one face knows of.
        Vec3 right = direction.Perpendicular,
            up = direction.Cross(right).Unit;
        Vec3 eye = origin + (right * NudgeRight) + (up * NudgeUp);
        List<int>? near =
            FaceCount > MostFacesWithoutIndex ? (index ??= IndexFaces()).CrossedBy(origin, direction) : null;
        Span<double> crossings = stackalloc double[16];
        int count = 0;
        for (int i = 0; i < (near?.Count ?? FaceCount); i++)
        {
            int face = near?[i] ?? i;
            if (
                Covers(face, eye, right, up)
                && AreaVector(face) is Vec3 normal
                && normal.Dot(direction) is double slope and not 0
            )
            {
                crossings = count < crossings.Length ? crossings : (double[])[.. crossings, .. crossings];
                crossings[count++] = WithinFace(
                    (points[CornersOf(face)[0]] - eye).Dot(normal) / slope,
                    face,
                    eye,
                    direction
                );
            }
        }

        return Intervals.FromCrossings(crossings[..count]);
    }

    /// <summary>
    /// Whether an edge crosses the positive x axis. Both ways round give the same answer, so shared edges never leak.
    /// </summary>
    internal static bool CrossesRay(double x1, double y1, double x2, double y2) =>
        y1 > 0 != y2 > 0 && (y2 > 0 ? x1 * y2 > x2 * y1 : x2 * y1 > x1 * y2);

    internal int LoopCount(int face) => faceEnds[face + 1] - faceEnds[face];

    internal ReadOnlySpan<int> Loop(int face, int loop) =>
        corners.AsSpan()[loopEnds[faceEnds[face] + loop]..loopEnds[faceEnds[face] + loop + 1]];

    internal Mesh Transformed(in Transform map)
    {
        if (map == Transform.Identity)
        {
            return this;
        }

        Vec3[] moved = new Vec3[points.Length];
        for (int i = 0; i < moved.Length; i++)
        {
            moved[i] = map.Point(points[i]);
        }

        return new(moved, corners, loopEnds, faceEnds);
    }

    internal override void Collect(in Transform placement, bool isCut, List<Piece> pieces) =>
        pieces.Add(new(this, placement, isCut));

    // A warped face that the line grazes has a plane that the line may meet far away.
    private double WithinFace(double crossing, int face, Vec3 eye, Vec3 direction)
    {
        (double least, double most, double speed) = (double.MaxValue, double.MinValue, direction.Dot(direction));
        foreach (int corner in CornersOf(face))
        {
            double along = (points[corner] - eye).Dot(direction);
            (least, most) = (double.MinNative(least, along), double.MaxNative(most, along));
        }

        return double.ClampNative(crossing, least / speed, most / speed);
    }

    private bool Covers(int face, Vec3 eye, Vec3 right, Vec3 up)
    {
        bool inside = false;
        for (int loop = faceEnds[face]; loop < faceEnds[face + 1]; loop++)
        {
            Vec3 last = points[corners[loopEnds[loop + 1] - 1]] - eye;
            (double x1, double y1) = (last.Dot(right), last.Dot(up));
            for (int i = loopEnds[loop]; i < loopEnds[loop + 1]; i++)
            {
                Vec3 point = points[corners[i]] - eye;
                (double x2, double y2) = (point.Dot(right), point.Dot(up));
                inside ^= CrossesRay(x1, y1, x2, y2);
                (x1, y1) = (x2, y2);
            }
        }

        return inside;
    }

    private Vec3 LoopArea(ReadOnlySpan<int> loop)
    {
        Vec3 sum = default,
            origin = points[loop[0]];
        for (int i = 2; i < loop.Length; i++)
        {
            sum += (points[loop[i - 1]] - origin).Cross(points[loop[i]] - origin);
        }

        return sum / 2;
    }

    private BoxTree IndexFaces()
    {
        Box[] boxes = new Box[FaceCount];
        for (int face = 0; face < boxes.Length; face++)
        {
            boxes[face] = Box.Empty;
            foreach (int corner in CornersOf(face))
            {
                boxes[face] = boxes[face].With(new(points[corner], points[corner]));
            }
        }

        return new(boxes);
    }
}
