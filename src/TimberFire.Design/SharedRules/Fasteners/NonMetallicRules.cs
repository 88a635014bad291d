using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>
/// FRP dowels, and plates of densified veneer wood, after Palma and others. The model builds on EN 1995-1-1:2004 in
/// every edition.
/// </summary>
internal sealed class NonMetallicRules(Connection connection) : BoltRules(connection)
{
    public override string Clause => "Palma and others, eq. 1 to 4";

    public override IReadOnlyList<string> Formulas =>
        [
            IsFrp ? "M_y = M_y,eff = 3 F_y d / 8 from a short-beam test" : "M_y = 0.3 f_u d^2.6",
            EmbedmentFormula,
            "f_h of DVW as tested",
            "β = f_h,2 / f_h,1",
            "R = 0",
            RowFormula,
        ];

    public override double YieldMoment => Fastener.Material?.YieldMomentAt(Diameter) ?? base.YieldMoment;

    public override double RopeCap => 0;

    public override AxialCapacity? Axial => IsFrp ? null : base.Axial;

    private bool IsFrp => Fastener.Material is not null;

    public static bool Cover(Connection connection) =>
        connection.Fastener.Material is { Kind: DowelKind.Frp }
        || connection.Layers.Any(layer => layer is PanelLayer { Type: PanelType.Dvw });

    public override IEnumerable<Remark> NotCovered()
    {
        foreach (Remark obstacle in base.NotCovered())
        {
            yield return obstacle;
        }

        if (Fastener.Material is DowelMaterial rod && rod.YieldMomentAt(Diameter) is null)
        {
            yield return new(Missing.Material, NonMetallicMessages.RodNotTested(rod.Name, Diameter));
        }

        if (IsFrp && Connection.Layers.Any(layer => layer is SteelLayer))
        {
            yield return new(Missing.Rule, NonMetallicMessages.FrpInSteel);
        }
    }

    /// <summary>Of eq. 8.7 the paper keeps modes g, h and k for a slotted-in plate.</summary>
    public override PlaneCapacity Plane(
        IConnectionRules edition,
        YieldModes modes,
        PlaneSide first,
        PlaneSide second,
        PlaneKind kind
    )
    {
        PlaneCapacity all = ShearPlanes2004.Capacity(modes, first, second, kind);
        return kind == PlaneKind.Outer && second.Layer is PanelLayer { Type: PanelType.Dvw }
            ? PlaneCapacity.Of(Array.FindAll(all.Modes, mode => mode.Letter != "j")) with
            {
                LeftOut = all.Value,
            }
            : all;
    }

    public override double? SlipModulus(double meanDensity) => null;

    public override void CheckDetailing(Joint joint, Worksheet sheet)
    {
        sheet.Assume(NonMetallicMessages.FollowsAStudy);
        if (IsFrp)
        {
            sheet.Assume(NonMetallicMessages.FrpCountsAsSteel);
        }

        if (Diameter is < 8 or > 20 && Connection.Layers.Any(layer => layer is PanelLayer { Type: PanelType.Dvw }))
        {
            sheet.Gap(Missing.Rule, NonMetallicMessages.DvwNotTested);
        }
    }
}
