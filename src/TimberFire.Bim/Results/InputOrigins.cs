using TimberFire.Messages;

namespace TimberFire.Bim.Results;

/// <summary>For a report that names the source of an input in the words that the results use.</summary>
public static class InputOrigins
{
    public static Message InputFile => SourceMessages.InputFile;

    public static Message ProjectFile => SourceMessages.ProjectFile;
}
