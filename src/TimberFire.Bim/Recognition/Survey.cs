using TimberFire.Bim.Buildings;
using TimberFire.Bim.Materials;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Elements;

namespace TimberFire.Bim.Recognition;

/// <summary>The timber members and connections of a building.</summary>
internal sealed class Survey
{
    private Survey(Part[] parts, FoundFastener[] fasteners)
    {
        Parts = parts;
        Fasteners = fasteners;
        Members = Array.FindAll(parts, part => part.IsTimberMember);
    }

    /// <summary>One for each of the building's elements, in their order.</summary>
    public IReadOnlyList<Part> Parts { get; }

    public IReadOnlyList<Part> Members { get; }

    /// <summary>Every fastener of the model, in timber or not.</summary>
    public IReadOnlyList<FoundFastener> Fasteners { get; }

    /// <summary>The fasteners that pass a timber member.</summary>
    public IReadOnlyList<FastenerPath> InTimber { get; private init; } = [];

    public IReadOnlyList<FoundConnection> Connections { get; private init; } = [];

    public IReadOnlyList<LoosePart> Loose { get; private init; } = [];

    /// <summary>Beams, columns and members that might be timber.</summary>
    public IEnumerable<Part> OfUnknownMaterial =>
        Parts.Where(part => part.IsLinear && part.Material.Kind == MaterialKind.Unknown);

    public static Survey Of(IReadOnlyList<ClassifiedElement> elements, Measurements measurements, Workers workers)
    {
        MeasuredPart[] measured = workers.Map(elements, (element, _) => Measure(element, measurements));
        Part[] parts = Array.ConvertAll(measured, one => one.Part);
        FoundFastener[] fasteners = [.. measured.SelectMany(one => one.Fasteners ?? [])];
        Part[] shankless = [.. measured.Where(one => one.IsShankless).Select(one => one.Part)];
        if (fasteners.Length + shankless.Length == 0 || !Array.Exists(parts, part => part.IsTimberMember))
        {
            return new(parts, fasteners);
        }

        PartIndex solids = new(workers.Map(measured, (one, _) => one.MayBeAPly ? one.Part : null).OfType<Part>());
        FastenerPath[] paths = workers.Map(fasteners, (fastener, _) =>
            PlyFinder.PathOf(fastener, solids.Overlapping(fastener.Shank.Bounds))
        );
        FastenerPath[] inTimber = Array.FindAll(paths, path =>
            Array.Exists(path.Plies, ply => ply.Part.IsTimberMember)
        );
        FoundConnection[] connections = FoundConnection.AllOf(
            Grouping.Of(inTimber.Where(path => path.Joins), workers),
            workers
        );
        Survey survey = new(parts, fasteners)
        {
            InTimber = inTimber,
            Connections = connections,
            Loose = LoosePart.Among(inTimber, shankless, solids),
        };

        // Fasteners hold most of a model's geometry, and no later stage needs their solids.
        Array.ForEach(fasteners, fastener => fastener.Part.Source.ForgetBody());
        return survey;
    }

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
                // A fastener passes a member with a slot twice, but counts once.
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
        Dictionary<string, int> unknown = OfUnknownMaterial.CountBy(part => part.MaterialName ?? "").ToDictionary();
        return new(
            new SortedDictionary<string, int>(unknown, StringComparer.Ordinal),
            timber[ElementKind.Slab].Count(),
            timber[ElementKind.Wall].Count(),
            timber[ElementKind.Plate].Count()
                + timber[ElementKind.Proxy].Count()
                + timber[ElementKind.Accessory].Count()
        );
    }

    private static MeasuredPart Measure(ClassifiedElement element, Measurements measurements)
    {
        if (element.IsTimberMember)
        {
            return new(new(element, measurements.AsMember(element.Element)), null);
        }

        if (!FastenerSolids.MayBeIn(element.Element))
        {
            return new(new(element), null);
        }

        FastenerSolids solids = measurements.AsFasteners(element.Element);
        Part part = new(element, new(null, solids.Gap));
        return new(part, FoundFastener.In(part, solids));
    }

    /// <param name="Fasteners">Null for a part that is not searched for fasteners.</param>
    private readonly record struct MeasuredPart(Part Part, FoundFastener[]? Fasteners)
    {
        public bool IsShankless => Fasteners is [] && Part.Element.Kind == ElementKind.Fastener;

        /// <summary>It has a solid and is no fastener. Asking reads the solid.</summary>
        public bool MayBeAPly => Fasteners is not [_, ..] && Part.Body is not null;
    }
}
