namespace TimberFire.Revit;

/// <summary>A temporary folder for one export and what the engine makes of it.</summary>
internal sealed class Workspace(string title) : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("TimberFire-").FullName;

    /// <summary>The project's title, as far as any file system takes it.</summary>
    public string Name { get; } = NameOf(title);

    public string Model => Output(".ifc");

    public static string NameOf(string title)
    {
        string bare = title.EndsWith(".rvt", StringComparison.OrdinalIgnoreCase) ? title[..^4] : title;
        string name = string.Concat(
                bare.Take(60).Select(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' ? letter : '_')
            )
            .Trim();
        return name.Length > 0 ? name : "model";
    }

    public string Output(string suffix) => Path.Combine(Folder, Name + suffix);

    public string Write(string suffix, string text)
    {
        File.WriteAllText(Output(suffix), text);
        return Output(suffix);
    }

    /// <summary>Has the engine check the exported model.</summary>
    /// <param name="format">What it is to write beside the results.</param>
    public (ExportIndex Export, EngineResults Results) Check(
        Engine engine,
        string[] options,
        string format,
        Action<string> progress,
        CancellationToken cancellation
    )
    {
        engine.Run(
            ["check", Model, .. options, "--formats", $"json,{format}", "--out", Folder],
            progress,
            cancellation
        );
        progress("Matching the results to the elements ...");
        using FileStream json = File.OpenRead(Output(".results.json"));
        return (ExportIndex.Read(File.ReadLines(Model)), EngineResults.Read(json));
    }

    /// <returns>The engine's account of the files, less its hint for the command line.</returns>
    public string WriteStarterFiles(
        Engine engine,
        string folder,
        Action<string> progress,
        CancellationToken cancellation
    ) =>
        string.Join(
            '\n',
            engine
                .Run(["init", Model, "--out", folder], progress, cancellation)
                .ReplaceLineEndings("\n")
                .Split('\n')
                .Where(line =>
                    line.StartsWith("Wrote ", StringComparison.Ordinal)
                    || line.StartsWith("Kept ", StringComparison.Ordinal)
                )
        );

    /// <summary>Copies an output, so that the target is replaced whole or not at all.</summary>
    public void Deliver(string suffix, string target)
    {
        string draft = $"{target}.{Guid.NewGuid():N}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(Output(suffix), draft);
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new AddInException(
                $"{target} cannot be written ({error.Message.TrimEnd('.')}). Close it if it is open."
            );
        }
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(Folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A virus scanner may still hold a file. That must not undo a finished check.
        }
    }
}
