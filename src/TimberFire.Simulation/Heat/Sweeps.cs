using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static TimberFire.Simulation.Heat.Lanes;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// One thread's share of a time step. The implicit step (C + Kx + Ky + Kz) ΔT = Q is split into three sweeps,
/// (C + Kx) C⁻¹ (C + Ky) C⁻¹ (C + Kz) ΔT = Q (Douglas and Gunn 1964), each a set of tridiagonal systems solved eight at
/// a time. Every factor conserves heat, and Q is the exact balance of the cells, so the splitting leaves no error in a
/// steady state.
/// </summary>
internal sealed class Sweeps(CellArrays cells, HeatedFaces faces)
{
    /// <summary>Keeps the changes far ahead of the heat from sinking to subnormal numbers, which are slow.</summary>
    private const float Trickle = 1e-15f;

    private readonly Aligned heat = new(cells.RowLength * (Padded(cells.Rows) + 1)),
        east = new(cells.RowLength * Padded(cells.Rows));

    /// <summary>Kept one row up, so that the first row finds zeros to its south.</summary>
    private readonly Aligned north = new(cells.PlaneLength + cells.RowLength);

    private readonly Aligned carried = new(cells.RowLength * Math.Max(cells.Rows, cells.Planes));
    private readonly Aligned lineCapacity = new(cells.RowLength * Count),
        lineHeat = new(cells.RowLength * Count),
        lineEast = new(cells.RowLength * Count);
    private PlaneState below = new(cells),
        here = new(cells),
        above = new(cells);

    /// <summary>Balances the heat of some planes, and sweeps them along x and y.</summary>
    public void SweepPlanes(int first, int end, float seconds)
    {
        here.LookUp(first - 1, seconds);
        above.LookUp(first, seconds);
        for (int plane = first; plane < end; plane++)
        {
            (below, here, above) = (here, above, below);
            above.LookUp(plane + 1, seconds);
            Balance(plane);
            faces.Apply(plane, here, heat.Span);
            for (int row = 0; row < cells.Rows; row += Count)
            {
                SweepX(row * cells.RowLength);
            }

            SweepY(plane);
        }
    }

    /// <summary>Sweeps one row of every plane along z, and turns the change of temperature into enthalpy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SweepZ(int row)
    {
        nint length = cells.RowLength,
            stride = cells.PlaneLength,
            first = row * length,
            last = cells.Planes - 1;
        ref float c = ref cells.Capacity.Start,
            q = ref cells.Heat.Start,
            g = ref cells.ConductanceZ.Start,
            w = ref carried.Start;
        for (nint k = 0; k <= last; k++)
        {
            for (
                nint own = k * length, at = first + (k * stride), end = own + length;
                own < end;
                own += Count, at += Count
            )
            {
                Floats ahead = Load(ref g, at),
                    diagonal = Load(ref c, at) + ahead,
                    right = Load(ref q, at);
                if (k > 0)
                {
                    Floats behind = Load(ref g, at - stride);
                    diagonal += behind * (Floats.One - Load(ref w, own - length));
                    right += behind * Load(ref q, at - stride);
                }

                Floats inverse = Floats.One / diagonal;
                Store(ref w, own, ahead * inverse);
                Store(ref q, at, right * inverse);
            }
        }

        ref float level = ref cells.Level.Start,
            gain = ref cells.Gain.Start;
        for (nint k = last; k >= 0; k--)
        {
            for (
                nint own = k * length, at = first + (k * stride), end = own + length;
                own < end;
                own += Count, at += Count
            )
            {
                Floats change =
                    k == last ? Load(ref q, at) : Load(ref q, at) + (Load(ref w, own) * Load(ref q, at + stride));
                Store(ref q, at, change);
                Store(ref level, at, Load(ref level, at) + (Load(ref gain, at) * change));
            }
        }
    }

