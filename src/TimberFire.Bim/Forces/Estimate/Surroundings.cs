using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>The bars of a model, and all else that could carry them or weigh on them.</summary>
internal sealed class Surroundings
{
    /// <summary>In mm. A longer member is a fault in the model.</summary>
    private const double LongestBar = 2e6;

    /// <summary>In mm. Up to this depth even a short piece is a bar; a deeper one must be twice as long.</summary>
    private const double DeepestStubbyBar = 1000;

    /// <summary>In mm. A line that lies in a part for less only grazes it.</summary>
    private const double ShortestRun = 1;

    private readonly Part[] parts;
    private readonly BoxTree index;
    private readonly Dictionary<Part, Bar> bars;

    public Surroundings(Survey survey, IReadOnlyList<AreaLoad?> areaLoads, Workers workers)
    {
        Bars =
        [
            .. survey
                .Members.Where(part => part.Geometry is MemberGeometry shape && IsBar(shape))
                .Select(part => new Bar(part, part.Geometry!, areaLoads[part.Order])),
        ];
        bars = Bars.ToDictionary(bar => bar.Part);
        parts =
        [
            .. workers
                .Map(survey.Parts, (part, _) => IsStructure(part) && part.Body is not null ? part : null)
                .OfType<Part>(),
        ];
        index = new([.. parts.Select(part => part.Body!.Bounds)]);
    }

    public IReadOnlyList<Bar> Bars { get; }

    /// <summary>What the model's own LoadBearing property says, if anything.</summary>
    public static bool? IsLoadBearing(Part part) =>
        part
            .PropertySets.SelectMany(set => set.Properties)
            .FirstOrDefault(property => property.Name == "LoadBearing")
            ?.Text switch
        {
            "T" => true,
            "F" => false,
            _ => null,
        };

    /// <summary>The stretches of a line along a bar, at a place in its section, that lie in a part.</summary>
    public static IEnumerable<(double From, double To)> Inside(Part part, Bar bar, double y, double z) =>
        Listed(Cast(part, bar, y, z));

    /// <summary>The stretches of a bar's length where any of some such lines lies in a part.</summary>
    public static IEnumerable<(double From, double To)> Beside(
        Part part,
        Bar bar,
        params (double Y, double Z)[] lines
    ) =>
        Listed(
                lines
                    .Aggregate(default(Intervals), (all, line) => all.Union(Cast(part, bar, line.Y, line.Z)))
                    .Intersect(Intervals.Between(0, bar.Length))
            )
            .Where(run => run.To - run.From > ShortestRun);

    public static IEnumerable<(double From, double To)> Listed(Intervals intervals) =>
        Enumerable.Range(0, intervals.Count).Select(i => intervals[i]);

    public Bar? BarOf(Part part) => bars.GetValueOrDefault(part);

    /// <summary>In the order of the file.</summary>
    public IEnumerable<Part> Within(Box box) => index.Overlapping(box).Order().Select(i => parts[i]);

    public IEnumerable<Part> Near(Bar bar, double reach) =>
        Within(bar.Part.Body!.Bounds.Grown(reach)).Where(part => part != bar.Part);

    // All the studs of a wall may be one element, which is no line. It counts as a wall does.
    private static bool IsBar(MemberGeometry shape) =>
        shape.Length is > 0 and <= LongestBar && shape.Section.Depth <= Math.Max(DeepestStubbyBar, shape.Length / 2);

    private static Intervals Cast(Part part, Bar bar, double y, double z) =>
        part.Body!.Cast(bar.Geometry.Frame.Point(new(0, y, z)), bar.Axis);

    private static bool IsStructure(Part part) =>
        part.IsLinear
        || part.IsTimberMember
        || part.Element.Kind is ElementKind.Wall or ElementKind.Slab or ElementKind.Foundation;
}
