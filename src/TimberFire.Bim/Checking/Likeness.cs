using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;

namespace TimberFire.Bim.Checking;

/// <summary>Tells whether two elements and their loads are the same in every way. Records compare their lists by reference, so these compare the items.</summary>
internal static class Likeness
{
    public static EqualityComparer<(Member, IReadOnlyList<Forces>)> OfMembers { get; } =
        Loaded<Member, Forces>(
            (a, b) =>
                Bare(a) == Bare(b)
                && a.WeakSections.SequenceEqual(b.WeakSections)
                && a.Notches.SequenceEqual(b.Notches)
                && a.Bearings.SequenceEqual(b.Bearings)
                && a.Spans.SequenceEqual(b.Spans)
                && a.Fire.Protection.SequenceEqual(b.Fire.Protection),
            member =>
                HashCode.Combine(
                    Bare(member),
                    Hash(member.WeakSections),
                    Hash(member.Notches),
                    Hash(member.Bearings),
                    Hash(member.Spans)
                )
        );

    public static EqualityComparer<(Connection, IReadOnlyList<ConnectionLoad>)> OfConnections { get; } =
        Loaded<Connection, ConnectionLoad>(
            (a, b) =>
                Bare(a) == Bare(b)
                && a.Positions.SequenceEqual(b.Positions)
                && a.Fire.Protection.SequenceEqual(b.Fire.Protection)
                && a.Layers.Count == b.Layers.Count
                && a.Layers.Zip(b.Layers)
                    .All(pair =>
                        Bare(pair.First) == Bare(pair.Second)
                        && pair.First.Clearances.SequenceEqual(pair.Second.Clearances)
                    ),
            connection =>
                connection.Layers.Aggregate(
                    HashCode.Combine(Bare(connection), Hash(connection.Positions)),
                    (hash, layer) => HashCode.Combine(hash, layer.Thickness, Hash(layer.Clearances))
                )
        );

    private static EqualityComparer<(T, IReadOnlyList<TLoad>)> Loaded<T, TLoad>(
        Func<T, T, bool> areAlike,
        Func<T, int> hash
    ) =>
        EqualityComparer<(T, IReadOnlyList<TLoad>)>.Create(
            (a, b) => a.Item2.SequenceEqual(b.Item2) && areAlike(a.Item1, b.Item1),
            key => HashCode.Combine(hash(key.Item1), Hash(key.Item2))
        );

    private static int Hash<T>(IReadOnlyList<T> items)
    {
        HashCode hash = default;
        for (int i = 0; i < items.Count; i++)
        {
            hash.Add(items[i]);
        }

        return hash.ToHashCode();
    }

    private static Member Bare(Member member) =>
        member with
        {
            WeakSections = [],
            Notches = [],
            Bearings = [],
            Spans = [],
            Fire = Bare(member.Fire),
        };

    private static Connection Bare(Connection connection) =>
        connection with
        {
            Layers = [],
            Positions = [],
            Fire = Bare(connection.Fire),
        };

    private static Layer Bare(Layer layer) => layer with { Clearances = [] };

    private static FireExposure Bare(FireExposure fire) => fire with { Protection = [] };
}
