using TimberFire.Design.Checks;
using TimberFire.Design.Connections;

namespace TimberFire.Design.NonMetallic;

/// <summary>
/// Evaluates a short-beam test of an FRP rod: a load plate at 1.5 d from each support (Palma and others, 2.2).
/// </summary>
public static class ShortBeamTest
{
    /// <summary>The curve has two points or more, from no force, with growing slips and a positive force.</summary>
    public static bool CanEvaluate(IReadOnlyList<LoadSlipPoint> curve)
    {
        List<LoadSlipPoint> points = FromRest(curve);
        return curve.Count >= 2
            && points[0].Force == 0
            && points.Exists(point => point.Force > 0)
            && points.Zip(points.Skip(1)).All(pair => pair.Second.Slip > pair.First.Slip);
    }

    /// <summary>M_y,eff in N·mm: four hinges take up the work of the yield force (eq. 1).</summary>
    /// <exception cref="ArgumentException">See <see cref="YieldForce"/>.</exception>
    public static double YieldMoment(IReadOnlyList<LoadSlipPoint> curve, double diameter) =>
        3 * YieldForce(curve) * diameter / 8;

    /// <summary>
    /// The plateau of the equivalent energy elastic-plastic curve. It has the test's stiffness between 0.1 and 0.4 of
    /// the peak, and the test's energy up to where the force has fallen to 0.8 of the peak.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The curve has fewer than two points, a slip that does not grow, or no positive force.
    /// </exception>
    public static double YieldForce(IReadOnlyList<LoadSlipPoint> curve)
    {
        if (!CanEvaluate(curve))
        {
            throw new ArgumentException(
                "The curve needs two points or more, from no force at no displacement, "
                    + "with growing displacements and a positive force.",
                nameof(curve)
            );
        }

        List<LoadSlipPoint> points = FromRest(curve);
        double peak = points.Max(point => point.Force);
        double early = Crossing(points.FindIndex(point => point.Force >= 0.1 * peak), 0.1 * peak).Slip;
        double stiffness =
            0.3 * peak / (Crossing(points.FindIndex(point => point.Force >= 0.4 * peak), 0.4 * peak).Slip - early);
        int fallen = points.FindIndex(points.FindIndex(point => point.Force == peak), point =>
            point.Force < 0.8 * peak
        );
        if (fallen > 0)
        {
            points = [.. points[..fallen], Crossing(fallen, 0.8 * peak)];
        }

        // Slack before the rod bears is no part of the elastic line.
        double ultimate = points[^1].Slip - (early - (0.1 * peak / stiffness));
        double energy = points
            .Zip(points.Skip(1))
            .Sum(pair => (pair.First.Force + pair.Second.Force) / 2 * (pair.Second.Slip - pair.First.Slip));
        double root = (ultimate * ultimate) - (2 * energy / stiffness);

        // A curve that stiffens has no such plateau, and gets the share of its peak that ASTM E2126 allows.
        return root < -Rounding.AtLimit
            ? 0.85 * peak
            : Math.Min(peak, stiffness * (ultimate - Math.Sqrt(Math.Max(0, root))));

        LoadSlipPoint Crossing(int after, double force) =>
            new(
                double.Lerp(
                    points[after - 1].Slip,
                    points[after].Slip,
                    (force - points[after - 1].Force) / (points[after].Force - points[after - 1].Force)
                ),
                force
            );
    }

    private static List<LoadSlipPoint> FromRest(IReadOnlyList<LoadSlipPoint> curve) =>
        curve is [{ Slip: > 0 }, ..] ? [default, .. curve] : [.. curve];
}
