using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

/// <summary>
/// Finds a connection's loads: the rows that name it or, failing those, the end forces of the members that end in it.
/// </summary>
internal sealed class ConnectionLoads
{
    /// <summary>
    /// The cosine above which one member continues another. It is 2.6°, so a kink that was meant is not.
    /// </summary>
    private const double InLine = 0.999;

    /// <summary>
    /// Rows within this many depths of the fasteners give the shear beside them, as a table has few stations.
    /// </summary>
    private const double DepthsBeside = 2;

    private readonly FoundConnection found;
    private readonly ForceSources forces;

    public ConnectionLoads(FoundConnection found, ForceSources forces)
    {
        (this.found, this.forces) = (found, forces);
        FoundForces own = forces.Of(found);
        OwnRows = own.Rows;
        if (OwnRows.Count > 0)
        {
            Take(own);
            foreach (Forces row in OwnRows)
            {
                Add(found.Reference, row, share: 1);
            }
        }
        else
        {
            AddFromMembers();
        }

        if (Loads.Count == 0)
        {
            Source = ForceSource.None;
        }
        else if (Source != ForceSource.Estimate)
        {
            Assumptions.Add(SourceMessages.ForcesAtCentre);
            Assumptions.AddRange(Loads.Exists(HasShearOrMoment) ? [ConnectionMessages.BothSenses] : []);
        }
    }

    public static Remark OutOfPlane { get; } = new(Missing.Rule, ConnectionMessages.OutOfPlane);

    public List<ConnectionLoad> Loads { get; } = [];

    /// <summary>The least certain of those that its loads came from.</summary>
    public ForceSource Source { get; private set; }

    /// <summary>The rows that are for the connection itself.</summary>
    public IReadOnlyList<Forces> OwnRows { get; }

    public HashSet<Remark> Gaps { get; } = [];

    public List<Message> Assumptions { get; } = [];

    private static bool HasShearOrMoment(ConnectionLoad load) =>
        load.Moment != 0 || load.Prying != default || load.Source.Vy != 0 || load.Source.Vz != 0;

    // The rows at a place on the member, and at its mirror image if the start is unknown.
    private static Forces[] RowsAt(MemberGeometry member, IEnumerable<Forces> rows, double from, double to)
    {
        return
        [
            .. rows.Where(row =>
                row.Position is not double at || IsWithin(at) || (!member.StartKnown && IsWithin(member.Length - at))
            ),
        ];

        bool IsWithin(double at) => at >= from && at <= to;
    }

    private static bool Continues(ConnectedMember one, ConnectedMember other) =>
        (one.Layer - other.Layer) % 2 != 0 && Math.Abs(one.Outward.Dot(other.Outward)) > InLine;

    private void AddFromMembers()
    {
        ConnectedMember[] ending = [.. found.Members.Where(member => member.Ends)];
        if (ending.Length == 0)
        {
            Gaps.Add(new(Missing.Forces, ConnectionMessages.NoMemberEnds));
        }

        ConnectedMember[] loaded = Array.FindAll(ending, member => forces.Stated(member.Part).Rows.Count > 0);
        if (loaded.Length == 0)
        {
            return;
        }

        Array.ForEach(loaded, AddEndForces);

        // One member's end force is the whole load only if the other is its direct continuation.
        foreach (ConnectedMember silent in ending.Except(loaded))
        {
            if (!loaded.Any(member => Continues(member, silent)))
            {
                Gaps.Add(new(Missing.Forces, ConnectionMessages.MemberWithoutForces(silent.Part.Name)));
            }
        }
    }

    private void AddEndForces(ConnectedMember member)
    {
        FoundForces stated = forces.Stated(member.Part);
        Take(stated);
        MemberGeometry geometry = member.Geometry;
        string name = member.Part.Name;
        double depth = geometry.Section.Depth;
        (double from, double to) = member.NearStart ? (0, member.To + depth) : (member.From - depth, geometry.Length);
        foreach (
            IGrouping<(string Name, Situation), Forces> combination in stated.Rows.GroupBy(row =>
                (row.Combination, row.Situation)
            )
        )
        {
            Forces[] rows = RowsAt(geometry, combination, from, to);
            Array.ForEach(rows, row => Add(member, row, found.ShareOf(member)));
            if (rows.Length == 0)
            {
                Message lack = member.NearStart
                    ? ConnectionMessages.NoForcesAtStart(name, combination.Key.Name)
                    : ConnectionMessages.NoForcesAtEnd(name, combination.Key.Name);
                Gaps.Add(new(Missing.Forces, lack));
            }
        }

        if (!geometry.StartKnown && stated.Rows.Any(row => row.Position is not null))
        {
            Assumptions.Add(ConnectionMessages.StartUnknown(name));
        }
    }

    private void Take(FoundForces source)
    {
        Source = source.Source > Source ? source.Source : Source;
        Gaps.UnionWith(source.Gaps);
        Assumptions.AddRange([.. source.Assumptions.Except(Assumptions)]);
    }

    private void Add(ConnectedMember member, Forces row, double share)
    {
        JointAxes axes = new(found, member);
        if (found.Connection.Fastener.Type == FastenerType.GluedRod)
        {
            Loads.AddRange(axes.OnRods(row));
            return;
        }

        if (axes.IsOutOfPlane(row))
        {
            Gaps.Add(OutOfPlane);
        }

        Loads.AddRange(axes.AcrossFasteners(row, share, ShearBeside(row)));
    }

    // From the members that run through; null unless the table has all of them near the joint.
    private double? ShearBeside(Forces load)
    {
        double? largest = null;
        foreach (ConnectedMember member in found.Members.Where(member => !member.Ends))
        {
            double reach = DepthsBeside * member.Geometry.Section.Depth;
            IEnumerable<Forces> sameCombination = forces
                .Of(member.Part)
                .Rows.Where(row => row.Combination == load.Combination && row.Situation == load.Situation);
            Forces[] rows = RowsAt(member.Geometry, sameCombination, member.From - reach, member.To + reach);
            if (rows is [] or [{ Position: not null }])
            {
                return null;
            }

            largest = Math.Max(largest ?? 0, found.ShareOf(member) * rows.Max(new JointAxes(found, member).Shear));
        }

        return largest;
    }
}
