using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Dowels of beech or oak (eq. 4.101).</summary>
internal sealed class HardwoodDowelRules(Connection connection) : BoltRules(connection)
{
    private static readonly Rule Thickness = new(
        "dowel-thickness",
        "Timber around a wooden dowel",
        $"{Edition2020.Source} 4.3",
        "t ≥ 2 d",
        CheckKind.Detailing
    );

    public override string Clause => $"{Edition2020.Source} eq. 4.101";

    public override IReadOnlyList<string> Formulas => [RowFormula];

    public override double YieldMoment => double.NaN;

    public override AxialCapacity? Axial => null;

    public override IEnumerable<Remark> NotCovered()
    {
        if (Diameter is < 12 or > 30)
        {
            yield return new(Missing.Rule, HardwoodDowelMessages.DiameterOutOfRange(Diameter));
        }

        if (Connection.Layers.Any(layer => layer is SteelLayer or PanelLayer))
        {
            yield return new(Missing.Rule, HardwoodDowelMessages.OnlyBetweenTimbers);
        }
    }

    public override PlaneCapacity Plane(
        IConnectionRules edition,
        YieldModes modes,
        PlaneSide first,
        PlaneSide second,
        PlaneKind kind
    ) => PlaneCapacity.Of(new YieldMode("dowel", 14 * Math.Pow(Diameter, 1.8), "14 d^1.8"));

    public override double? SlipModulus(double meanDensity) => null;

    public override void CheckDetailing(Joint joint, Worksheet sheet)
    {
        sheet.Assume(HardwoodDowelMessages.QualityAssumed);
        if (
            DowelMaterial.Find(Fastener.Material!.Name) is null
            && StrengthClasses.Find(Fastener.Material.Name) is not { IsHardwood: true, Bending: >= 30 }
        )
        {
            sheet.Gap(Missing.Material, HardwoodDowelMessages.OtherSpecies(Fastener.Material.Name));
        }

        foreach (int layer in joint.TimberLayers)
        {
            SpacingChecks.CheckDistance(
                Thickness,
                layer,
                2 * Diameter,
                Connection.Layers[layer].Thickness,
                null,
                sheet
            );
            if (joint.TimberOf(layer) is { Product: not TimberProduct.Solid } or { Density: < 350 })
            {
                sheet.Gap(Missing.Rule, HardwoodDowelMessages.TimberOutOfRange(joint.TimberOf(layer).Name));
            }
        }
    }
}
