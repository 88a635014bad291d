namespace TimberFire.Simulation.Frames;

/// <summary>
/// One beam's stiffness and end forces. Its twelve freedoms are three movements and three turns at each end.
/// </summary>
internal sealed class BeamElement
{
    public const int Size = 12;

    /// <summary>N or N·mm. So little on a freedom that nothing holds is rounding, and no mechanism.</summary>
    private const double NoLoad = 1e-3;

    private readonly Xyz x,
        y,
        z;

    public BeamElement(Beam beam, Xyz start, Xyz end)
    {
        (Beam, Length) = (beam, (end - start).Length);
        x = (end - start) * (1 / Length);
        Xyz side = beam.Up.Cross(x);
        if (
            !(
                Length > 0
                && side.Length > 1e-9
                && beam.Section is { Axial: > 0, BendingY: > 0, BendingZ: > 0, Torsion: > 0 }
            )
        )
        {
            throw new ArgumentException(
                "A beam needs a length, an up direction across it and positive stiffnesses.",
                nameof(beam)
            );
        }

        y = side * (1 / side.Length);
        z = x.Cross(y);
    }

    public Beam Beam { get; }

    public double Length { get; }

    /// <summary>The frame's number of one of its freedoms.</summary>
    public int Freedom(int own) => own < 6 ? (6 * Beam.Start) + own : (6 * Beam.End) + own - 6;

    public Xyz Local(Xyz vector) => new(vector.Dot(x), vector.Dot(y), vector.Dot(z));

    public Xyz Global(Xyz vector) => (x * vector.X) + (y * vector.Y) + (z * vector.Z);

    /// <summary>Fills the 12 × 12 matrix, in the frame's axes.</summary>
    public void Stiffness(Span<double> matrix)
    {
        Released(matrix, stackalloc double[Size]);
        ToGlobal(matrix);
    }

    /// <summary>Fills the 12 × 12 matrix that an axial force adds, in the frame's axes. Tension stiffens.</summary>
    public void GeometricStiffness(double axialForce, Span<double> matrix)
    {
        matrix.Clear();
        Bowing(matrix, 1, 5, axialForce, 1);
        Bowing(matrix, 2, 4, axialForce, -1);
        Released(stackalloc double[Size * Size], stackalloc double[Size], matrix);
        ToGlobal(matrix);
    }

    /// <summary>Turns a 12 × 12 matrix from its own axes to the frame's.</summary>
    public void ToGlobal(Span<double> matrix)
    {
        foreach ((int along, int across) in (ReadOnlySpan<(int, int)>)[(1, Size), (Size, 1)])
        {
            for (int line = 0; line < Size; line++)
            {
                for (int first = line * across, block = 0; block < 4; block++, first += 3 * along)
                {
                    (matrix[first], matrix[first + along], matrix[first + (2 * along)]) = Global(
                        new(matrix[first], matrix[first + along], matrix[first + (2 * along)])
                    );
                }
            }
        }
    }

    /// <summary>What the nodes exert on it, in its own axes, when they move so; empty movements are none.</summary>
    /// <returns>False if a load pushes it along a way that both its ends leave free.</returns>
    public bool EndForces(SpanLoads loads, ReadOnlySpan<double> movements, Span<double> forces)
    {
        Span<double> matrix = stackalloc double[Size * Size];
        Clamped(loads, forces);
        bool isHeld = Released(matrix, forces);
        for (int block = 0; block < Size && !movements.IsEmpty; block += 3)
        {
            Xyz moved = Local(Xyz.Read(movements[Freedom(block)..]));
            for (int row = 0; row < Size; row++)
            {
                forces[row] += Xyz.Read(matrix[((row * Size) + block)..]).Dot(moved);
            }
        }

        return isHeld;
    }

    private static void Bar(Span<double> matrix, int freedom, double stiffness)
    {
        matrix[freedom * (Size + 1)] = matrix[(freedom + 6) * (Size + 1)] = stiffness;
        matrix[(freedom * (Size + 1)) + 6] = matrix[((freedom + 6) * Size) + freedom] = -stiffness;
    }

    private static void Plane(Span<double> matrix, int movement, int turn, ReadOnlySpan<double> shape, double factor)
    {
        ReadOnlySpan<int> freedoms = [movement, turn, movement + 6, turn + 6];
        for (int i = 0; i < shape.Length; i++)
        {
            matrix[(freedoms[i / 4] * Size) + freedoms[i % 4]] = shape[i] * factor;
        }
    }

