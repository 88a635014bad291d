using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Step;
using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>Reads single actions and reactions.</summary>
internal sealed class StructuralActivityReader
{
    /// <summary>In N and mm: far beyond any building, so a larger value is damaged.</summary>
    private const double LargestLoad = 1e18;

    /// <summary>A point load nearer than this to the bar's axis, in mm, is off it only through rounding.</summary>
    private const double LeastEccentricity = 1;

    /// <summary>A load may lie this far past a bar's end, in mm, since exporters round its place.</summary>
    private const double Overshoot = 1;

    /// <summary>And this share of the length more, for places rounded to three or four digits.</summary>
    private const double OvershootShare = 0.001;

    /// <summary>The straight pieces that stand for a sine or a parabola; they lose under 0.1 % of it.</summary>
    private const int CurvedLoadPieces = 32;

    private readonly AnalysisReader reader;
    private readonly Dictionary<int, List<Entity>> targets = [];

    public StructuralActivityReader(AnalysisReader reader)
    {
        this.reader = reader;
        reader.Each(reader.File.All("IfcRelConnectsStructuralActivity"), relation =>
        {
            int activity = relation["RelatedStructuralActivity"].Entity.Id;
            targets.TryAdd(activity, []);
            targets[activity].Add(relation["RelatingElement"].Entity);
        });
    }

    public static bool IsAction(EntityType type) =>
        type.IndexOf("AppliedLoad") >= 0 && !type.Name.EndsWith("Reaction", StringComparison.Ordinal);

    public List<ItemAction> Actions(Entity action, double factor) =>
        [.. ItemsOf(action).SelectMany(item => Actions(action, item, factor))];

    /// <summary>Forces only: displacements are left out.</summary>
    public void AddResults(Entity reaction, ActionGroup group)
    {
        if (
            reaction.Type.IndexOf("AppliedLoad") < 0
            || LoadsOf(reaction) is not [_, ..] loads
            || !loads.TrueForAll(IsSingleForce)
        )
        {
            return;
        }

        foreach (AnalysisItem item in ItemsOf(reaction))
        {
            double[] places = item is AnalysisBar bar ? PlacesOf(reaction, bar, loads.Count) : [0];

            // A single value along a curve holds at both of its ends.
            IEnumerable<ResultSample> samples = places.Zip(loads.Append(loads[0]), (at, load) =>
                new ResultSample(at, Force(load, Quantity.PointForce), Moment(load), IsLocal(reaction))
            );
            group.ResultsByItem[item] =
            [
                .. group.ResultsByItem.GetValueOrDefault(item, []).Concat(samples).OrderBy(sample => sample.At),
            ];
        }
    }

    private static bool IsLocal(Entity activity) =>
        activity["GlobalOrLocal"].Enumeration switch
        {
            "LOCAL_COORDS" => true,
            "GLOBAL_COORDS" => false,
            _ => throw activity.Broken(AnalysisMessages.NeitherGlobalNorLocal),
        };

    private static bool IsSingleForce(Entity load) =>
        load.TypeName is "IfcStructuralLoadSingleForce" or "IfcStructuralLoadSingleForceWarping";

    private static List<Entity> LoadsOf(Entity activity) =>
        activity["AppliedLoad"].Entity is { TypeName: "IfcStructuralLoadConfiguration" } configuration
            ? configuration["Values"].Entities()
            : [activity["AppliedLoad"].Entity, .. activity.Optional("SubsequentAppliedLoads").Entities()];

    private static Vec3 Triple(Entity load, string what)
    {
        string name = IsSingleForce(load) ? what : $"Linear{what}";
        return new(
            load[$"{name}X"].OptionalNumber ?? 0,
            load[$"{name}Y"].OptionalNumber ?? 0,
            load[$"{name}Z"].OptionalNumber ?? 0
        );
    }

    private static Vec3 MomentAsWritten(Entity load) => Triple(load, "Moment");

