namespace TimberFire.Testing;

/// <summary>Where tests find the repository and what lies outside it.</summary>
internal static class Places
{
    public static string Root { get; } = Find(new(AppContext.BaseDirectory));

    public static string Sample(string name) => Path.Combine(Root, "sample-models", name);

    /// <summary>A file of the reference material, which is not part of the repository.</summary>
    public static string Shared(string relative)
    {
        var path = Path.GetFullPath(Path.Combine(Root, "..", "shared", relative));
        Need(Path.Exists(path), $"the reference material ({relative}) is not beside the repository");
        return path;
    }

    /// <summary>Skips the test where something outside is missing; in CI that is a failure.</summary>
    public static void Need(bool isThere, string why)
    {
        if (!isThere && Environment.GetEnvironmentVariable("CI") is not null)
        {
            Assert.Fail(why);
        }

        if (!isThere)
        {
            Assert.Ignore($"Skipped: {why}.");
        }
    }

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "TimberFire.Bim.sln")) ? folder.FullName : Find(folder.Parent!);
}
