using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Ifc;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>The timber members and connections of a model.</summary>
internal sealed class Survey
{
    private BoxTree? timberRods;

    public Survey(IfcModel model, Project project, Workers workers)
    {
        MaterialClassifier classifier = new(project);
        IfcElement[] elements =
        [
            .. model.Elements.Where(element => element.Kind is not (ElementKind.Other or ElementKind.Assembly)),
        ];
        Parts = workers.Map(elements, (element, order) => new Part(order, element, project, classifier));
        Members = [.. Parts.Where(part => part.IsTimberMember)];
        List<Rod>?[] rods = workers.Map(Parts, (part, _) => part.IsTimberMember ? Measure(part)
            : Rod.MayBeIn(part) ? Rod.In(part)
            : null);
        Rods = [.. rods.SelectMany(found => found ?? [])];
        Part[] shapeless =
        [
            .. Parts.Where(part => part.Element.Kind == ElementKind.Fastener && rods[part.Order] is []),
        ];
        if (Members.Count == 0 || Rods.Count + shapeless.Length == 0)
        {
            return;
        }

        Part[] solids =
        [
            .. workers
                .Map(Parts, (part, i) => rods[i] is not [_, ..] && part.ReadBody() is not null ? part : null)
                .OfType<Part>(),
        ];
        BoxTree index = new([.. solids.Select(part => part.Body!.Bounds)]);
        FastenerPath[] paths = workers.Map(Rods, (rod, _) =>
            FastenerPath.Of(rod, index.Overlapping(rod.Shank.Bounds).Select(i => solids[i]))
        );
        InTimber = [.. paths.Where(path => Array.Exists(path.Plies, ply => ply.Part.IsTimberMember))];
        ILookup<bool, FastenerPath> joins = InTimber.ToLookup(path => path.Joins);
        Connections = workers.Map(Grouping.Of(joins[true], workers), (group, _) => new FoundConnection(group));
        FoundConnection.Identify(Connections);
        Loose =
        [
            .. joins[false]
                .GroupBy(path => path.Rod.Part)
                .Select(group =>
                    Report(
                        group.Key,
                        group.SelectMany(path => path.Plies).Select(ply => ply.Part),
                        "It passes one part only: model what it joins, or check it separately."
                    )
                ),
            .. shapeless.Select(part => Unreadable(part, solids, index)).OfType<(Part, LooseFastener)>(),
        ];
        foreach (Rod rod in Rods)
        {
            rod.Part.ReleaseBody();
        }
    }

    public IReadOnlyList<Part> Parts { get; }

    public IReadOnlyList<Part> Members { get; }

    /// <summary>Every fastener of the model, in timber or not.</summary>
    public IReadOnlyList<Rod> Rods { get; }

    /// <summary>The fasteners that pass a timber member.</summary>
    public IReadOnlyList<FastenerPath> InTimber { get; } = [];

    public IReadOnlyList<FoundConnection> Connections { get; } = [];

    public IReadOnlyList<(Part Part, LooseFastener Report)> Loose { get; } = [];

    /// <summary>Beams, columns and members that might be timber.</summary>
    public IEnumerable<Part> OfUnknownMaterial =>
        Parts.Where(part => part.IsLinear && part.Material.Kind == MaterialKind.Unknown);

    /// <summary>The fasteners that pass each timber member.</summary>
    public Dictionary<Part, List<FastenerPath>> FastenersByMember()
    {
        Dictionary<Part, List<FastenerPath>> found = Members.ToDictionary(
            member => member,
            _ => new List<FastenerPath>()
        );
        foreach (FastenerPath path in InTimber)
        {
            foreach (Ply ply in path.Plies)
            {
                if (
                    found.TryGetValue(ply.Part, out List<FastenerPath>? own)
                    && (own.Count == 0 || !ReferenceEquals(own[^1], path))
                )
                {
                    own.Add(path);
                }
            }
        }

        return found;
    }

    public LeftOut LeftOut()
    {
        ILookup<ElementKind, Part> timber = Parts
            .Where(part => part.Material.Kind == MaterialKind.Timber && !part.IsTimberMember)
            .ToLookup(part => part.Element.Kind);
        return new(
            new SortedDictionary<string, int>(
                OfUnknownMaterial.CountBy(part => part.MaterialName ?? "").ToDictionary(),
                StringComparer.Ordinal
            ),
            timber[ElementKind.Slab].Count(),
            timber[ElementKind.Wall].Count(),
            timber[ElementKind.Plate].Count()
                + timber[ElementKind.Proxy].Count()
                + timber[ElementKind.Accessory].Count()
        );
    }

    // A member holds no fasteners, hence null.
    private static List<Rod>? Measure(Part member)
    {
        Solid? body = member.ReadBody();
        member.Geometry = body is null
            ? null
            : member.Guarded(() => MemberMeasure.Of(body, member.Element), Missing.Geometry, "Its solid");
        if (member.Geometry is null && !member.Gaps.Any(gap => gap.Missing == Missing.Geometry))
        {
            member.AddGap(
                Missing.Geometry,
                body is null
                    ? "It has no solid to measure: export it with its body."
                    : "Its solid is flat, open or wholly cut away: export it as a closed body."
            );
        }

        return null;
    }

    private static (Part, LooseFastener) Report(Part part, IEnumerable<Part> touched, string reason) =>
        (
            part,
            new(
                part.Element.GlobalId,
                part.Name,
                [
                    .. touched
                        .Where(other => other.IsTimberMember)
                        .Distinct()
                        .OrderBy(other => other.Order)
                        .Select(other => other.Element.GlobalId),
                ],
                reason
            )
        );

    // A fastener element without a shank: a bracket, a carpentry joint, or a solid that cannot be read. A washer on a known fastener is none of these.
    private (Part, LooseFastener)? Unreadable(Part part, Part[] solids, BoxTree index)
    {
        if (part.Body is null)
        {
            return Report(
                part,
                [],
                part.Gaps.FirstOrDefault(gap => gap.Missing == Missing.Geometry)?.Text
                    ?? "It has no solid, so what it joins is unknown: export it with its body."
            );
        }

        Box bounds = part.Body.Bounds;
        Part[] touched =
        [
            .. index
                .Overlapping(bounds.Grown(1))
                .Select(i => solids[i])
                .Where(other => other.Geometry is MemberGeometry member && Touches(member, bounds)),
        ];
        timberRods ??= new([.. InTimber.Select(path => path.Rod.Shank.Bounds)]);
        bool isHardware = timberRods
            .Overlapping(bounds)
            .Exists(i => FastenerPath.IsHardware(part, InTimber[i].Rod.Shank));
        return touched.Length == 0 || isHardware
            ? null
            : Report(part, touched, "Its solid is no bolt or dowel: check the joint separately.");
    }

    private static bool Touches(MemberGeometry member, Box bounds)
    {
        Vec3 at = member.Local(bounds.Centre);
        double reach = (bounds.Size.Length / 2) + 1;
        return at.X > -reach
            && at.X < member.Length + reach
            && Math.Abs(at.Y) < (member.Section.Width / 2) + reach
            && Math.Abs(at.Z) < (member.Section.Depth / 2) + reach;
    }
}
