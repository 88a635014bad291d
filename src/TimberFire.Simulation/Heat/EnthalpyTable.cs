using System.Runtime.CompilerServices;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// All that the solver needs of its materials, in rows of eight floats at equal steps of enthalpy. A cell's state is
/// its "level": its enthalpy counted in rows of its material. Units are mm, s, J and K.
/// </summary>
internal sealed class EnthalpyTable
{
    public const int Rows = 1024;
    public const int RowLength = 8;

    /// <summary>°C at the last row: above every nominal fire.</summary>
    private const double Hottest = 1400;

    /// <summary>Kelvins in each step of integrating the capacity, far less than the width of its peaks.</summary>
    private const double IntegrationStep = 0.25;

    /// <summary>
    /// A step may carry a cell this many rows on, so it is linearised with the least capacity within that reach.
    /// </summary>
    private const int Reach = 24;

    public EnthalpyTable(IReadOnlyList<ThermalMaterial> materials)
    {
        Values = new(materials.Count * Rows * RowLength);
        for (int index = 0; index < materials.Count; index++)
        {
            Fill(materials[index], Values.Span[(index * Rows * RowLength)..]);
        }
    }

    /// <summary>
    /// In each row: °C, its rise to the next row, the resistivities along x, y and z, the capacity, and rows for each
    /// kelvin.
    /// </summary>
    public Aligned Values { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float TemperatureAt(ReadOnlySpan<float> values, int material, float level)
    {
        int row = Math.Clamp(float.ConvertToIntegerNative<int>(level), 0, Rows - 1),
            start = ((material * Rows) + row) * RowLength;
        return values[start] + (values[start + 1] * (level - row));
    }

    public float LevelAt(int material, double temperature)
    {
        ReadOnlySpan<float> rows = Values.Span[(material * Rows * RowLength)..];
        int row = 0;
        while (row < Rows - 1 && rows[(row + 1) * RowLength] <= temperature)
        {
            row++;
        }

        return (float)(row + ((temperature - rows[row * RowLength]) / rows[(row * RowLength) + 1]));
    }

    private static void Fill(ThermalMaterial material, Span<float> rows)
    {
        double[] enthalpy = new double[(int)(Hottest / IntegrationStep) + 1],
            temperatures = new double[Rows + 1];
        for (int i = 1; i < enthalpy.Length; i++)
        {
            enthalpy[i] = enthalpy[i - 1] + (1e-9 * material.Capacity((i - 0.5) * IntegrationStep) * IntegrationStep);
        }

        double step = enthalpy[^1] / Rows;
        for (int row = 1, i = 0; row <= Rows; row++)
        {
            while (i < enthalpy.Length - 2 && enthalpy[i + 1] < row * step)
            {
                i++;
            }

            temperatures[row] =
                IntegrationStep * (i + (((row * step) - enthalpy[i]) / (enthalpy[i + 1] - enthalpy[i])));
        }

        for (int row = 0; row < Rows; row++)
        {
            double rise = temperatures[row + 1] - temperatures[row],
                steepest = rise;
            for (int ahead = row + 1; ahead < Math.Min(Rows, row + Reach); ahead++)
            {
                steepest = Math.Max(steepest, temperatures[ahead + 1] - temperatures[ahead]);
            }

            // Air has no conductivity, and its infinite resistivity gives conductances of exactly zero.
            double middle = temperatures[row] + (rise / 2),
                resistivity = 1e3 / material.Conductivity(middle);
            ReadOnlySpan<double> values =
            [
                temperatures[row],
                rise,
                resistivity / material.FactorX(middle),
                resistivity / material.FactorY(middle),
                resistivity / material.FactorZ,
                step / steepest,
                1 / steepest,
            ];
            for (int column = 0; column < values.Length; column++)
            {
                rows[(row * RowLength) + column] = (float)values[column];
            }
        }
    }
}
