using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>
/// A group of glued-in rods (4.6). Each timber layer holds the whole load over its thickness, which is the bond length.
/// </summary>
internal sealed class GluedRodChecks
{
    private const string Source = Edition2020.Source;

    /// <summary>The bond over the yield force, from which a rod yields first (eq. 4.115).</summary>
    private const double DuctileMargin = 1.5;

    private static readonly Rule Steel = new(
        "fastener-tension",
        "Rod in tension",
        $"{Source} eq. 4.109, 4.110",
        "F_ax,Ed ≤ k_g min(A_s f_y / γ_M0, 0.9 A_s f_u / γ_M2)"
    );
    private static readonly Rule Bond = new(
        "bond",
        "Bond line",
        $"{Source} eq. 4.111 to 4.113",
        "F_ax,Ed ≤ k_g min(π d l_b,ef f_vr,k, 2.4 ‰ E_s A_s) k_mod / γ_M"
    );
    private static readonly Rule Ductility = new(
        "ductility",
        "Ductility of the rods",
        $"{Source} eq. 4.115",
        "1.5 A_s f_y / γ_M0 ≤ F_ax,b,d"
    );
    private static readonly Rule Timber = new(
        "net-tension",
        "Timber at the rods' ends",
        $"{Source} eq. 4.116",
        "n F_ax,Ed ≤ A_ef f_t,0,k k_mod / γ_M, at most 36 d² for each rod"
    );
    private static readonly Rule Lateral = new(
        "yield",
        "Most loaded rod in shear",
        $"{Source} eq. 4.117",
        "F_v,Ed ≤ (n_ef / n) F_v,Rk k_mod / γ_M"
    );
    private static readonly Rule Anchorage = new(
        "bond-length",
        "Bond length",
        $"{Source} eq. 4.106",
        "l_b ≥ max(0.5 d², 10 d)",
        CheckKind.Detailing
    );

    private static readonly IReadOnlyList<string> LateralFormulas =
    [
        "M_y = f_y,ef d_s³ / 6",
        "f_h = 1.25 of a dowel's, in end grain 0.1 of it",
    ];

    private readonly Connection connection;
    private readonly SplittingRule splitting;
    private readonly Worksheet sheet;
    private readonly GluedRod rod;
    private readonly FastenerLayout[] layouts;
    private readonly (int Index, TimberLayer Layer)[] timbers;
    private readonly double gammaM;

    private GluedRodChecks(Connection connection, SplittingRule splitting, Worksheet sheet)
    {
        this.splitting = splitting;
        this.connection = connection;
        this.sheet = sheet;
        rod = new(connection);
        gammaM = connection.National.GammaMConnection;
        layouts = [.. connection.Layers.Select(layer => new FastenerLayout(connection, layer))];
        timbers =
        [
            .. connection
                .Layers.Index()
                .Where(entry => entry.Item is TimberLayer)
                .Select(entry => (entry.Index, (TimberLayer)entry.Item)),
        ];
    }

    private double Diameter => connection.Fastener.Diameter;

    /// <summary>Null where the rules do not cover the rods.</summary>
    public static YieldCapacity? Check(
        Connection connection,
        SplittingRule splitting,
        IReadOnlyList<ConnectionLoad> loads,
        Worksheet sheet
    )
    {
        Remark[] obstacles = [.. NotCovered(connection)];
        Array.ForEach(obstacles, sheet.Gap);
        return obstacles.Length > 0 ? null : new GluedRodChecks(connection, splitting, sheet).Check(loads);
    }

