namespace TimberFire.Design.Materials;

public enum TimberProduct
{
    Solid,
    Glulam,
    Lvl,
}

/// <summary>Characteristic values of a timber strength class, in MPa and kg/m³.</summary>
public sealed record StrengthClass
{
    public required string Name { get; init; }

    /// <summary>The standard or certificate that gives the values.</summary>
    public required string Standard { get; init; }

    public required TimberProduct Product { get; init; }

    public required bool IsHardwood { get; init; }

    public required double Bending { get; init; }

    public required double Tension { get; init; }

    public required double TensionAcross { get; init; }

    public required double Compression { get; init; }

    public required double CompressionAcross { get; init; }

    public required double Shear { get; init; }

    /// <summary>E_0,mean.</summary>
    public required double MeanModulus { get; init; }

    /// <summary>E_0,05.</summary>
    public required double FifthPercentileModulus { get; init; }

    /// <summary>G_mean, where the source gives it.</summary>
    public double? MeanShearModulus { get; init; }

    /// <summary>ρ_k.</summary>
    public required double Density { get; init; }

    /// <summary>ρ_mean, where the source gives it.</summary>
    public double? MeanDensity { get; init; }

    /// <summary>f_v,0,flat,k of LVL; null for other products.</summary>
    public double? FlatwiseShear { get; init; }

    /// <summary>f_c,90,flat,k of LVL; null for other products.</summary>
    public double? FlatwiseCompressionAcross { get; init; }

    /// <summary>
    /// The compressive strengths hold for service class 1 only, and the product is not approved for class 3.
    /// </summary>
    internal bool IsForDryService { get; init; }

    /// <summary>The values that hold in a service class.</summary>
    internal StrengthClass In(int serviceClass) =>
        IsForDryService && serviceClass > 1
            ? this with
            {
                Compression = Compression / 1.2,
                CompressionAcross = CompressionAcross / 1.2,
            }
            : this;
}
