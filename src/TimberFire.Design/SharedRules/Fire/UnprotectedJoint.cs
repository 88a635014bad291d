using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>Fire rules for unprotected joints with timber side members (EN 1995-1-2 6.2).</summary>
internal static class UnprotectedJoint
{
    /// <summary>The cover is searched to so many mm, which is under a tenth of a minute.</summary>
    private const double CoverPrecision = 0.1;

    /// <summary>A side member that is so many mm under its limit meets it, but for a model's rounding.</summary>
    private const double ThicknessRounding = 0.01;

    /// <summary>A dowel that stands out by no more mm than this is flush, but for a model's rounding.</summary>
    private const double FlushEnd = 0.5;

    /// <summary>
    /// A dowel that stands out by more mm than this gathers heat as a head does, and counts as a bolt.
    /// </summary>
    private const double LongestBareEnd = 5;

    /// <summary>k_flux of eq. 6.1.</summary>
    public const double HeatFlux = 1.5;

    /// <summary>In mm, for bolts and dowels (table 6.1).</summary>
    private const double LeastSideThickness = 45;

    /// <summary>The most minutes that added cover can give (6.2.1.1).</summary>
    private const double CoverReach = 30;

    private static readonly Rule Tabulated = new(
        "fire-tabulated",
        "Tabulated time with added cover",
        "EN 1995-1-2 6.2.1.1",
        "t_req ≤ t_d,fi + a_fi / (β_n k_flux), at most 30 min",
        CheckKind.Fire
    );

    private static readonly Rule ReducedLoad = new(
        "fire-reduced-load",
        "Reduced load method",
        "EN 1995-1-2 6.2.2.1",
        "E_d,fi ≤ exp(−k t) k_fi R_k, R_k the least of yield, splitting and block shear",
        CheckKind.Fire
    );

    /// <summary>Table 6.1 with eq. 6.1; null where the joint lies outside them.</summary>
    /// <param name="distanceSurplus">How far all end and edge distances exceed their limits.</param>
    /// <param name="holdsWithout">Whether the joint passes at room temperature with thinner side members.</param>
    public static FireTime? ByTable(Joint joint, double rate, double distanceSurplus, Func<double, bool> holdsWithout)
    {
        Fastener fastener = joint.Connection.Fastener;
        double side = SideThickness(joint);
        if (!(fastener.IsDriven ? IsThickEnough(fastener) : side >= LeastSideThickness) || !PlateIsWideEnough(joint))
        {
            return null;
        }

        double basic = HasHeads(fastener) || fastener.Bolts > 0 || fastener.IsDriven ? 15 : 20;
        bool headless = IsFlush(fastener);

        // Cover counts only where no head conducts heat in, or as deep as a plug hides it.
        double cover = Math.Min(
            Math.Min(side - (fastener.IsDriven ? 8 * fastener.Diameter : LeastSideThickness), distanceSurplus),
            (CoverReach - basic) * rate * HeatFlux
        );
        cover = Math.Max(0, headless ? cover : Math.Min(cover, fastener.PlugDepth));
        if (!(cover > 0))
        {
            cover = 0;
        }
        else if (!holdsWithout(cover))
        {
            double tooMuch = cover;
            for (cover = 0; tooMuch - cover > CoverPrecision; )
            {
                double middle = (cover + tooMuch) / 2;
                (cover, tooMuch) = holdsWithout(middle) ? (middle, tooMuch) : (cover, middle);
            }
        }

        return new(
            cover > 0 ? JointFireMessages.ByTableWithCover : JointFireMessages.ByTable,
            Tabulated,
            basic + (cover / (rate * HeatFlux)),
            headless || fastener.PlugDepth > 0 ? CoverReach : basic,
            [
                new("t_d,fi", basic, Time),
                new("a_fi", cover, Length),
                new("β_n", rate, CharringRate),
                new("k_flux", HeatFlux),
            ]
        )
        {
            Basic = basic,
        };
    }

