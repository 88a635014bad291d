using CSparse.Storage;

namespace TimberFire.Simulation.Frames;

/// <summary>A frame's elements as they were when its solver was made, and their matrices put together.</summary>
internal sealed class FrameParts
{
    /// <summary>Of a beam's matrix, and of a membrane's.</summary>
    private const int Size = 12;

    public FrameParts(Frame frame)
    {
        (Nodes, Springs) = ([.. frame.Nodes], [.. frame.Springs]);
        Beams = [.. frame.Beams.Select(beam => new BeamElement(beam, Nodes[beam.Start], Nodes[beam.End]))];
        Membranes = [.. frame.Membranes.Select(membrane => new MembraneElement(membrane, Nodes))];
        Struts = [.. frame.Struts.Select(strut => new StrutElement(strut, Nodes[strut.End] - Nodes[strut.Start]))];
    }

    public Xyz[] Nodes { get; }

    public Spring[] Springs { get; }

    public BeamElement[] Beams { get; }

    public MembraneElement[] Membranes { get; }

    public StrutElement[] Struts { get; }

    public MechanismException Mechanism(int node) => new(node, Nodes[node]);

    public CoordinateStorage<double> NewEntries() =>
        new(6 * Nodes.Length, 6 * Nodes.Length, (40 * (Beams.Length + Membranes.Length)) + (12 * Nodes.Length));

    /// <summary>Adds the upper triangle of the beams and membranes.</summary>
    /// <returns>Their diagonal.</returns>
    public double[] AddStiffness(CoordinateStorage<double> entries)
    {
        double[] diagonal = new double[6 * Nodes.Length];
        Span<double> matrix = stackalloc double[Size * Size];
        foreach (BeamElement beam in Beams)
        {
            beam.Stiffness(matrix);
            Add(entries, matrix, beam.Freedom, diagonal);
        }

        foreach (MembraneElement membrane in Membranes)
        {
            membrane.Stiffness(matrix);
            Add(entries, matrix, membrane.Freedom, diagonal);
        }

        return diagonal;
    }

    /// <summary>The stiffness that the forces of a result take away; null where nothing is compressed.</summary>
    public SymmetricMatrix? GeometricSoftening(FrameResult result)
    {
        CoordinateStorage<double> entries = NewEntries();
        Span<double> matrix = stackalloc double[Size * Size];
        double[] thrusts = [.. Beams.Select((beam, i) => -result.Forces(i, beam.Length / 2).N)];
        double noise = 1e-9 * thrusts.Select(Math.Abs).DefaultIfEmpty().Max();
        bool isCompressed = thrusts.Any(thrust => thrust > noise);
        foreach ((BeamElement beam, double thrust) in Beams.Zip(thrusts).Where(pair => Math.Abs(pair.Second) > noise))
        {
            beam.GeometricStiffness(thrust, matrix);
            Add(entries, matrix, beam.Freedom);
        }

        foreach ((int i, MembraneElement membrane) in Membranes.Index())
        {
            PlaneStress stress = result.Stress(i);
            isCompressed |= stress.Least < 0;
            membrane.GeometricStiffness(new(-stress.X, -stress.Y, -stress.Shear), matrix);
            Add(entries, matrix, membrane.Freedom);
        }

        foreach ((int i, StrutElement strut) in Struts.Index())
        {
            isCompressed |= result.StrutForce(i) < 0;
            strut.AddGeometricStiffness(-result.StrutForce(i), entries);
        }

        return isCompressed ? new(entries) : null;
    }

    private static void Add(
        CoordinateStorage<double> entries,
        ReadOnlySpan<double> matrix,
        Func<int, int> freedom,
        double[]? diagonal = null
    )
    {
        for (int i = 0; i < matrix.Length; i++)
        {
            if (matrix[i] == 0)
            {
                continue;
            }

            (int row, int column) = (freedom(i / Size), freedom(i % Size));
            if (row <= column)
            {
                entries.At(row, column, matrix[i]);
            }

            if (row == column && diagonal is not null)
            {
                diagonal[row] += matrix[i];
            }
        }
    }
}
