using TimberFire.Messages;

namespace TimberFire.Simulation.Frames;

/// <summary>Why a frame cannot be solved.</summary>
internal static class FrameMessages
{
    public static Message Mechanism(double x, double y, double z) =>
        new("frame.mechanism", $"The frame is a mechanism: it moves freely at ({x:0}, {y:0}, {z:0}) mm.");

    public static Message NotPositiveDefinite { get; } =
        new("frame.not-positive-definite", "The matrix is not positive definite.");
}