    private static IEnumerable<Remark> NotCovered(Connection connection)
    {
        Fastener rod = connection.Fastener;
        if (rod is { Diameter: < 6 or > 30 } or { Steel: null } or { Shank: ShankType.Smooth or ShankType.Square })
        {
            yield return new(Missing.Rule, GluedRodMessages.OtherRod);
        }

        if (connection.Inclination is > JointScope.LargestInclination and < 90 - JointScope.LargestInclination)
        {
            yield return new(Missing.Rule, GluedRodMessages.Inclined);
        }

        if (connection.Layers.Count(layer => layer is TimberLayer) > 2 || connection.ServiceClass == 3)
        {
            yield return new(Missing.Rule, GluedRodMessages.OtherTimbers);
        }

        if (connection.Layers.Any(layer => layer is TimberLayer { Material: null }))
        {
            yield return JointScope.NoClass;
        }
    }

    private YieldCapacity Check(IReadOnlyList<ConnectionLoad> loads)
    {
        CheckDetailing();
        (double Ratio, LoadDuration Duration) worst = (-1, connection.Duration);
        foreach (ConnectionLoad load in loads)
        {
            LoadedGroup group = new(connection, load);
            double kmod = Kmod(load.Source.Duration);
            double axial = CheckAxial(group, kmod);
            double lateral = CheckLateral(group, kmod);
            if (axial > 0 && lateral > 0)
            {
                AxialChecks.CheckCombined($"{Source} eq. 4.72", load, axial, lateral, 1, sheet);
            }

            GluedRodSpacings.Check(connection, layouts, group, sheet);
            worst = axial + lateral > worst.Ratio ? (axial + lateral, load.Source.Duration) : worst;
        }

        if (loads.Count == 0)
        {
            GluedRodSpacings.Check(connection, layouts, null, sheet);
        }

        return Capacity(Kmod(worst.Duration));
    }

    private double Kmod(LoadDuration duration) => connection.National.Kmod(connection.ServiceClass, duration);

    private double BondDesign(double kmod) => timbers.Min(timber => rod.Bond(timber.Layer)) * kmod / gammaM;

    private bool IsDuctile(double kmod) => BondDesign(kmod) >= DuctileMargin * rod.Yield;

    private double GroupFactor(double kmod) => IsDuctile(kmod) ? 1 : GluedRod.GroupFactor(connection.Count);

    private void CheckDetailing()
    {
        sheet.Assume(GluedRodMessages.AdhesiveApproved);
        if (timbers.Length < Math.Max(2, connection.Layers.Count))
        {
            sheet.Assume(GluedRodMessages.HeldElsewhere);
        }

        foreach ((int index, TimberLayer timber) in timbers)
        {
            SpacingChecks.CheckDistance(
                Anchorage,
                index,
                Math.Max(0.5 * Diameter * Diameter, 10 * Diameter),
                timber.Thickness,
                null,
                sheet
            );
            if (timber.Thickness > 3000 || timber.Thickness >= 100 * Diameter)
            {
                sheet.Gap(Missing.Rule, GluedRodMessages.BondTooLong);
            }
        }
    }

    private double CheckAxial(LoadedGroup group, double kmod)
    {
        ConnectionLoad load = group.Load;
        if (AxialChecks.LargestPull(group, eitherWay: true, sheet) is not double pull)
        {
            return 0;
        }

        if (connection.Count > 6 && !IsDuctile(kmod))
        {
            sheet.Gap(Missing.Rule, GluedRodMessages.ManyMustYield);
        }

        if (connection.Fastener.MustBeDuctile)
        {
            sheet.Compare(
                Ductility,
                load,
                null,
                new("1.5 F_y,d", DuctileMargin * rod.Yield, Force),
                new("F_ax,b,d", BondDesign(kmod), Force),
                new Quantity("F_y,d", rod.Yield, Force)
            );
        }

        Quantity demand = new("F_ax,Ed", pull, Force);
        double kg = GroupFactor(kmod);
        SteelGrade steel = connection.Fastener.Steel!;
        double ratio = sheet.Compare(
            Steel,
            load,
            null,
            demand,
            new("F_ax,rod,d", kg * rod.Tension, Force),
            new("k_g", kg),
            new("A_s", rod.Area, Area),
            new("f_y", steel.Yield, Stress),
            new("f_u", steel.Ultimate, Stress)
        );
        foreach ((int index, TimberLayer timber) in timbers)
        {
            double length = rod.EffectiveLength(timber);
            ratio = Math.Max(
                ratio,
                sheet.Compare(
                    Bond,
                    load,
                    index,
                    demand,
                    new("F_ax,b,d", kg * rod.Bond(timber) * kmod / gammaM, Force),
                    new("k_g", kg),
                    new("l_b,ef", length, Length),
                    new("f_vr,k", GluedRod.BondStrength(length), Stress),
                    new("F_ax,b,k", rod.Bond(timber), Force),
                    new("k_mod", kmod),
                    new("γ_M", gammaM)
                )
            );
            CheckTimber(load, index, connection.Count * group.LargestPull(), kmod);
        }

        return ratio;
    }

