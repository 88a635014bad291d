using TimberFire.Design;
using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Fire;
using TimberFire.Design.Materials;

namespace TimberFire.Simulation.Walls;

/// <summary>
/// A tabique wall, in N, mm and MPa: upright boards between two plates, laths on both faces, and earth between the
/// boards.
/// </summary>
public sealed record Wall(StrengthClass Material, double Length, double Height, WallBoards Boards)
{
    public string Name { get; init; } = "Wall";

    /// <summary>Null takes rigid plates of 80 × 50 mm, and does not check them.</summary>
    public WallPlates? Plates { get; init; }

    public WallLaths? Laths { get; init; }

    public WallInfill? Infill { get; init; }

    public WallLoads Loads { get; init; } = new();

    public Edition Edition { get; init; } = Edition.Published2004;

    public int ServiceClass { get; init; } = 1;

    public LoadDuration Duration { get; init; } = LoadDuration.MediumTerm;

    public NationalValues National { get; init; } = NationalValues.Recommended;

    /// <summary>The user's choices within <see cref="National"/>, which setting them resolves anew.</summary>
    public DesignFactors Factors
    {
        get => National.Factors;
        init => National = NationalValues.Resolve(value, National.Loads);
    }

    /// <summary>k_sys of the boards.</summary>
    public double SystemFactor { get; init; } = 1;

    /// <summary>The design resistance of a board's ends to being pulled from the plates.</summary>
    public double? Anchorage { get; init; }

    /// <summary>Of the boards. Their top and bottom are the wall's two faces.</summary>
    public FireExposure Fire { get; init; } = new();

    /// <summary>
    /// How many buckling modes to find. Null takes two more than the boards under a line load, up to 40, and else six.
    /// </summary>
    public int? Modes { get; init; }

    /// <summary>From the wall's end to the axis of the first board.</summary>
    public double FirstBoard => (Length - ((Boards.Count - 1) * Boards.Spacing)) / 2;

    /// <summary>The heights of the laths' axes.</summary>
    public IReadOnlyList<double> LathLevels =>
        Laths is null
            ? []
            :
            [
                .. Enumerable
                    .Range(0, Laths.Count)
                    .Select(i => (Height / 2) + ((i - ((Laths.Count - 1) / 2.0)) * Laths.Spacing)),
            ];

    /// <summary>Pinned boards and nailed laths fold up like a parallelogram.</summary>
    public bool ResistsRacking => Boards.Count > 1 && (Infill is not null || Laths?.Joint == LathJoint.Rigid);

    internal WallPlates PlatesOrUsual => Plates ?? new(80, 50);
}

/// <summary>
/// They stand centred in the wall's length, with their width along it. The spacing is between their axes.
/// </summary>
public sealed record WallBoards(int Count, double Width, double Thickness, double Spacing);

/// <param name="Width">Across the wall.</param>
/// <param name="IsRigid">Floors keep the plates from bending across the wall.</param>
public sealed record WallPlates(double Width, double Depth, bool IsRigid = true);

public enum LathJoint
{
    Nailed,
    Rigid,
}

/// <summary>Of each face. They lie centred in the wall's height, with their width upright.</summary>
public sealed record WallLaths(
    int Count,
    double Width,
    double Thickness,
    double Spacing,
    LathJoint Joint = LathJoint.Nailed
)
{
    /// <summary>The side of a square steel nail.</summary>
    public double Nail { get; init; } = 3;
}

public enum InfillModel
{
    Membranes,
    Struts,
}

/// <summary>Its strengths are design values.</summary>
public sealed record WallInfill(InfillModel Model, double Modulus, double Thickness)
{
    public double Poisson { get; init; } = 0.2;

    /// <summary>In the wall's plane.</summary>
    public double StrutWidth { get; init; } = 60;

    public double? CompressiveStrength { get; init; }

    public double? TensileStrength { get; init; }
}

/// <summary>Design loads that act together.</summary>
public sealed record WallLoads
{
    /// <summary>Down on the top plate, in N/mm.</summary>
    public double Vertical { get; init; }

    /// <summary>Down on the top plate, over a board.</summary>
    public BoardLoad? Point { get; init; }

    /// <summary>Along the top plate, from the first board toward the last.</summary>
    public double Racking { get; init; }

    /// <summary>Across the wall, in MPa.</summary>
    public double Pressure { get; init; }

    /// <summary>Across the wall, on a board.</summary>
    public BoardLoad? Across { get; init; }

    /// <summary>Of <see cref="Across"/>; null is half the wall's.</summary>
    public double? AcrossHeight { get; init; }

    internal bool PressesDown => Vertical > 0 || Point?.Force > 0;

    internal bool BendsAcross => Pressure != 0 || Across is { Force: not 0 };
}

/// <param name="Board">Counted from 1.</param>
public sealed record BoardLoad(double Force, int Board);
