using TimberFire.Messages;

namespace TimberFire.Cli;

/// <summary>Why fire or stress gave less than was asked for.</summary>
internal static class SimulationMessages
{
    public static Message NoField(string path) =>
        new("cli.simulation.no-field", $"{path} is not written, since nothing was simulated.");

    public static Message Cancelled(string path) => new("cli.simulation.cancelled", $"{path}: the run was cancelled.");

    public static Message NoSolver(string cause) =>
        new("cli.simulation.no-solver", $"{cause} Without it, --deck-only writes the input to run elsewhere.");

    public static Message NoCapacity(string path, double minutes, Message? problem) =>
        new("cli.simulation.no-capacity", $"{path}: no capacity after {minutes:0.##} min: {problem}.");

    public static Message AfterTimeLimit { get; } =
        new("cli.simulation.after-time-limit", "Raise --time-limit, or use --resolution draft.");

    public static Message AfterDivergence { get; } =
        new("cli.simulation.after-divergence", "Try a shorter --slip or another --resolution.");
}
