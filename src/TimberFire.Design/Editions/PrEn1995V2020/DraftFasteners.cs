using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Materials;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>What the draft's rules for several kinds of fastener have in common.</summary>
internal static class DraftFasteners
{
    public const string Clause = $"{Edition2020.Source} eq. 4.3, 4.4";
    public const string AxialClause = $"{Edition2020.Source} eq. 4.46, 4.72";
    public const string MembersFormula =
        "β = f_h,2 / f_h,1; steel has f_h = 600 MPa; a layer between two planes counts with half its thickness";

    /// <summary>M_y,k of bolts, dowels and rods, eq. 4.41 and 4.42.</summary>
    public static double YieldMoment(SteelGrade steel, double diameter) =>
        (steel.Ultimate < 450 ? 0.45 * (steel.Yield + steel.Ultimate) : 0.9 * steel.Ultimate)
        * Math.Pow(diameter, 3)
        / 6;

    /// <summary>f_h,α,k of bolts, dowels and rods in a wide face, eq. 4.30 to 4.32.</summary>
    public static double Embedment(StrengthClass timber, double diameter, double angle)
    {
        double k90 =
            (
                timber switch
                {
                    { IsHardwood: true } => 0.90,
                    { Product: TimberProduct.Lvl } => 1.15,
                    _ => 1.35,
                }
            ) + (0.015 * diameter);
        return 0.082
            * (1 - (0.01 * diameter))
            * timber.Density
            / (1 + ((k90 - 1) * Math.Pow(double.SinPi(angle / 180), 2)));
    }

    /// <summary>Eq. 4.13 to 4.16 and 4.20.</summary>
    public static double Embedment(PanelLayer panel, double diameter, bool predrilled) =>
        predrilled && panel.Type != PanelType.Hardboard
            ? Panels.EmbedmentOfBolt(panel, diameter)
            : Panels.EmbedmentOfNail(panel, diameter);

    /// <summary>F_t,k / γ_M0, eq. 4.71.</summary>
    public static double Tension(Connection connection, double area) =>
        (connection.Fastener.Declared.Tension ?? 0.9 * area * connection.Fastener.Steel!.Ultimate)
        / connection.National.GammaM0Fastener;

    /// <summary>F_p,k, eq. 4.47 to 4.53; NaN outside their range.</summary>
    public static double PullThrough(Layer layer, Fastener fastener, double head)
    {
        double area = Math.PI / 4 * head * head;
        double panel = Math.Min(layer.Thickness, 18);
        return layer switch
        {
            TimberLayer when layer.Thickness < 4 * fastener.Diameter => double.NaN,

            // Eq. 4.50 is taken at the density that eq. 4.49 scales from.
            TimberLayer { Material: { Product: TimberProduct.Lvl } lvl } => 70e-6
                * 350
                * 350
                * head
                * head
                * Math.Pow(lvl.Density / 350, 0.8),
            TimberLayer timber => area * (head <= 72 ? 17 - (0.23 * head) : 3 * timber.Material!.CompressionAcross),
            PanelLayer { Type: PanelType.Plywood, Thickness: >= 9 } => Math.Min(
                11 * panel * Math.Sqrt(area),
                10 * panel * panel
            ) * (fastener.Type == FastenerType.Screw ? 1.3 : 1),
            PanelLayer { Type: PanelType.Osb, Thickness: >= 9 } => Math.Min(
                9 * panel * Math.Sqrt(area),
                8 * panel * panel
            ),
            _ => double.NaN,
        };
    }
}