    private static Message Describe(Entity load) =>
        load.TypeName switch
        {
            "IfcStructuralLoadPlanarForce" => AnalysisMessages.PlanarLoad,
            "IfcStructuralLoadTemperature" => AnalysisMessages.TemperatureLoad,
            "IfcStructuralLoadSingleDisplacement" or "IfcStructuralLoadSingleDisplacementDistortion" =>
                AnalysisMessages.Settlement,
            "IfcStructuralLoadLinearForce" => MomentAsWritten(load) == default
                ? AnalysisMessages.LineLoad
                : AnalysisMessages.DistributedMoment,
            _ => IsSingleForce(load) ? AnalysisMessages.PointLoad : throw load.Unsupported(),
        };

    private IEnumerable<AnalysisItem> ItemsOf(Entity activity) =>
        targets
            .GetValueOrDefault(activity.Id)
            ?.Distinct()
            .Select(target =>
                reader.Items.GetValueOrDefault(target.Id)
                ?? throw activity.Broken(AnalysisMessages.ActsOnUnreadItem(target.Id, target.TypeName))
            )
        ?? throw activity.Broken(AnalysisMessages.ActsOnNothing);

    private Vec3 Force(Entity load, Quantity quantity) => Converted(load, Triple(load, "Force"), quantity);

    private Vec3 Moment(Entity load) => Converted(load, MomentAsWritten(load), Quantity.Moment);

    private Vec3 Converted(Entity load, Vec3 written, Quantity quantity) =>
        written == default ? default
        : written * reader.Units.Convert(1, quantity) is { Length: < LargestLoad } size ? size
        : throw load.Broken(AnalysisMessages.ImpossibleLoad);

    private IEnumerable<ItemAction> Actions(Entity action, AnalysisItem item, double factor)
    {
        List<Entity> loads = LoadsOf(action) is [_, ..] some ? some : throw action.Broken(AnalysisMessages.NoLoad);
        bool isPoint = action.TypeName == "IfcStructuralPointAction";
        Transform axes = !IsLocal(action)
            ? reader.Model.Axes
            : (item as AnalysisBar)?.Axes ?? (item as AnalysisNode)?.Axes ?? default;
        switch (item)
        {
            case AnalysisNode when isPoint && loads is [Entity load] && IsSingleForce(load):
                return
                [
                    new PointAction(
                        item,
                        0,
                        axes.Direction(Force(load, Quantity.PointForce)) * factor,
                        axes.Direction(Moment(load)) * factor
                    ),
                ];
            case AnalysisBar bar
                when loads.TrueForAll(IsSingleForce)
                    && PlacesOf(action, bar, loads.Count) is double[] places
                    && places.Length == loads.Count:
                Vec3 arm =
                    isPoint && reader.PointsOf(action, AnalysisReader.TopologyOf(action)) is [Vec3 point]
                        ? point - bar.PointAt(places[0])
                        : default;
                return loads.Zip(places, (one, at) =>
                {
                    Vec3 force = axes.Direction(Force(one, Quantity.PointForce)) * factor;
                    return new PointAction(
                        bar,
                        at,
                        force,
                        (axes.Direction(Moment(one)) * factor)
                            + (arm.Length > LeastEccentricity ? arm.Cross(force) : default)
                    );
                });
            case AnalysisBar bar
                when !isPoint
                    && loads.TrueForAll(one =>
                        one.TypeName == "IfcStructuralLoadLinearForce" && MomentAsWritten(one) == default
                    ):
                Transform map =
                    action.Optional("ProjectedOrTrue").Enumeration == "PROJECTED_LENGTH" && !IsLocal(action)
                        ? Projected(axes, bar.Axes.X)
                        : axes;
                return Lines(
                    action,
                    bar,
                    [.. loads.Select(one => map.Direction(Force(one, Quantity.LineForce)) * factor)]
                );
            default:
                return loads.Select(Describe).Distinct().Select(what => new OtherAction(item, what));
        }
    }