    private void CheckTimber(ConnectionLoad load, int layer, double force, double kmod)
    {
        TimberLayer timber = (TimberLayer)connection.Layers[layer];
        FastenerLayout layout = layouts[layer];
        if (
            force == 0
            || double.IsNaN(
                layout.Least(free => free.Left + free.Right + (timber.IsEndGrain ? free.Ahead + free.Behind : 0))
            )
        )
        {
            return;
        }

        if (timber.IsEndGrain)
        {
            double area = GluedRod.EffectiveArea(layout, Diameter);
            double gamma = connection.National.GammaM(timber.Material!.Product);
            sheet.Compare(
                Timber,
                load,
                layer,
                new("n F_ax,Ed", force, Force),
                new("F_t,0,Rd", area * timber.Material.Tension * kmod / gamma, Force),
                new("A_ef", area, Area),
                new("f_t,0,k", timber.Material.Tension, Stress),
                new("k_mod", kmod),
                new("γ_M", gamma)
            );
        }
        else if (timber.DepthUnknown)
        {
            sheet.Gap(Missing.Input, SplittingMessages.DepthUnknown);
        }
        else
        {
            double width = Math.Min(layout.Least(free => free.Left + free.Right), 6 * Diameter * layout.Rows.Length);
            CheckSplitting(load, layer, force, (width, timber.WholeThickness, timber.Thickness), kmod);
        }
    }

    private double CheckLateral(LoadedGroup group, double kmod)
    {
        ConnectionLoad load = group.Load;
        if (load.Moment != 0 && group.PolarMoment == 0)
        {
            sheet.Gap(Missing.Rule, GluedRodMessages.Twisted);
        }

        double worst = 0;
        foreach ((int index, TimberLayer timber) in timbers)
        {
            FastenerLayout layout = layouts[index];
            for (int i = 0; i < connection.Count; i++)
            {
                (double along, double across) = layout.ToLocal(group.ForceOf(i).X, group.ForceOf(i).Y);
                if (double.Hypot(along, across) is double force and > Rounding.Residue)
                {
                    double angle = double.RadiansToDegrees(Math.Atan2(across, along));
                    double capacity = rod.LateralModes(timber, angle).Min(mode => mode.Capacity);
                    double effective = EffectiveNumber(index, angle);
                    worst = Math.Max(
                        worst,
                        sheet.Compare(
                            Lateral,
                            load,
                            index,
                            new("F_v,Ed", force, Force),
                            new("F_v,Rd", effective / connection.Count * capacity * kmod / gammaM, Force),
                            new("f_h,k", rod.Embedment(timber, angle), Stress),
                            new("F_v,Rk", capacity, Force),
                            new("n_ef", effective),
                            new("k_mod", kmod),
                            new("γ_M", gammaM)
                        )
                    );
                }
            }

            (double u, double v) = layout.ToLocal(load.X, load.Y);
            (double, int) width = timber.IsEndGrain
                ? (layout.Least(free => free.Ahead + free.Behind), layout.Columns.Length)
                : (timber.Thickness, 1);
            CheckSidewaysSplitting(load, index, v, free => (free.Left, free.Right), width, kmod);
            if (timber.IsEndGrain)
            {
                CheckSidewaysSplitting(
                    load,
                    index,
                    u,
                    free => (free.Ahead, free.Behind),
                    (layout.Least(free => free.Left + free.Right), layout.Rows.Length),
                    kmod
                );
            }
        }

        return worst;
    }

