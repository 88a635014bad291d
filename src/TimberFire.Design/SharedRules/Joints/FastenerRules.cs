using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>
/// What one fastener bears along its axis, in N. NaN is unknown; infinity means that the mode cannot occur.
/// </summary>
/// <param name="Withdrawal">Characteristic, from the layer that holds its point.</param>
/// <param name="Head">Characteristic, at the head or washer.</param>
/// <param name="Tension">The design value of its steel.</param>
internal readonly record struct AxialCapacity(double Withdrawal, double Head, double Tension)
{
    /// <summary>F_ax,Rk for the rope effect; zero where a part of it is unknown.</summary>
    public double Least => Math.Min(Math.Min(Withdrawal, Head), Tension) is double least && least > 0 ? least : 0;
}

/// <summary>
/// How one edition treats one kind of fastener in one connection. Angles are in degrees to the grain.
/// </summary>
internal abstract class FastenerRules(Connection connection)
{
    /// <summary>Of its lateral capacity.</summary>
    public abstract string Clause { get; }

    public virtual string AxialClause => Clause;

    /// <summary>How the values that the modes use are found.</summary>
    public abstract IReadOnlyList<string> Formulas { get; }

    /// <summary>The diameter in the yield model.</summary>
    public virtual double Diameter => Fastener.Diameter;

    /// <summary>M_y,Rk; NaN where the capacity does not come from the yield model.</summary>
    public abstract double YieldMoment { get; }

    /// <summary>Null for a fastener that holds nothing along its axis.</summary>
    public virtual AxialCapacity? Axial => null;

    /// <summary>What to supply where a part of <see cref="Axial"/> is unknown.</summary>
    public virtual Message? AxialInputs => null;

    /// <summary>The rope effect over the axial capacity.</summary>
    public virtual double RopeShare => 0.25;

    /// <summary>The most that the rope effect may add, over the rest.</summary>
    public virtual double RopeCap => 0;

    public virtual IReadOnlyList<LoadSlipPoint> LoadSlip => [];

    protected Connection Connection => connection;

    protected Fastener Fastener => connection.Fastener;

    /// <summary>Why the rules give no number at all.</summary>
    public abstract IEnumerable<Remark> NotCovered();

    public abstract double Embedment(StrengthClass timber, double angle);

    public abstract double Embedment(PanelLayer panel);

    /// <summary>n_ef of a row under force along the grain.</summary>
    public abstract double EffectiveNumber(int count, double spacing);

    /// <summary>n_ef of the group under force along the fasteners.</summary>
    public virtual double AxialNumber(int count) => count;

    /// <summary>The power of both ratios where axial and lateral forces act together.</summary>
    public virtual double CombinedExponent(string mode) => 2;

    /// <summary>K_ser of one shear plane between timbers of a mean density; null where no rule gives it.</summary>
    public abstract double? SlipModulus(double meanDensity);

    public abstract SpacingTable SpacingsIn(TimberLayer layer);

    /// <summary>The modes of one shear plane: those of the edition, unless this kind of fastener has its own.</summary>
    public virtual PlaneCapacity Plane(
        IConnectionRules edition,
        YieldModes modes,
        PlaneSide first,
        PlaneSide second,
        PlaneKind kind
    ) => edition.Plane(modes, first, second, kind);

    /// <summary>
    /// Checks what does not depend on the load, and notes what was assumed or lies outside the rules' range.
    /// </summary>
    public abstract void CheckDetailing(Joint joint, Worksheet sheet);

    /// <summary>Checks that only this kind of fastener has.</summary>
    public virtual void Check(Joint joint, LoadedGroup group, double kmod, Worksheet sheet) { }

    public virtual void CheckSpacings(Joint joint, LoadedGroup? group, SpacingChecks checks) =>
        checks.Check(group, SpacingsIn);
}
