using System.Security.Cryptography;
using System.Text;
using TimberFire.Bim.Materials;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using static TimberFire.Bim.Recognition.MemberMeasure;

namespace TimberFire.Bim.Recognition;

/// <summary>Where a connection lies along one of its timber members.</summary>
/// <param name="Layer">The first layer that the member forms.</param>
/// <param name="From">Of the first fastener, from the member's start.</param>
internal sealed record ConnectedMember(Part Part, int Layer, double From, double To)
{
    public MemberGeometry Geometry => Part.Geometry!;

    public bool NearStart => From + To <= Geometry.Length;

    public double EndDistance => NearStart ? From : Geometry.Length - To;

    /// <summary>Along the grain, toward the nearer end.</summary>
    public Vec3 Outward => NearStart ? -Geometry.Frame.X : Geometry.Frame.X;

    /// <summary>Whether the member ends in the connection, so that its end forces are the connection's.</summary>
    public bool Ends { get; init; }

    /// <summary>The fasteners run along its grain.</summary>
    public bool IsEndGrain { get; init; }

    /// <summary>The direction in the connection's plane that its layer is measured along.</summary>
    public Vec3 Reckoned => IsEndGrain ? Geometry.Frame.Y : Outward;
}

/// <summary>A group of fasteners, measured into the design model's connection.</summary>
internal sealed class FoundConnection
{
    private const string UnknownPlate = "The plate's steel is not stated, so it is taken as S235 (grade).";

    private readonly List<Remark> gaps = [];
    private readonly List<string> assumptions = [];

    /// <summary>The normal of the shear plane where screws lean to it.</summary>
    private readonly Vec3? slant;

    private FoundConnection(List<FastenerPath> group, string id)
    {
        Id = id;
        FastenerType type = GroupFastener.TypeOf(group);
        group = type is FastenerType.Nail or FastenerType.Staple or FastenerType.Screw
            ? Slant.HeadsFirst(group)
            : group;
        slant = type == FastenerType.Screw ? Slant.NormalOf(group[0]) : null;

        // A fastener that was modelled twice must not carry twice.
        Paths =
        [
            .. group.Where(
                (path, i) =>
                    0
                    > group.FindIndex(Math.Max(0, i - 32), Math.Min(i, 32), other =>
                        (other.Start - path.Start).Across(path.Axis).Length < path.Rod.Diameter / 2
                    )
            ),
        ];
        if (Paths.Count < group.Count)
        {
            assumptions.Add("Some fasteners are modelled twice in the same place; each counts once.");
        }

        FastenerParts = [.. group.Select(path => path.Rod.Part).Distinct().OrderBy(part => part.Order)];
        Parts = [.. group[0].Plies.Select(ply => ply.Part)];
        Fastener fastener = GroupFastener.Of(Paths, assumptions);
        Members =
        [
            .. Parts
                .Index()
                .Where(entry => entry.Item.Geometry is not null)
                .DistinctBy(entry => entry.Item)
                .Select(entry => Connected(entry.Item, entry.Index, fastener)),
        ];
        Reference = Members
            .OrderByDescending(member => member.Ends)
            .ThenBy(member => member.Ends ? Math.Round(member.EndDistance, 1) : 0)
            .First();

        Vec3 axis = slant ?? group[0].Axis,
            x = InPlane(Reference.Reckoned, axis);
        Vec3 first = Middle(Paths[0], Reference.Layer);
        Vec3 centre =
            first
            + (
                Paths.Aggregate(default(Vec3), (sum, path) => sum + (Middle(path, Reference.Layer) - first))
                / Paths.Count
            );
        Placement = new(x, axis.Cross(x), axis, centre);
        Point[] positions =
        [
            .. Paths
                .Select(path => Middle(path, Reference.Layer) - centre)
                .Select(offset => new Point(Math.Round(offset.Dot(x), 3), Math.Round(offset.Dot(Placement.Y), 3))),
        ];
        Connection = new(fastener, [.. Parts.Select((part, layer) => LayerOf(part, layer, fastener))], positions)
        {
            LoadedLayer = Reference.Layer,
            Inclination = InclinationOf(group[0].Axis, type),
            Lean = slant is null ? null : DirectionOf(group[0].Axis),
        };
        NoteFaults();
    }

    /// <summary>From the GlobalIds of its parts, so that it outlives a change to its fasteners or to the rest of the model.</summary>
    public string Id { get; }

    public IReadOnlyList<FastenerPath> Paths { get; }

