using System.CommandLine;

namespace TimberFire.Cli;

/// <summary>The options of every command that prints a calculation.</summary>
internal sealed class ResultArguments
{
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object and nothing else." };

    public ResultArguments(Command command)
    {
        command.Add(json);
        command.Add(Report);
    }

    public Option<string> Report { get; } =
        new("--report")
        {
            Description = "Also write the calculation sheet, with its drawings.",
            HelpName = "FILE.html",
        };

    /// <summary>Empty without --report.</summary>
    public OutputFile[] Sheet(ParseResult parsed, Action<Stream> write) =>
        parsed.GetValue(Report) is string path ? [new(path, write)] : [];

    public void Print(ParseResult parsed, Action<Stream> writeJson, Func<string> text)
    {
        if (parsed.GetValue(json))
        {
            StandardStreams.Print(writeJson);
        }
        else
        {
            StandardStreams.Print(text());
        }
    }
}
