namespace TimberFire.Design.Fire;

/// <summary>Faces of a member. Top and bottom bound its depth, left and right its width.</summary>
[Flags]
public enum Faces
{
    None = 0,
    Top = 1,
    Bottom = 2,
    Left = 4,
    Right = 8,
    All = Top | Bottom | Left | Right,
}

public enum BoardType
{
    GypsumA,
    GypsumF,
    GypsumH,

    /// <summary>Solid boards, and wood-based panels other than plywood.</summary>
    Wood,
    Plywood,
    RockFibre,
}

/// <summary>A fire protective cladding; sizes in mm.</summary>
public sealed record Protection(BoardType Type, double Thickness)
{
    /// <summary>A second layer of the same board under the first.</summary>
    public double InnerThickness { get; init; }

    /// <summary>Gaps over 2 mm between gypsum boards.</summary>
    public bool OpenJoints { get; init; }

    /// <summary>
    /// Minutes until the board falls off, from its maker. Without it the board falls when charring starts.
    /// </summary>
    public double? FailureTime { get; init; }

    /// <summary>In kg/m³, for wood panels and rock fibre.</summary>
    public double? Density { get; init; }

    public Faces Faces { get; init; } = Faces.All;
}

/// <summary>The standard fire that an element must stand.</summary>
public sealed record FireExposure
{
    /// <summary>Minutes; null where nothing is required.</summary>
    public double? Required { get; init; }

    /// <summary>Null where unknown, which counts as all.</summary>
    public Faces? ExposedFaces { get; init; }

    public IReadOnlyList<Protection> Protection { get; init; } = [];

    /// <summary>β_n in mm/min, in place of the code's.</summary>
    public double? CharringRate { get; init; }

    /// <summary>
    /// Rates a member by the reduced properties method, where that applies, and not by the reduced cross-section.
    /// </summary>
    public bool ReducedProperties { get; init; }

    /// <summary>The last board that names the face; null where it is bare.</summary>
    public Protection? BoardOn(Faces face)
    {
        for (int i = Protection.Count - 1; i >= 0; i--)
        {
            if ((Protection[i].Faces & face) != 0)
            {
                return Protection[i];
            }
        }

        return null;
    }
}
