using System.Runtime.CompilerServices;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// Transient conduction by finite volumes. The unknown is enthalpy, so no step can skip the heat of evaporation;
/// each step is implicit and linearised once. The result does not depend on the number of threads.
/// </summary>
internal sealed class HeatSolver
{
    /// <summary>Below these a thread costs more than it gains.</summary>
    private const int CellsForEachThread = 12_000,
        PlanesForEachThread = 4;

    private readonly CellArrays cells;
    private readonly HeatedFaces faces;
    private readonly Sweeps[] workers;

    public HeatSolver(Body body, int threads = 1)
    {
        cells = new(body.Grid, body.InitialTemperature);
        faces = new(body, cells);
        int useful = Math.Min(body.Grid.Cells.Length / CellsForEachThread, cells.Planes / PlanesForEachThread);
        workers = [.. Enumerable.Range(0, Math.Clamp(useful, 1, threads)).Select(_ => new Sweeps(cells, faces))];
    }

    public double Seconds { get; private set; }

    /// <summary>Joules that have entered through the faces. They are counted only once this is set to zero.</summary>
    public double? HeatReceived { get; set; }

    /// <summary>All that the next step depends on.</summary>
    public float[] State => CopyState(new float[cells.Level.Length + faces.Temperatures.Length]);

    public float[] CopyState(float[] state)
    {
        cells.Level.Span.CopyTo(state);
        faces.Temperatures.CopyTo(state, cells.Level.Length);
        return state;
    }

    public double TemperatureOf(int cell) =>
        EnthalpyTable.TemperatureAt(cells.Table.Values.Span, cells.Grid.Cells[cell], cells.Level.Span[cells.Of(cell)]);

    public double SurfaceTemperature(int face) => faces.Temperatures[face];

    /// <summary>Every cell's temperature, as a count of a unit; null if one lies outside the given bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ushort[]? Snapshot(float unit, float coolest, float hottest)
    {
        (byte[] materials, int count, float scale) = (cells.Grid.Cells, cells.Grid.X.Count, 1 / unit);
        ReadOnlySpan<float> table = cells.Table.Values.Span;
        ushort[] frame = GC.AllocateUninitializedArray<ushort>(materials.Length);
        for (int start = 0, cell = 0; cell < frame.Length; start += cells.RowLength)
        {
            foreach (float level in cells.Level.Span.Slice(start, count))
            {
                float temperature = EnthalpyTable.TemperatureAt(table, materials[cell], level);
                if (!(temperature >= coolest && temperature <= hottest))
                {
                    return null;
                }

                frame[cell++] = (ushort)
                    float.ConvertToIntegerNative<int>((float.MaxNative(temperature, 0) * scale) + 0.5f);
            }
        }

        return frame;
    }

    public void Restore(float[] state, double seconds)
    {
        state.AsSpan(0, cells.Level.Length).CopyTo(cells.Level.Span);
        state.AsSpan(cells.Level.Length).CopyTo(faces.Temperatures);
        Seconds = seconds;
    }

    /// <summary>Goes on to a time in equal steps no longer than the given one, and returns their number.</summary>
    public int AdvanceTo(double seconds, double longestStep)
    {
        double start = Seconds;
        int steps = (int)Math.Ceiling(((seconds - start) / longestStep) - 1e-9);
        for (int i = 1; i <= steps; i++)
        {
            float step = (float)((seconds - start) / steps);
            Seconds = start + ((seconds - start) * i / steps);
            faces.SetTime(Seconds);
            Share(cells.Planes, (sweeps, first, end) => sweeps.SweepPlanes(first, end, step));
            Share(cells.Rows, (sweeps, first, end) =>
            {
                for (int row = first; row < end; row++)
                {
                    sweeps.SweepZ(row);
                }
            });
            HeatReceived += HeatReceived is null ? 0 : step * faces.Inflow();
        }

        return steps;
    }

    private void Share(int count, Action<Sweeps, int, int> work)
    {
        if (workers.Length == 1)
        {
            work(workers[0], 0, count);
        }
        else
        {
            Parallel.For(0, workers.Length, worker =>
                work(workers[worker], count * worker / workers.Length, count * (worker + 1) / workers.Length)
            );
        }
    }
}
