using CSparse;
using CSparse.Double;
using CSparse.Ordering;
using CSparse.Storage;

namespace TimberFire.Simulation.Frames;

/// <summary>
/// Which 6 × 6 blocks of a Cholesky factor are filled, with the nodes in the order of minimum degree.
/// </summary>
internal sealed class NodePattern
{
    private readonly CompressedColumnStorage<double> links;
    private readonly int[] parents;

    /// <param name="upper">With six rows for each node.</param>
    public NodePattern(CompressedColumnStorage<double> upper)
    {
        int count = upper.ColumnCount / 6;
        links = Links(upper, count);
        Nodes = AMD.Generate(links, ColumnOrdering.MinimumDegreeAtPlusA)[..count];
        (Turns, parents, Heights) = (new int[count], new int[count], new int[count]);
        for (int turn = 0; turn < count; turn++)
        {
            Turns[Nodes[turn]] = turn;
        }

        foreach (int column in Rows().SelectMany(row => row))
        {
            Heights[column]++;
        }
    }

    /// <summary>The node that each turn eliminates.</summary>
    public int[] Nodes { get; }

    /// <summary>The turn of each node.</summary>
    public int[] Turns { get; }

    /// <summary>The blocks below the diagonal in each turn's column.</summary>
    public int[] Heights { get; }

    /// <summary>
    /// The filled columns left of the diagonal, row by row, from the elimination tree. The list is reused.
    /// </summary>
    public IEnumerable<List<int>> Rows()
    {
        int[] seen = new int[Nodes.Length];
        List<int> columns = [];
        for (int row = 0; row < Nodes.Length; row++)
        {
            columns.Clear();
            for (int link = links.ColumnPointers[Nodes[row]]; link < links.ColumnPointers[Nodes[row] + 1]; link++)
            {
                for (
                    int column = Turns[links.RowIndices[link]];
                    column < row && seen[column] != row;
                    column = parents[column]
                )
                {
                    (seen[column], parents[column]) = (row, parents[column] == 0 ? row : parents[column]);
                    columns.Add(column);
                }
            }

            yield return columns;
        }
    }

    private static CompressedColumnStorage<double> Links(CompressedColumnStorage<double> upper, int count)
    {
        CoordinateStorage<double> links = new(count, count, 8 * count);
        int[] lastLinked = new int[count];
        for (int node = 0; node < count; node++)
        {
            foreach (
                int row in upper.RowIndices.AsSpan(upper.ColumnPointers[6 * node]..upper.ColumnPointers[6 * (node + 1)])
            )
            {
                if (lastLinked[row / 6] != node + 1)
                {
                    lastLinked[row / 6] = node + 1;
                    links.At(node, row / 6, 1);
                    links.At(row / 6, node, 1);
                }
            }
        }

        return SparseMatrix.OfIndexed(links);
    }
}
