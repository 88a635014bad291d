using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Fire;
using TimberFire.Design.Materials;

namespace TimberFire.Design.Members;

/// <summary>A straight timber member of constant section; lengths in mm.</summary>
public sealed record Member(StrengthClass Material, Section Section, double Length)
{
    /// <summary>Both editions have the same rules for members.</summary>
    public Edition Edition { get; init; } = Edition.Published2004;

    public int ServiceClass { get; init; } = 1;

    public NationalValues National { get; init; } = NationalValues.Recommended;

    /// <summary>The user's choices within <see cref="National"/>, which setting them resolves anew.</summary>
    public DesignFactors Factors
    {
        get => National.Factors;
        init => National = NationalValues.Resolve(value, National.Loads);
    }

    /// <summary>For buckling about y, in the direction of the depth. Null takes the length.</summary>
    public double? BucklingLengthY { get; init; }

    /// <summary>For buckling about z, in the direction of the width. Null takes the length.</summary>
    public double? BucklingLengthZ { get; init; }

    /// <summary>l_ef for lateral torsional buckling; 0 where the compressed edge is held all along.</summary>
    public double? LateralBucklingLength { get; init; }

    /// <summary>k_sys (6.6).</summary>
    public double SystemFactor { get; init; } = 1;

    public IReadOnlyList<WeakSection> WeakSections { get; init; } = [];

    public IReadOnlyList<Notch> Notches { get; init; } = [];

    public Bearing? Bearing { get; init; }

    /// <summary>Further places where it is pressed across the grain.</summary>
    public IReadOnlyList<Bearing> Bearings { get; init; } = [];

    /// <summary>Those whose deflection is checked.</summary>
    public IReadOnlyList<MemberSpan> Spans { get; init; } = [];

    public FireExposure Fire { get; init; } = new();

    /// <summary>What the member is taken to carry when it is rated in fire without forces.</summary>
    public MemberRole Role { get; init; } = MemberRole.Unknown;
}

public enum MemberRole
{
    /// <summary>The worse of bending and compression.</summary>
    Unknown,
    Beam,
    Column,
}

/// <summary>A stretch of a member that holes, slots or cuts have weakened.</summary>
/// <param name="From">Distance from the member's start.</param>
/// <param name="NetWidth">With <paramref name="NetDepth"/>, the rectangle that has the net area.</param>
public sealed record WeakSection(double From, double To, double NetWidth, double NetDepth)
{
    /// <summary>The net section modulus about y over the gross one.</summary>
    public required double ModulusRatioY { get; init; }

    /// <summary>The net section modulus about z over the gross one.</summary>
    public required double ModulusRatioZ { get; init; }

    /// <summary>The area that carries shear over the gross one.</summary>
    public required double ShearRatio { get; init; }

    /// <summary>Steel fills the holes, or shoulders bear, so compression uses the gross section (5.2(3)).</summary>
    public bool PassesCompression { get; init; }
}

/// <summary>A notch at a support (6.5.2).</summary>
/// <param name="Position">Of its corner, from the member's start.</param>
/// <param name="RemainingDepth">h_ef.</param>
/// <param name="Distance">x, from the support reaction to the corner.</param>
public sealed record Notch(double Position, double RemainingDepth, double Distance)
{
    /// <summary>i: the run of the notch's inner face over its rise; 0 is square.</summary>
    public double Slope { get; init; }

    /// <summary>False where the notch is cut from the face opposite the support.</summary>
    public bool OnSupportSide { get; init; } = true;
}

/// <summary>A force in N across the grain, over a contact length (6.1.5).</summary>
public sealed record Bearing(double Force, double Length)
{
    /// <summary>Of the contact; null is the member's.</summary>
    public double? Width { get; init; }

    /// <summary>The combination and duration of the force; null takes the longest of the member's.</summary>
    public Forces? Source { get; init; }

    /// <summary>a, from the contact to the member's end.</summary>
    public double Overhang { get; init; }

    /// <summary>
    /// l_1, the clear distance to the next load or support. Null allows neither spreading nor k_c,90.
    /// </summary>
    public double? ClearDistance { get; init; }

    /// <summary>The member lies on a continuous support, as a sill does.</summary>
    public bool IsContinuous { get; init; }
}
