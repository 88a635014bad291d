using System.CommandLine;
using System.Text;
using TimberFire.Bim.Studies;
using TimberFire.Reports.Studies;

namespace TimberFire.Cli;

internal sealed class StudyCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description =
            "A study file, as "
            + """{"connection":"joint.json","factors":[{"key":"fastener.diameter","levels":[12,16,20]}]}."""
            + " See 'timberfire schema study'.",
    };

    private readonly Option<string> folder = new("--out")
    {
        Description =
            "Write tables as CSV and charts as SVG there. Default for design charts: NAME.charts beside the file.",
        HelpName = "DIR",
    };
    private readonly ResultArguments shown;
    private readonly SamplingArguments sampling;
    private readonly SimulationArguments simulation;

    public StudyCommand()
        : base(
            "study",
            "Vary the inputs of a connection or a wall: designed experiments and design charts.\n"
                + "Example: timberfire study sample-models/studies/taguchi-1.json"
        )
    {
        Add(file);
        shown = new(this);
        Add(folder);
        (sampling, simulation) = (new(this), new(this, isChoice: false));
        SetAction(Run);
    }

    // A study explores: that some of its runs fail is a finding, and no verdict.
    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        int? threads = ThreadsOption.Read(parsed);
        StudyResult study = StudyFile.Run(
            path,
            new()
            {
                Simulation = simulation.Read(parsed)!,
                Sampling = sampling.Read(parsed),
                Threads = threads,
                Progress = StandardStreams.SayStage,
            }
        );
        StandardStreams.Warn(study.WarningMessages);
        string? place = parsed.GetValue(folder)
            ?? (study.Chart is null ? null : OutputFiles.PathFor(path, null, ".charts"));
        OutputFile[] files = place is null
            ? []
            :
            [
                .. StudyReport
                    .Files(study)
                    .Select(one => new OutputFile(Path.Combine(place, one.Name), output =>
                        output.Write(Encoding.UTF8.GetBytes(one.Text))
                    )),
            ];
        OutputFile[] sheets = shown.Sheet(parsed, output => StudyReport.WriteSheet(study, output));
        OutputFiles.Write([.. files, .. sheets], study.Inputs.ToArray<string?>(), overwrite: true, threads);
        shown.Print(parsed, output => StudyJson.Write(study, output), () => StudyReport.Text(study));
        Array.ForEach(sheets, written => StandardStreams.Say(FileMessages.Wrote(written.Path)));
        if (place is not null)
        {
            StandardStreams.Say(FileMessages.WroteSeveral(files.Length, place));
        }

        return ExitStatus.NothingFails;
    }
}
