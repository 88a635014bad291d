using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>
/// Turns connections into contacts. Those that share a plate form one node, with whatever the plate touches.
/// </summary>
internal static class ConnectionNodes
{
    /// <summary>Fasteners within so many joint sizes of a post's foot hold the post up, as in a tall shoe.</summary>
    private const double FootJoints = 2;

    /// <summary>Enough for any plate's outline; a finely meshed one would only cost time.</summary>
    private const int MostCorners = 64;

    /// <summary>In mm. A plate may be modelled this far into what it touches.</summary>
    private const double Overlap = 5;

    /// <summary>Of the parts at a node, the one that comes last here carries the others.</summary>
    private enum CarrierRank
    {
        /// <summary>It stands on whatever its foot is fastened to.</summary>
        PostAtFoot,

        /// <summary>It hangs on whatever its end is fastened to.</summary>
        BeamAtEnd,

        /// <summary>It passes the node, or only touches a plate.</summary>
        Beam,

        /// <summary>Steel, concrete or a wall, which is taken to stand by itself.</summary>
        NotTimber,

        /// <summary>It takes the load straight down, and no load may bypass the timber.</summary>
        Post,
    }

    public static IEnumerable<Contact> Contacts(
        IReadOnlyList<FoundConnection> connections,
        Surroundings surroundings,
        Workers workers
    )
    {
        DisjointSets<FoundConnection> nodes = new();
        Dictionary<Part, FoundConnection> firstOn = [];
        foreach (FoundConnection connection in connections)
        {
            foreach (Part plate in PlatesOf(connection, surroundings))
            {
                firstOn.TryAdd(plate, connection);
                nodes.Join(firstOn[plate], connection);
            }
        }

        return workers
            .Map(connections.GroupBy(connection => nodes[connection]).ToArray(), (node, _) =>
                Of([.. node], surroundings)
            )
            .SelectMany(contacts => contacts);
    }

    private static IEnumerable<Part> PlatesOf(FoundConnection connection, Surroundings surroundings) =>
        connection.Parts.Where(part =>
            surroundings.BarOf(part) is null
            && part.Element.Kind is ElementKind.Plate or ElementKind.Accessory or ElementKind.Proxy
        );

    private static List<Contact> Of(FoundConnection[] node, Surroundings surroundings)
    {
        Vec3 first = node[0].Placement.Origin,
            centre =
                first
                + (
                    node.Aggregate(default(Vec3), (sum, connection) => sum + (connection.Placement.Origin - first))
                    / node.Length
                );
        Part[] plates = [.. node.SelectMany(connection => PlatesOf(connection, surroundings)).Distinct()];
        (Part Part, FoundConnection? Connection)[] parties =
        [
            .. node.SelectMany(connection =>
                    connection.Parts.Except(plates).Select(part => (part, (FoundConnection?)connection))
                )
                .Concat(
                    plates
                        .SelectMany(plate => Touched(plate, centre, surroundings))
                        .Select(part => (part, (FoundConnection?)null))
                )
                .DistinctBy(party => party.part),
        ];
        (Part carrier, FoundConnection? inCarrier) = parties
            .OrderByDescending(party => Rank(party.Part, party.Connection, centre, surroundings))
            .ThenBy(party => party.Connection is null)
            .ThenByDescending(party => party.Part.Geometry?.Section.Area ?? 0)
            .First();
        Bar? on = surroundings.BarOf(carrier);
        bool arePeers = on is { IsUpright: false } && on.EndsNear(on.Along(centre));

        // Twin ties or posts share what is fastened between them.
        bool isCrossed =
            on is not null && parties.Any(party => surroundings.BarOf(party.Part)?.IsParallelTo(on) == false);
        (Part Part, FoundConnection? Connection)[] carriers = Array.FindAll(parties, party =>
            party.Part == carrier
            || (isCrossed && party.Connection is not null && IsBeside(surroundings.BarOf(party.Part), on!))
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
                surroundings.BarOf(part) is not Bar bar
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
                contacts.Add(Fastened(bar, connection, holder, surroundings.BarOf(holder), inHolder));
                contacts.AddRange(
                    arePeers && !bar.IsUpright
                        ? [Fastened(surroundings.BarOf(holder)!, inHolder, part, bar, connection)]
                        : []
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

    private static CarrierRank Rank(Part part, FoundConnection? connection, Vec3 centre, Surroundings surroundings) =>
        surroundings.BarOf(part) switch
        {
            null => CarrierRank.NotTimber,
            { IsUpright: true } post => connection is not null
            && Math.Abs(post.Along(centre) - post.Foot) <= Math.Min(post.Length / 2, FootJoints * post.JointSize)
                ? CarrierRank.PostAtFoot
                : CarrierRank.Post,
            Bar bar => bar.EndsNear(bar.Along(centre)) && connection is not null
                ? CarrierRank.BeamAtEnd
                : CarrierRank.Beam,
        };

    // Rays from the plate's middle to its corners leave it there; what they enter next, it touches.
    private static IEnumerable<Part> Touched(Part plate, Vec3 centre, Surroundings surroundings)
    {
        Box bounds = plate.Body!.Bounds;
        Vec3[] corners =
        [
            .. plate
                .Body.Pieces()
                .Where(piece => !piece.IsCut)
                .SelectMany(piece => piece.ToMesh()?.Points.ToArray() ?? [])
                .Where(corner => corner != bounds.Centre)
                .Take(MostCorners),
        ];
        return surroundings
            .Within(bounds.Grown(ContactFinder.Tolerance))
            .Where(part =>
                part != plate
                && (part.Element.Kind != ElementKind.Slab || part.Body!.Bounds.Max.Z <= centre.Z)
                && corners.Any(corner =>
                    part.Body!.Cast(corner, (corner - bounds.Centre).Unit)
                        .Intersect(Intervals.Between(-Overlap, ContactFinder.Tolerance))
                        .Count > 0
                )
            );
    }
}
