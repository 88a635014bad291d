using System.Runtime.CompilerServices;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// Convection and radiation (EN 1991-1-2 3.1), linearised in each step about the surface's own temperature.
/// </summary>
internal sealed class HeatedFaces
{
    /// <summary>W/mm²K⁴.</summary>
    private const float StefanBoltzmann = 5.67e-14f;
    private const float Kelvin = 273.15f;

    private readonly Body body;
    private readonly CellArrays cells;
    private readonly Entry[] entries;
    private readonly int[] firstOfPlane;
    private readonly (float Temperature, float Convection, float Radiation)[] around;

    public HeatedFaces(Body body, CellArrays cells)
    {
        (this.body, this.cells) = (body, cells);
        Grid grid = body.Grid;
        entries = new Entry[body.Faces.Count];
        firstOfPlane = new int[grid.Z.Count + 1];
        foreach ((int index, Face face) in body.Faces.Index())
        {
            (float area, float emissivity) = (
                (float)grid.Area(face.Cell, face.Direction),
                (float)grid.MaterialOf(face.Cell).Emissivity
            );
            entries[index] = new(
                cells.Of(face.Cell) % cells.PlaneLength,
                face.Direction,
                face.Exposure,
                area,
                (float)face.View,
                emissivity
            );
            firstOfPlane[grid.Place(face.Cell, 2) + 1] = index + 1;
        }

        for (int plane = 1; plane < firstOfPlane.Length; plane++)
        {
            firstOfPlane[plane] = Math.Max(firstOfPlane[plane], firstOfPlane[plane - 1]);
        }

        around = new (float, float, float)[body.Exposures.Count];
        Temperatures = [.. entries.Select(_ => (float)body.InitialTemperature)];
    }

    /// <summary>Of the surfaces themselves.</summary>
    public float[] Temperatures { get; }

    public void SetTime(double seconds)
    {
        for (int i = 0; i < around.Length; i++)
        {
            Surroundings now = body.Exposures[i](seconds);
            around[i] = (
                (float)now.Temperature,
                (float)(1e-6 * now.Convection * now.FluxFactor),
                now.Radiates ? (float)now.FluxFactor * StefanBoltzmann : 0
            );
        }
    }

    /// <summary>Adds the faces of one plane to their cells' equations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(int plane, PlaneState state, Span<float> heat)
    {
        Span<float> temperature = state.Temperature.Span,
            capacity = state.Capacity.Span,
            surfaces = Temperatures;
        Span<float> acrossX = state.ResistanceX.Span,
            acrossY = state.ResistanceY.Span,
            acrossZ = state.ResistanceZ.Span;
        for (int i = firstOfPlane[plane], end = firstOfPlane[plane + 1]; i < end; i++)
        {
            ref Entry face = ref entries[i];
            (float gas, float convection, float radiation) = around[face.Exposure];
            float surface = surfaces[i],
                inner = temperature[face.Cell];
            float resistance = face.Direction switch
            {
                0 => acrossX[face.Cell],
                1 => acrossY[face.Cell],
                _ => acrossZ[face.Cell],
            };
            float hot = gas + Kelvin,
                cold = surface + Kelvin,
                cubed = cold * cold * cold,
                emission = radiation * face.Emissivity;
            float flux =
                face.View * ((convection * (gas - surface)) + (emission * ((hot * hot * hot * hot) - (cubed * cold))));

            // The tangent is the best slope near the solution; the chord never lets the surface pass the gas.
            float slope =
                face.View
                * (convection + (emission * float.MaxNative(4 * cubed, ((hot * hot) + (cold * cold)) * (hot + cold))));
            float series = 1 / (1 + (slope * resistance));
            flux = (flux + (slope * (surface - inner))) * series;
            surfaces[i] = inner + (flux * resistance);
            face.Flow = flux * face.Area;
            face.Conductance = slope * series * face.Area;
            heat[face.Cell] += face.Flow;
            capacity[face.Cell] += face.Conductance;
        }
    }

    /// <summary>
    /// Watts through all faces in the step, once the cells' heat has become their change of temperature.
    /// </summary>
    public double Inflow() =>
        entries
            .Zip(body.Faces, (entry, face) =>
                (double)entry.Flow - (entry.Conductance * cells.Heat.Span[cells.Of(face.Cell)])
            )
            .Sum();

    /// <param name="Cell">Within its plane.</param>
    private record struct Entry(int Cell, int Direction, int Exposure, float Area, float View, float Emissivity)
    {
        public float Flow { get; set; }

        public float Conductance { get; set; }
    }
}
