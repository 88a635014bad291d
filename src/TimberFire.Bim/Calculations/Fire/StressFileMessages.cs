using TimberFire.Messages;

namespace TimberFire.Bim.Simulated;

/// <summary>What the solid models of a connection file leave out, and how their runs go.</summary>
internal static class StressFileMessages
{
    public static Message NoSolidModel(Message obstacle) =>
        new("stress-file.no-solid-model", $"no solid model can be made of this connection: {obstacle}.");

    public static Message NoFastCapacity(Message obstacle) =>
        new("stress-file.no-fast-capacity", $"The fast model gives no capacity to compare: {obstacle}.");

    public static Message OtherForcesLeftOut { get; } =
        new(
            "stress-file.other-forces-left-out",
            "The joint is moved along the force only; the file's other forces are left out."
        );

    public static Message StillRises(double minutes, double slip) =>
        new(
            "stress-file.still-rises",
            $"After {minutes:0.##} min the load still rises at {slip:0.##} mm, so a longer slip would give a "
                + $"higher capacity."
        );

    public static Message Pulling(int elements, double minutes, int percent) =>
        new("progress.pulling", $"Pulling {elements} elements after {minutes:0.##} min of fire: {percent} %");
}
