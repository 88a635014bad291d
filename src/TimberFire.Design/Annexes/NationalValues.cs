using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Design.En1990;
using TimberFire.Design.Materials;

namespace TimberFire.Design.Annexes;

/// <summary>
/// All that a national annex may set, resolved once: the recommended values, with the user's in their place where
/// given. Every rule reads them here, and none has a default of its own.
/// </summary>
public sealed class NationalValues : IEquatable<NationalValues>
{
    private readonly double? givenKmod;
    private readonly ByProduct gammaM;
    private readonly ByProduct kcr;
    private readonly ByProduct kfi;
    private readonly VariableAction imposed;
    private readonly VariableAction snow;
    private readonly VariableAction wind;

    private NationalValues(DesignFactors factors, LoadRules loads)
    {
        Factors = factors;
        Loads = loads;
        givenKmod = factors.Kmod;

        // EN 1995-1-1 table 2.3 and 6.1.7(2).
        gammaM = new(
            factors.GammaMSolid ?? factors.GammaM ?? 1.3,
            factors.GammaMGlulam ?? factors.GammaM ?? 1.25,
            factors.GammaMLvl ?? factors.GammaM ?? 1.2
        );
        GammaMConnection = factors.GammaMConnection ?? factors.GammaM ?? 1.3;
        GammaMPanel = factors.GammaM ?? 1.3;
        kcr = new(factors.Kcr ?? 0.67, factors.Kcr ?? 0.67, factors.Kcr ?? 1);

        // EN 1993-1-1 6.1.
        GammaM0 = factors.GammaM0 ?? 1;
        GammaM2 = factors.GammaM2 ?? 1.25;
        GammaM0Fastener = factors.GammaM0 ?? 1.1;

        // EN 1995-1-2 2.3, table 2.1 and 2.4.2.
        GammaMFire = 1;
        kfi = new(factors.Kfi ?? 1.25, factors.Kfi ?? 1.15, factors.Kfi ?? 1.10);
        KfiConnection = factors.Kfi ?? 1.15;
        EtaFi = factors.EtaFi ?? 0.6;
        EtaFiPermanent = 1 / 1.35;

        // EN 1990 table A1.1, and EN 1995-1-1 table 2.2.
        imposed = loads.Category switch
        {
            ImposedCategory.Storage => new(LoadDuration.LongTerm, 1, 0.9, 0.8),
            ImposedCategory.Congregation or ImposedCategory.Shopping => new(LoadDuration.MediumTerm, 0.7, 0.7, 0.6),
            _ => new(LoadDuration.MediumTerm, 0.7, 0.5, 0.3),
        };
        snow = loads.HeavySnow ? new(loads.SnowDuration, 0.7, 0.5, 0.2) : new(loads.SnowDuration, 0.5, 0.2, 0);
        wind = new(LoadDuration.ShortTerm, 0.6, 0.2, 0);
    }

    public static NationalValues Recommended { get; } = new(DesignFactors.Recommended, new());

    /// <summary>What the user chose, for a report to show. Rules read the resolved values.</summary>
    public DesignFactors Factors { get; }

    /// <summary>γ_G, γ_Q and the limits of deflection, with the use of the floors.</summary>
    public LoadRules Loads { get; }

    public double GammaMConnection { get; }

    /// <summary>The load in fire over the ambient design load.</summary>
    public double EtaFi { get; }

    internal double GammaMPanel { get; }

    /// <summary>Of a steel cross-section.</summary>
    internal double GammaM0 { get; }

    /// <summary>Of a fastener in tension, in the 2020 draft.</summary>
    internal double GammaM0Fastener { get; }

    /// <summary>Of steel in bearing and rupture.</summary>
    internal double GammaM2 { get; }

    /// <summary>γ_M,fi.</summary>
    internal double GammaMFire { get; }

    /// <summary>k_fi of a connection with side members of wood.</summary>
    internal double KfiConnection { get; }

    /// <summary>EN 1995-1-2 eq. 2.9 without a variable load: one over the recommended γ_G.</summary>
    internal double EtaFiPermanent { get; }

    /// <summary>Call it once for a project, and hand the result to its elements and its load combinations.</summary>
    public static NationalValues Resolve(DesignFactors factors, LoadRules loads) =>
        factors == Recommended.Factors && loads == Recommended.Loads ? Recommended : new(factors, loads);

    /// <summary>For solid timber, glulam and LVL.</summary>
    public double Kmod(int serviceClass, LoadDuration duration) =>
        givenKmod ?? KmodTable.OfTimber(serviceClass, duration);

    public double GammaM(TimberProduct product) => gammaM[product];

    /// <summary>Values that were resolved from equal choices are equal.</summary>
    public bool Equals(NationalValues? other) =>
        ReferenceEquals(this, other) || (other is not null && Factors == other.Factors && Loads == other.Loads);

    public override bool Equals(object? obj) => Equals(obj as NationalValues);

    public override int GetHashCode() => HashCode.Combine(gammaM, givenKmod, EtaFi);

    internal double Kmod(PanelType panel, int serviceClass, LoadDuration duration) =>
        givenKmod ?? KmodTable.OfPanel(panel, serviceClass, duration);

    /// <summary>The crack factor in shear.</summary>
    internal double Kcr(TimberProduct product) => kcr[product];

    /// <summary>The 20 % fractile of strength over the 5 % fractile.</summary>
    internal double Kfi(TimberProduct product) => kfi[product];

    internal VariableAction Of(Variable action) =>
        action switch
        {
            Variable.Wind => wind,
            Variable.Snow => snow,
            _ => imposed,
        };
}
