using System.Runtime.InteropServices;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// Floats that start on a cache line, with a spare line before and after them, so that the neighbours of the first and
/// last can be read.
/// </summary>
internal readonly struct Aligned
{
    private const int Line = 16;

    private readonly float[] values;
    private readonly int first;

    public Aligned(int length, float fill = 0)
    {
        (Length, values) = (length, GC.AllocateUninitializedArray<float>(length + (3 * Line), pinned: true));
        first = (2 * Line) - (int)(Marshal.UnsafeAddrOfPinnedArrayElement(values, 0) / sizeof(float) % Line);
        Array.Fill(values, fill);
    }

    public int Length { get; }

    public ref float Start => ref values[first];

    public Span<float> Span => values.AsSpan(first, Length);
}

/// <summary>
/// The solver's values for each cell, in flat arrays of mm, s, J and K. Rows along x are padded with air to whole
/// vectors.
/// </summary>
internal sealed class CellArrays
{
    public CellArrays(Grid grid, double initialTemperature)
    {
        (RowLength, Rows, Planes) = (Lanes.Padded(grid.X.Count), grid.Y.Count, grid.Z.Count);
        (Grid, Table) = (grid, new(grid.Materials));
        int length = PlaneLength * Planes;
        (Level, FirstRow, Capacity, Gain, Heat, ConductanceZ) = (
            new(length),
            new(length),
            new(length),
            new(length),
            new(length),
            new(length)
        );
        (WidthX, JoinsX) = (new(RowLength, 1), new(RowLength));
        JoinsX.Span[..(grid.X.Count - 1)].Fill(1);
        for (int i = 0; i < grid.X.Count; i++)
        {
            WidthX.Span[i] = (float)grid.X.Width(i);
        }

        float[] initial = [.. grid.Materials.Select((_, material) => Table.LevelAt(material, initialTemperature))];
        Span<float> levels = Level.Span,
            firstRows = FirstRow.Span;
        for (int row = 0, cell = 0; row < Rows * Planes; row++)
        {
            for (int at = row * RowLength, end = at + grid.X.Count; at < end; at++, cell++)
            {
                (levels[at], firstRows[at]) = (initial[grid.Cells[cell]], grid.Cells[cell] * EnthalpyTable.Rows);
            }
        }
    }

    public Grid Grid { get; }

    public EnthalpyTable Table { get; }

    public int RowLength { get; }

    public int Rows { get; }

    public int Planes { get; }

    public int PlaneLength => RowLength * Rows;

    /// <summary>The enthalpy, in rows of the table. All else follows from it.</summary>
    public Aligned Level { get; }

    /// <summary>Of the cell's material in the table.</summary>
    public Aligned FirstRow { get; }

    /// <summary>W/K: the heat capacity over the time step, with the conductance of any heated faces.</summary>
    public Aligned Capacity { get; }

    /// <summary>The rise of the level for each kelvin.</summary>
    public Aligned Gain { get; }

    /// <summary>W for the sweep along z, which leaves the change of temperature here.</summary>
    public Aligned Heat { get; }

    /// <summary>W/K to the next cell along z.</summary>
    public Aligned ConductanceZ { get; }

    public Aligned WidthX { get; }

    /// <summary>One for each cell of a row that has a neighbour to the east, else zero.</summary>
    public Aligned JoinsX { get; }

    public int Of(int cell) => (cell / Grid.X.Count * RowLength) + (cell % Grid.X.Count);
}
