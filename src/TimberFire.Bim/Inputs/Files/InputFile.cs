namespace TimberFire.Bim.Inputs;

/// <summary>The one place where input files are opened.</summary>
internal static class InputFile
{
    /// <summary>1 GB. A larger text would not fit in one string.</summary>
    private const long LargestText = 1L << 30;

    /// <summary>Also opens a file that another program, such as a spreadsheet, has open.</summary>
    public static T Read<T>(string path, Func<Stream, T> read)
    {
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return read(stream.CanSeek ? stream : Buffered(stream));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException || path.Length == 0)
        {
            throw new InputException(path, FileMessages.NotFound);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                path,
                Directory.Exists(path) ? FileMessages.IsFolder : FileMessages.Unreadable(error.Message)
            );
        }
        catch (OutOfMemoryException)
        {
            throw new InputException(path, FileMessages.OutOfMemory);
        }
    }

    public static byte[] Bytes(string path) =>
        Read(path, stream =>
            stream.Length <= LargestText
                ? Buffered(stream).ToArray()
                : throw new InputException(path, FileMessages.TooLarge)
        );

    private static MemoryStream Buffered(Stream stream)
    {
        MemoryStream copy = new();
        stream.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }
}
