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
    public IReadOnlyDictionary<string, Message> SourcesOf(IReadOnlyList<Part> parts)
    {
        if (
            Project.ServiceClass is null
            && Options.DefaultFire is null
            && parts.All(part => AssignedTo(part).Sources.Count == 0)
        )
        {
            return ReadOnlyDictionary<string, Message>.Empty;
        }

        Dictionary<string, Message> sources = parts
            .SelectMany(part => AssignedTo(part).Sources)
            .DistinctBy(source => source.Key)
            .ToDictionary();
        if (Project.ServiceClass is not null)
        {
            sources.TryAdd("serviceClass", SourceMessages.ProjectFile);
        }

        if (Options.DefaultFire is not null)
        {
            sources.TryAdd("fire", SourceMessages.DefaultRating);
        }

        return sources;
    }
}
