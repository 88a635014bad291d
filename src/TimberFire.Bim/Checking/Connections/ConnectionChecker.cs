using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Reliability;
using TimberFire.Bim.Results;
using TimberFire.Bim.Simulated;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

/// <summary>
/// Checks the connections whose fasteners are in the model, by the code's rules or, in fire, by simulation.
/// </summary>
internal sealed class ConnectionChecker : IElementChecker
{
    public CheckedElements CheckAll(CheckContext context, IReadOnlyList<CheckedElement> earlier)
    {
        IReadOnlyList<FoundConnection> found = context.Survey.Connections;
        List<Message> warnings = [];
        ConnectionResult[] results = context.Workers.Map(found, (connection, _) => Check(context, connection));
        results = SimulatedConnections.Rate(results, context, warnings);
        results = SampledConnections.Add(results, context, warnings);
        return new([.. results.Zip(found, Tied)], warnings);
    }

    private static CheckedConnection Tied(ConnectionResult result, FoundConnection found) =>
        new(result, found.Members.Select(member => member.Part), found.FastenerParts, found.Parts);

    private static ConnectionResult Check(CheckContext context, FoundConnection found)
    {
        Part[] members = [.. found.Members.Select(member => member.Part)];
        int? serviceClass = members.Max(context.ServiceClassOf);
        Connection connection = found.Connection with
        {
            Edition = context.Project.Edition,
            ServiceClass = serviceClass ?? 1,
            National = context.National,
            Fire = FireOf(context, found, members),
        };
        ConnectionLoads loads = new(found, context.Forces);
        ConnectionAssessment assessment = context.Assessments.Of(
            new(connection, loads.Loads),
            ambientOnly: context.Options.Simulation is not null
        );
        Message[] climate = serviceClass is null ? [CheckingMessages.DryService] : [];
        return new()
        {
            Id = found.Id,
            Name = NameOf(found),
            Storey = found.Reference.Part.Element.Storey,
            Members = [.. members.Select(member => member.Element.GlobalId)],
            Fasteners = [.. found.FastenerParts.Select(part => part.Element.GlobalId)],
            LayerElements = [.. found.Parts.Select(part => part.Element.GlobalId)],
            Placement = found.Placement,
            InputSourceMessages = SourcesOf(context, found),
            Connection = connection,
            Loads = loads.Loads,
            ForceSource = loads.Source,
            Forces = loads.OwnRows,
            Assessment = assessment with
            {
                Gaps = [.. found.Gaps, .. loads.Gaps, .. assessment.Gaps],
                AssumptionMessages =
                [
                    .. found.Assumptions,
                    .. loads.Assumptions,
                    .. climate,
                    .. assessment.AssumptionMessages,
                ],
            },
        };
    }

    // A name is no message: tables and viewers refer to it, so it is the same in every language.
    private static string NameOf(FoundConnection found)
    {
        Part own = found.Reference.Part;
        Part other = found.Parts.FirstOrDefault(part => part != own) ?? own;
        return $"{own.Name} to {other.Name}";
    }

    // The part with the strictest rating goes first, since that rating is the connection's.
    private static IReadOnlyDictionary<string, Message> SourcesOf(CheckContext context, FoundConnection found)
    {
        IEnumerable<Part> withInputs = found
            .FastenerParts.Concat(found.Parts)
            .Where(part => context.AssignedTo(part).Sources.Count > 0);
        return context.SourcesOf([.. withInputs.OrderByDescending(context.RatingOf)]);
    }

    // The strictest requirement of its parts. What shields the fasteners themselves counts; else only what shields all
    // its members alike.
    private static FireExposure FireOf(CheckContext context, FoundConnection found, Part[] members)
    {
        FireExposure[] around = Array.ConvertAll(members, context.FireOf);
        ElementInputs[] own =
        [
            .. found.FastenerParts.Select(context.InputsOf).Distinct<ElementInputs>(ReferenceEqualityComparer.Instance),
        ];
        double? required = found
            .Parts.Concat(found.FastenerParts)
            .Select(part => context.AssignedTo(part).RequiredFire)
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
