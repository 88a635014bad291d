using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Where a connection lies along one of its timber members.</summary>
/// <param name="Layer">The first layer that the member forms.</param>
/// <param name="From">Of the first fastener, from the member's start.</param>
internal sealed record ConnectedMember(Part Part, int Layer, double From, double To)
{
    /// <summary>A member that runs on for no more depths than this is too short there to carry anything.</summary>
    private const double EndWithinDepths = 2;

    /// <summary>The same in diameters, for shallow members: about twice a bolt's least end distance of 7.</summary>
    private const double EndWithinDiameters = 15;

    public MemberGeometry Geometry => Part.Geometry!;

    public bool NearStart => From + To <= Geometry.Length;

    public double EndDistance => NearStart ? From : Geometry.Length - To;

    /// <summary>Along the grain, toward the nearer end.</summary>
    public Vec3 Outward => NearStart ? -Geometry.Frame.X : Geometry.Frame.X;

    /// <summary>Whether the member ends in the connection, so that its end forces are the connection's.</summary>
    public bool Ends { get; init; }

    /// <summary>The fasteners run along its grain.</summary>
    public bool IsEndGrain { get; init; }

    /// <summary>The direction in the connection's plane that its layer is measured along.</summary>
    public Vec3 LayerDirection => IsEndGrain ? Geometry.Frame.Y : Outward;

    public static ConnectedMember Of(FastenerGroup group, int layer, double diameter)
    {
        Part part = group.Parts[layer];
        MemberGeometry geometry = part.Geometry!;
        double[] along =
        [
            .. group.Paths.Select(path => Tolerances.Rounded(geometry.Local(group.PointIn(layer, path)).X)),
        ];
        ConnectedMember member = new(part, layer, along.Min(), along.Max());
        bool isEndGrain = group.Paths[0].IsAlong(geometry);
        double endZone = Math.Max(EndWithinDepths * geometry.Section.Depth, EndWithinDiameters * diameter);
        return member with { IsEndGrain = isEndGrain, Ends = isEndGrain || member.EndDistance <= endZone };
    }
}
