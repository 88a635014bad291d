using TimberFire.Design.Materials;

namespace TimberFire.Design.Connections;

/// <summary>
/// Distances in mm from one fastener's centre to a layer's outline: ahead and behind along the layer's
/// direction, left and right across it. NaN is unknown; infinity means that the layer runs on.
/// </summary>
public readonly record struct Clearance(double Ahead, double Behind, double Left, double Right)
{
    public static Clearance Unknown { get; } = new(double.NaN, double.NaN, double.NaN, double.NaN);
}

/// <summary>A thickness of one material that the fasteners pass, in mm.</summary>
public abstract record Layer(double Thickness)
{
    /// <summary>Degrees from the connection's x axis to the grain, or to the axis of a plate.</summary>
    public double Direction { get; init; }

    /// <summary>One for each of the connection's positions, or none if all are unknown.</summary>
    public IReadOnlyList<Clearance> Clearances { get; init; } = [];

    public abstract string? MaterialName { get; }
}

/// <param name="Material">Null where the class is unknown.</param>
public sealed record TimberLayer(StrengthClass? Material, double Thickness) : Layer(Thickness)
{
    /// <summary>The timber goes on beyond the joint on both sides, which then share the shear.</summary>
    public bool RunsThrough { get; init; }

    /// <summary>The edge distances are least values, and the true depth may be larger.</summary>
    public bool DepthUnknown { get; init; }

    /// <summary>The timber's thickness beyond the fasteners' points.</summary>
    public double Beyond { get; init; }

    /// <summary>
    /// The fasteners run along its grain, so that all four clearances are to the edges of its section.
    /// </summary>
    public bool IsEndGrain { get; init; }

    /// <summary>Other connections that split the same member.</summary>
    public Neighbours? Neighbours { get; init; }

    public double WholeThickness => Thickness + Beyond;

    public override string? MaterialName => Material?.Name;
}

/// <param name="Count">Of connections along the member, this one included.</param>
/// <param name="Distance">The least between the fasteners of two of them, in mm.</param>
public sealed record Neighbours(int Count, double Distance);

/// <summary>A wood-based panel or plate.</summary>
public sealed record PanelLayer(PanelType Type, double Thickness) : Layer(Thickness)
{
    /// <summary>ρ_k; null takes a low value for the type.</summary>
    public double? Density { get; init; }

    /// <summary>f_t,k in MPa in the direction of the force; null where it is not known.</summary>
    public double? Tension { get; init; }

    public override string? MaterialName => NameOf(Type);

    public static string NameOf(PanelType type) =>
        type is PanelType.Osb or PanelType.Dvw
            ? type.ToString().ToUpperInvariant()
            : type.ToString().ToLowerInvariant();
}

public sealed record SteelLayer(SteelGrade Material, double Thickness) : Layer(Thickness)
{
    /// <summary>The diameter of its holes; null where it is not known.</summary>
    public double? Hole { get; init; }

    public override string? MaterialName => Material.Name;
}

/// <summary>Concrete or an unknown material, for which there is no rule.</summary>
public sealed record OtherLayer(string? Name, double Thickness) : Layer(Thickness)
{
    public override string? MaterialName => Name;
}