    // The flows into each cell, and the conductances that carry them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Balance(int plane)
    {
        nint length = cells.RowLength;
        float dz = (float)cells.Grid.Z.Width(plane);
        ref float t = ref here.Temperature.Start,
            q = ref heat.Start,
            widths = ref cells.WidthX.Start;
        for (int row = 0; row < cells.Rows; row++)
        {
            float dy = (float)cells.Grid.Y.Width(row);
            FlowsAlongZ(row * length, plane, Vector256.Create(dy));
            ref float rx = ref here.ResistanceX.Start,
                ry = ref here.ResistanceY.Start,
                joins = ref cells.JoinsX.Start,
                gx = ref east.Start,
                gy = ref north.Start;
            Floats areaX = Vector256.Create(dy * dz),
                heightY = Vector256.Create(row < cells.Rows - 1 ? dz : 0);
            nint toNorth = row < cells.Rows - 1 ? length : 0,
                toSouth = row > 0 ? length : 0;
            for (nint i = 0, at = row * length; i < length; i += Count, at += Count)
            {
                Floats own = Load(ref t, at),
                    resistance = Load(ref rx, at);
                Floats toEast = Load(ref joins, i) * areaX / (resistance + Load(ref rx, at + 1));
                Floats toWest = Load(ref joins, i - 1) * areaX / (resistance + Load(ref rx, at - 1));
                Floats upward = Load(ref widths, i) * heightY / (Load(ref ry, at) + Load(ref ry, at + toNorth));
                Floats alongX = (toEast * (Load(ref t, at + 1) - own)) + (toWest * (Load(ref t, at - 1) - own));
                Floats alongY =
                    (upward * (Load(ref t, at + toNorth) - own))
                    + (Load(ref gy, at) * (Load(ref t, at - toSouth) - own));
                Store(ref gx, at, toEast);
                Store(ref gy, at + length, upward);
                Store(ref q, at, Load(ref q, at) + alongX + alongY);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FlowsAlongZ(nint first, int plane, Floats dy)
    {
        ref float t = ref here.Temperature.Start,
            tBelow = ref below.Temperature.Start,
            tAbove = ref above.Temperature.Start;
        ref float r = ref here.ResistanceZ.Start,
            rBelow = ref below.ResistanceZ.Start,
            rAbove = ref above.ResistanceZ.Start;
        ref float q = ref heat.Start,
            widths = ref cells.WidthX.Start,
            g = ref Unsafe.Add(ref cells.ConductanceZ.Start, plane * cells.PlaneLength);
        for (nint i = 0, at = first, length = cells.RowLength; i < length; i += Count, at += Count)
        {
            Floats area = Load(ref widths, i) * dy,
                own = Load(ref t, at),
                resistance = Load(ref r, at);
            Floats down = area / (resistance + Load(ref rBelow, at)),
                up = area / (resistance + Load(ref rAbove, at));
            Store(ref g, at, up);
            Store(
                ref q,
                at,
                (down * (Load(ref tBelow, at) - own)) + (up * (Load(ref tAbove, at) - own)) + Vector256.Create(Trickle)
            );
        }
    }

    // Eight rows are turned on their side, so that each lane of a vector follows one of them.
    // Turning goes on while the recurrence waits for its divisions.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepX(nint first)
    {
        nint length = cells.RowLength;
        ref float c = ref lineCapacity.Start,
            q = ref lineHeat.Start,
            g = ref lineEast.Start;
        ref float capacities = ref Unsafe.Add(ref here.Capacity.Start, first),
            heats = ref Unsafe.Add(ref heat.Start, first),
            conductances = ref Unsafe.Add(ref east.Start, first);
        Floats west = Floats.Zero,
            inverse = Floats.Zero,
            solved = Floats.Zero;
        for (nint i = 0; i < length; i += Count)
        {
            Transpose(ref Unsafe.Add(ref capacities, i), length, ref Unsafe.Add(ref c, i * Count), Count);
            Transpose(ref Unsafe.Add(ref heats, i), length, ref Unsafe.Add(ref q, i * Count), Count);
            Transpose(ref Unsafe.Add(ref conductances, i), length, ref Unsafe.Add(ref g, i * Count), Count);
            for (nint at = i * Count; at < (i + Count) * Count; at += Count)
            {
                Floats ahead = Load(ref g, at);
                inverse = Floats.One / (Load(ref c, at) + ahead + west - (west * west * inverse));
                solved = (Load(ref q, at) + (west * solved)) * inverse;
                west = ahead;
                Store(ref g, at, ahead * inverse);
                Store(ref q, at, solved);
            }
        }

        for (nint i = length - Count; i >= 0; i -= Count)
        {
            for (nint at = (i + Count - 1) * Count; at >= i * Count; at -= Count)
            {
                solved = Load(ref q, at) + (Load(ref g, at) * solved);
                Store(ref q, at, solved * Load(ref c, at));
            }

            Transpose(ref Unsafe.Add(ref q, i * Count), Count, ref Unsafe.Add(ref heats, i), length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepY(int plane)
    {
        nint length = cells.RowLength,
            end = cells.PlaneLength;
        ref float c = ref here.Capacity.Start,
            q = ref heat.Start,
            g = ref north.Start,
            w = ref carried.Start;
        for (nint at = 0; at < end; at += Count)
        {
            Floats ahead = Load(ref g, at + length),
                diagonal = Load(ref c, at) + ahead,
                right = Load(ref q, at);
            if (at >= length)
            {
                Floats south = Load(ref g, at);
                diagonal += south * (Floats.One - Load(ref w, at - length));
                right += south * Load(ref q, at - length);
            }

            Floats inverse = Floats.One / diagonal;
            Store(ref w, at, ahead * inverse);
            Store(ref q, at, right * inverse);
        }

        // The last row has no conductance to the north, so what lies beyond it counts for nothing.
        ref float result = ref Unsafe.Add(ref cells.Heat.Start, plane * end),
            capacity = ref Unsafe.Add(ref cells.Capacity.Start, plane * end);
        for (nint at = end - Count; at >= 0; at -= Count)
        {
            Floats solved = Load(ref q, at) + (Load(ref w, at) * Load(ref q, at + length));
            Store(ref q, at, solved);
            Store(ref result, at, solved * Load(ref c, at));
            Store(ref capacity, at, Load(ref c, at));
        }
    }
}
