using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>The plane that all nodes of a frame lie in, as two unit vectors within it and one across it.</summary>
internal sealed record FramePlane(Vec3 First, Vec3 Second, Vec3 Normal)
{
    /// <summary>In mm. A node this near to a line or a plane lies on it, since exporters round coordinates.</summary>
    private const double Flatness = 1;

    /// <summary>A load with a smaller share across the bars acts along them but for rounding.</summary>
    private const double LeastShareAcross = 1e-4;

    /// <summary>Null if there is none.</summary>
    /// <param name="bar">One of the frame's, whose axes serve where neither nodes nor loads span a plane.</param>
    public static FramePlane? Of(IReadOnlyList<Vec3> nodes, AnalysisBar bar, CaseLoads[] cases, bool isGrillage)
    {
        Vec3[] arms = [.. nodes.Select(node => node - nodes[0])];
        Vec3 first = arms.MaxBy(arm => arm.Length).Unit;
        Vec3 second = arms.Select(arm => arm.Across(first)).MaxBy(arm => arm.Length);
        if (second.Length < Flatness)
        {
            // Bars in one line lie in the plane of their loads, or across it in a grillage.
            Vec3 load = FirstLoadAcross(first, bar, cases);
            second = isGrillage ? first.Cross(load) : load;
        }

        Vec3 normal = first.Cross(second).Unit;
        return arms.All(arm => Math.Abs(arm.Dot(normal)) <= Flatness) ? new(first, second.Unit, normal) : null;
    }

    private static Vec3 FirstLoadAcross(Vec3 line, AnalysisBar bar, CaseLoads[] cases)
    {
        return cases
            .SelectMany(one => one.Actions.Select(DirectionOf).Append(one.Case.SelfWeight))
            .FirstOrDefault(load => load.Across(line).Length > LeastShareAcross * load.Length, bar.Axes.Z)
            .Across(line);

        Vec3 DirectionOf(ItemAction action) =>
            action switch
            {
                PointAction point => point.Force + line.Cross(point.Moment / bar.Length),
                LineAction spread => spread.AtFrom + spread.AtTo,
                _ => default,
            };
    }
}
