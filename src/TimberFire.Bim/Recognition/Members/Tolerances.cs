namespace TimberFire.Bim.Recognition;

/// <summary>How exactly a model's geometry is believed. Lengths are in mm.</summary>
internal static class Tolerances
{
    /// <summary>What converting units and turning does to a coordinate stays below this.</summary>
    public const double Noise = 0.01;

    /// <summary>Lengths this close are the same, since exporters round their coordinates.</summary>
    public const double Rounding = 0.1;

    /// <summary>Nothing that is built is thinner, so it is a surface or what an inexact cut left over.</summary>
    public const double Sliver = 0.5;

    /// <summary>Directions within 2.6° are one: wide enough for a coarse mesh, and under any intended slope.</summary>
    public const double ParallelCosine = 0.999;

    /// <summary>To a hundredth of a millimetre, which hides the <see cref="Noise"/>, and never −0.</summary>
    public static double Rounded(double length) => Math.Round(length, 2) + 0.0;

    /// <summary>To a tenth of a millimetre, so that equal lengths tie and noise does not decide their order.</summary>
    public static double ForSorting(double length) => Math.Round(length, 1);

    /// <summary>To four decimals, so that members which are alike get equal ratios and are checked once.</summary>
    public static double RoundedRatio(double ratio) => Math.Round(ratio, 4);
}
