using System.CommandLine;
using TimberFire.Bim.Simulated;
using TimberFire.Simulation;

namespace TimberFire.Cli;

/// <summary>The options of every command that can simulate connections in fire.</summary>
internal sealed class SimulationArguments
{
    private readonly Option<string> method = new("--fire-method")
    {
        Description = "How connections are rated in fire. Default: code.",
        HelpName = "code|simulation",
    };
    private readonly Option<string> resolution = new("--resolution")
    {
        Description = "Of the simulation's grid. Default: normal.",
        HelpName = "draft|normal|fine",
    };
    private readonly Option<string> cache = new("--cache")
    {
        Description = "Where simulated temperatures are kept from run to run.",
        HelpName = "DIR",
    };
    private readonly Option<bool> noCache = new("--no-cache")
    {
        Description = "Neither read nor keep simulated temperatures.",
    };
    private readonly bool isChoice;
    private readonly bool caches;

    /// <param name="isChoice">The command simulates only with --fire-method simulation.</param>
    /// <param name="caches">It uses the user's cache unless told otherwise.</param>
    public SimulationArguments(Command command, bool isChoice = true, bool caches = true)
    {
        (this.isChoice, this.caches) = (isChoice, caches);
        Array.ForEach<Option>(
            [
                .. isChoice ? [method] : Array.Empty<Option>(),
                resolution,
                cache,
                .. caches ? [noCache] : Array.Empty<Option>(),
            ],
            command.Add
        );
    }

    /// <summary>Null where the code's rules are to be used.</summary>
    public SimulationOptions? Read(ParseResult parsed)
    {
        (string? fineness, string? folder, bool keepsNone) = (
            parsed.GetValue(resolution),
            parsed.GetValue(cache),
            caches && parsed.GetValue(noCache)
        );
        if (isChoice && Choose(parsed, method) != "simulation")
        {
            return fineness is null && folder is null && !keepsNone
                ? null
                : throw new UsageException("--resolution, --cache and --no-cache need --fire-method simulation.");
        }

        if (folder is not null && (keepsNone || folder.Length == 0))
        {
            throw new UsageException(keepsNone ? "Give --cache or --no-cache, not both." : "--cache needs a folder.");
        }

        return new()
        {
            Resolution = Enum.Parse<Resolution>(Choose(parsed, resolution) ?? "normal", ignoreCase: true),
            CacheFolder = folder ?? (caches && !keepsNone ? SimulationOptions.DefaultCacheFolder : null),
        };
    }

    private static string? Choose(ParseResult parsed, Option<string> option)
    {
        string[] words = option.HelpName!.Split('|');
        string? given = parsed.GetValue(option);
        return given is null
            ? null
            : Array.Find(words, word => word.Equals(given, StringComparison.OrdinalIgnoreCase))
                ?? throw new UsageException(
                    $"{option.Name}: '{given}' is not understood; choose from {string.Join(", ", words)}."
                );
    }
}
