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
            yield return new(
                Missing.Rule,
                FormattableString.Invariant(
                    $"A diameter of {Diameter:0.#} mm lies outside the rule for wooden dowels, which holds from 12 to 30 mm."
                )
            );
        }

        if (Connection.Layers.Any(layer => layer is SteelLayer or PanelLayer))
        {
            yield return new(
                Missing.Rule,
                "The rule for wooden dowels holds only between timbers: check the joint separately."
            );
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
        sheet.Assume(
            "The dowels are round or hexagonal, of beech or oak in class D30 or better, and need the spacings of steel ones."
        );
        if (
            DowelMaterial.Find(Fastener.Material!.Name) is null
            && StrengthClasses.Find(Fastener.Material.Name) is not { IsHardwood: true, Bending: >= 30 }
        )
        {
            sheet.Gap(
                Missing.Material,
                $"The rule holds for dowels of beech or oak, which '{Fastener.Material.Name}' is not known to be: map it to one of them if it is."
            );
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
                sheet.Gap(
                    Missing.Rule,
                    $"The rule for wooden dowels holds in solid timber of C24 or better, so in {joint.TimberOf(layer).Name} these figures lie outside its range."
                );
            }
        }
    }
}
