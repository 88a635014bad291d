using System.Text.RegularExpressions;

namespace TimberFire.EndToEnd.Tests;

public class ManualTests
{
    private static readonly string[] Pages =
    [
        .. Directory.GetFiles(Places.Root, "*.md"),
        .. Directory.GetFiles(Path.Combine(Places.Root, "docs"), "*.md"),
        Places.Sample("README.md"),
    ];

    /// <summary>On a line of their own, or between backticks.</summary>
    private static IEnumerable<string> Commands(string program) =>
        Pages
            .SelectMany(page =>
                Regex.Matches(
                    File.ReadAllText(page).Replace("dotnet run --project src/TimberFire.Cli -- ", "timberfire "),
                    $@"(?:^|`){program} ([^`\r\n]+)",
                    RegexOptions.Multiline
                )
            )
            .Select(match => match.Groups[1].Value)
            .Distinct()
            .Order(StringComparer.Ordinal);

    private static bool HasPlaceholder(string command) => Regex.IsMatch(command, @"\b(MODEL|FILE|KIND)\b|^\w+$");

    private static IEnumerable<string> WholeCommands() =>
        Commands("timberfire").Where(command => !HasPlaceholder(command));

    private static string Anchor(Match heading) =>
        Regex.Replace(heading.Groups[1].Value.Trim().ToLowerInvariant(), @"[^\w\- ]", "").Replace(' ', '-');

    [TestCaseSource(nameof(WholeCommands))]
    public void TheCommandRuns(string command)
    {
        using var scratch = new Scratch();
        string[] words =
        [
            .. command.Split(' ').Select(word => Regex.IsMatch(word, "^out($|/)") ? scratch[word] : word),
        ];
        Assert.That(Cli.Program.Commands().Parse(words).Errors, Is.Empty);

        var simulates = words[0] is "fire" or "reliability" or "study" or "stress" || words.Contains("simulation");
        string[] reduced =
            words[0] == "stress" ? [.. words[..2], "--at", "5", "--deck-only", "--out", scratch.Folder] : words;
        var run = Shell.TimberFire(
            simulates && !reduced.Contains("--resolution") ? [.. reduced, "--resolution", "draft"] : reduced
        );
        Assert.That((run.Exit, run.Errors.Contains("warning")), Is.AnyOf((0, false), (1, false)), run.Errors);
    }

    [Test]
    public void EveryCommandAndOptionThatIsNamedExistsAndNoneIsLeftOut()
    {
        var root = Cli.Program.Commands();
        foreach (var words in Commands("timberfire").Where(HasPlaceholder).Select(command => command.Split(' ')))
        {
            Assert.That(
                root.Subcommands.Single(command => command.Name == words[0]).Options.Select(option => option.Name),
                Is.SupersetOf(words.Where(word => word.StartsWith('-')))
            );
        }

        var manual = string.Concat(Pages.Select(File.ReadAllText));
        Assert.That(
            root.Subcommands.Select(command => $"`{command.Name} "),
            Has.All.Matches<string>(File.ReadAllText(Path.Combine(Places.Root, "docs", "checking.md")).Contains)
        );
        Assert.That(
            root.Subcommands.SelectMany(command => command.Options).Select(option => option.Name),
            Has.All.Matches<string>(manual.Contains)
        );
    }

    [Test]
    public void EveryProjectAndBenchmarkThatIsNamedExists()
    {
        var commands = string.Join('\n', Commands("dotnet"));
        var benchmarks = File.ReadAllText(Path.Combine(Places.Root, "tests", "TimberFire.Benchmarks", "Program.cs"));
        Assert.That(
            Regex
                .Matches(commands, @"(src|tests|sample-models)/\S+")
                .Select(match => Path.Combine(Places.Root, match.Value)),
            Is.Not.Empty.And.All.Exist
        );
        Assert.That(
            Regex.Matches(commands, @"Benchmarks -- ([a-z-]+)").Select(match => $"\"{match.Groups[1].Value}\""),
            Is.Not.Empty.And.All.Matches<string>(benchmarks.Contains)
        );
    }

    [Test]
    public void NoLinkIsDeadAndTheReadmeLeadsToEveryPage()
    {
        var links = (
            from page in Pages
            from Match link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
            select (
                Page: page,
                Target: link.Groups[1].Length == 0
                    ? page
                    : Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)!),
                Anchor: link.Groups[2].Value
            )
        ).ToList();
        bool Leads(string target, string anchor) =>
            Path.Exists(target)
            && (
                anchor.Length == 0
                || Regex
                    .Matches(File.ReadAllText(target), "^#+ (.*)$", RegexOptions.Multiline)
                    .Select(Anchor)
                    .Contains(anchor)
            );

        var readme = Path.Combine(Places.Root, "README.md");
        Assert.That(links.Where(link => !Leads(link.Target, link.Anchor)), Is.Empty);
        Assert.That(
            Pages.Except(links.Where(link => link.Page == readme).Select(link => link.Target)),
            Is.EqualTo([readme])
        );
    }

    [Test]
    public void TheNoticesListEveryLibraryShipped()
    {
        var shipped = Shell.Json(Path.Combine(AppContext.BaseDirectory, "timberfire.deps.json"))["libraries"]!
            .AsObject()
            .Where(library => (string?)library.Value!["type"] == "package")
            .Select(library => library.Key);
        var three = Shell.Json(Path.Combine(Places.Root, "src", "TimberFire.Reports", "Page", "package.json"))[
            "dependencies"
        ]!["three"];
        var listed = Regex.Matches(
            File.ReadAllText(Path.Combine(Places.Root, "THIRD-PARTY-NOTICES.md")),
            @"^\| \[(.+?)\].*? \| (\S+) \|",
            RegexOptions.Multiline
        );
        Assert.That(
            listed.Select(row => $"{row.Groups[1]}/{row.Groups[2]}"),
            Is.EquivalentTo(shipped.Append($"three/{three}"))
        );
    }
}
