using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>
/// The draft's connections. Its rules for each kind of fastener start from the shared ones of 2004, and override what
/// it changes; spacings, plates and panels are checked by the shared rules as they are.
/// </summary>
internal sealed class DraftConnectionRules : IConnectionRules
{
    /// <summary>Eq. 4.38.</summary>
    private const double SteelEmbedment = 600;

    public SplittingRule Splitting { get; } = new DraftSplitting();

    public bool Covers(Connection connection) => true;

    public ConnectionAssessment? CheckOwnKind(
        Connection connection,
        IReadOnlyList<ConnectionLoad> ambient,
        Worksheet sheet
    ) =>
        connection switch
        {
            { Step: StepJoint step } => new() { Capacity = new StepChecks(connection, step, sheet).Check(ambient) },
            { Fastener.Type: FastenerType.GluedRod } => new()
            {
                Capacity = GluedRodChecks.Check(connection, Splitting, ambient, sheet),
            },
            _ => null,
        };

    public FastenerRules RulesFor(Connection connection) =>
        connection.Fastener switch
        {
            { Type: FastenerType.Nail } => new DraftNailRules(connection),
            { Type: FastenerType.Staple } => new DraftStapleRules(connection),
            { Type: FastenerType.Screw } => new DraftScrewRules(connection),
            { Type: FastenerType.Tube } => new TubeRules(connection),
            { Material.Kind: DowelKind.Hardwood } => new HardwoodDowelRules(connection),
            _ => NonMetallicRules.Cover(connection) ? new NonMetallicRules(connection) : new DraftBoltRules(connection),
        };

    public SpacingTable SpacingsIn(Connection connection, TimberLayer timber) =>
        connection.Fastener.Type == FastenerType.GluedRod
            ? GluedRodSpacings.In(timber, connection.Fastener.Diameter, null)
            : RulesFor(connection).SpacingsIn(timber);

    /// <summary>
    /// Eq. 4.4, with steel as a member. A layer between two planes gives each half its thickness, and cannot tilt the
    /// fastener.
    /// </summary>
    public PlaneCapacity Plane(YieldModes modes, PlaneSide first, PlaneSide second, PlaneKind kind)
    {
        double t1 = kind == PlaneKind.Inner ? first.Thickness / 2 : Outer(first);
        double t2 = kind == PlaneKind.Single ? Outer(second) : second.Thickness / 2;
        string letters = kind switch
        {
            PlaneKind.Single => "abcdef",
            PlaneKind.Outer => "abdf",
            _ => "abf",
        };
        YieldMode[] all = modes.TimberSingle(
            first.IsSteel ? SteelEmbedment : first.Embedment,
            t1,
            second.IsSteel ? SteelEmbedment : second.Embedment,
            t2
        );
        return PlaneCapacity.Of(Array.FindAll(all, mode => letters.Contains(mode.Letter, StringComparison.Ordinal)));

        // A wide hole leaves a plate no more grip than a thin one has.
        double Outer(PlaneSide side) =>
            side.Clamps(modes.Diameter) ? side.Thickness : Math.Min(side.Thickness, modes.Diameter / 2);
    }

    public void CheckAlongGrain(
        Joint joint,
        LoadedGroup group,
        int layer,
        double kmod,
        double gammaM,
        Worksheet sheet
    ) => BrittleModes.Check(joint, group, layer, kmod / gammaM, sheet);
}
