namespace TimberFire.Design.Materials;

public enum DowelKind
{
    Hardwood,

    /// <summary>Fibre-reinforced polymer.</summary>
    Frp,
}

/// <summary>What a dowel is made of if not of steel.</summary>
public sealed record DowelMaterial(string Name, DowelKind Kind)
{
    /// <summary>In mm: enough for a model's rounding, and far less than the 4 mm between the tested rods.</summary>
    private const double SameDiameter = 0.25;

    // M_y,eff in N·m by diameter: means of three short-beam tests each (Palma and others, table 2).
    private static readonly (string Name, double Diameter, double Moment)[] Tested =
    [
        ("FRP-GE", 8, 12.1),
        ("FRP-GE", 12, 38.7),
        ("FRP-GE", 16, 90.6),
        ("FRP-GE", 20, 191.4),
        ("FRP-CE", 8, 10.0),
        ("FRP-CE", 12, 32.9),
        ("FRP-CE", 16, 77.7),
        ("FRP-GP", 8, 8.7),
        ("FRP-GP", 12, 32.0),
        ("FRP-GP", 16, 70.1),
    ];

    /// <summary>The two hardwoods, and rods of glass and epoxy, carbon and epoxy, and glass and polyester.</summary>
    public static IReadOnlyList<DowelMaterial> All { get; } =
    [
        new("beech", DowelKind.Hardwood),
        new("oak", DowelKind.Hardwood),
        new("FRP-GE", DowelKind.Frp),
        new("FRP-CE", DowelKind.Frp),
        new("FRP-GP", DowelKind.Frp),
    ];

    /// <summary>M_y,eff in N·mm from a rod's own test; null for the built-in materials.</summary>
    public double? YieldMoment { get; init; }

    /// <summary>
    /// The material of that name, whatever its letter case; a rod may go by its two letters alone. Null if there is
    /// none.
    /// </summary>
    public static DowelMaterial? Find(string name) =>
        All.FirstOrDefault(material =>
            material.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)
            || material.Name.Equals($"FRP-{name.Trim()}", StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>M_y,eff in N·mm; null where no rod of that diameter was tested.</summary>
    public double? YieldMomentAt(double diameter) =>
        YieldMoment
        ?? Tested
            .Where(rod => rod.Name == Name && Math.Abs(rod.Diameter - diameter) < SameDiameter)
            .Select(rod => (double?)rod.Moment * 1e3)
            .FirstOrDefault();
}
