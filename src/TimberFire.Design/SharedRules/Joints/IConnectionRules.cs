using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>What an edition decides about connections at room temperature.</summary>
internal interface IConnectionRules
{
    SplittingRule Splitting { get; }

    /// <summary>False for a kind of joint that the edition does not know, which another edition then checks.</summary>
    bool Covers(Connection connection);

    /// <summary>Checks a joint that is not dowel-type; null if it is.</summary>
    ConnectionAssessment? CheckOwnKind(Connection connection, IReadOnlyList<ConnectionLoad> ambient, Worksheet sheet);

    FastenerRules RulesFor(Connection connection);

    /// <summary>The least distances from which a search for a pattern starts.</summary>
    SpacingTable SpacingsIn(Connection connection, TimberLayer timber);

    /// <summary>The failure modes of one shear plane; in an outer plane the first side is the outer layer.</summary>
    PlaneCapacity Plane(YieldModes modes, PlaneSide first, PlaneSide second, PlaneKind kind);

    /// <summary>The brittle modes of one timber layer under force along its grain.</summary>
    void CheckAlongGrain(Joint joint, LoadedGroup group, int layer, double kmod, double gammaM, Worksheet sheet);
}
