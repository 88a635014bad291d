using TimberFire.Design.Connections;

namespace TimberFire.Design.Mechanics;

/// <summary>Johansen's failure modes for one fastener and one shear plane (8.2.2 and 8.2.3).</summary>
/// <param name="Moment">M_y,Rk.</param>
/// <param name="Rope">The rope effect that the axial capacity allows.</param>
/// <param name="RopeCap">The most that it may add, over the rest (8.2.2(2)).</param>
internal readonly record struct YieldModes(double Diameter, double Moment, double Rope, double RopeCap)
{
    private const string OneHingeFormula =
        "1.05 f_h,1 t_1 d / (2 + β) [√(2β(1 + β) + 4β(2 + β) M_y / (f_h,1 d t_1²)) − β] + R";
    private const string TwoHingesFormula = "1.15 √(2β / (1 + β)) √(2 M_y f_h,1 d) + R";

    private const string WeakerLayerFormula = "0.5 f_h t d of the weaker layer";

    /// <summary>Eq. 8.6.</summary>
    public YieldMode[] TimberSingle(double fh1, double t1, double fh2, double t2)
    {
        double beta = fh2 / fh1;
        double q = t2 / t1;
        double rotation =
            fh1
            * t1
            * Diameter
            / (1 + beta)
            * (
                Math.Sqrt(beta + (2 * beta * beta * (1 + q + (q * q))) + (beta * beta * beta * q * q))
                - (beta * (1 + q))
            );
        return
        [
            Crushed("a", fh1 * t1, "f_h,1 t_1 d"),
            Crushed("b", fh2 * t2, "f_h,2 t_2 d"),
            new(
                "c",
                WithRope(rotation),
                "f_h,1 t_1 d / (1 + β) [√(β + 2β²(1 + q + q²) + β³q²) − β(1 + q)] + R, q = t_2 / t_1"
            ),
            new("d", OneHinge(fh1, t1, fh2), OneHingeFormula),
            new(
                "e",
                OneHinge(fh2, t2, fh1),
                "1.05 f_h,1 t_2 d / (1 + 2β) [√(2β²(1 + β) + 4β(1 + 2β) M_y / (f_h,1 d t_2²)) − β] + R"
            ),
            new("f", TwoHinges(fh1, fh2), TwoHingesFormula),
        ];
    }

    /// <summary>Eq. 8.7.</summary>
    public YieldMode[] TimberDouble(double fh1, double t1, double fh2, double t2) =>
        [
            Crushed("g", fh1 * t1, "f_h,1 t_1 d"),
            Crushed("h", 0.5 * fh2 * t2, "0.5 f_h,2 t_2 d"),
            new("j", OneHinge(fh1, t1, fh2), OneHingeFormula),
            new("k", TwoHinges(fh1, fh2), TwoHingesFormula),
        ];

    /// <summary>Eq. 8.7 between two middle members, where neither lets the fastener tilt.</summary>
    public YieldMode[] TimberInner(double fh1, double t1, double fh2, double t2) =>
        [
            Crushed("h", 0.5 * Math.Min(fh1 * t1, fh2 * t2), WeakerLayerFormula),
            new("k", TwoHinges(fh1, fh2), TwoHingesFormula),
        ];

    /// <summary>Eq. 8.9.</summary>
    public YieldMode[] ThinSingle(double fh, double t) =>
        [new("a", 0.4 * fh * t * Diameter, "0.4 f_h t d"), Pinned("b", fh)];

    /// <summary>Eq. 8.10.</summary>
    public YieldMode[] ThickSingle(double fh, double t) =>
        [Crushed("c", fh * t, "f_h t d"), ClampedOneHinge("d", fh, t), Clamped("e", fh)];

    /// <summary>Eq. 8.11.</summary>
    public YieldMode[] CentralPlate(double fh, double t) =>
        [Crushed("f", fh * t, "f_h t d"), ClampedOneHinge("g", fh, t), Clamped("h", fh)];

    /// <summary>Eq. 8.12.</summary>
    public YieldMode[] ThinOuter(double fh, double t) => [Crushed("j", 0.5 * fh * t, "0.5 f_h t d"), Pinned("k", fh)];

    /// <summary>Eq. 8.13.</summary>
    public YieldMode[] ThickOuter(double fh, double t) => [Crushed("l", 0.5 * fh * t, "0.5 f_h t d"), Clamped("m", fh)];

    private YieldMode Crushed(string letter, double bearing, string formula) =>
        new(letter, bearing * Diameter, formula) { IsEmbedment = true };

    private double WithRope(double johansen) => johansen + Math.Min(Rope, RopeCap * johansen);

    // Mode d; mode e is the same with the two members exchanged.
    private double OneHinge(double fh, double t, double otherFh)
    {
        double beta = otherFh / fh;
        double root = Math.Sqrt((2 * beta * (1 + beta)) + (4 * beta * (2 + beta) * Moment / (fh * Diameter * t * t)));
        return WithRope(1.05 * fh * t * Diameter / (2 + beta) * (root - beta));
    }

    private double TwoHinges(double fh1, double fh2) =>
        WithRope(1.15 * Math.Sqrt(2 * fh2 / (fh1 + fh2)) * Math.Sqrt(2 * Moment * fh1 * Diameter));

    private YieldMode Pinned(string letter, double fh) =>
        new(letter, WithRope(1.15 * Math.Sqrt(2 * Moment * fh * Diameter)), "1.15 √(2 M_y f_h d) + R");

    private YieldMode Clamped(string letter, double fh) =>
        new(letter, WithRope(2.3 * Math.Sqrt(Moment * fh * Diameter)), "2.3 √(M_y f_h d) + R");

    private YieldMode ClampedOneHinge(string letter, double fh, double t) =>
        new(
            letter,
            WithRope(fh * t * Diameter * (Math.Sqrt(2 + (4 * Moment / (fh * Diameter * t * t))) - 1)),
            "f_h t d [√(2 + 4 M_y / (f_h d t²)) − 1] + R"
        );
}
