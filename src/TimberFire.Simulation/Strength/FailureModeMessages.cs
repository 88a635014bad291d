using TimberFire.Messages;

namespace TimberFire.Simulation.Strength;

/// <summary>The ways in which a joint fails, as parts of a sentence.</summary>
internal static class FailureModeMessages
{
    public static Message Embedment { get; } =
        new("failure-mode.embedment", "the timber is crushed along the fastener");

    public static Message Rotation { get; } = new("failure-mode.rotation", "the fastener turns in the timber");

    public static Message OneHinge { get; } =
        new("failure-mode.one-hinge", "the fastener bends in one hinge for each shear plane");

    public static Message TwoHinges { get; } =
        new("failure-mode.two-hinges", "the fastener bends in two hinges for each shear plane");

    public static Message NetTension { get; } = new("failure-mode.net-tension", "the timber's net section breaks");

    public static Message RowShear { get; } = new("failure-mode.row-shear", "the rows shear out to the end");

    public static Message BlockShear { get; } = new("failure-mode.block-shear", "a block of timber tears out");

    public static Message Splitting { get; } = new("failure-mode.splitting", "the timber splits");

    public static Message JointShear { get; } =
        new("failure-mode.joint-shear", "the timber shears between the fasteners");

    public static Message FastenerShear { get; } = new("failure-mode.fastener-shear", "the fasteners shear off");

    public static Message MomentOnOneFastener { get; } =
        new("failure-mode.moment-on-one-fastener", "one fastener cannot carry a moment");

    public static Message PlateBearing { get; } = new("failure-mode.plate-bearing", "the plate fails in bearing");

    public static Message PlateSection { get; } = new("failure-mode.plate-section", "the plate yields or tears");
}
