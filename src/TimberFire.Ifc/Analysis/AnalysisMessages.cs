using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>What is wrong with an analysis model. Faults follow an entity's number and class.</summary>
internal static class AnalysisMessages
{
    /// <summary>A name and no message, since the names of combinations are made from those of their cases.</summary>
    public const string NameOfLooseLoads = "loads without a case";

    public static Message NoLengthUnit { get; } =
        new("ifc.analysis.no-length-unit", "the project states no length unit");

    public static Message ReferenceCycle { get; } =
        new("ifc.analysis.reference-cycle", "lies in a cycle of references");

    public static Message NoVertex { get; } = new("ifc.analysis.no-vertex", "has no vertex");

    public static Message NoShape { get; } = new("ifc.analysis.no-shape", "has no shape");

    public static Message NoEdge { get; } = new("ifc.analysis.no-edge", "has no edge with a length");

    public static Message AxisAlongEdge { get; } =
        new("ifc.analysis.axis-along-edge", "has an axis along its own edge");

    public static Message ImpossibleStiffness { get; } =
        new("ifc.analysis.impossible-stiffness", "has an impossible stiffness");

    public static Message JoinsNothing { get; } =
        new("ifc.analysis.joins-nothing", "does not join a member to a connection of its model");

    public static Message OutsideLoadCases { get; } = new("ifc.analysis.outside-load-cases", "belongs to no load case");

    public static Message GroupCycle { get; } = new("ifc.analysis.group-cycle", "lies in a cycle of groups");

    public static Message ImpossibleFactor { get; } = new("ifc.analysis.impossible-factor", "has an impossible factor");

    public static Message ImpossibleSelfWeight { get; } =
        new("ifc.analysis.impossible-self-weight", "has an impossible self-weight");

    public static Message CaseOfCases { get; } =
        new("ifc.analysis.case-of-cases", "holds load cases but is no combination");

    public static Message NeitherGlobalNorLocal { get; } =
        new("ifc.analysis.neither-global-nor-local", "is neither global nor local");

    public static Message ActsOnNothing { get; } = new("ifc.analysis.acts-on-nothing", "acts on nothing");

    public static Message ActsOnUnreadItem(int target, string targetClass) =>
        new(
            "ifc.analysis.acts-on-unread-item",
            $"acts on #{target} {targetClass}, which is no readable item of its model"
        );

    public static Message ImpossibleLoad { get; } = new("ifc.analysis.impossible-load", "has an impossible size");

    public static Message NoLoad { get; } = new("ifc.analysis.no-load", "has no load");

    public static Message LineLoadWithoutLength { get; } =
        new("ifc.analysis.line-load-without-length", "has a line load without a length");

    public static Message NoPlaceOnMember { get; } =
        new("ifc.analysis.no-place-on-member", "has no place on its member");

    public static Message PlacesDoNotMatchValues { get; } =
        new("ifc.analysis.places-do-not-match-values", "does not give one place for each of its values");

    public static Message BeyondMember { get; } = new("ifc.analysis.beyond-member", "lies beyond its member");

    // Why a linear frame cannot stand for an item.
    public static Message SurfaceMember { get; } = new("ifc.analysis.surface-member", "is a surface member");

    public static Message SpreadConnection { get; } =
        new("ifc.analysis.spread-connection", "is a connection along a line or a surface");

    public static Message VaryingSection { get; } = new("ifc.analysis.varying-section", "has a varying section");

    public static Message Curved { get; } = new("ifc.analysis.curved", "is curved");

    public static Message SlippingJoint { get; } =
        new("ifc.analysis.slipping-joint", "has a joint that slips or fails");

    // Loads that a frame cannot take.
    public static Message PlanarLoad { get; } = new("ifc.analysis.planar-load", "a planar load");

    public static Message TemperatureLoad { get; } = new("ifc.analysis.temperature-load", "a temperature load");

    public static Message Settlement { get; } = new("ifc.analysis.settlement", "a settlement");

    public static Message LineLoad { get; } = new("ifc.analysis.line-load", "a line load");

    public static Message DistributedMoment { get; } = new("ifc.analysis.distributed-moment", "a distributed moment");

    public static Message PointLoad { get; } = new("ifc.analysis.point-load", "a point load");
}
