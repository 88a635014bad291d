namespace TimberFire.Ifc.Geometry;

/// <summary>A body in mm that can say where a line runs inside it. Safe to read from many threads.</summary>
public abstract class Solid
{
    /// <summary>Room for nearly any element; the list grows for the few that have more.</summary>
    private const int MostPiecesReserved = 64;

    private protected Solid() { }

    /// <summary>Encloses the body; cuts do not shrink it.</summary>
    public Box Bounds { get; private protected init; }

    /// <summary>How many primitives it is made of, with repeats.</summary>
    internal long PartCount { get; private protected init; } = 1;

    /// <summary>The stretches of origin + t · direction that lie inside, as values of t.</summary>
    public abstract Intervals Cast(Vec3 origin, Vec3 direction);

    /// <summary>The primitives that are added and those that are cut away.</summary>
    public List<Piece> Pieces()
    {
        List<Piece> pieces = new((int)Math.Min(PartCount, MostPiecesReserved));
        Collect(Transform.Identity, isCut: false, pieces);
        return pieces;
    }

    internal abstract void Collect(in Transform placement, bool isCut, List<Piece> pieces);

    internal virtual Solid Placed(in Transform placement) => new PlacedSolid(this, placement);
}

internal sealed class PlacedSolid : Solid
{
    private readonly Solid inner;
    private readonly Transform map;

    public PlacedSolid(Solid inner, in Transform map) =>
        (this.inner, this.map, Bounds, PartCount) = (inner, map, inner.Bounds.Transformed(map), inner.PartCount);

    public override Intervals Cast(Vec3 origin, Vec3 direction) =>
        inner.Cast(map.LocalPoint(origin), map.LocalDirection(direction));

    internal override void Collect(in Transform placement, bool isCut, List<Piece> pieces) =>
        inner.Collect(placement * map, isCut, pieces);

    internal override Solid Placed(in Transform placement) => new PlacedSolid(inner, placement * map);
}

/// <summary>All on the side of a plane that its normal points to.</summary>
internal sealed class HalfSpace : Solid
{
    /// <summary>A line that climbs less is parallel to the plane but for rounding.</summary>
    private const double ParallelSlope = 1e-12;

    /// <summary>Stands for endless: beyond any model, yet finite.</summary>
    private const double Far = 1e15;

    public HalfSpace(Vec3 point, Vec3 normal) => (Point, Normal, Bounds) = (point, normal, Box.Everything);

    public Vec3 Point { get; }

    public Vec3 Normal { get; }

    public override Intervals Cast(Vec3 origin, Vec3 direction)
    {
        double height = (origin - Point).Dot(Normal),
            climb = direction.Dot(Normal);
        return Math.Abs(climb) < ParallelSlope ? (height > 0 ? Intervals.Between(-Far, Far) : default)
            : climb > 0 ? Intervals.Between(-height / climb, Far)
            : Intervals.Between(-Far, -height / climb);
    }

    internal override void Collect(in Transform placement, bool isCut, List<Piece> pieces) =>
        pieces.Add(new(this, placement, isCut: true));
}
