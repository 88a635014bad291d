using TimberFire.Bim.Buildings;
using TimberFire.Bim.Checking;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Inputs.Tables;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Loading.Analysis;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;

namespace TimberFire.Bim.Stages;

/// <summary>The stages of a check, in their order. Each keeps its last value, and its input says what outdates that.</summary>
internal sealed class Pipeline
{
    private readonly Stage<FileVersion?, Project> project = new();
    private readonly Stage<FileVersion, ModelFile> model = new();
    private readonly Stage<(FileVersion? File, TableFormat Format), ForceTable?> table = new();
    private readonly Stage<ModelFile, Measurements> building = new();
    private readonly Stage<(Building Building, ValueList<ProjectRule> Rules), InputAssignment> inputs = new();
    private readonly Stage<
        (Building Building, InputAssignment Inputs, Project Project),
        ValueList<ClassifiedElement>
    > materials = new();
    private readonly Stage<(ValueList<ClassifiedElement> Elements, Measurements Measurements), Survey> survey = new();
    private readonly Stage<(ForceTable? Table, Survey Survey, ValueList<string> Described), ForceAssignment> rows =
        new();
    private readonly Stage<(ModelFile File, Survey Survey, NationalValues National), AnalysisForces> analysis = new();
    private readonly Stage<ForceInputs, ForceSources> forces = new();

    /// <summary>Files → typed values.</summary>
    public InputFiles Read(string modelPath, CheckOptions options, Workers workers)
    {
        Project read = project.For(FileVersion.OfOptional(options.ProjectPath), workers, static (file, _) =>
            file is null ? new() : Project.Read(file.Path)
        );
        options.Report(StageMessages.Reading(Path.GetFileName(modelPath)));
        ModelFile? ifc = null;
        ForceTable? stated = null;
        workers.Run(
            () => ifc = model.For(FileVersion.Of(modelPath), workers, static (file, _) => ModelFile.Read(file.Path)),
            () =>
                stated = table.For(
                    (FileVersion.OfOptional(options.ForcesPath), read.Table),
                    workers,
                    static (given, _) => given.File is null ? null : ForceTable.Read(given.File.Path, given.Format)
                )
        );
        return new(ifc!, read with { Edition = options.Edition ?? read.Edition }, stated);
    }

    /// <summary>Model → building → inputs → materials → members and connections.</summary>
    public RecognisedBuilding Recognise(InputFiles files, Workers workers)
    {
        Measurements measurements = building.For(files.Model, workers, static (file, workers) =>
            new(Building.Of(file, workers))
        );
        Building built = measurements.Building;
        InputAssignment assigned = inputs.For((built, new(files.Project.Rules)), workers, static (given, workers) =>
            InputAssignment.Of(given.Building, given.Rules, workers)
        );
        ValueList<ClassifiedElement> classified = materials.For(
            (built, assigned, files.Project),
            workers,
            static (given, workers) =>
                ClassifiedElement.AllIn(given.Building, given.Inputs, given.Project.Materials, workers)
        );
        Survey found = survey.For((classified, measurements), workers, static (given, workers) =>
            Survey.Of(given.Elements, given.Measurements, workers)
        );
        return new(built, assigned, found);
    }

    /// <summary>Table, analysis model and area loads → each element's forces.</summary>
    public ForceSources FindForces(InputFiles files, RecognisedBuilding recognised, Workers workers)
    {
        Survey found = recognised.Survey;
        NationalValues national = NationalValues.Resolve(DesignFactors.Recommended, files.Project.Loads);
        ValueList<string> described = new([.. files.Project.Connections.Select(connection => connection.Name)]);
        ValueList<AreaLoad?> areaLoads = new([
            .. recognised.Inputs.Elements.Select(element => element.Values.AreaLoad),
        ]);
        ForceAssignment fromTable = rows.For((files.Table, found, described), workers, static (given, _) =>
            new(given.Table, given.Survey, given.Described)
        );
        AnalysisForces fromModel = analysis.For((files.Model, found, national), workers, static (given, _) =>
            new(given.File.Ifc, given.Survey, given.National)
        );
        return forces.For(new(fromTable, fromModel, found, areaLoads, national), workers, static (given, workers) =>
            new(given.Table, given.Analysis, given.Survey, given.AreaLoads, given.National, workers)
        );
    }

    private sealed record ForceInputs(
        ForceAssignment Table,
        AnalysisForces Analysis,
        Survey Survey,
        ValueList<AreaLoad?> AreaLoads,
        NationalValues National
    );
}

/// <param name="Project">With the edition that the options ask for.</param>
internal sealed record InputFiles(ModelFile Model, Project Project, ForceTable? Table);

internal sealed record RecognisedBuilding(Building Building, InputAssignment Inputs, Survey Survey);
