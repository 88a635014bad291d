using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace TimberFire.Bim.Studies;

/// <summary>
/// The outcomes of finished runs, one small file for each, named by the hash of all that it depends on.
/// A file starts with the hash of its key and content; one that does not match counts as absent.
/// </summary>
/// <param name="cacheFolder">Null keeps none.</param>
internal sealed class RunCache(string? cacheFolder)
{
    private const string Extension = ".run";

    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    /// <summary>Any change to the program makes every stored run stale.</summary>
    private static readonly string Build = string.Join(
        ' ',
        new[] { typeof(RunCache), typeof(Simulation.FireSimulator), typeof(Design.Checks.Check) }.Select(type =>
            type.Module.ModuleVersionId
        )
    );

    private readonly string? folder = cacheFolder is null ? null : Path.Combine(cacheFolder, "runs");

    public bool FailedToStore { get; private set; }

    public Outcome? Load(string key)
    {
        string[] lines = [];
        Tried(() => lines = File.Exists(PathOf(key)) ? File.ReadAllLines(PathOf(key)) : []);
        return lines is [string seal, string content] && seal == Hash(key + content)
            ? JsonSerializer.Deserialize<Outcome>(content)
            : null;
    }

    public void Store(string key, Outcome outcome)
    {
        string content = JsonSerializer.Serialize(outcome);
        if (
            !Tried(() =>
            {
                Directory.CreateDirectory(folder!);
                File.WriteAllLines(PathOf(key), [Hash(key + content), content]);
            })
        )
        {
            FailedToStore = true;
        }
    }

    public void DeleteOld() =>
        Tried(() =>
        {
            foreach (
                FileInfo file in new DirectoryInfo(folder!)
                    .EnumerateFiles($"*{Extension}")
                    .Where(file => DateTime.UtcNow - file.LastWriteTimeUtc > Lifetime)
            )
            {
                file.Delete();
            }
        });

    private static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{Build}\n{text}")));

    private string PathOf(string key) => Path.Combine(folder!, Hash(key) + Extension);

    // A cache that cannot be used costs time, never a result.
    private bool Tried(Action act)
    {
        try
        {
            if (folder is not null)
            {
                act();
            }

            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return false;
        }
    }
}
