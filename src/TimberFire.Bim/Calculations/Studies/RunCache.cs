using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using TimberFire.Messages;

namespace TimberFire.Bim.Studies;

/// <summary>
/// The outcomes of finished runs, one small file for each, named by the hash of all that it depends on.
/// A file starts with the hash of its key and content; one that does not match counts as absent.
/// </summary>
/// <param name="cacheFolder">Null keeps none.</param>
internal sealed class RunCache(string? cacheFolder)
{
    private const string Extension = ".run";

    private static readonly JsonSerializerOptions Json = new() { Converters = { new NoteConverter() } };

    /// <summary>Long enough to take up an interrupted study, and short enough that stale runs do not pile up.</summary>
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

    public RunOutcome? Load(string key)
    {
        string[] lines = [];
        Tried(() => lines = File.Exists(PathOf(key)) ? File.ReadAllLines(PathOf(key)) : []);
        return lines is [string seal, string content] && seal == Hash(key + content)
            ? JsonSerializer.Deserialize<RunOutcome>(content, Json)
            : null;
    }

    public void Store(string key, RunOutcome outcome)
    {
        string content = JsonSerializer.Serialize(outcome, Json);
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

    private sealed class NoteConverter : JsonConverter<Message>
    {
        /// <summary>A stored note comes back in English, without its id and values.</summary>
        public override Message Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Message.Verbatim(reader.GetString()!);

        /// <summary>A note is stored in English.</summary>
        public override void Write(Utf8JsonWriter writer, Message value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.English);
    }
}
