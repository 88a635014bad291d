using System.Runtime.CompilerServices;

namespace TimberFire.Simulation.Heat;

/// <summary>The temperature at one point, linear between the cells around it that are of one substance.</summary>
internal readonly struct Probe
{
    private readonly (int Cell, float Weight)[] cells;

    public Probe(Grid grid, double x, double y, double z, Substance substance)
    {
        (int First, int Second, double Weight) i = grid.X.Between(grid.X.Folded(x)),
            j = grid.Y.Between(grid.Y.Folded(y)),
            k = grid.Z.Between(grid.Z.Folded(z));
        Span<(int Cell, float Weight)> found = stackalloc (int, float)[8];
        int count = 0;
        float total = 0;
        for (int corner = 0; corner < 8; corner++)
        {
            (int column, double alongX) = Pick(i, corner & 1);
            (int row, double alongY) = Pick(j, corner & 2);
            (int plane, double alongZ) = Pick(k, corner & 4);
            (int cell, float weight) = (grid.Index(column, row, plane), (float)(alongX * alongY * alongZ));
            if (weight > 0 && grid.MaterialOf(cell).Substance == substance)
            {
                found[count++] = (cell, weight);
                total += weight;
            }
        }

        foreach (ref (int Cell, float Weight) entry in found[..count])
        {
            entry.Weight *= TemperatureHistory.Unit / total;
        }

        cells = grid.CellAt(x, y, z) < 0 ? [] : [.. found[..count]];

        static (int, double) Pick((int First, int Second, double Weight) pair, int second) =>
            second == 0 ? (pair.First, 1 - pair.Weight) : (pair.Second, pair.Weight);
    }

    /// <summary>None of that substance lies there.</summary>
    public bool IsEmpty => cells.Length == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float In(ushort[] frame)
    {
        float sum = 0;
        foreach ((int cell, float weight) in cells)
        {
            sum += weight * frame[cell];
        }

        return sum;
    }
}
