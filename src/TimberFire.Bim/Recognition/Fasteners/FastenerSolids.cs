using TimberFire.Bim.Buildings;
using TimberFire.Bim.Materials;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>The shanks in an element's solid, and the diameter that the model names for them.</summary>
/// <param name="Gap">Why its nominal size cannot be read.</param>
internal sealed record FastenerSolids(Shank[] Shanks, double? Nominal, Remark? Gap)
{
    /// <summary>A smaller nominal diameter, in mm, is a placeholder or in the wrong unit.</summary>
    private const double LeastNominalDiameter = 1;

    /// <summary>
    /// In diameters. It is well under <see cref="Washers.Narrowest"/>, so a thinner fastener has none.
    /// </summary>
    private const double WidthWithoutWasher = 1.5;

    /// <summary>A fastener by its class, or a proxy, accessory or bar that is called one.</summary>
    public static bool MayBeIn(BuildingElement element) =>
        element.Ifc.Kind switch
        {
            ElementKind.Fastener => !IsWeldOrGlue(element),
            ElementKind.Proxy or ElementKind.Accessory or ElementKind.Member or ElementKind.Beam => IsCalledOne(
                element
            ),
            _ => false,
        };

    public static bool IsGluedRod(Words words) => words.HasFlag(Words.Glued) && words.HasAny(Words.Rod | Words.Bolt);

    public static FastenerSolids Of(BuildingElement element)
    {
        (double? stated, Remark? gap) = Reading.Of(
            element.Ifc.ReadNominalDiameter,
            Missing.Input,
            ModelMessages.UnreadableNominalSize
        );
        double? nominal = stated >= LeastNominalDiameter ? stated : NominalDiameters.Of(element);
        bool mayBeHoles = stated is not null && !element.NameWords.HasFlag(Words.Hardware);
        List<Shank> shanks = element.Body.Value is Solid body
            ? ShankFinder.In(body, nominal, mayBeHoles)
            : AlongAxis(element, nominal);

        // Only washers need the solid again, and fasteners hold most of a model's geometry.
        if (shanks.Count > 0 && shanks.TrueForAll(shank => HasNoWasher(shank, nominal)))
        {
            element.ForgetBody();
        }

        return new([.. shanks], nominal, gap);
    }

    private static bool IsWeldOrGlue(BuildingElement element) =>
        element.Ifc.PredefinedType is "WELD" or "GLUE" or "MORTAR"
        || (element.NameWords.HasFlag(Words.Weld) && !element.NameWords.HasAny(Words.Fastener | Words.Rod));

    private static bool IsCalledOne(BuildingElement element) =>
        element.NameWords.HasAny(Words.Fastener) || IsGluedRod(element.NameWords);

    private static bool HasNoWasher(Shank shank, double? nominal) =>
        shank.Widest < WidthWithoutWasher * Math.Min(shank.Diameter, nominal ?? shank.Diameter);

    private static List<Shank> AlongAxis(BuildingElement element, double? nominal) =>
        nominal is double size && element.Ifc.ReadAxis() is (Vec3 start, Vec3 end) && (end - start).Length > size
            ? [Shank.Cylinder(start, end, size)]
            : [];
}
