using TimberFire.Bim.Buildings;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>
/// What the solids of a building measure. Each element is measured when first asked for, and only once, whatever
/// materials it is later given. Threads may ask at the same time, for different elements.
/// </summary>
internal sealed class Measurements(Building building)
{
    private readonly Reading<MemberGeometry>?[] members = new Reading<MemberGeometry>?[building.Elements.Count];
    private readonly FastenerSolids?[] fasteners = new FastenerSolids?[building.Elements.Count];

    public Reading<MemberGeometry> AsMember(BuildingElement element) => members[element.Order] ??= Measure(element);

    public FastenerSolids AsFasteners(BuildingElement element) =>
        fasteners[element.Order] ??= FastenerSolids.Of(element);

    private static Reading<MemberGeometry> Measure(BuildingElement element)
    {
        if (element.Body.Value is not Solid body)
        {
            return new(null, element.Body.Gap ?? new(Missing.Geometry, SurveyMessages.MemberWithoutSolid));
        }

        (MemberGeometry? geometry, Remark? gap) = Reading.Of(
            () => MemberMeasure.Of(body, element.Ifc),
            Missing.Geometry,
            ModelMessages.UnreadableSolid
        );
        return geometry is null
            ? new(null, gap ?? new(Missing.Geometry, SurveyMessages.FlatSolid))
            : new(geometry, null);
    }
}
