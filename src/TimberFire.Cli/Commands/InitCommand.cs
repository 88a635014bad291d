using System.CommandLine;
using System.Text;
using TimberFire.Bim;
using TimberFire.Messages;

namespace TimberFire.Cli;

internal sealed class InitCommand : Command
{
    private readonly Argument<string> model = new("MODEL") { Description = "An .ifc or .ifczip file." };
    private readonly Option<string> folder = new("--out")
    {
        Description = "Where to write. Default: beside the model.",
        HelpName = "DIR",
    };

    public InitCommand()
        : base(
            "init",
            "Write a starter project file and forces table. Nothing is overwritten.\nExample: timberfire init hall.ifc"
        )
    {
        Add(model);
        Add(folder);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(model);
        string project = OutputFiles.PathFor(path, parsed.GetValue(folder), ".project.json"),
            forces = OutputFiles.PathFor(path, parsed.GetValue(folder), ".forces.csv");
        (bool hasProject, bool hasForces) = (File.Exists(project), File.Exists(forces));
        if (hasProject && hasForces)
        {
            throw new UsageException(InitMessages.BothExist(project, forces));
        }

        // With the materials mapped, the table gets rows for the members that have become timber.
        StarterFiles starter = StarterFiles.For(path, hasProject ? project : null, ThreadsOption.Read(parsed));

        // Excel reads a CSV as UTF-8 only if it has the byte-order mark.
        OutputFile[] files =
        [
            new(project, output => output.Write(Encoding.UTF8.GetBytes(starter.Project))),
            new(forces, output => output.Write(Encoding.UTF8.GetBytes("\ufeff" + starter.Forces))),
        ];
        OutputFiles.Write([.. files.Where(file => !File.Exists(file.Path))], [path], overwrite: false, threads: 1);
        Message[] lines =
        [
            hasProject ? InitMessages.Kept(project) : InitMessages.WroteProject(project, starter.UnmappedMaterials),
            hasForces ? InitMessages.Kept(forces) : InitMessages.WroteForces(forces, starter.Members),
            .. starter.UnmappedMaterials > 0 && !hasProject ? [InitMessages.RunAgain] : Array.Empty<Message>(),
            InitMessages.Next(path, project, forces),
        ];
        StandardStreams.PrintLines(lines);
        return ExitStatus.NothingFails;
    }
}
