namespace TimberFire.Design.Actions;

/// <summary>National or project choices. Null leaves the code's recommended value.</summary>
public sealed record DesignFactors
{
    public static DesignFactors Recommended { get; } = new();

    /// <summary>Replaces table 3.1 for every load duration.</summary>
    public double? Kmod { get; init; }

    /// <summary>Partial factor of all timber and connections that have none of their own below.</summary>
    public double? GammaM { get; init; }

    public double? GammaMSolid { get; init; }

    public double? GammaMGlulam { get; init; }

    public double? GammaMLvl { get; init; }

    public double? GammaMConnection { get; init; }

    /// <summary>Partial factor of a steel cross-section.</summary>
    public double? GammaM0 { get; init; }

    /// <summary>Partial factor of steel in bearing and rupture.</summary>
    public double? GammaM2 { get; init; }

    /// <summary>Crack factor in shear.</summary>
    public double? Kcr { get; init; }

    /// <summary>Load in fire over the ambient design load.</summary>
    public double? EtaFi { get; init; }

    /// <summary>The 20 % fractile of strength over the 5 % fractile.</summary>
    public double? Kfi { get; init; }
}
