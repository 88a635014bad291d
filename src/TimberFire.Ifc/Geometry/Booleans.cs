namespace TimberFire.Ifc.Geometry;

internal sealed class Union : Solid
{
    /// <summary>So few parts are tried one by one sooner than an index is built.</summary>
    private const int MostPartsWithoutIndex = 16;

    private readonly Solid[] parts;
    private BoxTree? index;

    private Union(Solid[] parts)
    {
        this.parts = parts;
        (Bounds, PartCount) = (Box.Empty, 0);
        foreach (Solid part in parts)
        {
            (Bounds, PartCount) = (Bounds.With(part.Bounds), PartCount + part.PartCount);
        }
    }

    public static Solid Of(List<Solid> parts) => parts.Count == 1 ? parts[0] : new Union([.. parts]);

    public override Intervals Cast(Vec3 origin, Vec3 direction)
    {
        Intervals inside = default;
        if (parts.Length <= MostPartsWithoutIndex)
        {
            foreach (Solid part in parts)
            {
                inside = inside.Union(part.Cast(origin, direction));
            }

            return inside;
        }

        index ??= new([.. parts.Select(part => part.Bounds)]);
        return index
            .CrossedBy(origin, direction)
            .Aggregate(inside, (sum, part) => sum.Union(parts[part].Cast(origin, direction)));
    }

    internal override void Collect(in Transform placement, bool isCut, List<Piece> pieces)
    {
        foreach (Solid part in parts)
        {
            part.Collect(placement, isCut, pieces);
        }
    }
}

/// <summary>A body without what lies inside a tool or, for an intersection, outside it.</summary>
internal sealed class Cut : Solid
{
    private readonly Solid body;
    private readonly Solid tool;
    private readonly bool keepsInside;

    public Cut(Solid body, Solid tool, bool keepsInside = false) =>
        (this.body, this.tool, this.keepsInside, Bounds, PartCount) = (
            body,
            tool,
            keepsInside,
            body.Bounds,
            body.PartCount + tool.PartCount
        );

    public override Intervals Cast(Vec3 origin, Vec3 direction)
    {
        Intervals inside = body.Cast(origin, direction);
        return inside.Count == 0 ? inside
            : keepsInside ? inside.Intersect(tool.Cast(origin, direction))
            : inside.Subtract(tool.Cast(origin, direction));
    }

    internal override void Collect(in Transform placement, bool isCut, List<Piece> pieces)
    {
        body.Collect(placement, isCut, pieces);
        tool.Collect(placement, isCut: true, pieces);
    }
}
