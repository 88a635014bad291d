using TimberFire.Bim.Inputs;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;

namespace TimberFire.Bim.Checking;

/// <summary>Checks one connection of a model.</summary>
internal sealed class ConnectionChecker(Project project, double? defaultFire, ForceSources forces, Adviser adviser)
{
    public ConnectionResult Check(FoundConnection found)
    {
        Part[] members = [.. found.Members.Select(member => member.Part)];
        int? serviceClass = members.Max(member => member.Inputs.ServiceClass ?? project.ServiceClass);
        Connection connection = found.Connection with
        {
            Edition = project.Edition,
            ServiceClass = serviceClass ?? 1,
            Factors = project.Factors,
            Fire = FireOf(found, members),
        };
        ConnectionLoads loads = new(found, forces);
        ConnectionAssessment assessment = adviser.Check(connection, loads.Loads);
        return new()
        {
            Id = found.Id,
            Name = NameOf(found),
            Storey = found.Reference.Part.Element.Storey,
            Members = [.. members.Select(member => member.Element.GlobalId)],
            Fasteners = [.. found.FastenerParts.Select(part => part.Element.GlobalId)],
            LayerElements = [.. found.Parts.Select(part => part.Element.GlobalId)],
            Placement = found.Placement,
            InputSources = MemberChecker.SourcesOf(
                found
                    .FastenerParts.Concat(found.Parts)
                    .Where(part => part.Sources.Count > 0)
                    .OrderByDescending(part => part.RequiredFire ?? defaultFire),
                project,
                defaultFire
            ),
            Connection = connection,
            Loads = loads.Loads,
            ForceSource = loads.Source,
            Forces = loads.OwnRows,
            Assessment = assessment with
            {
                Gaps = [.. found.Gaps, .. loads.Gaps, .. assessment.Gaps],
                Assumptions =
                [
                    .. found.Assumptions,
                    .. loads.Assumptions,
                    .. serviceClass is null ? [MemberChecker.DryService] : Array.Empty<string>(),
                    .. assessment.Assumptions,
                ],
            },
        };
    }

    private static string NameOf(FoundConnection found) =>
        $"{found.Reference.Part.Name} to {(found.Parts.FirstOrDefault(part => part != found.Reference.Part) ?? found.Parts[0]).Name}";

    // The strictest requirement of its parts. What shields the fasteners themselves counts; else only what shields all its members alike.
    private FireExposure FireOf(FoundConnection found, Part[] members)
    {
        FireExposure[] around = [.. members.Select(member => MemberChecker.FireOf(member, defaultFire))];
        IReadOnlyList<ElementInputs> own =
        [
            .. found
                .FastenerParts.Select(part => part.Inputs)
                .Distinct<ElementInputs>(ReferenceEqualityComparer.Instance),
        ];
        double? required = found
            .Parts.Concat(found.FastenerParts)
            .Select(part => part.RequiredFire)
            .Concat(around.Select(fire => fire.Required))
            .Max();
        return new()
        {
            Required = required > 0 ? required : null,
            ExposedFaces = Shared(own.Select(inputs => inputs.ExposedSides))
                ?? Shared(around.Select(fire => fire.ExposedFaces)),
            Protection = Shared(own.Select(inputs => inputs.Protection))
                ?? Shared(around.Select(fire => fire.Protection))
                ?? [],
            CharringRate = around.All(fire => fire.CharringRate is not null)
                ? around.Max(fire => fire.CharringRate)
                : null,
        };
    }

    private static Faces? Shared(IEnumerable<Faces?> faces) => faces.Aggregate((all, next) => all | next);

    private static IReadOnlyList<Protection>? Shared(IEnumerable<IReadOnlyList<Protection>?> boards) =>
        boards.Aggregate((all, next) => all is not null && next is not null && all.SequenceEqual(next) ? all : null);
}
