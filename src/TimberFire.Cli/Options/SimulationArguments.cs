using System.CommandLine;
using TimberFire.Bim.Simulated;
using TimberFire.Simulation;

namespace TimberFire.Cli;

/// <summary>The options of every command that can simulate connections in fire.</summary>
internal sealed class SimulationArguments
{
    private readonly ChoiceOption method = new("--fire-method", "code", "simulation")
    {
        Description = "How connections are rated in fire. Default: code.",
    };
    private readonly ChoiceOption resolution = new("--resolution", "draft", "normal", "fine")
    {
        Description = "Of the simulation's grid. Default: normal.",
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
        string? folder = parsed.GetValue(cache);
        bool keepsNone = caches && parsed.GetValue(noCache);
        if (isChoice && method.Read(parsed) != "simulation")
        {
            return parsed.GetValue(resolution) is null && folder is null && !keepsNone
                ? null
                : throw new UsageException(OptionMessages.SimulationNotAsked);
        }

        if (folder is not null && (keepsNone || folder.Length == 0))
        {
            throw new UsageException(
                keepsNone ? OptionMessages.NotBoth(cache.Name, noCache.Name) : OptionMessages.NoCacheFolder
            );
        }

        return new()
        {
            Resolution = Enum.Parse<Resolution>(resolution.Read(parsed) ?? "normal", ignoreCase: true),
            CacheFolder = folder ?? (caches && !keepsNone ? SimulationOptions.DefaultCacheFolder : null),
        };
    }
}
