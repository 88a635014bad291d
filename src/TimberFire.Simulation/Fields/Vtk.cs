using TimberFire.Messages;

namespace TimberFire.Simulation;

/// <summary>VTK's legacy format.</summary>
internal static class Vtk
{
    /// <summary>Starts a file. Its title is not translated, since the format takes ASCII only.</summary>
    public static StreamWriter Open(Stream output, Message title)
    {
        StreamWriter vtk = new(output, leaveOpen: true) { NewLine = "\n" };
        vtk.WriteLine($"# vtk DataFile Version 3.0\n{title}\nASCII");
        return vtk;
    }
}
