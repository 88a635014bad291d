using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

[assembly: Parallelizable(ParallelScope.Children)]

namespace TimberFire.EndToEnd.Tests;

internal sealed record Finished(int Exit, string Output, string Errors);

/// <summary>Runs programs as a user does, by default from the repository's root.</summary>
internal static class Shell
{
    public static string Program { get; } = Path.Combine(AppContext.BaseDirectory, "timberfire.dll");

    public static Finished TimberFire(params string[] arguments) => Run("dotnet", [Program, .. arguments]);

    public static Finished TimberFireIn(string folder, string[] arguments) =>
        Run("dotnet", [Program, .. arguments], folder);

    public static bool IsOnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, program)));

    public static JsonNode Json(string path) => JsonNode.Parse(File.ReadAllText(path))!;

    public static IEnumerable<JsonNode> Items(this JsonNode node, string key) =>
        node[key]!.AsArray().Select(item => item!);

    public static Finished Run(string program, string[] arguments, string? folder = null)
    {
        using var process = Start(program, arguments, folder);
        return process.Finish();
    }

    public static Process StartTimberFire(params string[] arguments) => Start("dotnet", [Program, .. arguments]);

    public static Finished Finish(this Process process)
    {
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, errors.Result);
    }

    private static Process Start(string program, string[] arguments, string? folder = null) =>
        Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder ?? Places.Root,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                StandardErrorEncoding = Encoding.UTF8,
                Environment = { ["LC_ALL"] = "de_DE.UTF-8" },
            }
        )!;
}
