using System.CommandLine;
using System.Text;
using TimberFire.Bim;
using TimberFire.Reports.Text;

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
            throw new UsageException(
                $"{project} and {forces} exist already and were left as they are. Move one away to have it written again, or choose another folder with --out."
            );
        }

        // With the materials mapped, the table gets rows for the members that have become timber.
        StarterFiles starter = StarterFiles.For(path, hasProject ? project : null, parsed.GetValue(Program.Threads));

        // Excel reads a CSV as UTF-8 only if it has the byte-order mark.
        OutputFile[] files =
        [
            new(project, output => output.Write(Encoding.UTF8.GetBytes(starter.Project))),
            new(forces, output => output.Write(Encoding.UTF8.GetBytes("\ufeff" + starter.Forces))),
        ];
        OutputFiles.Write([.. files.Where(file => !File.Exists(file.Path))], [path], overwrite: false, threads: 1);
        string[] lines =
        [
            hasProject ? $"Kept {project}" : $"Wrote {project}: {starter.UnmappedMaterials} materials to map",
            hasForces ? $"Kept {forces}" : $"Wrote {forces}: a row for each of {starter.Members} timber members",
            .. starter.UnmappedMaterials > 0 && !hasProject
                ? ["If mapping turns more members into timber, delete the table and run init again to get their rows."]
                : Array.Empty<string>(),
            $"Fill them in, then: timberfire check \"{path}\" --project \"{project}\" --forces \"{forces}\"",
        ];
        Array.ForEach(lines, line => Program.Print($"{Terminal.Safe(line)}\n"));
        return Program.NothingFails;
    }
}
