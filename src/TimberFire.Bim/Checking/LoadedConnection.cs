using TimberFire.Design.Connections;

namespace TimberFire.Bim.Checking;

/// <summary>
/// A connection with its loads. Two are equal if they are the same in every way; a record alone would compare its
/// lists by reference.
/// </summary>
internal readonly record struct LoadedConnection(Connection Connection, IReadOnlyList<ConnectionLoad> Loads)
{
    public bool Equals(LoadedConnection other) =>
        Loads.SequenceEqual(other.Loads)
        && WithoutLists(Connection) == WithoutLists(other.Connection)
        && Connection.Positions.SequenceEqual(other.Connection.Positions)
        && Connection.Fire.Protection.SequenceEqual(other.Connection.Fire.Protection)
        && Connection.Layers.Count == other.Connection.Layers.Count
        && Connection.Layers.Zip(other.Connection.Layers, AreEqual).All(areEqual => areEqual);

    public override int GetHashCode()
    {
        int hash = HashCode.Combine(
            Connection.Fastener.Diameter,
            Connection.Positions.HashOfItems(),
            Loads.HashOfItems()
        );
        return Connection.Layers.Aggregate(hash, (sofar, layer) =>
            HashCode.Combine(sofar, layer.Thickness, layer.Clearances.HashOfItems())
        );
    }

    private static bool AreEqual(Layer one, Layer other) =>
        one with { Clearances = [] } == other with { Clearances = [] }
        && one.Clearances.SequenceEqual(other.Clearances);

    private static Connection WithoutLists(Connection connection) =>
        connection with
        {
            Layers = [],
            Positions = [],
            Fire = connection.Fire with { Protection = [] },
        };
}
