using TimberFire.Messages;
using TimberFire.Simulation;

namespace TimberFire.Bim.Simulated;

/// <summary>How connections are simulated in fire.</summary>
public sealed record SimulationOptions
{
    /// <summary>TIMBERFIRE_CACHE, or else a folder in the user's own cache.</summary>
    public static string DefaultCacheFolder => Variable("TIMBERFIRE_CACHE") ?? Path.Combine(UserCache(), "timberfire");

    public Resolution Resolution { get; init; } = Resolution.Normal;

    /// <summary>Keeps the temperature fields from run to run; null keeps none.</summary>
    public string? CacheFolder { get; init; }

    /// <summary>Stores a simulator's fields.</summary>
    /// <returns>How many took computing; null, with a warning, if the cache cannot be written.</returns>
    internal int? Flush(FireSimulator simulator, Action<Message> warn)
    {
        try
        {
            return simulator.Flush();
        }
        catch (IOException)
        {
            warn(SimulationOptionMessages.CacheNotWritten(CacheFolder));
            return null;
        }
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string UserCache() =>
        OperatingSystem.IsWindows()
            ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : Variable("XDG_CACHE_HOME")
                ?? Path.Combine(
                    Environment.GetFolderPath(
                        Environment.SpecialFolder.UserProfile,
                        Environment.SpecialFolderOption.DoNotVerify
                    ),
                    ".cache"
                );
}
