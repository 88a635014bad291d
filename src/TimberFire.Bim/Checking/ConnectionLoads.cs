using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Checking;

/// <summary>Finds a connection's loads: the rows that name it or, failing those, the end forces of the members that end in it.</summary>
internal sealed class ConnectionLoads
{
    public const string AtCentre = "The forces act at the group's centre: an eccentricity belongs in the moment.";

    public static Remark OutOfPlane { get; } =
        new(
            Missing.Rule,
            "Forces act out of the connection's plane, along the fasteners or as torsion; they are not checked. Check them separately, then name the connection in a row without them."
        );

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

        Source = Loads.Count > 0 ? Source : ForceSource.None;
        if (Loads.Count > 0 && Source != ForceSource.Estimate)
        {
            Assumptions.Add(AtCentre);
        }

        if (
            Source != ForceSource.Estimate
            && Loads.Exists(load =>
                load.Moment != 0 || load.Prying != default || load.Source.Vy != 0 || load.Source.Vz != 0
            )
        )
        {
            Assumptions.Add("Programs differ in the sign of shear and moment, so each is checked in both senses.");
        }
    }

    public List<ConnectionLoad> Loads { get; } = [];

    /// <summary>The least certain of those that its loads came from.</summary>
    public ForceSource Source { get; private set; }

    /// <summary>The rows that are for the connection itself.</summary>
    public IReadOnlyList<Forces> OwnRows { get; }

    public HashSet<Remark> Gaps { get; } = [];

    public List<string> Assumptions { get; } = [];

    /// <summary>A force along a unit vector, with shear and moment in each of their senses.</summary>
    public static IEnumerable<ConnectionLoad> InBothSenses(
        Forces source,
        Point along,
        double axial,
        double shear,
        double moment,
        double? shearBeside
    ) =>
        Senses(shear)
            .SelectMany(across =>
                Senses(moment)
                    .Select(turn => new ConnectionLoad(
                        source,
                        (axial * along.X) - (across * along.Y),
                        (axial * along.Y) + (across * along.X),
                        turn
                    )
                    {
                        ShearBeside = shearBeside,
                    })
            );

    /// <summary>A member carries the shear planes beside it; the others on its side are taken to carry as much for each plane.</summary>
    public static double ShareOf(FoundConnection found, ConnectedMember member)
    {
        int planes = found.Parts.Count - 1;
        return (double)planes
            / Math.Max(
                1,
                Enumerable
                    .Range(0, planes)
                    .Count(plane => found.Parts[plane] == member.Part || found.Parts[plane + 1] == member.Part)
            );
    }

    private static double[] Senses(double value) => value == 0 ? [0] : [value, -value];

    // The size of a force or moment along a direction. Signs are not trusted, so the parts add up.
    private static double Along(Vec3 direction, Transform frame, double y, double z) =>
        Part(y, direction.Dot(frame.Y)) + Part(z, direction.Dot(frame.Z));

    private static double Part(double value, double cosine) =>
        Math.Abs(value)
        * (
            Math.Abs(cosine) < 0.005 ? 0
            : Math.Abs(cosine) > 0.9999 ? 1
            : Math.Abs(cosine)
        );

    // The rows of one combination at a place on the member, and at its mirror image if the start is unknown.
    private static IEnumerable<Forces> RowsAt(
        ConnectedMember member,
        IEnumerable<Forces> rows,
        double from,
        double to
    ) =>
        rows.Where(row =>
            row.Position is not double at
            || (at >= from && at <= to)
            || (!member.Geometry.StartKnown && member.Geometry.Length - at >= from && member.Geometry.Length - at <= to)
        );

    private void AddFromMembers()
    {
        ConnectedMember[] ending = [.. found.Members.Where(member => member.Ends)];
        if (ending.Length == 0)
        {
            Gaps.Add(
                new(
                    Missing.Forces,
                    "No member ends in it, so only a row of the forces table that names its id can load it."
                )
            );
        }

        ConnectedMember[] loaded = [.. ending.Where(member => forces.Stated(member.Part).Rows.Count > 0)];
        foreach (ConnectedMember member in loaded)
        {
            Take(forces.Stated(member.Part));
            double depth = member.Geometry.Section.Depth;
            (double from, double to) = member.NearStart
                ? (0, member.To + depth)
                : (member.From - depth, member.Geometry.Length);
            foreach (
                IGrouping<(string Name, Situation), Forces> combination in forces
                    .Stated(member.Part)
                    .Rows.GroupBy(row => (row.Combination, row.Situation))
            )
            {
                Forces[] rows = [.. RowsAt(member, combination, from, to)];
                Array.ForEach(rows, row => Add(member, row, ShareOf(found, member)));
                if (rows.Length == 0)
                {
                    Gaps.Add(
                        new(
                            Missing.Forces,
                            $"The table gives '{member.Part.Name}' no forces at this end in the combination '{combination.Key.Name}': add a row at its {(member.NearStart ? "start" : "end")}."
                        )
                    );
                }
            }

            if (!member.Geometry.StartKnown && forces.Stated(member.Part).Rows.Any(row => row.Position is not null))
            {
                Assumptions.Add(
                    $"The model does not show which end of '{member.Part.Name}' is its start, so the forces of both ends are checked."
                );
            }
        }

        // One member's end force is the whole load only if the other is its direct continuation.
        foreach (ConnectedMember silent in ending.Except(loaded).Where(_ => loaded.Length > 0))
        {
            if (
                !loaded.Any(member =>
                    (member.Layer - silent.Layer) % 2 != 0 && Math.Abs(member.Outward.Dot(silent.Outward)) > 0.999
                )
            )
            {
                Gaps.Add(
                    new(
                        Missing.Forces,
                        $"'{silent.Part.Name}' also ends in it but has no forces: give them, or name the connection in a row."
                    )
                );
            }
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
        Fastener fastener = found.Connection.Fastener;
        if (fastener.Type == FastenerType.GluedRod)
        {
            AddOnRods(member, row);
            return;
        }

        Transform frame = member.Geometry.Frame;
        Vec3 axis = found.Placement.Z,
            across = axis.Cross(frame.X);
        double shear = Along(across, frame, row.Vy, row.Vz),
            moment = Along(axis, frame, row.My, row.Mz);
        double pull = Along(axis, frame, row.Vy, row.Vz),
            pry = Along(across, frame, row.My, row.Mz) + Math.Abs(row.Mt);
        double inPlane = double.Hypot(row.N, shear);
        pull = pull > Math.Max(50, 0.01 * inPlane) ? pull : 0;
        bool holdsPull = found.Parts.Count == 2 && (fastener.IsDriven || fastener.Type == FastenerType.Bolt);
        if (
            (pull > 0 && !holdsPull)
            || pry > Math.Max(1e4, 0.01 * (moment + (inPlane * member.Geometry.Section.Depth)))
        )
        {
            Gaps.Add(OutOfPlane);
        }

        double side = (member.Layer - found.Reference.Layer) % 2 == 0 ? share : -share;
        foreach (double axial in member.Ends ? [row.N] : Senses(row.N))
        {
            Loads.AddRange(
                InBothSenses(
                        row,
                        found.InPlane(member.Outward),
                        side * axial,
                        share * shear,
                        share * moment,
                        ShearBeside(row)
                    )
                    .Select(load => load with { Axial = holdsPull ? pull : 0 })
            );
        }
    }

    // Rods take all six components. Only the sign of the member's axial force is trusted.
    private void AddOnRods(ConnectedMember member, Forces row)
    {
        (Transform axes, Transform joint) = (member.Geometry.Frame, found.Placement);
        double side = (member.Layer - found.Reference.Layer) % 2 == 0 ? 1 : -1;
        IEnumerable<Vec3> forces = (member.Ends ? [row.N] : Senses(row.N)).SelectMany(axial =>
            Across(row.Vy, row.Vz).Select(shear => (member.Outward * axial) + shear)
        );
        Vec3[] moments =
        [
            .. Senses(row.Mt).SelectMany(twist => Across(row.My, row.Mz).Select(bending => (axes.X * twist) + bending)),
        ];
        Loads.AddRange(
            forces.SelectMany(force =>
                moments.Select(moment => new ConnectionLoad(
                    row,
                    side * Of(force, joint.X),
                    side * Of(force, joint.Y),
                    Of(moment, joint.Z)
                )
                {
                    Axial = member.IsEndGrain ? row.N : Math.Abs(Of(force, joint.Z)),
                    Prying = new(Of(moment, joint.Y), Of(moment, joint.X)),
                })
            )
        );

        IEnumerable<Vec3> Across(double y, double z) =>
            Senses(y).SelectMany(alongY => Senses(z).Select(alongZ => (axes.Y * alongY) + (axes.Z * alongZ)));

        static double Of(Vec3 vector, Vec3 axis) =>
            Math.Abs(vector.Dot(axis)) > 0.005 * vector.Length ? vector.Dot(axis) : 0;
    }

    // From the members that run through; null unless the table has all of them near the joint.
    private double? ShearBeside(Forces load)
    {
        double? largest = null;
        foreach (ConnectedMember member in found.Members.Where(member => !member.Ends))
        {
            double reach = 2 * member.Geometry.Section.Depth;
            Forces[] rows =
            [
                .. RowsAt(
                    member,
                    forces
                        .Of(member.Part)
                        .Rows.Where(row => row.Combination == load.Combination && row.Situation == load.Situation),
                    member.From - reach,
                    member.To + reach
                ),
            ];
            if (rows.Length == 0 || (rows.Length == 1 && rows[0].Position is not null))
            {
                return null;
            }

            Vec3 across = found.Placement.Z.Cross(member.Geometry.Frame.X);
            largest = Math.Max(
                largest ?? 0,
                ShareOf(found, member) * rows.Max(row => Along(across, member.Geometry.Frame, row.Vy, row.Vz))
            );
        }

        return largest;
    }
}
