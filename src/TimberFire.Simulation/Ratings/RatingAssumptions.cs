using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Messages;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation;

/// <summary>What a rating by simulation assumed.</summary>
internal static class RatingAssumptions
{
    public static Message[] Of(LocalJoint joint, SimulatedFire fire)
    {
        Connection connection = joint.Connection;
        bool hasPlate = connection.Layers.Any(layer => layer is SteelLayer);
        bool hasOuterTimber = connection.Layers[0] is TimberLayer || connection.Layers[^1] is TimberLayer;
        bool isPartlyExposed =
            connection.Fire.ExposedFaces is not (null or Faces.All)
            || connection.Fire.Protection.Any(board => board.Faces != Faces.All);
        bool hasUnknownWashers = joint.Bolts > 0 && hasOuterTimber && connection.Fastener.Washer?.Thickness is null;
        return Notes.ThatApply(
            (!joint.Settings.MeanBasis, RatingMessages.DesignBasis(fire.TimeFactor)),
            (
                fire.OutsideTestsMessages.Count > 0,
                RatingMessages.OutsideTests(Message.Join("; ", fire.OutsideTestsMessages))
            ),
            (fire.FailureTime is null, RatingMessages.Outlasts(HeatedConnection.Longest)),
            (fire.Settings.Resolution != joint.Settings.Resolution, RatingMessages.CoarserGrid),
            (hasUnknownWashers, RatingMessages.UsualWashers),
            (joint.Bolts > 0 && joint.Bolts < connection.Positions.Count, RatingMessages.BoltsAtEnd),
            (joint.Bolts == 0, RatingMessages.LayersHeldTogether),
            (hasPlate, RatingMessages.OpenSlots),
            (joint.Settings.Gap is not null && !joint.HasCrossing, RatingMessages.EndGap(joint.Settings.Gap ?? 0)),
            (connection.Fire.Protection.Count > 0, RatingMessages.BoardsCoverAll),
            (isPartlyExposed && joint.HasCrossing, RatingMessages.CrossingTimbers),
            (connection.Fire.CharringRate is not null, RatingMessages.OwnCharring)
        );
    }
}
