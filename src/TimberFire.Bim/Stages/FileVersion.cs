namespace TimberFire.Bim.Stages;

/// <summary>
/// A file as it is at one moment. Two versions are equal only if it has surely not changed between them.
/// </summary>
/// <param name="Doubt">An object that equals no other, where length and time could hide a change.</param>
internal sealed record FileVersion(string Path, string? Target, long Length, DateTime Written, object? Doubt)
{
    /// <summary>FAT keeps times to 2 s, so a file younger than this may be saved again under the same time.</summary>
    private static readonly TimeSpan ClockStep = TimeSpan.FromSeconds(2);

    public static FileVersion? OfOptional(string? path) => path is null ? null : Of(path);

    public static FileVersion Of(string path)
    {
        try
        {
            FileInfo named = new(path);
            FileInfo file = named.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? named;

            // A pipe has no length, and gives other bytes each time.
            bool isSettled = file.Length > 0 && DateTime.UtcNow - file.LastWriteTimeUtc > ClockStep;
            return new(path, file.FullName, file.Length, file.LastWriteTimeUtc, isSettled ? null : new());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // Reading it will say what is wrong.
            return new(path, null, 0, default, new());
        }
    }
}
