using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Mechanics;
using TimberFire.Messages;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Joints;

namespace TimberFire.Simulation;

/// <summary>The range of the furnace tests that the simulation is validated on. Each limit spans all of them.</summary>
internal static class TestedRange
{
    /// <summary>mm.</summary>
    private const double LeastDiameter = 12,
        MostDiameter = 20,
        LeastThickness = 38,
        MostThickness = 100,
        WidestGap = 10;

    /// <summary>The load over the cold capacity.</summary>
    private const double LeastLoadRatio = 0.12,
        MostLoadRatio = 0.5;

    private const int MostFasteners = 8;
    private const double LongestMinutes = 90;

    /// <summary>
    /// Degrees within which a load counts as along the grain: so little hardly changes the embedment.
    /// </summary>
    private const double AlongGrain = 5;

    /// <summary>Each way in which a joint and its load differ from all the tests.</summary>
    /// <param name="loadRatio">The load over the cold capacity.</param>
    public static Message[] Departures(LocalJoint joint, ConnectionLoad load, double loadRatio, double minutes)
    {
        Connection connection = joint.Connection;
        SimulationSettings settings = joint.Settings;
        TimberLayer[] timbers = [.. connection.Layers.OfType<TimberLayer>()];
        ConnectionLoad local = joint.ToLocal(load);
        double direction = double.RadiansToDegrees(Math.Atan2(local.Y, local.X));
        bool isAlongGrain =
            load.Moment == 0 && timbers.All(timber => Angles.Acute(direction - timber.Direction) < AlongGrain);
        bool isStandardFire = settings.Curve == FireCurve.Iso834 || settings.Curve == FireCurve.AstmE119;
        return Notes.ThatApply(
            (connection.Layers is not [TimberLayer, SteelLayer, TimberLayer], TestedRangeMessages.Stack),
            (
                joint.Diameter is < LeastDiameter or > MostDiameter,
                TestedRangeMessages.Diameter(LeastDiameter, MostDiameter)
            ),
            (
                timbers.Any(timber => timber.Thickness is < LeastThickness or > MostThickness),
                TestedRangeMessages.Thickness(LeastThickness, MostThickness)
            ),
            (timbers.Any(timber => timber.Material!.IsHardwood), TestedRangeMessages.Hardwood),
            (connection.Positions.Count > MostFasteners, TestedRangeMessages.Count(MostFasteners)),
            (joint.Bolts == 0, TestedRangeMessages.NoBolt),
            (!isAlongGrain || local.X < 0, TestedRangeMessages.LoadDirection),
            (
                loadRatio is < LeastLoadRatio or > MostLoadRatio,
                TestedRangeMessages.LoadRatio(100 * LeastLoadRatio, 100 * MostLoadRatio)
            ),
            (settings.Gap is not <= WidestGap, TestedRangeMessages.OpenEnd(WidestGap)),
            (!isStandardFire, TestedRangeMessages.Fire),
            (connection.Fire.Protection.Count > 0 || connection.Fastener.PlugDepth > 0, TestedRangeMessages.Protection),
            (connection.Fire.ExposedFaces is not (null or Faces.All), TestedRangeMessages.UnexposedSides),
            (
                settings.Timber != TimberProperties.AnnexB || settings.MoistureLayer,
                TestedRangeMessages.ThermalProperties
            ),
            (minutes > LongestMinutes, TestedRangeMessages.Duration(LongestMinutes))
        );
    }
}
