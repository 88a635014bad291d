using TimberFire.Design.Connections;
using TimberFire.Design.Editions.En1995V2004;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>The connections of the 2020 draft, as Torres 2021 reports them. Equation numbers in this folder are that thesis's.</summary>
internal class Edition2020 : Edition2004
{
    public const string Source = "prEN 1995-1-1:2020 draft, Torres";

    /// <summary>Eq. 4.38.</summary>
    private const double SteelEmbedment = 600;

    public override string Id => "pren1995-2020";

    public override Message TitleMessage => EditionMessages.Title2020;

    public override Message CaveatMessage => EditionMessages.Caveat2020;

    internal override SplittingRule Splitting { get; } = new DraftSplitting();

    internal override Edition For(Connection connection) => this;

    internal override ConnectionAssessment? CheckOwnKind(
        Connection connection,
        IReadOnlyList<ConnectionLoad> ambient,
        Worksheet sheet
    ) =>
        connection switch
        {
            { Step: StepJoint step } => new() { Capacity = new StepChecks(connection, step, sheet).Check(ambient) },
            { Fastener.Type: FastenerType.GluedRod } => new()
            {
                Capacity = GluedRodChecks.Check(connection, ambient, sheet),
            },
            _ => null,
        };

    internal override FastenerRules RulesFor(Connection connection) =>
        connection.Fastener switch
        {
            { Type: FastenerType.Nail } => new DraftNailRules(connection),
            { Type: FastenerType.Staple } => new DraftStapleRules(connection),
            { Type: FastenerType.Screw } => new DraftScrewRules(connection),
            { Type: FastenerType.Tube } => new TubeRules(connection),
            { Material.Kind: DowelKind.Hardwood } => new HardwoodDowelRules(connection),
            _ => NonMetallicRules.Cover(connection) ? new NonMetallicRules(connection) : new DraftBoltRules(connection),
        };

    /// <summary>Eq. 4.4, with steel as a member. A layer between two planes gives each half its thickness, and cannot tilt the fastener.</summary>
    internal override PlaneCapacity Plane(YieldModes modes, Side first, Side second, PlaneKind kind)
    {
        double t1 = kind == PlaneKind.Inner ? first.Thickness / 2 : Outer(first),
            t2 = kind == PlaneKind.Single ? Outer(second) : second.Thickness / 2;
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
        double Outer(Side side) =>
            side.Clamps(modes.Diameter) ? side.Thickness : Math.Min(side.Thickness, modes.Diameter / 2);
    }

    internal override void CheckAlongGrain(
        Joint joint,
        LoadedGroup group,
        int layer,
        double kmod,
        double gammaM,
        Worksheet sheet
    ) => BrittleModes.Check(joint, group, layer, kmod / gammaM, sheet);
}
