using TimberFire.Messages;

namespace TimberFire.Bim.Simulated;

internal static class SimulationOptionMessages
{
    public static Message CacheNotWritten(string? folder) =>
        new(
            "simulation-options.cache-not-written",
            $"{folder}: the cache cannot be written, so the next run computes its temperatures again."
        );
}
