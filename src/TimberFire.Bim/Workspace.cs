using TimberFire.Bim.Buildings;
using TimberFire.Bim.Checking;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Stages;

namespace TimberFire.Bim;

/// <summary>
/// A model that is checked again and again. It keeps what each stage found, and reruns only what a changed file or
/// option outdates. The result is always that of a fresh check.
/// </summary>
public sealed class Workspace
{
    private readonly string modelPath;
    private readonly IReadOnlyList<IElementChecker> checkers;
    private readonly Pipeline stages = new();
    private readonly CheckCaches caches = new();
    private readonly Lock oneAtATime = new();

    /// <summary>Nothing is read before the first check.</summary>
    public Workspace(string modelPath)
        : this(modelPath, ElementCheckers.All) { }

    internal Workspace(string modelPath, IReadOnlyList<IElementChecker> checkers) =>
        (this.modelPath, this.checkers) = (modelPath, checkers);

    /// <summary>
    /// Checks the model with its files as they are now. Nothing is written. Earlier results stay valid, and so does
    /// the workspace after an error or a cancellation.
    /// </summary>
    /// <exception cref="InputException">The model, the forces table or the project file cannot be used.</exception>
    public CheckedModel Check(CheckOptions? options = null, CancellationToken cancellation = default)
    {
        lock (oneAtATime)
        {
            options ??= new();
            return ModelFile.Naming(modelPath, () => Check(options, new Workers(options.Threads, cancellation)));
        }
    }

    private CheckedModel Check(CheckOptions options, Workers workers)
    {
        InputFiles files = stages.Read(modelPath, options, workers);

        options.Report(StageMessages.Recognising(files.Model.Ifc.Elements.Count));
        RecognisedBuilding recognised = stages.Recognise(files, workers);
        Survey survey = recognised.Survey;

        options.Report(StageMessages.Checking(survey.Members.Count, survey.Connections.Count));
        ForceSources forces = stages.FindForces(files, recognised, workers);

        CheckContext context = new(
            survey,
            recognised.Inputs,
            forces,
            files.Project,
            files.National,
            options,
            caches,
            workers
        );
        CheckedElements found = ElementCheckers.Run(checkers, context);
        caches.StartNextCheck();
        return new(
            files.Model.Ifc,
            found.Elements,
            survey.Loose,
            ModelResults.Of(files.Model, context, found),
            workers
        );
    }
}
