using TimberFire.Bim.Buildings;
using TimberFire.Bim.Materials;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>The shanks in an element's solid, and the diameter that the model names for them.</summary>
/// <param name="Gap">Why its nominal size cannot be read.</param>
internal sealed record FastenerSolids(List<Shank> Shanks, double? Nominal, Remark? Gap)
{
    /// <summary>A smaller nominal diameter, in mm, is a placeholder or in the wrong unit.</summary>
    private const double LeastNominalDiameter = 1;

    /// <summary>A washer is at least 1.9 diameters wide, so a fastener that is nowhere this wide surely has none.</summary>
    private const double WidthWithoutWasher = 1.5;

    /// <summary>A fastener by its class, or a proxy, accessory or bar that is called one.</summary>
    public static bool MayBeIn(BuildingElement element) =>
        element.Ifc.Kind switch
        {
            ElementKind.Fastener => element.Ifc.PredefinedType is not ("WELD" or "GLUE" or "MORTAR")
                && (element.NameWords & (Words.Weld | Words.Fastener | Words.Rod)) != Words.Weld,
            ElementKind.Proxy or ElementKind.Accessory or ElementKind.Member or ElementKind.Beam => (
                element.NameWords & Words.Fastener
            ) != 0
                || IsGluedRod(element.NameWords),
            _ => false,
        };

    public static bool IsGluedRod(Words words) => words.HasFlag(Words.Glued) && (words & (Words.Rod | Words.Bolt)) != 0;

    public static FastenerSolids Of(BuildingElement element)
    {
        (double? stated, Remark? gap) = Reading.Of(
            element.Ifc.ReadNominalDiameter,
            Missing.Input,
            ModelMessages.UnreadableNominalSize
        );
        double? nominal = stated >= LeastNominalDiameter ? stated : NominalDiameters.Of(element);
        bool mayBeHoles = stated is not null && (element.NameWords & Words.Hardware) == 0;
        List<Shank> shanks = element.Body.Value is Solid body
            ? Recognition.Shanks.In(body, nominal, mayBeHoles)
            : AlongAxis(element, nominal);

        // Only washers need the solid again, and fasteners hold most of a model's geometry.
        if (
            shanks.Count > 0
            && shanks.TrueForAll(shank =>
                shank.Widest < WidthWithoutWasher * Math.Min(shank.Diameter, nominal ?? shank.Diameter)
            )
        )
        {
            element.ForgetBody();
        }

        return new(shanks, nominal, gap);
    }

    private static List<Shank> AlongAxis(BuildingElement element, double? nominal) =>
        nominal is double size && element.Ifc.ReadAxis() is (Vec3 start, Vec3 end) && (end - start).Length > size
            ? [new(start, (end - start).Unit, (end - start).Length, size, size, IsRound: true)]
            : [];
}
