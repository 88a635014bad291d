using System.Runtime.InteropServices;

namespace TimberFire.Ifc.Geometry;

/// <summary>Gathers a mesh: add corners, end the loop, add the loops of holes, end the face.</summary>
internal sealed class MeshBuilder
{
    /// <summary>
    /// A builder that grew past this is let go, so that one huge mesh does not hold memory on its thread.
    /// </summary>
    private const int MostCornersKept = 1 << 16;

    private readonly List<int> loopEnds = [0];
    private readonly List<int> faceEnds = [0];
    private (int[] Corners, int[] LoopEnds, int[] FaceEnds) last = ([], [], []);

    [ThreadStatic]
    private static MeshBuilder? spare;

    public List<Vec3> Points { get; } = [];

    /// <summary>Indices into <see cref="Points"/>.</summary>
    public List<int> Corners { get; } = [];

    public int FaceCount => faceEnds.Count - 1;

    /// <summary>
    /// This thread's own builder, emptied, so that its lists need not grow again. Finish with it before asking again.
    /// </summary>
    public static MeshBuilder Reused()
    {
        MeshBuilder mesh = spare is { Corners.Capacity: < MostCornersKept } ? spare : spare = new();
        mesh.Points.Clear();
        mesh.Corners.Clear();
        mesh.loopEnds.RemoveRange(1, mesh.loopEnds.Count - 1);
        mesh.faceEnds.RemoveRange(1, mesh.faceEnds.Count - 1);
        return mesh;
    }

    /// <summary>A loop of fewer than three corners is dropped.</summary>
    public void EndLoop()
    {
        int corners = Corners.Count - loopEnds[^1];
        if (corners < 3)
        {
            Corners.RemoveRange(loopEnds[^1], corners);
        }
        else
        {
            loopEnds.Add(Corners.Count);
        }
    }

    public void EndFace()
    {
        if (loopEnds.Count - 1 > faceEnds[^1])
        {
            faceEnds.Add(loopEnds.Count - 1);
        }
    }

    /// <summary>Copies a face of another mesh, with points of its own.</summary>
    public void Add(Mesh mesh, int face)
    {
        for (int loop = 0; loop < mesh.LoopCount(face); loop++)
        {
            foreach (int corner in mesh.Loop(face, loop))
            {
                Corners.Add(Points.Count);
                Points.Add(mesh.Points[corner]);
            }

            EndLoop();
        }

        EndFace();
    }

    /// <summary>
    /// A mesh whose faces are joined as the last one's were shares its lists, as one bolt after another does.
    /// </summary>
    public Mesh ToMesh()
    {
        last = (Shared(last.Corners, Corners), Shared(last.LoopEnds, loopEnds), Shared(last.FaceEnds, faceEnds));
        return new([.. Points], last.Corners, last.LoopEnds, last.FaceEnds);

        static int[] Shared(int[] known, List<int> list) =>
            CollectionsMarshal.AsSpan(list).SequenceEqual(known) ? known : [.. list];
    }
}
