using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>A stretch of a fastener inside one part, from the path's start.</summary>
internal readonly record struct Ply(Part Part, double From, double To)
{
    public double Thickness => To - From;
}

/// <summary>The parts that one fastener passes, in order. <see cref="PlyFinder"/> finds them.</summary>
internal sealed record FastenerPath(FoundFastener Fastener, Vec3 Start, Vec3 Axis, Ply[] Plies)
{
    /// <summary>The play in a slot, in mm. A wider gap between layers lies outside the yield model.</summary>
    public const double WidestGap = 3;

    /// <summary>Within 5° a fastener is not inclined, which is the limit that the design rules set too.</summary>
    public const double NotInclinedCosine = 0.9962;

    public Washer? Washer { get; init; }

    /// <summary>Two parts, neither a plate in a slot, claim the same stretch.</summary>
    public bool HasClash { get; init; }

    /// <summary>How far the first ply's part goes on before the fastener, and the last ply's beyond it.</summary>
    public (double Before, double Beyond) Cover { get; init; }

    public bool HasGap
    {
        get
        {
            for (int next = 1; next < Plies.Length; next++)
            {
                if (Plies[next].From - Plies[next - 1].To > WidestGap + Tolerances.Noise)
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>It passes two parts or more, one of them a measured member.</summary>
    public bool Joins =>
        Array.Exists(Plies, ply => ply.Part != Plies[0].Part)
        && Array.Exists(Plies, ply => ply.Part.Geometry is not null);

    /// <summary>How far the shank stands out of the outer plies.</summary>
    public double Projection => Math.Max(Plies[0].From, Length - Plies[^1].To);

    private double Length => Fastener.Shank.Length;

    public Vec3 PointAt(double fromStart) => Start + (Axis * fromStart);

    /// <summary>It runs along a member's grain.</summary>
    public bool IsAlong(MemberGeometry member) => Math.Abs(Axis.Dot(member.Frame.X)) > NotInclinedCosine;

    /// <summary>The same path from the fastener's other end.</summary>
    public FastenerPath Reversed() =>
        this with
        {
            Start = PointAt(Length),
            Axis = -Axis,
            Cover = (Cover.Beyond, Cover.Before),
            Plies = [.. Enumerable.Reverse(Plies).Select(ply => new Ply(ply.Part, Length - ply.To, Length - ply.From))],
        };
}
