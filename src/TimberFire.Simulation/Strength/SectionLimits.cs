using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Joints;

namespace TimberFire.Simulation.Strength;

/// <summary>
/// The brittle and the steel failures in fire: each cold resistance times what is left of the section that fails.
/// </summary>
internal sealed class SectionLimits(LocalJoint joint, ResidualStrength residual, LoadedGroup group)
{
    /// <summary>A timber strength's mean over its 5 % fractile, for a lognormal scatter of 20 %.</summary>
    private const double MeanOverCharacteristic = 1.4;

    /// <summary>
    /// mm between the sections of a plate that are checked. Steel conducts well, so they differ little.
    /// </summary>
    private const double PlateSpacing = 25;

    /// <summary>
    /// mm beyond the reach of the outlines for which a plate is followed, as far as the grid goes on.
    /// </summary>
    private const double PlateRunOn = 100;

    /// <summary>mm at which a cut toward an edge that is not there ends: wider than any timber.</summary>
    private const double WidestCut = 5000;

    private IEnumerable<int> Timbers =>
        Enumerable.Range(0, joint.Layouts.Length).Where(layer => joint.Connection.Layers[layer] is TimberLayer);

    private IEnumerable<int> Plates => Enumerable.Range(0, joint.Layouts.Length).Except(Timbers);

    private double TimberFactor => joint.Settings.MeanBasis ? MeanOverCharacteristic : 1;

    /// <summary>Null for a check that has no counterpart in fire.</summary>
    /// <param name="cold">The load factor that the check allows at room temperature.</param>
    public Limit? Of(Check check, double cold)
    {
        string id = check.Rule.Id;
        return id switch
        {
            "net-tension" => InTimber(Weakest(Timbers.Where(IsLoadedAlong).Select(LastSection), Softening.Tension)),
            "splitting" => InTimber(Weakest(Timbers.SelectMany(OuterSections), Softening.Tension)),
            "joint-shear" => InTimber(Weakest(Timbers.SelectMany(OuterSections), Softening.Shear)),
            "block-shear" or "plug-shear" or "row-shear" => InTimber(
                Least([.. Timbers.Where(IsLoadedAlong).Select(layer => Block(layer, check))])
            ),
            "plate-net-section" => InSteel(Weakest(Plates.SelectMany(PlateSections), Softening.Yield)),
            "plate-bearing" or "plate-block-tearing" => InSteel(
                Hottest(
                    Plates.Select(layer => (joint.Interfaces[layer] + joint.Interfaces[layer + 1]) / 2),
                    Softening.Yield
                )
            ),
            "fastener-shear" => new SectionLimit(
                id,
                Times(Hottest(joint.Interfaces[1..^1], Softening.Bolt)),
                variation => variation.Yield
            ),
            "moment" => InSteel(_ => 1),
            _ => null,
        };

        SectionLimit InTimber(Func<int, double> left) =>
            new(id, Times(left), variation => TimberFactor * variation.Density);

        SectionLimit InSteel(Func<int, double> left) => new(id, Times(left), _ => 1);

        Func<int, double> Times(Func<int, double> left) => frame => cold * left(frame);
    }

    /// <summary>
    /// Each row shears out to the loaded end, on the two planes beside its holes. Cold, the end distances prevent that;
    /// char shortens them.
    /// </summary>
    public IEnumerable<Limit> TearOut()
    {
        foreach (int layer in Timbers.Where(IsLoadedAlong))
        {
            double force = Math.Abs(group.On(layer, joint.Layouts[layer]).Along),
                strength = ((TimberLayer)joint.Connection.Layers[layer]).Material!.Shear;
            IEnumerable<Cut> cuts = joint
                .Layouts[layer]
                .Rows.SelectMany(row => (Cut?[])[ShearPlane(layer, row, -1), ShearPlane(layer, row, 1)])
                .OfType<Cut>();
            TimeSeries<float>[] planes = [.. cuts.Select(cut => residual.AreaOf(cut, Softening.Shear))];
            if (planes.Length == 2 * joint.Layouts[layer].Rows.Length)
            {
                // 0.7 f_v, as in EN 1995-1-1 Annex A.
                yield return new SectionLimit(
                    "tear-out",
                    frame => 0.7 * strength * planes.Sum(plane => plane[frame]) / force,
                    variation => TimberFactor * variation.Density
                );
            }
        }
    }

