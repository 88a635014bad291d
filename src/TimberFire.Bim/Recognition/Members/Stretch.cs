using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>A stretch of a member over which the same cells of its section are solid.</summary>
/// <param name="Outline">Around the solid cells, with the stretch as its x.</param>
/// <param name="NetDepth">The height of the rows that hold anything.</param>
/// <param name="Hole">The widest band of empty rows or columns within the outline.</param>
/// <param name="Core">A point in the fullest row and the fullest column.</param>
internal sealed record Stretch(
    Box Outline,
    double Area,
    double ModulusY,
    double ModulusZ,
    double NetDepth,
    double Hole,
    Vec3 Core
)
{
    public double From => Outline.Min.X;

    public double To => Outline.Max.X;

    public double Length => To - From;

    public double Width => Outline.Size.Y;

    public double Depth => Outline.Size.Z;

    /// <summary>Each unbroken row of stretches that belong.</summary>
    public static IEnumerable<List<Stretch>> Runs(IEnumerable<Stretch> all, Func<Stretch, bool> belongs)
    {
        List<Stretch> run = [];
        foreach (Stretch? stretch in all.Append(null))
        {
            if (stretch is not null && belongs(stretch))
            {
                run.Add(stretch);
            }
            else if (run.Count > 0)
            {
                yield return run;
                run = [];
            }
        }
    }
}
