namespace TimberFire.Ifc.Analysis;

/// <summary>In MPa and kg/m³; null where the file gives no value that a building material can have.</summary>
public sealed class BarMaterial
{
    internal BarMaterial(string name, string? category) => (Name, Category) = (name, category);

    public string Name { get; }

    public string? Category { get; }

    public double? Modulus { get; internal init; }

    public double? ShearModulus { get; internal init; }

    public double? Density { get; internal init; }

    /// <summary>The file gives a shear modulus, usable or not.</summary>
    public bool StatesShear { get; internal init; }

    internal static BarMaterial Unknown { get; } = new("", null);
}
