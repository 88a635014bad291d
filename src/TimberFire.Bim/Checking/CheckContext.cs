using System.Collections.ObjectModel;
using TimberFire.Bim.Buildings;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Annexes;
using TimberFire.Design.Fire;
using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

/// <summary>What the earlier stages found, as every checker is handed it.</summary>
internal sealed record CheckContext(
    Survey Survey,
    InputAssignment Inputs,
    ForceSources Forces,
    Project Project,
    NationalValues National,
    CheckOptions Options,
    CheckCaches Caches,
    Workers Workers
)
{
    private readonly IReadOnlyDictionary<string, Message> projectWideSources = ProjectWideSources(Project, Options);

    public Assessments Assessments { get; } = new(Caches, Options.KeepsValues);

    public ElementInputs InputsOf(Part part) => AssignedTo(part).Values;

    public AssignedInputs AssignedTo(Part part) => Inputs.Elements[part.Order];

    /// <summary>Null where neither the element nor the project states one.</summary>
    public int? ServiceClassOf(Part part) => InputsOf(part).ServiceClass ?? Project.ServiceClass;

    /// <summary>Minutes; zero or null where nothing is required.</summary>
    public double? RatingOf(Part part) => AssignedTo(part).RequiredFire ?? Options.DefaultFire;

    public FireExposure FireOf(Part part)
    {
        ElementInputs inputs = InputsOf(part);
        return new()
        {
            Required = RatingOf(part) is double minutes and > 0 ? minutes : null,
            ExposedFaces = inputs.ExposedSides,
            Protection = inputs.Protection ?? [],
            CharringRate = inputs.CharringRate,
        };
    }

    /// <summary>Where the inputs of some parts came from; the first part that has one counts.</summary>
    public IReadOnlyDictionary<string, Message> SourcesOf(params ReadOnlySpan<Part> parts)
    {
        Dictionary<string, Message>? sources = null;
        foreach (Part part in parts)
        {
            if (AssignedTo(part).Sources is { Count: > 0 } own)
            {
                AddMissing(sources ??= [], own);
            }
        }

        return sources is null ? projectWideSources : AddMissing(sources, projectWideSources);
    }

    private static Dictionary<string, Message> AddMissing(
        Dictionary<string, Message> sources,
        IReadOnlyDictionary<string, Message> more
    )
    {
        foreach ((string key, Message source) in more)
        {
            sources.TryAdd(key, source);
        }

        return sources;
    }

    private static ReadOnlyDictionary<string, Message> ProjectWideSources(Project project, CheckOptions options)
    {
        Dictionary<string, Message> sources = [];
        if (project.ServiceClass is not null)
        {
            sources["serviceClass"] = SourceMessages.ProjectFile;
        }

        if (options.DefaultFire is not null)
        {
            sources["fire"] = SourceMessages.DefaultRating;
        }

        return sources.AsReadOnly();
    }
}
