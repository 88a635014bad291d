using TimberFire.Bim.Checking;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Inputs.Tables;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Bim.Scenes;
using TimberFire.Bim.WriteBack;
using TimberFire.Ifc;
using static System.FormattableString;

namespace TimberFire.Bim;

/// <summary>An IFC model with the results of its timber members and connections.</summary>
public sealed class CheckedModel
{
    private readonly IfcModel model;
    private readonly Survey survey;
    private readonly Lazy<Scene> scene;

    private CheckedModel(IfcModel model, Survey survey, Workers workers, ModelResult result) =>
        (this.model, this.survey, Result, scene) = (model, survey, result, new(() => Scene.Of(model, survey, workers)));

    public ModelResult Result { get; }

    /// <summary>The model's surfaces, made when first asked for.</summary>
    public Scene Scene => scene.Value;

    /// <summary>Reads a model and checks it. Nothing is written.</summary>
    /// <exception cref="InputException">The model, the forces table or the project file cannot be used.</exception>
    public static CheckedModel Check(
        string modelPath,
        CheckOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new();
        Workers workers = new(options.Threads, cancellation);
        Project project = options.ProjectPath is null ? new() : Project.Read(options.ProjectPath);
        project = project with { Edition = options.Edition ?? project.Edition };
        ForceTable? table = null;
        IfcModel model = null!;
        options.Progress?.Invoke($"Reading {Path.GetFileName(modelPath)}");
        workers.Run(
            () => model = Read(modelPath),
            () => table = options.ForcesPath is null ? null : ForceTable.Read(options.ForcesPath, project.Table)
        );

        options.Progress?.Invoke(Invariant($"Finding timber and fasteners among {model.Elements.Count} elements"));
        Survey survey = Naming(modelPath, () => new Survey(model, project, workers));

        options.Progress?.Invoke(
            Invariant($"Checking {survey.Members.Count} members and {survey.Connections.Count} connections")
        );
        List<string> warnings =
        [
            .. model.Warnings.Select(warning => $"{modelPath}: {warning}"),
            .. ProjectWarnings(project, survey).Select(warning => $"{options.ProjectPath}: {warning}"),
        ];
        ForceSources forces = Naming(modelPath, () =>
            new ForceSources(
                new(table, survey, project.Connections, warnings),
                new(model, survey, project.Loads, warnings),
                survey,
                project,
                workers
            )
        );
        Adviser adviser = new(options.KeepsValues, ambientOnly: options.Simulation is not null);
        ConnectionChecker connectionChecker = new(project, options.DefaultFire, forces, adviser);
        ConnectionResult[] connections = workers.Map(survey.Connections, (found, _) => connectionChecker.Check(found));
        connections = Simulated.SimulatedConnections.Rate(connections, survey, options, warnings, cancellation);
        connections = Reliability.SampledConnections.Add(connections, survey, options, warnings, cancellation);

        (ConnectionResult Result, Part[] Members)[] described =
        [
            .. project.Connections.Select(
                new DescribedChecker(
                    project,
                    options,
                    survey,
                    forces,
                    new(options.KeepsValues, ambientOnly: false)
                ).Check
            ),
        ];
        Dictionary<Part, List<FastenerPath>> fasteners = survey.FastenersByMember();
        ILookup<Part, double?> joints = survey
            .Connections.Zip(connections)
            .SelectMany(pair => pair.First.Members.Select(member => (member.Part, pair.Second.Assessment.Utilization)))
            .Concat(
                described.SelectMany(joint =>
                    joint.Members.Select(member => (Part: member, joint.Result.Assessment.Utilization))
                )
            )
            .ToLookup(entry => entry.Part, entry => entry.Utilization);
        MemberChecker memberChecker = new(project, options.DefaultFire, adviser);
        return new(
            model,
            survey,
            workers,
            new()
            {
                Model = Path.GetFileName(modelPath),
                Schema = model.Schema,
                ProjectId = model.ProjectId,
                Exported = model.Timestamp,
                Code = project.Edition.Id,
                Members = workers.Map(survey.Members, (part, _) =>
                    memberChecker.Check(part, forces.Of(part), fasteners[part]) with
                    {
                        ConnectionUtilization = joints[part].Max(),
                    }
                ),
                Connections = [.. connections, .. described.Select(joint => joint.Result)],
                LooseFasteners = [.. survey.Loose.Select(entry => entry.Report)],
                LeftOut = survey.LeftOut(),
                Warnings = warnings,
                Balance = forces.Balance,
            }
        );
    }

    /// <summary>Writes the model with the results in property sets of their own, in place of any earlier ones.</summary>
    public void WriteIfc(Stream output) =>
        model.Write(output, ResultProperties.Of(survey, Result), ResultProperties.SetNames);

    /// <summary>Writes a light model of coloured members and connection markers, with their results, to lay over the original.</summary>
    /// <param name="colourOf">Gives 0xRRGGBB.</param>
    public void WriteOverlay(Stream output, Func<ElementResult, int> colourOf) =>
        model.WriteOverlay(output, Overlay.Of(Result, colourOf));

    internal static IfcModel Read(string path) => Naming(path, () => InputFile.Read(path, IfcModel.Read));

    /// <summary>Puts the file's name before what is wrong with a model.</summary>
    internal static T Naming<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (IfcException error)
        {
            throw new InputException(path, error.Message);
        }
    }

    private static IEnumerable<string> ProjectWarnings(Project project, Survey survey)
    {
        HashSet<string> materials = new(
            project.Materials.Count == 0
                ? []
                : survey.Parts.SelectMany(part => part.MaterialNames).Select(name => name.Trim()),
            StringComparer.OrdinalIgnoreCase
        );
        return project
            .Materials.Keys.Where(name => !materials.Contains(name))
            .Select(name => $"the model has no material '{name}'.{Spelling.Suggest(name, materials)}")
            .Concat(project.Rules.Where(rule => !rule.IsUsed).Select(rule => $"{rule.Path} selects nothing."));
    }
}