    private static Func<int, double> Least(Func<int, double>[] shares) =>
        frame => shares.Aggregate(1.0, (least, share) => Math.Min(least, share(frame)));

    private static Func<int, double> Share(TimeSeries<float> area) => frame => area[0] > 0 ? area[frame] / area[0] : 1;

    private bool IsLoadedAlong(int layer) => group.On(layer, joint.Layouts[layer]).Along != 0;

    private bool PushesAhead(int layer) => group.On(layer, joint.Layouts[layer]).Along > 0;

    private Func<int, double> Weakest(IEnumerable<Cut> cuts, Softening softening) =>
        Least([.. cuts.Select(cut => Share(residual.AreaOf(cut, softening)))]);

    private Func<int, double> Hottest(IEnumerable<double> heights, Softening softening)
    {
        TimeSeries<float>[] points =
        [
            .. heights
                .SelectMany(z =>
                    joint.Connection.Positions.Select(position => residual.At(position, z, Substance.Steel, softening))
                )
                .Distinct(),
        ];
        return frame => points.Min(point => point[frame]);
    }

    // Annex A takes the greater of the block's tension and its shear, and the two soften at different rates.
    private Func<int, double> Block(int layer, Check check)
    {
        FastenerLayout layout = joint.Layouts[layer];
        (int[] first, int[] last) = (layout.Rows[0], layout.Rows[^1]);
        Func<int, double> shear = Weakest(
            new[] { ShearPlane(layer, first, 0), ShearPlane(layer, last, 0) }.OfType<Cut>(),
            Softening.Shear
        );
        Index back = PushesAhead(layer) ? 0 : ^1;
        Func<int, double> tension = Weakest(
            [new(layer, layout.Beside(first[back], 0, 0), layout.Beside(last[back], 0, 0))],
            Softening.Tension
        );
        double byTension = check.Block?.Tension ?? 0;
        double byShear = check.Block?.Shear ?? 0;
        double cold = Math.Max(byTension, byShear);
        return cold > 0
            ? frame => Math.Max(byTension * tension(frame), byShear * shear(frame)) / cold
            : frame => Math.Min(tension(frame), shear(frame));
    }

    // From the last fastener of a row to the end that it pushes toward; null where there is no such end.
    private Cut? ShearPlane(int layer, int[] row, int side)
    {
        FastenerLayout layout = joint.Layouts[layer];
        int fastener = PushesAhead(layer) ? row[0] : row[^1];
        double length = PushesAhead(layer) ? layout.ClearanceOf(fastener).Ahead : -layout.ClearanceOf(fastener).Behind,
            offset = side * joint.Diameter / 2;
        return double.IsFinite(length)
            ? new(layer, layout.Beside(fastener, 0, offset), layout.Beside(fastener, length, offset))
            : null;
    }

    private Cut Across(int layer, int fastener, double along = 0)
    {
        FastenerLayout layout = joint.Layouts[layer];
        Clearance free = layout.ClearanceOf(fastener);
        return new(
            layer,
            layout.Beside(fastener, along, -Math.Min(free.Right, WidestCut)),
            layout.Beside(fastener, along, Math.Min(free.Left, WidestCut))
        );
    }

    private Cut LastSection(int layer) => Across(layer, joint.Layouts[layer].AlongGrain[PushesAhead(layer) ? 0 : ^1]);

    private Cut[] OuterSections(int layer) =>
        [Across(layer, joint.Layouts[layer].AlongGrain[0]), Across(layer, joint.Layouts[layer].AlongGrain[^1])];

    // A plate is held on the side where it is longer, and carries the whole load all the way there, in the timber or in
    // the fire.
    private IEnumerable<Cut> PlateSections(int layer)
    {
        FastenerLayout layout = joint.Layouts[layer];
        (double ahead, double behind) = (layout.Least(free => free.Ahead), layout.Least(free => free.Behind));
        (int fastener, int sense) = ahead > behind ? (layout.AlongGrain[^1], 1) : (layout.AlongGrain[0], -1);
        double length = Math.Min(Math.Max(ahead, behind), LocalJoint.Reach + PlateRunOn);
        return OuterSections(layer)
            .Concat(
                Enumerable
                    .Range(1, (int)(length / PlateSpacing))
                    .Select(step => Across(layer, fastener, sense * step * PlateSpacing))
            );
    }
}
