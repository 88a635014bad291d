using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>One edition's capacity against splitting: a factor times b √(h_e / (1 − h_e / h)).</summary>
internal abstract class SplittingRule
{
    public abstract Rule Rule { get; }

    /// <summary>Null where the timber cannot split.</summary>
    /// <param name="endDistance">From the nearest fastener to an end of the timber.</param>
    public abstract double? Factor(
        TimberLayer timber,
        double depth,
        double loadedDepth,
        double endDistance,
        Worksheet sheet
    );

    /// <summary>F_90,Rk; infinite where the timber cannot split.</summary>
    public double Capacity(
        TimberLayer timber,
        double width,
        double depth,
        double loadedDepth,
        double endDistance,
        Worksheet sheet
    ) =>
        Factor(timber, depth, loadedDepth, endDistance, sheet)
            * width
            * Math.Sqrt(loadedDepth / (1 - (loadedDepth / depth)))
        ?? double.PositiveInfinity;
}
