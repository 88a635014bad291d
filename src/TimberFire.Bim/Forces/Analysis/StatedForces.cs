using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>
/// Rebuilds a bar's forces from the results in the file and its loads. IFC fixes no signs for them, and
/// even buildingSMART's example calls local ones global, so the reading is taken under which the bar is in balance.
/// </summary>
internal static class StatedForces
{
    public const string Signs =
        "The model's results are read in the axes and signs that balance the member's loads. Where its loads cannot tell, "
        + "end forces act on the member, and tension is positive in section forces.";

    /// <summary>The share of the forces that may stay out of balance, for rounding in the file.</summary>
    private const double Tolerance = 0.01;

    private static readonly Vec3 Same = new(1, 1, 1);

    // Forces on the bar's ends, forces on its nodes, then section forces with each sign of shear and moment.
    private static readonly Reading[] Readings =
    [
        new(Same, Same, AtEnds: true),
        new(-Same, -Same, AtEnds: true),
        .. Enumerable
            .Range(0, 16)
            .Select(bits => new Reading(
                new(-1, Sign(bits, 1), Sign(bits, 2)),
                new(-1, Sign(bits, 4), Sign(bits, 8)),
                AtEnds: false
            )),
    ];

    /// <summary>Where no reading balances, the result is known only at the samples.</summary>
    /// <param name="loads">Without self-weight.</param>
    /// <param name="gravity">Multiplies the bar's weight.</param>
    /// <param name="weight">An estimate in N/mm; the results show what the analysis program took.</param>
    public static Diagram Rebuild(
        AnalysisBar bar,
        Transform global,
        List<ResultSample> samples,
        Diagram loads,
        Vec3 gravity,
        double? weight
    )
    {
        (double Misfit, Resultant[] Values) best = (double.PositiveInfinity, []);
        bool spansIt = samples[^1].At - samples[0].At > 0.8 * bar.Length;
        foreach (bool isLocal in (bool[])[samples[0].IsLocal, !samples[0].IsLocal])
        {
            foreach (Reading reading in Readings.Where(reading => !reading.AtEnds || samples.Count == 2))
            {
                Resultant[] values =
                [
                    .. samples.Select(
                        (sample, i) =>
                            reading.Of(sample, isLocal ? bar.Axes : global) * (reading.AtEnds && i == 1 ? -1 : 1)
                    ),
                ];
                Diagram diagram = new(bar);
                diagram.Add(loads, 1);
                if (gravity.Length > 1e-9 && spansIt)
                {
                    Vec3 unexplained =
                        values[^1].Force
                        - values[0].Force
                        - loads.At(samples[^1].At, past: true).Force
                        + loads.At(samples[0].At, past: false).Force;
                    double fitted = unexplained.Dot(gravity) / gravity.Dot(gravity) / (samples[^1].At - samples[0].At);
                    diagram.AddUniform(gravity * Math.Clamp(fitted, 0, 2 * weight ?? 0));
                }

                Resultant first = values[0] - diagram.At(samples[0].At, past: false);
                diagram.AddJoint(
                    0,
                    first with
                    {
                        Moment = first.Moment + bar.Axes.X.Cross(first.Force * samples[0].At),
                    }
                );
                double misfit = Misfit(bar, samples, values, diagram);
                if (misfit <= 1 && spansIt)
                {
                    // What rounding leaves goes into the shear, so that the last moment is the stated one.
                    diagram.AddJoint(
                        0,
                        new(
                            bar.Axes.X.Cross(
                                values[^1].Moment - Nearer(bar, diagram, samples[^1].At, values[^1]).Moment
                            ) / samples[^1].At,
                            default
                        )
                    );
                    return diagram;
                }

                best = best.Values.Length == 0 || misfit < 0.5 * best.Misfit ? (misfit, values) : best;
            }
        }

        Diagram known = new(bar) { KnownOnlyAt = [.. samples.Select(sample => sample.At).Distinct()] };
        foreach ((ResultSample sample, Resultant value) in samples.Zip(best.Values))
        {
            known.AddJoint(sample.At, value - known.At(sample.At, past: true));
        }

        return known;
    }

    private static int Sign(int bits, int bit) => (bits & bit) == 0 ? -1 : 1;

    // A sample at a point load may lie on either side of it.
    private static Resultant Nearer(AnalysisBar bar, Diagram diagram, double at, Resultant value) =>
        new[] { diagram.At(at, past: true), diagram.At(at, past: false) }.MinBy(side =>
            (side - value).Force.Length + ((side - value).Moment.Length / bar.Length)
        );

    // Over what is tolerated. A large axial force must not hide a missing load across the bar.
    private static double Misfit(AnalysisBar bar, List<ResultSample> samples, Resultant[] values, Diagram diagram)
    {
        Vec3 x = bar.Axes.X;
        double force = values.Max(value => value.Force.Length),
            noise = 1 + (1e-4 * force);
        double shear = (Tolerance * values.Max(value => value.Force.Across(x).Length)) + noise;
        double moment = (Tolerance * values.Max(value => value.Moment.Length)) + (shear * bar.Length / 4);
        return samples
            .Zip(values, (sample, value) => value - Nearer(bar, diagram, sample.At, value))
            .Max(left =>
                Math.Max(
                    Math.Abs(left.Force.Dot(x)) / ((Tolerance * force) + noise),
                    Math.Max(left.Force.Across(x).Length / shear, left.Moment.Length / moment)
                )
            );
    }

    private sealed record Reading(Vec3 ForceSigns, Vec3 MomentSigns, bool AtEnds)
    {
        public Resultant Of(ResultSample sample, Transform axes) =>
            new(axes.Direction(Times(sample.Force, ForceSigns)), axes.Direction(Times(sample.Moment, MomentSigns)));

        private static Vec3 Times(Vec3 a, Vec3 b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);
    }
}