    // Each component acts on the length that the bar shows when seen along it.
    private static Transform Projected(Transform axes, Vec3 along) =>
        new(
            axes.X * along.Across(axes.X).Length,
            axes.Y * along.Across(axes.Y).Length,
            axes.Z * along.Across(axes.Z).Length,
            default
        );

    private IEnumerable<ItemAction> Lines(Entity action, AnalysisBar bar, Vec3[] sizes)
    {
        double[] places = PlacesOf(action, bar, sizes.Length);
        string? shape = action.Optional("PredefinedType").Enumeration;
        if (shape == "DISCRETE" || places.Length < 2)
        {
            throw action.Broken(AnalysisMessages.LineLoadWithoutLength);
        }

        if (sizes is [Vec3 peak])
        {
            double[] shares = shape is "SINUS" or "PARABOLA"
                ? [.. Enumerable.Range(0, CurvedLoadPieces + 1).Select(i => (double)i / CurvedLoadPieces)]
                : [0, 1];
            sizes =
            [
                .. shares.Select(share =>
                    peak
                    * shape switch
                    {
                        "SINUS" => double.SinPi(share),
                        "PARABOLA" => 4 * share * (1 - share),
                        _ => 1,
                    }
                ),
            ];
            places = [.. shares.Select(share => double.Lerp(places[0], places[^1], share))];
        }

        return Enumerable
            .Range(1, sizes.Length - 1)
            .Where(i => places[i] != places[i - 1])
            .Select(i =>
                places[i] > places[i - 1]
                    ? new LineAction(bar, places[i - 1], places[i], sizes[i - 1], sizes[i])
                    : new LineAction(bar, places[i], places[i - 1], sizes[i], sizes[i - 1])
            );
    }

    // Where each load lies along the bar; for a single load along a curve, the two ends of its extent.
    private double[] PlacesOf(Entity activity, AnalysisBar bar, int count)
    {
        double[] own = [.. reader.PointsOf(activity, AnalysisReader.TopologyOf(activity)).Select(Along)];
        if (activity.TypeName is "IfcStructuralPointAction" or "IfcStructuralPointReaction")
        {
            return own.Length == 1 && count == 1
                ? [OnBar(own[0])]
                : throw activity.Broken(AnalysisMessages.NoPlaceOnMember);
        }

        (double from, double to) = own is [double first, double last] ? (first, last) : (0, bar.Length);
        List<double> places = [];
        foreach (Value location in activity["AppliedLoad"].Entity.Optional("Locations"))
        {
            foreach (Value distance in location)
            {
                places.Add(from + (Math.Sign(to - from) * reader.Placements.Length(distance)));
            }
        }

        if (activity.Optional("VaryingAppliedLoadLocation").OptionalEntity is Entity aspect)
        {
            places.AddRange(
                aspect["ShapeRepresentations"]
                    .Entities()
                    .SelectMany(shape => shape["Items"].Entities())
                    .SelectMany(point => reader.PointsOf(activity, point))
                    .Select(Along)
            );
        }

        if (places.Count == 0 && (count <= 2 || activity.Optional("PredefinedType").Enumeration == "EQUIDISTANT"))
        {
            int steps = Math.Max(count - 1, 1);
            return [.. Enumerable.Range(0, steps + 1).Select(i => OnBar(double.Lerp(from, to, (double)i / steps)))];
        }

        return places.Count == count
            ? [.. places.Select(OnBar)]
            : throw activity.Broken(AnalysisMessages.PlacesDoNotMatchValues);

        double Along(Vec3 point) => (point - bar.Axes.Origin).Dot(bar.Axes.X);

        double OnBar(double at) =>
            at >= -Overshoot - (OvershootShare * bar.Length) && at <= Overshoot + ((1 + OvershootShare) * bar.Length)
                ? Math.Clamp(at, 0, bar.Length)
                : throw activity.Broken(AnalysisMessages.BeyondMember);
    }
}
