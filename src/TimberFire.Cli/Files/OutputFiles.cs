using TimberFire.Messages;

namespace TimberFire.Cli;

internal sealed record OutputFile(string Path, Action<Stream> Write)
{
    public string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;
}

/// <summary>Writes files so that each appears whole or not at all, and those of one folder together.</summary>
internal static class OutputFiles
{
    /// <summary>NAME plus a suffix, in a folder or beside the model.</summary>
    public static string PathFor(string model, string? folder, string suffix) =>
        Path.Combine(folder ?? Path.GetDirectoryName(model) ?? "", Path.GetFileNameWithoutExtension(model) + suffix);

    public static void Write(OutputFile[] files, string?[] inputs, bool overwrite, int? threads)
    {
        foreach (OutputFile file in files)
        {
            if (Obstacle(file, inputs) is Message obstacle)
            {
                throw new UsageException(obstacle);
            }
        }

        foreach (IGrouping<string, OutputFile> neighbours in files.GroupBy(file => file.Folder))
        {
            WriteTogether([.. neighbours], overwrite, threads);
        }
    }

    /// <summary>Writes files beside which the command prints its result, and names them on standard error.</summary>
    public static void WriteAndSay(OutputFile[] files, string input)
    {
        Write(files, [input], overwrite: true, threads: 1);
        Array.ForEach(files, file => StandardStreams.Say(FileMessages.Wrote(file.Path)));
    }

    private static void WriteTogether(OutputFile[] files, bool overwrite, int? threads)
    {
        using Drafts drafts = new(files[0].Folder);
        Guarded(files[0], drafts.WaitForTurn);
        try
        {
            Parallel.For(0, files.Length, new() { MaxDegreeOfParallelism = threads ?? -1 }, i => Guarded(files[i], () =>
                {
                    using FileStream output = drafts.Create(i);
                    files[i].Write(output);
                    output.Flush(flushToDisk: true);
                }));
        }
        catch (AggregateException errors)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        Array.ForEach(files, file => Guarded(file, () => RequireReplaceable(file.Path)));
        drafts.Uninterrupted(() =>
        {
            foreach ((int i, OutputFile file) in files.Index())
            {
                Guarded(file, () => File.Move(drafts.PathOf(i), file.Path, overwrite));
            }
        });
    }

    private static Message? Obstacle(OutputFile file, string?[] inputs) =>
        file switch
        {
            _ when Directory.Exists(file.Path) || Path.EndsInDirectorySeparator(file.Path) => FileMessages.IsFolder(
                file.Path
            ),
            _ when string.IsNullOrWhiteSpace(file.Path) => FileMessages.IsNoName(file.Path),

            // Renaming would replace the device itself.
            { Folder: "/dev" or "/dev/fd" } => FileMessages.IsDevice(file.Path),
            _ when inputs.OfType<string>().Any(input => AreOneFile(input, file.Path)) => FileMessages.IsInput(
                file.Path
            ),
            _ => null,
        };

    private static bool AreOneFile(string one, string other) =>
        Resolved(one).Equals(Resolved(other), StringComparison.OrdinalIgnoreCase);

    private static string Resolved(string path) =>
        File.Exists(path) && File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) is { } target
            ? target.FullName
            : Path.GetFullPath(path);

    // Asked of all files before the first is replaced. Only on Windows does a mere reader stand in the way.
    private static void RequireReplaceable(string path)
    {
        if (File.Exists(path))
        {
            File.OpenHandle(
                    path,
                    FileMode.Open,
                    FileAccess.ReadWrite,
                    OperatingSystem.IsWindows() ? FileShare.None : FileShare.ReadWrite
                )
                .Dispose();
        }
    }

    private static void Guarded(OutputFile file, Action act)
    {
        try
        {
            act();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(FileMessages.Unwritable(file.Path, FileFaults.Explain(error)));
        }
    }
}
