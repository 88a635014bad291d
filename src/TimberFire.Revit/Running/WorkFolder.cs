namespace TimberFire.Revit;

/// <summary>A temporary folder for one export and what the engine makes of it.</summary>
public sealed class WorkFolder(string title) : IDisposable
{
    /// <summary>Leaves room for the folder and a suffix within Windows' paths of 260 characters.</summary>
    private const int LongestName = 60;

    public string Folder { get; } = Directory.CreateTempSubdirectory("TimberFire-").FullName;

    /// <summary>The project's title, as far as any file system takes it.</summary>
    public string Name { get; } = NameOf(title);

    /// <summary>The path that the model is to be exported to.</summary>
    public string Model => Output(".ifc");

    internal static string NameOf(string title)
    {
        string bare = title.EndsWith(".rvt", StringComparison.OrdinalIgnoreCase) ? title[..^4] : title;
        string name = string.Concat(
                bare.Take(LongestName)
                    .Select(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' ? letter : '_')
            )
            .Trim();
        return name.Length > 0 ? name : "model";
    }

    internal string Output(string suffix) => Path.Combine(Folder, Name + suffix);

    /// <returns>The path of the new file, which is the name with this suffix.</returns>
    public string Write(string suffix, string text)
    {
        File.WriteAllText(Output(suffix), text);
        return Output(suffix);
    }

    /// <summary>Copies the model that the engine wrote for <see cref="CheckOutput.CheckedIfc"/>.</summary>
    /// <exception cref="AddInException">The target cannot be written.</exception>
    public void DeliverCheckedIfc(string target) => Deliver(".checked.ifc", target);

    /// <summary>Copies an output, so that the target is replaced whole or not at all.</summary>
    internal void Deliver(string suffix, string target)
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

            throw new AddInException(CheckMessages.CannotBeWritten(target, error.Message.TrimEnd('.')));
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
