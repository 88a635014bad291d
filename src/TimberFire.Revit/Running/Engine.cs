namespace TimberFire.Revit;

/// <summary>What the engine writes beside its results.</summary>
public enum CheckOutput
{
    Report,
    CheckedIfc,
}

/// <summary>
/// What the add-in asks of the timberfire command, for a model that it has exported to a work folder. A method throws
/// an <see cref="AddInException"/> if the engine gives up, and an <see cref="OperationCanceledException"/> if
/// cancelled.
/// </summary>
/// <param name="program">The path of the command.</param>
/// <param name="progress">Is told of each stage.</param>
public sealed class Engine(string program, Action<string> progress, CancellationToken cancellation)
{
    /// <summary>The project file and the forces table.</summary>
    private const int StarterFileCount = 2;

    private readonly EngineProcess process = new(program);

    /// <summary>Checks the model, and plans what to write to its elements.</summary>
    /// <param name="options">From <see cref="CheckSettings.Options"/>.</param>
    /// <param name="selectionOnly">Limits the plan to the selected elements and their connections.</param>
    public WritePlan Check(
        WorkFolder work,
        string[] options,
        CheckOutput output,
        IReadOnlyList<ModelElement> elements,
        bool selectionOnly
    )
    {
        string formats = output == CheckOutput.Report ? "json,html" : "json,ifc";
        process.Run(
            ["check", work.Model, .. options, "--formats", formats, "--out", work.Folder],
            progress,
            cancellation
        );
        progress(CheckMessages.Matching);
        using FileStream json = File.OpenRead(work.Output(".results.json"));
        ExportIndex export = ExportIndex.Read(File.ReadLines(work.Model));
        return new(elements, export, EngineResults.Read(json), selectionOnly);
    }

    /// <returns>The engine's line on each file, without the hints for the command line that follow them.</returns>
    public string WriteStarterFiles(WorkFolder work, string folder)
    {
        string printed = process.Run(["init", work.Model, "--out", folder], progress, cancellation);
        string[] lines = printed.ReplaceLineEndings("\n").Split('\n');
        return string.Join('\n', lines.Take(StarterFileCount));
    }
}
