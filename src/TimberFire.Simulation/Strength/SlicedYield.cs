using System.Runtime.CompilerServices;

namespace TimberFire.Simulation.Strength;

/// <summary>What lies on one side of a shear plane.</summary>
/// <param name="Strength">f_h d in N/mm at room temperature.</param>
/// <param name="IsInner">
/// The layer bears on both sides, so the fastener cannot turn in it and each plane has half.
/// </param>
internal readonly record struct Side(Bearing Bearing, double Strength, bool IsInner);

/// <summary>A force in N, and the letter of its mode in EN 1995-1-1 8.2.</summary>
internal readonly record struct Yielding(double Force, char Mode)
{
    public Yielding Or(double force, char mode) => force < Force ? new(force, mode) : this;
}

/// <summary>
/// Johansen's yield model for strengths that vary along the fastener, by the kinematic theorem: the force is the least
/// plastic work over the slip. With even strengths it gives EN 1995-1-1 eq. 8.6 to 8.13, whose factors it keeps.
/// </summary>
/// <param name="Moment">M_y in N·mm at room temperature.</param>
/// <param name="Axial">What the fastener can pull, in N, for the rope effect.</param>
internal readonly record struct SlicedYield(double Moment, double Axial)
{
    /// <summary>The factors of EN 1995-1-1 eq. 8.6 on the modes with one hinge and with two.</summary>
    private const double OneHinge = 1.05;
    private const double TwoHinges = 1.15;

    /// <summary>Eq. 8.9 rounds √2 − 1 down to 0.4.</summary>
    private static readonly double ThinRotation = 0.4 / (Math.Sqrt(2) - 1);

    /// <summary>The first side is the outer one, if either is.</summary>
    public Yielding BetweenTimbers(in Side first, in Side second)
    {
        Yielding least = new(
            first.Strength * first.Bearing.Length,
            first.IsInner ? 'h'
                : second.IsInner ? 'g'
                : 'a'
        );
        least = least.Or(second.Strength * second.Bearing.Length, second.IsInner ? 'h' : 'b');
        if (!second.IsInner)
        {
            least = least
                .Or(WithRope(Turning(first, false, second, false)), 'c')
                .Or(WithRope(OneHinge * Turning(first, true, second, false)), 'e');
        }

        if (!first.IsInner)
        {
            least = least.Or(WithRope(OneHinge * Turning(first, false, second, true)), second.IsInner ? 'j' : 'd');
        }

        return least.Or(WithRope(TwoHinges * Turning(first, true, second, true)), second.IsInner ? 'k' : 'f');
    }

    /// <param name="clamping">
    /// 0 for a thin plate, 1 for a thick one; null for a slotted-in plate, which symmetry holds.
    /// </param>
    public Yielding OnPlate(in Side timber, double? clamping)
    {
        if (clamping is not double share)
        {
            return Clamped(timber, "fgh");
        }

        Yielding thin = timber.IsInner
            ? new(timber.Strength * timber.Bearing.Length, 'j')
            : new(ThinRotation * Turning(timber, false, 0), 'a');
        thin = thin.Or(WithRope(TwoHinges * Turning(timber, true, 0)), timber.IsInner ? 'k' : 'b');
        Yielding thick = share > 0 ? Clamped(timber, timber.IsInner ? "l m" : "cde") : thin;
        return new(double.Lerp(thin.Force, thick.Force, share), share < 0.5 ? thin.Mode : thick.Mode);
    }

    private Yielding Clamped(in Side timber, string letters)
    {
        double atPlate = Moment * timber.Bearing.Moment[0];
        Yielding least = new(timber.Strength * timber.Bearing.Length, letters[0]);
        least = timber.IsInner ? least : least.Or(WithRope(Turning(timber, false, atPlate)), letters[1]);
        return least.Or(WithRope(TwoHinges * Turning(timber, true, atPlate)), letters[2]);
    }

    private double WithRope(double force) => force + (Math.Min(Axial, force) / 4);

    // The fastener turns about a point in the timber and about the plate.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Turning(in Side side, bool bends, double atPlate)
    {
        float[] crushed = bends ? side.Bearing.Bent : side.Bearing.Straight,
            hinge = side.Bearing.Moment;
        double moment = bends ? Moment : 0,
            least = double.MaxValue;
        for (int edge = 1; edge < crushed.Length; edge++)
        {
            least = double.MinNative(
                least,
                ((side.Strength * crushed[edge]) + (moment * hinge[edge]) + atPlate) / edge
            );
        }

        return least / side.Bearing.Slice;
    }

    // It turns about a point in each timber. Dinkelbach's iteration finds the least ratio in a few passes over each
    // side.
    private double Turning(in Side first, bool firstBends, in Side second, bool secondBends)
    {
        double force = 1e12;
        while (true)
        {
            (double work, double lever) one = Weakest(first, firstBends, force),
                other = Weakest(second, secondBends, force);
            double next = (one.work + other.work) / (one.lever + other.lever);
            if (!(next < force * (1 - 1e-9)))
            {
                return force;
            }

            force = next;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Work, double Lever) Weakest(in Side side, bool bends, double force)
    {
        float[] crushed = bends ? side.Bearing.Bent : side.Bearing.Straight,
            hinge = side.Bearing.Moment;
        double moment = bends ? Moment : 0,
            least = double.MaxValue;
        (double Work, double Lever) weakest = default;
        for (int edge = 0; edge < crushed.Length; edge++)
        {
            double work = (side.Strength * crushed[edge]) + (moment * hinge[edge]),
                lever = edge * side.Bearing.Slice;
            if (work - (force * lever) < least)
            {
                (least, weakest) = (work - (force * lever), (work, lever));
            }
        }

        return weakest;
    }
}
