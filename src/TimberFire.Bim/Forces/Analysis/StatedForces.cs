using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>
/// Rebuilds a bar's forces from the results in the file and its loads. IFC fixes no signs for them, and
/// even buildingSMART's example calls local ones global, so the reading is taken under which the bar is in balance.
/// </summary>
/// <param name="loads">Without self-weight.</param>
/// <param name="gravity">Multiplies the bar's weight.</param>
/// <param name="weight">An estimate in N/mm; the results show what the analysis program took.</param>
internal sealed class StatedForces(
    AnalysisBar bar,
    IReadOnlyList<ResultSample> samples,
    Diagram loads,
    Vec3 gravity,
    double? weight
)
{
    /// <summary>The share of the forces that may stay out of balance, for rounding in the file.</summary>
    private const double Tolerance = 0.01;

    /// <summary>In N: what may stay out of balance on a bar with hardly any force.</summary>
    private const double LeastNoise = 1;

    /// <summary>The share of the largest force that rounding of the axes may turn into another direction.</summary>
    private const double NoiseShare = 1e-4;

    /// <summary>Samples over this share of the bar stand for all of it, since programs stop at rigid ends.</summary>
    private const double WholeSpan = 0.8;

    /// <summary>Times the estimated weight. More than this is a missing load, and no self-weight.</summary>
    private const double MostWeight = 2;

    /// <summary>Factors on the self-weight that cancel leave less than this.</summary>
    private const double NoGravity = 1e-9;

    /// <summary>Of readings that do not balance, a less likely one must cut the misfit to this share to win.</summary>
    private const double ClearlyBetter = 0.5;

    private double FirstAt => samples[0].At;

    private double LastAt => samples[^1].At;

    private bool SpansBar => LastAt - FirstAt > WholeSpan * bar.Length;

    /// <summary>Where no reading balances, the result is known only at the samples.</summary>
    public Diagram Rebuild(Transform global)
    {
        Resultant[]? best = null;
        double bestMisfit = double.PositiveInfinity;
        foreach (Resultant[] values in Readings(global))
        {
            Diagram diagram = StartingWith(values);
            double misfit = Misfit(values, diagram);
            if (misfit <= 1 && SpansBar)
            {
                // What rounding leaves goes into the shear, so that the last moment is the stated one.
                Vec3 moment = values[^1].Moment - NearerSide(diagram, LastAt, values[^1]).Moment;
                diagram.AddJoint(0, new(bar.Axes.X.Cross(moment) / LastAt, default));
                return diagram;
            }

            if (best is null || misfit < ClearlyBetter * bestMisfit)
            {
                (best, bestMisfit) = (values, misfit);
            }
        }

        return OnlyAtSamples(best!);
    }

    // The samples under each convention: first in the axes that the file names, then in the others.
    private IEnumerable<Resultant[]> Readings(Transform global)
    {
        Transform[] candidates = samples[0].IsLocal ? [bar.Axes, global] : [global, bar.Axes];
        return from axes in candidates
            from convention in SignConvention.All
            where !convention.AtEnds || samples.Count == 2
            select convention.Read(samples, axes);
    }

    // The bar's loads, with the force at its start that gives the first value.
    private Diagram StartingWith(Resultant[] values)
    {
        Diagram diagram = new(bar);
        diagram.Add(loads, 1);
        if (gravity.Length > NoGravity && SpansBar)
        {
            diagram.AddUniform(gravity * WeightShownBy(values));
        }

        Resultant first = values[0] - diagram.At(FirstAt, past: false);
        diagram.AddJoint(0, new(first.Force, first.Moment + bar.Axes.X.Cross(first.Force * FirstAt)));
        return diagram;
    }

    private double WeightShownBy(Resultant[] values)
    {
        Vec3 unexplained =
            values[^1].Force
            - values[0].Force
            - loads.At(LastAt, past: true).Force
            + loads.At(FirstAt, past: false).Force;
        double fitted = unexplained.Dot(gravity) / gravity.Dot(gravity) / (LastAt - FirstAt);
        return Math.Clamp(fitted, 0, MostWeight * (weight ?? 0));
    }

    private Diagram OnlyAtSamples(Resultant[] values)
    {
        Diagram diagram = new(bar, knownOnlyAt: [.. samples.Select(sample => sample.At).Distinct()]);
        foreach ((ResultSample sample, Resultant value) in samples.Zip(values))
        {
            diagram.AddJoint(sample.At, value - diagram.At(sample.At, past: true));
        }

        return diagram;
    }

    // A sample at a point load may lie on either side of it.
    private Resultant NearerSide(Diagram diagram, double at, Resultant value)
    {
        Resultant[] sides = [diagram.At(at, past: true), diagram.At(at, past: false)];
        return sides.MinBy(side => (side - value).Force.Length + ((side - value).Moment.Length / bar.Length));
    }

    // Over what is tolerated. A large axial force must not hide a missing load across the bar.
    private double Misfit(Resultant[] values, Diagram diagram)
    {
        Vec3 x = bar.Axes.X;
        double largest = values.Max(value => value.Force.Length);
        double noise = LeastNoise + (NoiseShare * largest);
        double axialLimit = (Tolerance * largest) + noise;
        double shearLimit = (Tolerance * values.Max(value => value.Force.Across(x).Length)) + noise;
        double momentLimit = (Tolerance * values.Max(value => value.Moment.Length)) + (shearLimit * bar.Length / 4);
        return samples.Zip(values, (sample, value) => value - NearerSide(diagram, sample.At, value)).Max(OverLimits);

        double OverLimits(Resultant rest)
        {
            double axial = Math.Abs(rest.Force.Dot(x)) / axialLimit;
            double shear = rest.Force.Across(x).Length / shearLimit;
            return Math.Max(axial, Math.Max(shear, rest.Moment.Length / momentLimit));
        }
    }
}