    /// <summary>One for each layer.</summary>
    public IReadOnlyList<Part> Parts { get; }

    public IReadOnlyList<Part> FastenerParts { get; }

    /// <summary>One for each timber member.</summary>
    public IReadOnlyList<ConnectedMember> Members { get; }

    /// <summary>The member that ends nearest; x points toward its end.</summary>
    public ConnectedMember Reference { get; }

    public Transform Placement { get; }

    public Connection Connection { get; }

    public IReadOnlyList<Remark> Gaps => gaps;

    public IReadOnlyList<Message> Assumptions => assumptions.Verbatim();

    public static FoundConnection[] AllOf(IReadOnlyList<List<FastenerPath>> groups, Workers workers)
    {
        string[] ids = ConnectionIds.Of(groups, workers);
        return workers.Map(groups, (group, index) => new FoundConnection(group, ids[index]));
    }

    /// <summary>
    /// The whole load over one member's. A member carries the shear planes beside it; the others on its side are taken
    /// to carry as much for each plane.
    /// </summary>
    public double ShareOf(ConnectedMember member)
    {
        int planes = Parts.Count - 1;
        int own = Enumerable
            .Range(0, planes)
            .Count(plane => Parts[plane] == member.Part || Parts[plane + 1] == member.Part);
        return (double)planes / Math.Max(1, own);
    }

    /// <summary>A direction as a unit vector of the connection's plane.</summary>
    public Point InPlane(Vec3 direction) =>
        InPlane(direction, Placement.Z) is Vec3 unit
            ? new(Math.Round(unit.Dot(Placement.X), 7), Math.Round(unit.Dot(Placement.Y), 7))
            : default;

    private static Vec3 InPlane(Vec3 direction, Vec3 axis) =>
        direction.Across(axis) is { Length: > 1e-3 } across ? across.Unit : axis.Perpendicular;

    // To the outline both ways along a line, over the holes of the other fasteners.
    private static (double Forward, double Back) Reach(Solid body, Vec3 from, Vec3 direction, double hole)
    {
        Intervals inside = body.Cast(from, direction).Bridged(hole);
        for (int i = 0; i < inside.Count; i++)
        {
            if (inside[i].From <= 0 && inside[i].To >= 0)
            {
                return (Rounded(inside[i].To), Rounded(-inside[i].From));
            }
        }

        return (0, 0);
    }

    private ConnectedMember Connected(Part part, int layer, Fastener fastener)
    {
        double[] along = [.. Paths.Select(path => Rounded(part.Geometry!.Local(Middle(path, layer)).X))];
        ConnectedMember member = new(part, layer, along.Min(), along.Max());
        bool isEndGrain = Paths[0].IsAlong(member.Geometry);
        return member with
        {
            IsEndGrain = isEndGrain,
            Ends =
                isEndGrain || member.EndDistance <= Math.Max(2 * member.Geometry.Section.Depth, 15 * fastener.Diameter),
        };
    }

    // Where a fastener is measured in a layer: halfway through it or, if the fastener leans, just inside the shear plane.
    private Vec3 Middle(FastenerPath path, int layer)
    {
        Ply ply = path.Plies[layer];
        double atPlane = layer == 0 ? ply.To - 0.1 : ply.From + 0.1;
        return path.Start + (path.Axis * (slant is null ? (ply.From + ply.To) / 2 : atPlane));
    }

    private double DirectionOf(Vec3 along) =>
        Math.Round(double.RadiansToDegrees(Math.Atan2(along.Dot(Placement.Y), along.Dot(Placement.X))), 4) + 0.0;

    // Rods may stand along the grain or square to it, so for them the angle farthest from both counts.
    private double InclinationOf(Vec3 axis, FastenerType type)
    {
        IEnumerable<double> toGrain = Members.Select(member =>
            double.RadiansToDegrees(Math.Asin(Math.Min(1, Math.Abs(member.Geometry.Frame.X.Dot(axis)))))
        );
        return slant is Vec3 normal
            ? Math.Round(double.RadiansToDegrees(Math.Acos(normal.Dot(axis))), 3)
            : toGrain.MaxBy(angle => type == FastenerType.GluedRod ? Math.Min(angle, 90 - angle) : angle);
    }

