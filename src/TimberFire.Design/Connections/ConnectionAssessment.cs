using TimberFire.Design.Checks;

namespace TimberFire.Design.Connections;

public sealed record ConnectionAssessment : Assessment
{
    /// <summary>One for each layer; null for those that are not timber.</summary>
    public IReadOnlyList<Pattern?> Patterns { get; init; } = [];

    /// <summary>Null where the yield model does not cover the connection.</summary>
    public YieldCapacity? Capacity { get; init; }

    /// <summary>Every distance that is too short; the checks hold only the worst of each rule.</summary>
    public IReadOnlyList<Shortfall> Shortfalls { get; init; } = [];
}

/// <summary>
/// A distance from a fastener to another or to a layer's outline, in the connection's plane and in mm.
/// </summary>
public sealed record Shortfall(Rule Rule, int Layer, Point From, Point To, double Provided, double Required);

/// <summary>
/// The fasteners as one timber layer sees them: rows along its grain, and the least spacings and distances in mm.
/// </summary>
/// <param name="PerRow">In the fullest row.</param>
public sealed record Pattern(int Rows, int PerRow, double? A1, double? A2, double? A3, double? A4);

/// <summary>A failure mode of the yield model by its letter in EN 1995-1-1 8.2, in N with the rope effect.</summary>
public readonly record struct YieldMode(string Letter, double Capacity, string Formula)
{
    /// <summary>One layer is crushed while the fastener stays straight.</summary>
    internal bool IsEmbedment { get; init; }
}

/// <summary>A force in N at a slip in mm.</summary>
public readonly record struct LoadSlipPoint(double Slip, double Force);

/// <summary>Capacities in N by the yield model, for the direction of the governing force.</summary>
/// <param name="Mode">
/// For a plate between thin and thick, the mode of the nearer limit. With more than two planes, the outer and the inner
/// one, as in "g+m".
/// </param>
/// <param name="PlaneCharacteristic">For one fastener and one shear plane; the mean where the planes differ.</param>
/// <param name="EffectiveNumber">n_ef of the loaded layer's fullest row.</param>
/// <param name="GroupDesign">For the whole group.</param>
public sealed record YieldCapacity(
    string Mode,
    double PlaneCharacteristic,
    double PlaneDesign,
    double EffectiveNumber,
    double GroupDesign
)
{
    public IReadOnlyList<YieldMode> Modes { get; init; } = [];

    /// <summary>Of the force that the capacities are for, in degrees from the connection's x axis.</summary>
    public double Direction { get; init; }

    /// <summary>How the values that the modes use are found.</summary>
    public IReadOnlyList<string> Formulas { get; init; } = [];

    /// <summary>What went into the modes.</summary>
    public IReadOnlyList<Quantity> Values { get; init; } = [];

    /// <summary>K_ser in N/mm for one fastener and one shear plane, where the mean densities are known.</summary>
    public double? SlipModulus { get; init; }

    /// <summary>K_ser × planes × Σr² of the group, in N·mm per radian.</summary>
    public double? RotationalStiffness { get; init; }

    /// <summary>The group's design capacity along its fasteners, where they have a known one.</summary>
    public double? AxialDesign { get; init; }

    /// <summary>F_ax,Rk of one fastener, as far as the rope effect may use it.</summary>
    public double RopeCapacity { get; init; }

    /// <summary>For one fastener and one shear plane, where the rule gives a curve.</summary>
    public IReadOnlyList<LoadSlipPoint> LoadSlip { get; init; } = [];

    /// <summary>Where the model comes from.</summary>
    public string Clause { get; init; } = "";

    public bool Governs(YieldMode mode) => Mode.Split('+').Contains(mode.Letter);
}
