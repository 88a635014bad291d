using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.Editions.En1995V2004;

/// <summary>EN 1995-1-1:2004 with its amendments A1 and A2.</summary>
internal class Edition2004 : Edition
{
    public override string Id => "en1995-2004";

    public override Message TitleMessage => EditionMessages.Title2004;

    public override string Title => TitleMessage.English;

    internal override SplittingRule Splitting { get; } = new SoftwoodSplitting();

    internal override Edition For(Connection connection) =>
        connection.Fastener
            is { Type: FastenerType.GluedRod or FastenerType.Tube or FastenerType.None }
                or { Material.Kind: DowelKind.Hardwood }
            ? Draft2020
            : this;

    internal override FastenerRules RulesFor(Connection connection) =>
        connection.Fastener.Type switch
        {
            FastenerType.Nail => new NailRules(connection),
            FastenerType.Staple => new StapleRules(connection),
            FastenerType.Screw => new ScrewRules(connection),
            _ => NonMetallicRules.Cover(connection) ? new NonMetallicRules(connection) : new BoltRules(connection),
        };

    /// <summary>8.2.2 and 8.2.3. A plate between timbers clamps the fastener whatever its thickness.</summary>
    internal override PlaneCapacity Plane(YieldModes modes, Side first, Side second, PlaneKind kind)
    {
        if (!first.IsSteel && !second.IsSteel)
        {
            (double fh1, double t1, double fh2, double t2) = (
                first.Embedment,
                first.Thickness,
                second.Embedment,
                second.Thickness
            );
            return PlaneCapacity.Of(
                kind switch
                {
                    PlaneKind.Single => modes.TimberSingle(fh1, t1, fh2, t2),
                    PlaneKind.Outer => modes.TimberDouble(fh1, t1, fh2, t2),
                    _ => modes.TimberInner(fh1, t1, fh2, t2),
                }
            );
        }

        (Side timber, Side plate) = first.IsSteel ? (second, first) : (first, second);
        (double fh, double t, double clamping) = (
            timber.Embedment,
            timber.Thickness,
            plate.Clamps(modes.Diameter) ? plate.Thickness : 0
        );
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

    internal override void CheckAlongGrain(
        Joint joint,
        LoadedGroup group,
        int layer,
        double kmod,
        double gammaM,
        Worksheet sheet
    ) => BlockShear.Check(joint, group, layer, kmod, gammaM, sheet);

    /// <summary>Eq. 8.4.</summary>
    private sealed class SoftwoodSplitting : SplittingRule
    {
        public override Rule Rule { get; } =
            new(
                "splitting",
                "Splitting",
                "EN 1995-1-1 8.1.4",
                "F_v,Ed ≤ F_90,Rk k_mod / γ_M, F_90,Rk = 14 b √(h_e / (1 − h_e / h))"
            );

        public override double? Factor(
            TimberLayer timber,
            double depth,
            double loadedDepth,
            double endDistance,
            Worksheet sheet
        )
        {
            if (timber.Material is { IsHardwood: true } or { Product: TimberProduct.Lvl })
            {
                sheet.Assume(
                    "The splitting rule is written for softwood; it is applied unchanged to hardwood and LVL."
                );
            }

            return 14;
        }
    }
}
