using System.CommandLine;

namespace TimberFire.Cli;

/// <summary>--threads, which every command takes.</summary>
internal static class ThreadsOption
{
    public static Option<int?> Option { get; } =
        new("--threads")
        {
            Description = "How many cores to use. It never changes a result.",
            HelpName = "N",
            Recursive = true,
        };

    /// <summary>Null for all cores.</summary>
    public static int? Read(ParseResult parsed) => parsed.GetValue(Option);
}
