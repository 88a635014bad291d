using System.CommandLine;
using TimberFire.Bim;
using TimberFire.Bim.Inputs;
using TimberFire.Design.Checks;
using TimberFire.Reports;
using TimberFire.Reports.Bcf;
using TimberFire.Reports.Html;
using TimberFire.Reports.Json;
using TimberFire.Reports.Text;
using TimberFire.Reports.Workbook;

namespace TimberFire.Cli;

internal sealed class CheckCommand : Command
{
    private static readonly Format[] Formats =
    [
        new("ifc", ".checked.ifc", (model, output) => model.WriteIfc(output)),
        new("json", ".results.json", (model, output) => ResultsJson.Write(model.Result, output)),
        new("html", ".report.html", ReportHtml.Write) { ShowsValues = true },
        new("xlsx", ".results.xlsx", (model, output) => ResultsWorkbook.Write(model.Result, output)),
        new("bcf", ".bcf", BcfArchive.Write),
        new("overlay", ".overlay.ifc", (model, output) => model.WriteOverlay(output, Palette.Utilization.ColourOf)),
        new("forces", ".found-forces.csv", (model, output) => ForcesCsv.Write(model.Result, output)),
    ];

    private readonly Argument<string> model = new("MODEL")
    {
        Description = "An .ifc or .ifczip file. It is never changed.",
    };
    private readonly Option<string> forces = new("--forces")
    {
        Description =
            "Design forces in kN and kN·m, CSV or XLSX, with the columns element, combination, duration, "
            + "position, N, Vy, Vz, Mt, My, Mz. 'timberfire init' writes one to fill in.",
        HelpName = "FILE",
    };
    private readonly Option<string> project = new("--project")
    {
        Description = "A project file: materials, rules and factors.",
        HelpName = "FILE",
    };
    private readonly Option<string> fire = new("--fire")
    {
        Description = "The rating required of elements that state none.",
        HelpName = "R60",
    };
    private readonly EditionOption code = new();
    private readonly Option<string> formats = new("--formats")
    {
        Description = "The files to write.",
        HelpName = string.Join(',', Formats.Select(format => format.Name)),
        DefaultValueFactory = _ => "ifc,json,html",
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "Where to write. Default: beside the model.",
        HelpName = "DIR",
    };
    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Exit with 1 also if anything is incomplete.",
    };
    private readonly SimulationArguments simulation;
    private readonly SamplingArguments sampling;

    public CheckCommand()
        : base(
            "check",
            "Check a whole IFC model and write the results back.\n"
                + "Example: timberfire check hall.ifc --forces forces.csv --fire R30"
        )
    {
        Add(model);
        Array.ForEach<Option>([forces, project, fire, code, formats, folder, strict], Add);
        simulation = new(this);
        sampling = new(this, isChoice: true);
        SetAction(Run);
    }

    private static Format FormatNamed(string name) =>
        Array.Find(Formats, format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException(
            OptionMessages.NoFormat(name, string.Join(", ", Formats.Select(format => format.Name)))
        );

    private int Run(ParseResult parsed)
    {
        Format[] chosen =
        [
            .. parsed
                .GetRequiredValue(formats)
                .Split(',', StringSplitOptions.TrimEntries)
                .Select(FormatNamed)
                .Distinct(),
        ];
        string path = parsed.GetRequiredValue(model);
        CheckOptions options = new()
        {
            ForcesPath = parsed.GetValue(forces),
            ProjectPath = parsed.GetValue(project),
            DefaultFire =
                parsed.GetValue(fire) is not string rating ? null
                : FireRating.TryParse(rating, out double minutes) ? minutes
                : throw new UsageException(OptionMessages.NoRating(rating)),
            Edition = code.Read(parsed),
            Simulation = simulation.Read(parsed),
            Reliability = sampling.ReadChoice(parsed, simulation.Read(parsed)),
            KeepsValues = chosen.Any(format => format.ShowsValues),
            Threads = ThreadsOption.Read(parsed),
            Progress = StandardStreams.SayStage,
        };
        CheckedModel checkedModel = CheckedModel.Check(path, options);
        StandardStreams.Warn(checkedModel.Result.WarningMessages);
        options.Progress("Writing");
        OutputFile[] files =
        [
            .. chosen.Select(format => new OutputFile(
                OutputFiles.PathFor(path, parsed.GetValue(folder), format.Suffix),
                output => format.Write(checkedModel, output)
            )),
        ];
        Lazy<string> summary = new(() => SummaryText.Of(checkedModel.Result));
        if (options.Threads != 1)
        {
            // The writers leave time while they wait for the disk.
            _ = Task.Run(() => summary.Value);
        }

        OutputFiles.Write(files, [path, options.ForcesPath, options.ProjectPath], overwrite: true, options.Threads);
        StandardStreams.Print($"{summary.Value}\n");
        StandardStreams.PrintLines(files.Select(file => FileMessages.Wrote(file.Path)));

        Status worst = checkedModel
            .Result.Elements.Select(element => element.Outcome.Status)
            .Append(checkedModel.Result.LooseFasteners.Count > 0 ? Status.Incomplete : Status.Pass)
            .Max();
        return ExitStatus.Of(fails: worst == Status.Fail || (worst == Status.Incomplete && parsed.GetValue(strict)));
    }

    private sealed record Format(string Name, string Suffix, Action<CheckedModel, Stream> Write)
    {
        /// <summary>It prints the values of each check, which take memory to keep.</summary>
        public bool ShowsValues { get; init; }
    }
}
