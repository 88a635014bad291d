namespace TimberFire;

/// <summary>
/// Keeps the tests, and the programs that they start, out of the user's cache. NUnit runs it around all tests under its
/// namespace.
/// </summary>
[SetUpFixture]
internal sealed class PrivateCache : IDisposable
{
    private readonly Scratch scratch = new();

    [OneTimeSetUp]
    public void Redirect() => Environment.SetEnvironmentVariable("TIMBERFIRE_CACHE", scratch.Folder);

    public void Dispose() => scratch.Dispose();
}
