using TimberFire.Bim.Recognition;
using TimberFire.Design.Actions;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Turns the diagrams of a member's bars into rows in its own axes, from end to end.</summary>
/// <param name="connections">The member's part in each of its connections.</param>
internal sealed class MemberRows(
    MemberGeometry member,
    IReadOnlyList<BarLink> links,
    IReadOnlyList<ConnectedMember> connections
)
{
    /// <summary>A force below this share of the largest is the solver's rounding.</summary>
    private const double NoiseShare = 1e-6;

    private readonly PinnedEnds pinnedEnds = new(member, links, connections);

    // Holes, notches and connections in the span are checked with the rows nearest to them.
    private readonly double[] weakPlaces =
    [
        .. member.WeakSections.Select(weak => (weak.From + weak.To) / 2),
        .. member.Notches.Select(notch => notch.Position),
        .. connections.Where(joint => !joint.Ends).Select(joint => (joint.From + joint.To) / 2),
    ];

    public List<Forces> Of(DesignCombination combination, IEnumerable<(BarLink Link, Diagram Diagram)> diagrams)
    {
        Forces blank = new()
        {
            Combination = combination.Name,
            Situation = combination.Situation,
            Duration = combination.Duration,
        };
        List<Forces> rows =
        [
            .. diagrams
                .SelectMany(entry => new BarRows(entry.Link, entry.Diagram, blank).All(weakPlaces))
                .OrderBy(row => row.Position),
        ];
        if (rows.Count == 0)
        {
            return rows;
        }

        double noise = NoiseShare * rows.Max(SizeOf);
        rows = rows.ConvertAll(row => Cleaned(row, noise));
        ExtendToEnds(rows);
        return [.. pinnedEnds.ClearOfMoments(rows).Distinct().OrderBy(row => row.Position)];
    }

    private double SizeOf(Forces row) =>
        new Vec3(row.N, row.Vy, row.Vz).Length + (new Vec3(row.Mt, row.My, row.Mz).Length / member.Length);

    private Forces Cleaned(Forces row, double noise)
    {
        return row with
        {
            N = Force(row.N),
            Vy = Force(row.Vy),
            Vz = Force(row.Vz),
            Mt = Moment(row.Mt),
            My = Moment(row.My),
            Mz = Moment(row.Mz),
        };

        double Force(double value) => Math.Abs(value) <= noise ? 0 : Math.Round(value, 3);

        double Moment(double value) => Math.Abs(value) <= noise * member.Length ? 0 : Math.Round(value, 1);
    }

    // A member that runs a little past its last node has that node's forces at its end.
    private void ExtendToEnds(List<Forces> rows)
    {
        double reach = BarLink.EndReach(member);
        if (rows[0].Position <= reach)
        {
            rows.Insert(0, rows[0] with { Position = 0 });
        }

        if (rows[^1].Position >= member.Length - reach)
        {
            rows.Add(rows[^1] with { Position = member.Length });
        }
    }
}
