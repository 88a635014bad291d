using TimberFire.Messages;

namespace TimberFire.Design.Sizing;

/// <summary>The sizes and distances that a suggestion may change.</summary>
internal static class DimensionMessages
{
    public static Message Diameter { get; } = new("dimension.diameter", "diameter");

    public static Message Depth { get; } = new("dimension.depth", "depth");

    public static Message Width { get; } = new("dimension.width", "width");

    public static Message DepthAtNotch { get; } = new("dimension.depth-at-notch", "depth at the notch");

    public static Message SpacingAlong { get; } = new("dimension.spacing-along", "spacing along the grain");

    public static Message SpacingAcross { get; } = new("dimension.spacing-across", "spacing across the grain");

    public static Message EndDistance { get; } = new("dimension.end-distance", "end distance");

    public static Message EdgeDistance { get; } = new("dimension.edge-distance", "edge distance");

    public static Message SideMembers { get; } = new("dimension.side-members", "side members");

    public static Message MiddleMember { get; } = new("dimension.middle-member", "middle member");

    public static Message InnerTimbers { get; } = new("dimension.inner-timbers", "inner timbers");

    public static Message BondLength { get; } = new("dimension.bond-length", "bond length");

    public static Message ThicknessInTimber { get; } = new("dimension.thickness-in-timber", "thickness in the timber");

    public static Message PlateThickness { get; } = new("dimension.plate-thickness", "plate thickness");

    public static Message ReinforcementLength { get; } =
        new("dimension.reinforcement-length", "length of the reinforcement");

    public static Message HeelLength { get; } = new("dimension.heel-length", "length of the heel");

    public static Message ToothDepth { get; } = new("dimension.tooth-depth", "depth of the tooth");

    public static Message DepthOfBothTeeth { get; } =
        new("dimension.depth-of-both-teeth", "both teeth deeper, the front one");

    public static Message EdgeDistanceInPanel { get; } =
        new("dimension.edge-distance-in-panel", "edge distance in the panel");

    public static Message HoleDistances { get; } = new("dimension.hole-distances", "hole distances in the plate");

    public static Message Penetration { get; } = new("dimension.penetration", "penetration of the point");

    public static Message TimberAroundDowel { get; } =
        new("dimension.timber-around-dowel", "timber around a wooden dowel");

    public static Message ReinforcementThickness { get; } =
        new("dimension.reinforcement-thickness", "thickness of the reinforcement");

    public static Message BeamDepth { get; } = new("dimension.beam-depth", "beam's depth for the cut");

    public static Message SecondToothDepth { get; } = new("dimension.second-tooth-depth", "depth of the second tooth");
}
