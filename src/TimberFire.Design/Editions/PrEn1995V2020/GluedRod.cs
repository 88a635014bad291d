using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Materials;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>The capacities of one glued-in rod (4.6), in N.</summary>
internal sealed class GluedRod(Connection connection)
{
    private const double SteelModulus = 210_000;

    /// <summary>The strain at which the timber around the rod breaks.</summary>
    private const double TimberStrain = 2.4e-3;

    private readonly Fastener rod = connection.Fastener;

    /// <summary>A_s.</summary>
    public double Area => IsRibbed ? Math.PI / 4 * rod.Diameter * rod.Diameter : Dowels.StressArea(rod.Diameter);

    /// <summary>The design force at which it yields, eq. 4.110.</summary>
    public double Yield => Area * rod.Steel!.Yield / connection.National.GammaM0;

    /// <summary>Eq. 4.109 and 4.110.</summary>
    public double Tension =>
        IsRibbed ? Yield : Math.Min(Yield, 0.9 * Area * rod.Steel!.Ultimate / connection.National.GammaM2);

    /// <summary>With the diameter of its stressed area.</summary>
    public double YieldMoment => DraftFasteners.YieldMoment(rod.Steel!, Math.Sqrt(4 * Area / Math.PI));

    private bool IsRibbed => rod.Shank == ShankType.Ribbed;

    /// <summary>f_vr,k, table 25.</summary>
    public static double BondStrength(double effectiveLength) =>
        effectiveLength switch
        {
            <= 250 => 4,
            <= 500 => 5.25 - (0.005 * effectiveLength),
            _ => 3.5 - (0.0015 * effectiveLength),
        };

    /// <summary>k_g, for rods that break before they can share the load.</summary>
    public static double GroupFactor(int count) =>
        count switch
        {
            <= 2 => 1,
            <= 4 => 0.9,
            _ => 0.8,
        };

    /// <summary>A_ef: squares of 6 d around the rods, without overlaps and within the section.</summary>
    public static double EffectiveArea(FastenerLayout layout, double diameter)
    {
        double reach = 3 * diameter;
        double area = 0;
        (double U1, double U2, double V1, double V2)[] squares =
        [
            .. layout
                .U.Select((u, i) => (U: u, V: layout.V[i], Free: layout.ClearanceOf(i)))
                .Select(at =>
                    (
                        at.U - Math.Min(reach, at.Free.Behind),
                        at.U + Math.Min(reach, at.Free.Ahead),
                        at.V - Math.Min(reach, at.Free.Right),
                        at.V + Math.Min(reach, at.Free.Left)
                    )
                ),
        ];
        double[] cuts = [.. squares.SelectMany(square => new[] { square.U1, square.U2 }).Distinct().Order()];
        foreach ((double from, double to) in cuts.Zip(cuts.Skip(1)))
        {
            double covered = double.NegativeInfinity;
            foreach (
                (_, _, double low, double high) in squares
                    .Where(square => square.U1 <= from && square.U2 >= to)
                    .OrderBy(square => square.V1)
            )
            {
                area += (to - from) * Math.Max(0, high - Math.Max(low, covered));
                covered = Math.Max(covered, high);
            }
        }

        return area;
    }

    /// <summary>l_b,ef, eq. 4.113.</summary>
    public double EffectiveLength(TimberLayer timber) => Math.Min(timber.Thickness, Math.Min(40 * rod.Diameter, 1000));

    /// <summary>F_ax,b,k, eq. 4.112.</summary>
    public double Bond(TimberLayer timber) =>
        Math.Min(
            Math.PI * rod.Diameter * EffectiveLength(timber) * BondStrength(EffectiveLength(timber)),
            SteelModulus * Area * TimberStrain
        );

    /// <summary>A quarter more than a dowel's across the grain, and a tenth of a dowel's in end grain.</summary>
    public double Embedment(TimberLayer timber, double angle) =>
        timber.IsEndGrain
            ? 0.1 * DraftFasteners.Embedment(timber.Material!, rod.Diameter, 0)
            : 1.25 * DraftFasteners.Embedment(timber.Material!, rod.Diameter, angle);

    /// <summary>Eq. 4.117.</summary>
    public YieldMode[] LateralModes(TimberLayer timber, double angle)
    {
        double bearing = rod.Diameter * Embedment(timber, angle);
        double length = timber.Thickness;
        double e = rod.Eccentricity;
        return
        [
            new(
                "a1",
                bearing * (double.Hypot(length + (2 * e), length) - length - (2 * e)),
                "d f_h (√((l_b + 2 e)² + l_b²) − l_b − 2 e)"
            ),
            new(
                "b1",
                bearing * (Math.Sqrt((e * e) + (2 * YieldMoment / bearing)) - e),
                "d f_h (√(e² + 2 M_y / (d f_h)) − e)"
            ),
        ];
    }
}
