using TimberFire.Design.Materials;

namespace TimberFire.Design.Connections;

public enum FastenerType
{
    Dowel,
    Bolt,
    Screw,
    Nail,
    Staple,

    /// <summary>A rod glued into each timber layer over that layer's thickness.</summary>
    GluedRod,

    /// <summary>An expanded steel tube through timber that is faced with densified veneer wood.</summary>
    Tube,

    /// <summary>The joint acts by contact.</summary>
    None,
}

public enum ShankType
{
    Smooth,
    Square,
    Threaded,

    /// <summary>A reinforcing bar.</summary>
    Ribbed,
}

/// <summary>A dowel-type fastener; sizes in mm. The head of a nail, staple or screw lies at the first layer.</summary>
/// <param name="Diameter">Of a screw, over its thread; of a staple, of one leg.</param>
/// <param name="Steel">Null where the fastener is not of steel.</param>
public sealed record Fastener(FastenerType Type, double Diameter, SteelGrade? Steel)
{
    /// <summary>Under both head and nut, wherever they would bear on timber.</summary>
    public Washer? Washer { get; init; }

    /// <summary>How many of a dowel group are bolts; null where that is not known.</summary>
    public int? Bolts { get; init; }

    /// <summary>How far a dowel stands out of the timber.</summary>
    public double Projection { get; init; }

    /// <summary>Depth of glued-in plugs over both ends.</summary>
    public double PlugDepth { get; init; }

    /// <summary>Of a dowel that is not of steel.</summary>
    public DowelMaterial? Material { get; init; }

    /// <summary>
    /// Null is smooth for nails and staples, and threaded for screws and rods. A threaded staple is one coated with
    /// resin.
    /// </summary>
    public ShankType? Shank { get; init; }

    public bool Predrilled { get; init; }

    public double? HeadDiameter { get; init; }

    /// <summary>d_1, inside a screw's thread.</summary>
    public double? CoreDiameter { get; init; }

    /// <summary>From the point; null where only the part in the last layer is known to be threaded.</summary>
    public double? ThreadLength { get; init; }

    /// <summary>Degrees between a staple's crown and the grain under it.</summary>
    public double? CrownAngle { get; init; }

    public DeclaredValues Declared { get; init; } = DeclaredValues.None;

    /// <summary>The sheets glued to each timber face that a tube joins.</summary>
    public Reinforcement? Reinforcement { get; init; }

    /// <summary>e: how far outside the timber a lateral force meets a glued-in rod.</summary>
    public double Eccentricity { get; init; }

    /// <summary>A glued-in rod must yield before its bond fails.</summary>
    public bool MustBeDuctile { get; init; }

    /// <summary>Nails, staples and screws, which are driven from one side and end in a point.</summary>
    public bool IsDriven => Type is FastenerType.Nail or FastenerType.Staple or FastenerType.Screw;

    /// <summary>False for what is driven without a hole and is at most 6 mm thick (5.2(3)).</summary>
    public bool WeakensTimber => !IsDriven || Predrilled || Diameter > 6;

    /// <summary>The steel grade or other material; null where it is unknown.</summary>
    public string? MaterialName => Steel?.Name ?? Material?.Name;

    /// <summary>Dowels fit tightly; a bolt's hole is at most 1 mm wider (10.4.3).</summary>
    public double HoleInTimber => Type == FastenerType.Bolt ? Diameter + 1 : Diameter;

    /// <summary>Normal clearance for bolts (EN 1090-2), 1 mm for the others.</summary>
    internal double HoleInSteel =>
        Diameter
        + (
            Type != FastenerType.Bolt || Diameter <= 14 ? 1
            : Diameter <= 24 ? 2
            : 3
        );
}

public sealed record Washer(double Diameter, double? Thickness);

/// <summary>Characteristic values that the maker of a nail or screw declares; null leaves the code's.</summary>
public sealed record DeclaredValues
{
    public static DeclaredValues None { get; } = new();

    /// <summary>f_ax,k in MPa.</summary>
    public double? Withdrawal { get; init; }

    /// <summary>f_head,k in MPa.</summary>
    public double? PullThrough { get; init; }

    /// <summary>ρ_a, the density that those two are for.</summary>
    public double Density { get; init; } = 350;

    /// <summary>f_tens,k in N.</summary>
    public double? Tension { get; init; }

    /// <summary>M_y,k in N·mm.</summary>
    public double? YieldMoment { get; init; }
}

/// <summary>A sheet of densified veneer wood, in mm.</summary>
/// <param name="Length">Along the grain.</param>
public sealed record Reinforcement(double Thickness, double Length, double Width);
