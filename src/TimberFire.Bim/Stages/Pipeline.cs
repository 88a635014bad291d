using TimberFire.Bim.Buildings;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Inputs.Tables;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Loading.Analysis;
using TimberFire.Bim.Materials;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Annexes;

namespace TimberFire.Bim.Stages;

/// <summary>
/// The stages of a check up to the forces, in their order. A stage's input says what outdates it. Large values, such
/// as a building or a survey, are compared by reference, and small ones by their content.
/// </summary>
internal sealed class Pipeline
{
    private readonly Stage<FileVersion?, Project> project = new(
        (file, _) => file is null ? new() : Project.Read(file.Path)
    );

    private readonly Stage<FileVersion, ModelFile> model = new((file, _) => ModelFile.Read(file.Path));

    private readonly Stage<TableInput, ForceTable?> table = new(
        (given, _) => given.File is null ? null : ForceTable.Read(given.File.Path, given.Format)
    );

    private readonly Stage<ModelFile, Building> building = new(Building.Of);

    private readonly Stage<Building, Measurements> measurements = new((built, _) => new Measurements(built));

    private readonly Stage<RuleInput, InputAssignment> rules = new(
        (given, workers) => InputAssignment.Of(given.Building, given.Rules, workers)
    );

    private readonly Stage<MaterialInput, ValueList<ClassifiedElement>> materials = new(
        (given, workers) => ClassifiedElement.AllIn(given.Building, given.Inputs, given.Materials, workers)
    );

    private readonly Stage<SurveyInput, Survey> survey = new(
        (given, workers) => Survey.Of(given.Elements, given.Measurements, workers)
    );

    private readonly Stage<RowInput, ForceAssignment> rows = new(
        (given, _) => new ForceAssignment(given.Table, given.Survey, given.Described)
    );

    private readonly Stage<AnalysisInput, AnalysisForces> analysis = new(
        (given, _) => new AnalysisForces(given.Model.Ifc, given.Survey, given.National)
    );

    private readonly Stage<ForceInput, ForceSources> forces = new(
        (given, workers) =>
            new ForceSources(given.Rows, given.Analysis, given.Survey, given.AreaLoads, given.National, workers)
    );

    /// <summary>Files → typed values.</summary>
    public InputFiles Read(string modelPath, CheckOptions options, Workers workers)
    {
        Project read = project.For(FileVersion.OfOptional(options.ProjectPath), workers);
        options.Report(StageMessages.Reading(Path.GetFileName(modelPath)));
        ModelFile? ifc = null;
        ForceTable? stated = null;
        workers.Run(
            () => ifc = model.For(FileVersion.Of(modelPath), workers),
            () => stated = table.For(new(FileVersion.OfOptional(options.ForcesPath), read.Table), workers)
        );
        return new(ifc!, read with { Edition = options.Edition ?? read.Edition }, stated);
    }

    /// <summary>Model → building → each element's inputs → its material → members and connections.</summary>
    public RecognisedBuilding Recognise(InputFiles files, Workers workers)
    {
        Building built = building.For(files.Model, workers);
        InputAssignment inputs = rules.For(new(built, new(files.Project.Rules)), workers);
        ValueList<ClassifiedElement> classified = materials.For(new(built, inputs, files.Project.Materials), workers);
        Survey found = survey.For(new(classified, measurements.For(built, workers)), workers);
        return new(found, inputs);
    }

    /// <summary>Table, analysis model and area loads → each element's forces.</summary>
    public ForceSources FindForces(InputFiles files, RecognisedBuilding recognised, Workers workers)
    {
        (Survey found, InputAssignment inputs) = recognised;
        ValueList<string> described = new([.. files.Project.Connections.Select(connection => connection.Name)]);
        ValueList<AreaLoad?> areaLoads = new([.. inputs.Elements.Select(element => element.Values.AreaLoad)]);
        ForceAssignment fromTable = rows.For(new(files.Table, found, described), workers);
        AnalysisForces fromModel = analysis.For(new(files.Model, found, files.National), workers);
        return forces.For(new(fromTable, fromModel, found, areaLoads, files.National), workers);
    }

    private sealed record TableInput(FileVersion? File, TableFormat Format);

    private sealed record RuleInput(Building Building, ValueList<ProjectRule> Rules);

    private sealed record MaterialInput(
        Building Building,
        InputAssignment Inputs,
        IReadOnlyDictionary<string, ElementMaterial> Materials
    );

    private sealed record SurveyInput(ValueList<ClassifiedElement> Elements, Measurements Measurements);

    private sealed record RowInput(ForceTable? Table, Survey Survey, ValueList<string> Described);

    private sealed record AnalysisInput(ModelFile Model, Survey Survey, NationalValues National);

    private sealed record ForceInput(
        ForceAssignment Rows,
        AnalysisForces Analysis,
        Survey Survey,
        ValueList<AreaLoad?> AreaLoads,
        NationalValues National
    );
}

/// <param name="Project">With the edition that the options ask for.</param>
internal sealed record InputFiles(ModelFile Model, Project Project, ForceTable? Table)
{
    /// <summary>Resolved here and nowhere else, for every load combination and every rule.</summary>
    public NationalValues National { get; } = NationalValues.Resolve(Project.Factors, Project.Loads);
}

internal sealed record RecognisedBuilding(Survey Survey, InputAssignment Inputs);
