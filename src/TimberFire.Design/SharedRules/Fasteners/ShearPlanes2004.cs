using TimberFire.Design.Mechanics;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>Which modes a shear plane has, by EN 1995-1-1:2004 8.2.2 and 8.2.3.</summary>
internal static class ShearPlanes2004
{
    /// <summary>A plate between timbers clamps the fastener whatever its thickness.</summary>
    public static PlaneCapacity Capacity(YieldModes modes, PlaneSide first, PlaneSide second, PlaneKind kind)
    {
        if (!first.IsSteel && !second.IsSteel)
        {
            double fh1 = first.Embedment;
            double t1 = first.Thickness;
            double fh2 = second.Embedment;
            double t2 = second.Thickness;
            return PlaneCapacity.Of(
                kind switch
                {
                    PlaneKind.Single => modes.TimberSingle(fh1, t1, fh2, t2),
                    PlaneKind.Outer => modes.TimberDouble(fh1, t1, fh2, t2),
                    _ => modes.TimberInner(fh1, t1, fh2, t2),
                }
            );
        }

        (PlaneSide timber, PlaneSide plate) = first.IsSteel ? (second, first) : (first, second);
        double fh = timber.Embedment;
        double t = timber.Thickness;
        double clamping = plate.Clamps(modes.Diameter) ? plate.Thickness : 0;
        return kind switch
        {
            PlaneKind.Single => PlaneCapacity.Between(
                modes.ThinSingle(fh, t),
                modes.ThickSingle(fh, t),
                clamping,
                modes.Diameter
            ),
            PlaneKind.Outer when first.IsSteel => PlaneCapacity.Between(
                modes.ThinOuter(fh, t),
                modes.ThickOuter(fh, t),
                clamping,
                modes.Diameter
            ),
            PlaneKind.Outer => PlaneCapacity.Of(modes.CentralPlate(fh, t)),
            _ => PlaneCapacity.Of(modes.ThickOuter(fh, t)),
        };
    }
}
