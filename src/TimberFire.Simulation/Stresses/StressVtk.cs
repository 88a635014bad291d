using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Stresses;

/// <summary>
/// A stress field in VTK's legacy format, whose hexahedron has its corners in the order of CalculiX's.
/// </summary>
internal static class StressVtk
{
    private const string Hexahedron = "12";

    /// <summary>Where each entry of the 3 by 3 tensor lies among the six components.</summary>
    private static readonly int[] Tensor = [0, 3, 4, 3, 1, 5, 4, 5, 2];

    public static void Write(
        IReadOnlyList<FieldNode> nodes,
        IReadOnlyList<FieldCell> cells,
        double minutes,
        Stream output
    )
    {
        using StreamWriter vtk = Vtk.Open(output, VtkMessages.Stresses(minutes));
        Block($"DATASET UNSTRUCTURED_GRID\nPOINTS {nodes.Count} float", nodes.Select(node => Vector(node.Place)));
        Block($"CELLS {cells.Count} {9 * cells.Count}", cells.Select(cell => $"8 {string.Join(' ', cell.Nodes)}"));
        Block($"CELL_TYPES {cells.Count}", cells.Select(_ => Hexahedron));
        Block($"POINT_DATA {nodes.Count}\nVECTORS displacement float", nodes.Select(node => Vector(node.Displacement)));
        Block($"SCALARS temperature float 1\nLOOKUP_TABLE default", nodes.Select(node => Number(node.Temperature)));
        Block(
            $"CELL_DATA {cells.Count}\nSCALARS vonMises float 1\nLOOKUP_TABLE default",
            cells.Select(cell => Number(cell.VonMises))
        );
        Block($"SCALARS part int 1\nLOOKUP_TABLE default", cells.Select(cell => Number(cell.Part + 1)));
        Block(
            $"TENSORS stress float",
            cells.Select(cell =>
                string.Join(' ', Tensor.Select(component => Number(cell.Stresses.Average(stress => stress[component]))))
            )
        );

        void Block(FormattableString heading, IEnumerable<string> lines)
        {
            foreach (string line in lines.Prepend(FormattableString.Invariant(heading)))
            {
                vtk.WriteLine(line);
            }
        }
    }

    private static string Number(double value) => FormattableString.Invariant($"{Math.Round(value, 4) + 0.0:0.####}");

    private static string Vector(Xyz vector) => $"{Number(vector.X)} {Number(vector.Y)} {Number(vector.Z)}";
}
