namespace TimberFire.Ifc.Analysis;

/// <summary>In the bar's axes; null where the file does not tell.</summary>
public sealed class BarSection
{
    internal BarSection() { }

    public double? Area { get; internal init; }

    public double? InertiaY { get; internal init; }

    public double? InertiaZ { get; internal init; }

    public double? Torsion { get; internal init; }

    /// <summary>Its extent along y and z.</summary>
    public (double Width, double Depth)? Size { get; internal init; }

    internal static BarSection Unknown { get; } = new();

    /// <summary>Of a solid rectangle, by Saint-Venant.</summary>
    public static double TorsionOf(double width, double depth)
    {
        (double thin, double wide) = (Math.Min(width, depth), Math.Max(width, depth));
        return wide * Math.Pow(thin, 3) * ((1.0 / 3) - (0.21 * thin / wide * (1 - (Math.Pow(thin / wide, 4) / 12))));
    }
}