    /// <summary>Eq. 6.5 to 6.7 with table 6.3; null where the joint lies outside them.</summary>
    /// <param name="loadLevel">The load in fire over the characteristic resistance.</param>
    public static FireTime? ByReducedLoad(Joint joint, double loadLevel)
    {
        Fastener fastener = joint.Connection.Fastener;
        if (
            !(
                fastener.IsDriven
                    ? IsThickEnough(fastener)
                    : joint.Diameter >= 12
                        && SideThickness(joint) >= 50 + (1.25 * (joint.Diameter - 12)) - ThicknessRounding
            )
        )
        {
            return null;
        }

        (double k, double reach) = joint switch
        {
            { Connection.Fastener.IsDriven: true } => (0.08, 20),
            { HasSteel: true } => (0.085, 30),
            _ => CountsAsDowelled(joint.Connection) ? (0.04, 40) : (0.065, 30),
        };
        double kfi = joint.Connection.National.KfiConnection;
        double coldStrength = kfi / joint.Connection.National.GammaMFire;
        double minutes = Math.Clamp(-Math.Log(loadLevel / coldStrength) / k, 0, reach);
        return new(
            JointFireMessages.ByReducedLoad,
            ReducedLoad,
            minutes,
            reach,
            [new("E_d,fi / R_k", loadLevel), new("k", k), new("k_fi", kfi), new("t_d,fi", minutes, Time)]
        )
        {
            UtilizationAt = time => loadLevel / (coldStrength * Math.Exp(-k * time)),
        };
    }

    /// <summary>Dowels with no more bolts among them than table 6.3 presumes.</summary>
    public static bool CountsAsDowelled(Connection connection) =>
        !HasHeads(connection.Fastener)
        && !connection.Fastener.IsDriven
        && !(connection.Fastener.Bolts > Math.Ceiling(connection.Positions.Count / 4.0));

    /// <summary>Nothing stands out of the timber, beyond what a model's rounding leaves.</summary>
    public static bool IsFlush(Fastener fastener) =>
        !HasHeads(fastener) && !(fastener.Bolts > 0) && fastener.Projection <= FlushEnd;

    private static bool HasHeads(Fastener fastener) =>
        fastener.Type == FastenerType.Bolt
        || fastener.Projection > LongestBareEnd
        || (fastener.IsDriven && fastener.Washer is not null);

    // Table 6.1.
    private static bool IsThickEnough(Fastener fastener) =>
        fastener.Diameter >= (fastener.Type == FastenerType.Screw ? 3.5 : 2.8);

    private static double SideThickness(Joint joint) =>
        Math.Min(joint.Connection.Layers[0].Thickness, joint.Connection.Layers[2].Thickness);

    /// <summary>
    /// 6.2.1.3: table 6.2 for R30 with all edges unprotected, or a thin plate set 20 mm into the timber.
    /// </summary>
    public static bool PlateIsWideEnough(Joint joint)
    {
        if (joint.Connection.Layers[1] is not SteelLayer plate)
        {
            return true;
        }

        double width = joint.Layouts[1].Least(clearance => clearance.Left + clearance.Right);
        return width >= 200 || (plate.Thickness <= 3 && PlateRecess(joint) > 20);
    }

    /// <summary>The least depth of a slotted-in plate's edges below the timber's; NaN if unknown.</summary>
    public static double PlateRecess(Joint joint)
    {
        FastenerLayout timber = joint.Layouts[0];
        FastenerLayout plate = joint.Layouts[1];
        bool sameWay =
            double.CosPi((joint.Connection.Layers[0].Direction - joint.Connection.Layers[1].Direction) / 180) > 0;
        return Enumerable
            .Range(0, timber.U.Length)
            .Aggregate(double.PositiveInfinity, (least, i) =>
            {
                Clearance outer = timber.ClearanceOf(i);
                Clearance inner = plate.ClearanceOf(i);
                return Math.Min(
                    least,
                    Math.Min(
                        outer.Left - (sameWay ? inner.Left : inner.Right),
                        outer.Right - (sameWay ? inner.Right : inner.Left)
                    )
                );
            });
    }
}
