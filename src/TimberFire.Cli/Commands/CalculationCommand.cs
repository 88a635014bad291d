using System.CommandLine;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Reports.Html;
using TimberFire.Reports.Json;
using TimberFire.Reports.Text;

namespace TimberFire.Cli;

/// <summary>A command that reads one JSON file and prints its calculation.</summary>
internal abstract class CalculationCommand : Command
{
    private readonly Argument<string> file = new("FILE");

    /// <param name="kind">Of its input file.</param>
    /// <param name="example">The text of a small input file.</param>
    protected CalculationCommand(string name, string description, string kind, string example)
        : base(name, $"{description}\nExample: timberfire {name} {kind}.json, where that file holds\n{example}")
    {
        file.Description = $"In mm, kN and kN·m; 'timberfire schema {kind}' lists its keys.";
        Add(file);
        Shown = new(this);
        SetAction(parsed => Run(parsed.GetRequiredValue(file), parsed));
    }

    protected ResultArguments Shown { get; }

    protected abstract int Run(string path, ParseResult parsed);

    protected int Print(ParseResult parsed, ElementResult result) =>
        Print(parsed, [result], output => ResultsJson.Write(result, output), () => CalculationText.Of(result));

    /// <returns>The exit status.</returns>
    protected int Print(
        ParseResult parsed,
        IReadOnlyList<ElementResult> results,
        Action<Stream> writeJson,
        Func<string> text
    )
    {
        if (results.Count != 1 && parsed.GetValue(Shown.Report) is not null)
        {
            throw new UsageException(OptionMessages.SeveralSheets);
        }

        OutputFiles.WriteAndSay(
            Shown.Sheet(parsed, output => ReportHtml.Write(results[0], output)),
            parsed.GetRequiredValue(file)
        );
        Shown.Print(parsed, writeJson, text);
        return ExitStatus.Of(fails: results.Any(result => result.Outcome.Status == Status.Fail));
    }
}
