using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>One way in which an exporter may have signed a bar's results.</summary>
/// <param name="AtEnds">They are the forces at its two ends, and not section forces.</param>
internal sealed record SignConvention(Vec3 ForceSigns, Vec3 MomentSigns, bool AtEnds)
{
    /// <summary>
    /// The likeliest first: forces on the bar's ends, forces on its nodes, then section forces with each sign of shear
    /// and moment.
    /// </summary>
    public static IReadOnlyList<SignConvention> All { get; } =
    [
        new(new(1, 1, 1), new(1, 1, 1), AtEnds: true),
        new(new(-1, -1, -1), new(-1, -1, -1), AtEnds: true),
        .. OfSectionForces(),
    ];

    /// <param name="axes">Those that the samples are taken to be written in.</param>
    public Resultant[] Read(IReadOnlyList<ResultSample> samples, Transform axes) =>
        [.. samples.Select((sample, i) => Read(sample, axes) * (AtEnds && i == 1 ? -1 : 1))];

    private static IEnumerable<SignConvention> OfSectionForces()
    {
        int[] signs = [-1, 1];
        return from mz in signs
            from my in signs
            from vz in signs
            from vy in signs
            select new SignConvention(new(-1, vy, vz), new(-1, my, mz), AtEnds: false);
    }

    private static Vec3 Times(Vec3 a, Vec3 b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    private Resultant Read(ResultSample sample, Transform axes) =>
        new(axes.Direction(Times(sample.Force, ForceSigns)), axes.Direction(Times(sample.Moment, MomentSigns)));
}
