using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Finds parts by where their solids are.</summary>
internal sealed class PartIndex
{
    private readonly Part[] parts;
    private readonly BoxTree boxes;

    /// <param name="withBodies">Each must have a solid.</param>
    public PartIndex(IEnumerable<Part> withBodies)
    {
        parts = [.. withBodies];
        boxes = new([.. parts.Select(part => part.Body!.Bounds)]);
    }

    /// <summary>In no particular order.</summary>
    public IEnumerable<Part> Overlapping(Box box) => boxes.Overlapping(box).Select(index => parts[index]);
}
