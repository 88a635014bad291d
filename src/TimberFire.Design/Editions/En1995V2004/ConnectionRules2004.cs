using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.Editions.En1995V2004;

/// <summary>Section 8 of EN 1995-1-1:2004.</summary>
internal sealed class ConnectionRules2004 : IConnectionRules
{
    public SplittingRule Splitting { get; } = new SoftwoodSplitting();

    /// <summary>It has no rule for glued-in rods, tubes, step joints or wooden dowels.</summary>
    public bool Covers(Connection connection) =>
        connection.Fastener.Type is not (FastenerType.GluedRod or FastenerType.Tube or FastenerType.None)
        && connection.Fastener.Material?.Kind != DowelKind.Hardwood;

    public ConnectionAssessment? CheckOwnKind(
        Connection connection,
        IReadOnlyList<ConnectionLoad> ambient,
        Worksheet sheet
    ) => null;

    public FastenerRules RulesFor(Connection connection) =>
        connection.Fastener.Type switch
        {
            FastenerType.Nail => new NailRules(connection),
            FastenerType.Staple => new StapleRules(connection),
            FastenerType.Screw => new ScrewRules(connection),
            _ => NonMetallicRules.Cover(connection) ? new NonMetallicRules(connection) : new BoltRules(connection),
        };

    public SpacingTable SpacingsIn(Connection connection, TimberLayer timber) =>
        RulesFor(connection).SpacingsIn(timber);

    public PlaneCapacity Plane(YieldModes modes, PlaneSide first, PlaneSide second, PlaneKind kind) =>
        ShearPlanes2004.Capacity(modes, first, second, kind);

    public void CheckAlongGrain(
        Joint joint,
        LoadedGroup group,
        int layer,
        double kmod,
        double gammaM,
        Worksheet sheet
    ) => BlockShear.Check(joint, group, layer, kmod, gammaM, sheet);
}
