using TimberFire.Design.Checks;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Walls;

/// <summary>What was found for a wall, in N, mm and MPa. Its x runs along it, y across it and z up.</summary>
public sealed record WallResult : Assessment
{
    public required Wall Wall { get; init; }

    /// <summary>How many beams model its timber and nails.</summary>
    public required int Elements { get; init; }

    /// <summary>The heights at which a <see cref="WallShape"/> gives each board's movement.</summary>
    public required IReadOnlyList<double> Levels { get; init; }

    public required WallBuckling Buckling { get; init; }

    /// <summary>Under all loads: first order, without creep.</summary>
    public required WallShape Deflection { get; init; }

    public required IReadOnlyList<BoardResult> Boards { get; init; }

    /// <summary>The highest moment across the wall in a lath; null without laths.</summary>
    public double? LathMoment { get; init; }

    /// <summary>
    /// The worst board's utilization without the laths over that with them, racking aside. Null without such loads.
    /// </summary>
    public double? LoadSharingFactor { get; init; }

    /// <summary>Null without a racking load, and for a mechanism.</summary>
    public WallRacking? Racking { get; init; }

    public double MaxMoment => Boards.Max(board => board.Moment);
}

/// <summary>The movement of each board at each level.</summary>
public sealed record WallShape(IReadOnlyList<IReadOnlyList<Xyz>> Boards)
{
    public double Largest => Boards.Max(board => board.Max(moved => moved.Length));
}

/// <summary>
/// Loads are line loads in N/mm, or forces in N where only a point load presses on the wall. With both, the point load
/// grows in step.
/// </summary>
public sealed record WallBuckling(bool IsOfLineLoad, IReadOnlyList<WallMode> Modes)
{
    /// <summary>λ_rel of the most compressed board, from its force at the first critical load.</summary>
    public required double Slenderness { get; init; }

    /// <summary>C_c = k_c λ_rel²: the characteristic resistance of Eurocode 5 over the critical load.</summary>
    public required double Correlation { get; init; }

    /// <summary>k_sys k_mod / γ_M.</summary>
    public required double DesignFactor { get; init; }

    public double DesignResistance => DesignFactor * Correlation * Modes[0].CriticalLoad;
}

/// <param name="Shape">Its largest movement is 1.</param>
public sealed record WallMode(double CriticalLoad, WallShape Shape);

/// <param name="AxialForce">The most compressive.</param>
/// <param name="Moment">The highest across the wall.</param>
public sealed record BoardResult(
    double AxialForce,
    double Moment,
    double Displacement,
    double? Utilization,
    double? FireResistance
);

/// <summary>Stresses and uplift include the sway factor.</summary>
/// <param name="Displacement">Of the top plate, first order.</param>
/// <param name="SwayFactor">By which the vertical loads on the leaning wall raise the racking force.</param>
/// <param name="Uplift">The highest tension in a board.</param>
/// <param name="InfillCompression">The highest, as a positive stress; null without infill.</param>
public sealed record WallRacking(
    double Displacement,
    double SwayFactor,
    double Uplift,
    double? InfillCompression,
    double? InfillTension
);
