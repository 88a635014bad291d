using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Turns connections into contacts. Those that share a plate form one hub, with whatever the plate touches.</summary>
internal static class Hubs
{
    public static IEnumerable<Contact> Contacts(
        IReadOnlyList<FoundConnection> connections,
        Surroundings around,
        Workers workers
    )
    {
        Partition<FoundConnection> hubs = new();
        Dictionary<Part, FoundConnection> firstOn = [];
        foreach (FoundConnection connection in connections)
        {
            foreach (Part plate in PlatesOf(connection, around))
            {
                firstOn.TryAdd(plate, connection);
                hubs.Join(firstOn[plate], connection);
            }
        }

        return workers
            .Map(connections.GroupBy(connection => hubs[connection]).ToArray(), (hub, _) => Of([.. hub], around))
            .SelectMany(contacts => contacts);
    }

    private static IEnumerable<Part> PlatesOf(FoundConnection connection, Surroundings around) =>
        connection.Parts.Where(part =>
            around.BarOf(part) is null
            && part.Element.Kind is ElementKind.Plate or ElementKind.Accessory or ElementKind.Proxy
        );

    private static List<Contact> Of(FoundConnection[] hub, Surroundings around)
    {
        Vec3 first = hub[0].Placement.Origin,
            centre =
                first
                + (
                    hub.Aggregate(default(Vec3), (sum, connection) => sum + (connection.Placement.Origin - first))
                    / hub.Length
                );
        Part[] plates = [.. hub.SelectMany(connection => PlatesOf(connection, around)).Distinct()];
        (Part Part, FoundConnection? Connection)[] parties =
        [
            .. hub.SelectMany(connection =>
                    connection.Parts.Except(plates).Select(part => (part, (FoundConnection?)connection))
                )
                .Concat(
                    plates
                        .SelectMany(plate => Touched(plate, centre, around))
                        .Select(part => (part, (FoundConnection?)null))
                )
                .DistinctBy(party => party.part),
        ];
        (Part carrier, FoundConnection? inCarrier) = parties
            .OrderByDescending(party => Rank(party.Part, party.Connection, centre, around))
            .ThenBy(party => party.Connection is null)
            .ThenByDescending(party => party.Part.Geometry?.Section.Area ?? 0)
            .First();
        Bar? on = around.BarOf(carrier);
        bool arePeers = on is { IsUpright: false } && on.EndsNear(on.Along(centre));

        // Twin ties or posts share what is fastened between them.
        bool isCrossed = on is not null && parties.Any(party => around.BarOf(party.Part)?.IsParallelTo(on) == false);
        (Part Part, FoundConnection? Connection)[] carriers = Array.FindAll(parties, party =>
            party.Part == carrier
            || (isCrossed && party.Connection is not null && IsBeside(around.BarOf(party.Part), on!))
        );
        List<Contact> contacts = [];
        foreach (
            (Part part, FoundConnection? connection) in parties
                .Except(carriers)
                .Where(party => (party.Connection ?? inCarrier) is not null)
        )
        {
            // Bolts that only hold two long members together pass no known load.
            if (
                around.BarOf(part) is not Bar bar
                || (
                    on is not null
                    && bar.IsParallelTo(on)
                    && !(bar.EndsNear(bar.Along(centre)) && on.EndsNear(on.Along(centre)))
                )
            )
            {
                continue;
            }

            foreach ((Part holder, FoundConnection? inHolder) in carriers)
            {
                contacts.Add(Fastened(bar, connection, holder, around.BarOf(holder), inHolder));
                contacts.AddRange(
                    arePeers && !bar.IsUpright ? [Fastened(around.BarOf(holder)!, inHolder, part, bar, connection)] : []
                );
            }
        }

        return contacts;

        // The hinge is the carried bar's own group of fasteners, unless the two are peers that meet halfway.
        Contact Fastened(Bar bar, FoundConnection? own, Part other, Bar? otherBar, FoundConnection? others)
        {
            Vec3 point = arePeers && !bar.IsUpright ? centre : own?.Placement.Origin ?? centre;

            // A beam that passes beside a post loads it off its centre.
            point +=
                otherBar is { IsUpright: true } && !bar.IsUpright
                    ? bar.Sideways * (bar.At(0) - point).Dot(bar.Sideways)
                    : default;
            return new(bar, other, SupportKind.Fastened, point, bar.Plumb(point))
            {
                On = otherBar,
                Connection = own,
                CarrierConnection = others,
                IsDoubtful = arePeers && !bar.IsUpright,
            };
        }
    }

    // Side by side, and not end to end.
    private static bool IsBeside(Bar? bar, Bar other) =>
        bar is not null
        && bar.IsParallelTo(other)
        && Math.Abs(other.Along(bar.At(bar.Length / 2)) - (other.Length / 2)) < Math.Max(bar.Length, other.Length) / 2;

    // What is most likely to carry the others.
    private static int Rank(Part part, FoundConnection? connection, Vec3 centre, Surroundings around) =>
        around.BarOf(part) switch
        {
            null => 3,
            { IsUpright: true } post => connection is not null
            && Math.Abs(post.Along(centre) - post.Foot) <= Math.Min(post.Length / 2, 2 * post.JointSize)
                ? 0
                : 4,
            Bar bar => bar.EndsNear(bar.Along(centre)) && connection is not null ? 1 : 2,
        };

    // Rays from the plate's middle to its corners leave it there; what they enter next, it touches.
    private static IEnumerable<Part> Touched(Part plate, Vec3 centre, Surroundings around)
    {
        Box bounds = plate.Body!.Bounds;
        Vec3[] corners =
        [
            .. plate
                .Body.Pieces()
                .Where(piece => !piece.IsCut)
                .SelectMany(piece => piece.ToMesh()?.Points.ToArray() ?? [])
                .Where(corner => corner != bounds.Centre)
                .Take(64),
        ];
        return around
            .Within(bounds.Grown(Touches.Slack))
            .Where(part =>
                part != plate
                && (part.Element.Kind != ElementKind.Slab || part.Body!.Bounds.Max.Z <= centre.Z)
                && corners.Any(corner =>
                    part.Body!.Cast(corner, (corner - bounds.Centre).Unit)
                        .Intersect(Intervals.Between(-5, Touches.Slack))
                        .Count > 0
                )
            );
    }
}