    // Tᵀ G T, where T gives a released end the movement that its stiffness leads it to.
    private static void Follow(Span<double> geometric, int freed, ReadOnlySpan<double> column, double pivot)
    {
        Span<double> own = stackalloc double[Size];
        geometric.Slice(freed * Size, Size).CopyTo(own);
        for (int i = 0; i < geometric.Length; i++)
        {
            (int row, int other) = Math.DivRem(i, Size);
            (double rowShare, double otherShare) = (column[row] / pivot, column[other] / pivot);
            double change = (rowShare * otherShare * own[freed]) - (rowShare * own[other]) - (otherShare * own[row]);
            geometric[i] = Math.Abs(geometric[i] + change) < 1e-12 * Math.Abs(change) ? 0 : geometric[i] + change;
        }
    }

    // The end forces that keep both ends from moving and turning.
    private void Clamped(SpanLoads loads, Span<double> forces)
    {
        double l = Length;
        (Xyz sum, Xyz moment, Xyz slope, Xyz sag) = (
            loads.Integral(1, l),
            loads.Integral(2, l),
            loads.Integral(3, l),
            loads.Integral(4, l)
        );
        Xyz force = (((sag * 12) - (slope * (6 * l))) * (1 / (l * l * l))) with { X = -moment.X / l };
        Xyz couple = ((slope * (2 * l)) - (sag * 6)) * (1 / (l * l)),
            farCouple = ((force * l) + couple + moment) * -1;
        double torque = -loads.Torque(2, l) / l;
        forces.Clear();
        force.AddTo(forces);
        new Xyz(torque, couple.Z, -couple.Y).AddTo(forces[3..]);
        ((force + sum) * -1).AddTo(forces[6..]);
        new Xyz(-torque - loads.Torque(1, l), farCouple.Z, -farCouple.Y).AddTo(forces[9..]);
    }

    private void Bending(Span<double> matrix, int movement, int turn, double rigidity, int sign)
    {
        double l = Length,
            arm = 6 * l * sign;
        Plane(
            matrix,
            movement,
            turn,
            [12, arm, -12, arm, arm, 4 * l * l, -arm, 2 * l * l, -12, -arm, 12, -arm, arm, 2 * l * l, -arm, 4 * l * l],
            rigidity / (l * l * l)
        );
    }

    // The consistent matrix of a cubic deflection.
    private void Bowing(Span<double> matrix, int movement, int turn, double axialForce, int sign)
    {
        double l = Length,
            arm = 3 * l * sign;
        Plane(
            matrix,
            movement,
            turn,
            [36, arm, -36, arm, arm, 4 * l * l, -arm, -l * l, -36, -arm, 36, -arm, arm, -l * l, -arm, 4 * l * l],
            axialForce / (30 * l)
        );
    }

    // Condenses out each freedom that only a spring, or nothing, joins to its node.
    private bool Released(Span<double> matrix, Span<double> forces, Span<double> geometric = default)
    {
        matrix.Clear();
        Bar(matrix, 0, Beam.Section.Axial / Length);
        Bar(matrix, 3, Beam.Section.Torsion / Length);
        Bending(matrix, 1, 5, Beam.Section.BendingZ, 1);
        Bending(matrix, 2, 4, Beam.Section.BendingY, -1);
        bool isHeld = true;
        Span<double> column = stackalloc double[Size];
        for (int freed = 0; freed < Size; freed++)
        {
            Fixity fixity = freed < 6 ? Beam.StartFixity : Beam.EndFixity;
            double spring = (freed % 6 < 3 ? fixity.Along : fixity.About)[freed % 3],
                pivot = matrix[freed * (Size + 1)] + spring,
                load = forces[freed];
            if (spring == Frame.Rigid || pivot == 0)
            {
                isHeld &= spring == Frame.Rigid || Math.Abs(load) < NoLoad;
                continue;
            }

            matrix.Slice(freed * Size, Size).CopyTo(column);
            if (!geometric.IsEmpty)
            {
                Follow(geometric, freed, column, pivot);
            }

            for (int row = 0; row < Size; row++)
            {
                forces[row] -= column[row] / pivot * load;
                for (int other = 0; other < Size; other++)
                {
                    // What cancels must be exactly zero, or rounding would hold a mechanism.
                    double before = matrix[(row * Size) + other],
                        after = before - (column[row] / pivot * column[other]);
                    matrix[(row * Size) + other] = Math.Abs(after) < 1e-12 * Math.Abs(before) ? 0 : after;
                }
            }
        }

        return isHeld;
    }
}
