using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static TimberFire.Simulation.Heat.Lanes;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// What follows from the enthalpy of one plane of cells. A thread keeps three, so they stay in its cache.
/// </summary>
internal sealed class PlaneState(CellArrays cells)
{
    public Aligned Temperature { get; } = new(cells.PlaneLength);

    /// <summary>mm²K/W from the centre to a face across x.</summary>
    public Aligned ResistanceX { get; } = new(cells.PlaneLength, float.PositiveInfinity);

    public Aligned ResistanceY { get; } = new(cells.PlaneLength);

    public Aligned ResistanceZ { get; } = new(cells.PlaneLength);

    /// <summary>
    /// W/K: the heat capacity over the time step. Rows beyond the last fill the final group of eight.
    /// </summary>
    public Aligned Capacity { get; } = new(cells.RowLength * Padded(cells.Rows), 1);

    /// <summary>
    /// Reads eight rows of the table at once and turns them into columns. Outside the grid lies a perfect insulator.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LookUp(int plane, float seconds)
    {
        if (plane < 0 || plane == cells.Planes)
        {
            ResistanceZ.Span.Fill(float.PositiveInfinity);
            return;
        }

        nint start = plane * cells.PlaneLength,
            length = cells.RowLength;
        ref float table = ref cells.Table.Values.Start,
            widths = ref cells.WidthX.Start,
            gain = ref Unsafe.Add(ref cells.Gain.Start, start);
        ref float level = ref Unsafe.Add(ref cells.Level.Start, start),
            firstRow = ref Unsafe.Add(ref cells.FirstRow.Start, start);
        ref float t = ref Temperature.Start,
            rx = ref ResistanceX.Start,
            ry = ref ResistanceY.Start,
            rz = ref ResistanceZ.Start,
            c = ref Capacity.Start;

        // Every cell's row is found first, in the place of its temperature: reading them back beats taking a vector
        // apart.
        for (nint at = 0, end = cells.PlaneLength; at < end; at += Count)
        {
            Store(
                ref t,
                at,
                Vector256
                    .ConvertToInt32Native(
                        (RowOf(Load(ref level, at)) + Load(ref firstRow, at)) * EnthalpyTable.RowLength
                    )
                    .AsSingle()
            );
        }

        float dz = (float)cells.Grid.Z.Width(plane);
        for (int row = 0; row < cells.Rows; row++)
        {
            float dy = (float)cells.Grid.Y.Width(row);
            Floats halfY = Vector256.Create(dy / 2),
                halfZ = Vector256.Create(dz / 2),
                areaRate = Vector256.Create(dy * dz / seconds);
            for (nint i = 0, at = row * length; i < length; i += Count, at += Count)
            {
                ref uint rows = ref Unsafe.As<float, uint>(ref Unsafe.Add(ref t, at));
                Tile state = Columns(
                    ref table,
                    Row(ref rows, 0),
                    Row(ref rows, 1),
                    Row(ref rows, 2),
                    Row(ref rows, 3),
                    Row(ref rows, 4),
                    Row(ref rows, 5),
                    Row(ref rows, 6),
                    Row(ref rows, 7)
                );
                Floats reached = Load(ref level, at),
                    dx = Load(ref widths, i);
                Store(ref t, at, state.A + (state.B * (reached - RowOf(reached))));
                Store(ref rx, at, state.C * dx * 0.5f);
                Store(ref ry, at, state.D * halfY);
                Store(ref rz, at, state.E * halfZ);
                Store(ref c, at, state.F * dx * areaRate);
                Store(ref gain, at, state.G);
            }
        }
    }

    // Selecting, unlike a minimum, keeps even NaN inside the table on every processor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats RowOf(Floats level) =>
        Vector256.MinNative(
            Vector256.Floor(level) & Vector256.GreaterThan(level, Floats.Zero),
            Vector256.Create(EnthalpyTable.Rows - 1f)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Row(ref uint rows, int lane) => (nint)Unsafe.Add(ref rows, lane);
}
