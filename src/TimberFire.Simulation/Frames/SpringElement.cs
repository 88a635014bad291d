using CSparse.Storage;

namespace TimberFire.Simulation.Frames;

/// <summary>A spring as a sum of freedoms.</summary>
internal sealed record SpringElement(double Stiffness, bool IsRigid, (int Freedom, double Share)[] Terms)
{
    /// <summary>
    /// A rigid spring's stiffness over that of what it holds. On one freedom it costs no precision; between several it
    /// does, so there it is only as stiff as the rounds need.
    /// </summary>
    private const double SupportPenalty = 1e10,
        LinkPenalty = 1e3;

    /// <summary>
    /// mm/N, for a spring on nodes without any beam. Any stiffness would do; this is that of a stout one.
    /// </summary>
    private const double UsualGive = 1e-6;

    public static SpringElement Of(Spring spring, double[] diagonal)
    {
        (int Freedom, double Share)[] terms =
        [
            .. spring
                .Grips.SelectMany(grip =>
                    Enumerable
                        .Range(0, 6)
                        .Select(i => (Freedom: (6 * grip.Node) + i, Share: (i < 3 ? grip.Force : grip.Moment)[i % 3]))
                )
                .Where(term => spring.Stiffness > 0 && Math.Abs(term.Share) > 1e-12),
        ];
        if (spring.Stiffness != Frame.Rigid || terms.Length == 0)
        {
            return new(terms.Length == 0 ? 0 : spring.Stiffness, false, terms);
        }

        double give = terms.Sum(term =>
            diagonal[term.Freedom] > 0 ? term.Share * term.Share / diagonal[term.Freedom] : 0
        );
        return new((terms.Length == 1 ? SupportPenalty : LinkPenalty) / (give > 0 ? give : UsualGive), true, terms);
    }

    public double Force(double[] movements) => Stiffness * Stretch(movements);

    public double Stretch(double[] movements)
    {
        double stretch = 0;
        foreach ((int freedom, double share) in Terms)
        {
            stretch += movements[freedom] * share;
        }

        return stretch;
    }

    public void AddTo(CoordinateStorage<double> upper)
    {
        foreach ((int row, double rowShare) in Terms)
        {
            foreach ((int column, double columnShare) in Terms)
            {
                if (row <= column)
                {
                    upper.At(row, column, Stiffness * rowShare * columnShare);
                }
            }
        }
    }
}
