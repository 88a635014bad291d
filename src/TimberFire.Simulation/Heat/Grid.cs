namespace TimberFire.Simulation.Heat;

/// <summary>A box of cells, each of one material. Cells are numbered along x, then y, then z.</summary>
/// <param name="Cells">Each cell's index in <paramref name="Materials"/>, whose first is air.</param>
internal sealed record Grid(Axis X, Axis Y, Axis Z, byte[] Cells, IReadOnlyList<ThermalMaterial> Materials)
{
    public Axis AxisOf(int direction) =>
        direction switch
        {
            0 => X,
            1 => Y,
            _ => Z,
        };

    public int Stride(int direction) =>
        direction switch
        {
            0 => 1,
            1 => X.Count,
            _ => X.Count * Y.Count,
        };

    public int Index(int i, int j, int k) => i + (X.Count * (j + (Y.Count * k)));

    /// <summary>A cell's place along one direction.</summary>
    public int Place(int cell, int direction) => cell / Stride(direction) % AxisOf(direction).Count;

    public double Width(int cell, int direction) => AxisOf(direction).Width(Place(cell, direction));

    public double Area(int cell, int direction) => Width(cell, (direction + 1) % 3) * Width(cell, (direction + 2) % 3);

    public ThermalMaterial MaterialOf(int cell) => Materials[Cells[cell]];

    /// <summary>The cell at a point, through any mirror; -1 beyond an open border.</summary>
    public int CellAt(double x, double y, double z)
    {
        (x, y, z) = (X.Folded(x), Y.Folded(y), Z.Folded(z));
        return X.Excludes(x) || Y.Excludes(y) || Z.Excludes(z) ? -1 : Index(X.CellAt(x), Y.CellAt(y), Z.CellAt(z));
    }

    public Substance SubstanceAt(double x, double y, double z) =>
        CellAt(x, y, z) is int cell and >= 0 ? MaterialOf(cell).Substance : Substance.Air;

    /// <summary>Every face of a solid cell that meets air or an open border, by rising cell.</summary>
    public List<Face> Surface()
    {
        List<Face> faces = [];
        for (int k = 0, cell = 0; k < Z.Count; k++)
        {
            for (int j = 0; j < Y.Count; j++)
            {
                for (int i = 0; i < X.Count; i++, cell++)
                {
                    if (Cells[cell] != 0)
                    {
                        AddBoth(cell, 0, X, i, 1);
                        AddBoth(cell, 1, Y, j, X.Count);
                        AddBoth(cell, 2, Z, k, X.Count * Y.Count);
                    }
                }
            }
        }

        return faces;

        void AddBoth(int cell, int direction, Axis axis, int place, int stride)
        {
            if (place == 0 ? axis.Low == Border.Open : Cells[cell - stride] == 0)
            {
                faces.Add(new(cell, direction, IsHigh: false));
            }

            if (place == axis.Count - 1 ? axis.High == Border.Open : Cells[cell + stride] == 0)
            {
                faces.Add(new(cell, direction, IsHigh: true));
            }
        }
    }

    /// <summary>The upper half, if the grid is its own mirror image along a direction; else the whole.</summary>
    public Grid Halved(int direction)
    {
        Axis axis = AxisOf(direction);
        int count = axis.Count,
            half = count / 2,
            stride = Stride(direction);
        bool isEven =
            count % 2 == 0
            && axis.Low == axis.High
            && Enumerable.Range(0, half).All(i => Math.Abs(axis.Width(i) - axis.Width(count - 1 - i)) < 1e-4);
        if (!isEven)
        {
            return this;
        }

        byte[] kept = new byte[Cells.Length / 2];
        for (int block = 0, filled = 0; block < Cells.Length; block += count * stride)
        {
            for (int i = half; i < count; i++, filled += stride)
            {
                ReadOnlySpan<byte> run = Cells.AsSpan(block + (i * stride), stride);
                if (!run.SequenceEqual(Cells.AsSpan(block + ((count - 1 - i) * stride), stride)))
                {
                    return this;
                }

                run.CopyTo(kept.AsSpan(filled));
            }
        }

        Axis upper = new(axis.Edges[half..], Border.Mirror, axis.High);
        return new(direction == 0 ? upper : X, direction == 1 ? upper : Y, direction == 2 ? upper : Z, kept, Materials);
    }
}

/// <summary>One side of a cell, across the direction 0, 1 or 2.</summary>
internal readonly record struct Face(int Cell, int Direction, bool IsHigh)
{
    /// <summary>The share of a free surface's heat that reaches it.</summary>
    public double View { get; init; } = 1;

    /// <summary>The index of what it faces among a body's exposures.</summary>
    public int Exposure { get; init; }
}

/// <summary>A grid with its heated faces, by rising cell. All other faces are adiabatic.</summary>
/// <param name="Exposures">Each gives the surroundings against seconds.</param>
internal sealed record Body(Grid Grid, IReadOnlyList<Face> Faces, IReadOnlyList<Func<double, Surroundings>> Exposures)
{
    public double InitialTemperature { get; init; } = 20;
}