    private Layer MaterialOf(Part part, ConnectedMember? member, int index, Fastener fastener)
    {
        double upright = slant?.Dot(Paths[0].Axis) ?? 1,
            thickness = Rounded(upright * Paths.Min(path => path.Plies[index].Thickness));
        if (member is not null)
        {
            bool endsInside = fastener.IsDriven || (fastener.Type == FastenerType.GluedRod && !member.IsEndGrain);
            double whole =
                upright
                * Paths.Min(path =>
                    path.Plies[index].Thickness
                    + (index == 0 ? path.Buried.Before : 0)
                    + (index == Parts.Count - 1 ? path.Buried.Beyond : 0)
                );
            return new TimberLayer(part.Material.Class, thickness)
            {
                RunsThrough = !member.Ends,
                IsEndGrain = member.IsEndGrain,
                Beyond = endsInside ? Math.Max(0, Rounded(whole - thickness)) : 0,
            };
        }

        if (part.Panel is PanelType panel)
        {
            AssumeOnce(panel != PanelType.Dvw, JointMaterialMessages.PanelGrade.English);
            return new PanelLayer(panel, thickness) { Tension = part.Inputs.TensileStrength };
        }

        AssumeOnce(part.Material is { Kind: MaterialKind.Steel, Grade: null }, UnknownPlate);
        return part.Material.Kind == MaterialKind.Steel
            ? new SteelLayer(part.Material.Grade ?? SteelGrade.All[0], thickness)
            : new OtherLayer(part.MaterialName, thickness);

        void AssumeOnce(bool isSo, string text) =>
            assumptions.AddRange(isSo && !assumptions.Contains(text) ? [text] : []);
    }

    private Layer LayerOf(Part part, int index, Fastener fastener)
    {
        ConnectedMember? member = Members.FirstOrDefault(candidate => candidate.Part == part);
        Layer layer = MaterialOf(part, member, index, fastener);

        // A plate has no grain; it is measured along the member that pulls on it.
        Vec3 along = member is null ? Placement.X : InPlane(member.Reckoned, Placement.Z),
            across = Placement.Z.Cross(along);
        return layer is OtherLayer
            ? layer
            : layer with
            {
                Direction = DirectionOf(along),
                Clearances =
                [
                    .. Paths.Select(path =>
                    {
                        (double ahead, double behind) = Reach(
                            part.Body!,
                            Middle(path, index),
                            along,
                            2 * fastener.Diameter
                        );
                        (double left, double right) = Reach(
                            part.Body!,
                            Middle(path, index),
                            across,
                            2 * fastener.Diameter
                        );
                        return new Clearance(ahead, behind, left, right);
                    }),
                ],
            };
    }

    private void NoteFaults()
    {
        Note(
            Paths.Any(path => path.HasGap),
            "There is a gap of more than 3 mm between the layers, which the yield model does not allow for: close it, or model what fills it."
        );
        Note(Paths.Any(path => path.HasClash), "Its parts overlap, so their thicknesses are uncertain: model the cut.");
        Note(
            Paths.Any(path => path.Rod.MayBeAHole),
            "Some bolts have no head and are wider than their nominal size, so they may be empty holes: export the bolts themselves."
        );
        Note(
            Paths.Any(path => path.Rod.Diameter > Connection.Fastener.Diameter + 0.1),
            "The fasteners differ in diameter; all are taken as the smallest, which is not safe for spacings: check those separately."
        );
        Note(
            GroupFastener.IsMixed(Paths),
            "The fasteners differ in kind, or in what the rules say of them, and are checked as one kind: confirm the result by hand."
        );
        Note(
            Connection.Fastener.Type == FastenerType.Staple && Paths.Count > FastenerParts.Count,
            "Each shank counts as a whole staple, though some may be the two legs of one: confirm the count."
        );
        Note(
            Members.Any(member => member.Geometry.Shape == Results.MemberShape.Varying),
            "A member is tapered or curved, so its grain direction at the joint is uncertain: confirm the result by hand."
        );
        gaps.AddRange(
            Parts
                .Concat(FastenerParts)
                .Where(part => part.Gaps.Count > 0)
                .SelectMany(part =>
                    part.Gaps.Where(gap => gap.Missing == Missing.Input)
                        .Select(gap => gap with { Text = $"{part.Name}: {gap.Text}" })
                )
                .Distinct()
        );
        assumptions.AddRange(
            Members.Select(member => member.Part.Material.Assumption).OfType<Message>().Distinct().InEnglish()
        );

        void Note(bool isSo, string text) => gaps.AddRange(isSo ? [new(Missing.Geometry, text)] : []);
    }
}