    private double EffectiveNumber(int layer, double angle) =>
        ((TimberLayer)connection.Layers[layer]).IsEndGrain
            ? connection.Count
            : layouts[layer]
                .Rows.Sum(row => Dowels.EffectiveNumber(row.Length, layouts[layer].LeastSpacing(row), Diameter, angle));

    // Toward the worse of the two edges, over at most 6 d for each line of rods (eq. 4.98).
    private void CheckSidewaysSplitting(
        ConnectionLoad load,
        int layer,
        double force,
        Func<Clearance, (double One, double Other)> edges,
        (double Width, int Lines) across,
        double kmod
    )
    {
        (double One, double Other)[] all =
        [
            .. Enumerable.Range(0, connection.Count).Select(i => edges(layouts[layer].ClearanceOf(i))),
        ];
        double depth = all.Max(edge => edge.One + edge.Other);
        double loaded = Math.Min(all.Max(edge => edge.One), all.Max(edge => edge.Other));
        if (Math.Abs(force) > GluedRodSpacings.LeastLateralForce && double.IsFinite(depth + across.Width))
        {
            CheckSplitting(
                load,
                layer,
                Math.Abs(force),
                (Math.Min(across.Width, 6 * Diameter * across.Lines), depth, loaded),
                kmod
            );
        }
    }

    private void CheckSplitting(
        ConnectionLoad load,
        int layer,
        double force,
        (double Width, double Depth, double Loaded) size,
        double kmod
    )
    {
        TimberLayer timber = (TimberLayer)connection.Layers[layer];

        double end = timber.IsEndGrain ? 0 : layouts[layer].Least(free => Math.Min(free.Ahead, free.Behind));
        double capacity = splitting.Capacity(timber, size.Width, size.Depth, size.Loaded, end, sheet);
        if (double.IsFinite(capacity))
        {
            sheet.Compare(
                splitting.Rule,
                load,
                layer,
                new("F_v,Ed", force, Force),
                new("F_90,Rd", capacity * kmod / gammaM, Force),
                new("b", size.Width, Length),
                new("h", size.Depth, Length),
                new("h_e", size.Loaded, Length),
                new("F_90,Rk", capacity, Force),
                new("k_mod", kmod),
                new("γ_M", gammaM)
            );
        }
    }

    private YieldCapacity Capacity(double kmod)
    {
        (int index, TimberLayer timber) = timbers.MinBy(each =>
            rod.LateralModes(each.Layer, each.Layer.Direction).Min(mode => mode.Capacity)
        );
        YieldMode[] modes = rod.LateralModes(timber, timber.Direction);
        YieldMode least = modes.MinBy(mode => mode.Capacity);
        double design = least.Capacity * kmod / gammaM;
        double effective = EffectiveNumber(index, timber.Direction);
        sheet.Assume(GluedRodMessages.BondOverYield(BondDesign(kmod) / rod.Yield));
        return new(least.Letter, least.Capacity, design, effective / layouts[index].Rows.Length, effective * design)
        {
            Modes = modes,
            Clause = Lateral.Clause,
            Formulas = LateralFormulas,
            Values =
            [
                new("d", Diameter, Length),
                new("l_b", timber.Thickness, Length),
                new("e", connection.Fastener.Eccentricity, Length),
                new("M_y,Rk", rod.YieldMoment, Moment),
                new("f_h,k", rod.Embedment(timber, timber.Direction), Stress),
            ],
            AxialDesign = connection.Count * GroupFactor(kmod) * Math.Min(rod.Tension, BondDesign(kmod)),
        };
    }
}
