using TimberFire.Bim.Materials;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Ifc.Analysis;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>
/// A bar's stiffness and weight: as the file states them, else from its physical member or its material's name.
/// </summary>
/// <param name="Stiffness">Null if its section or modulus is unknown.</param>
/// <param name="Weight">In N/mm.</param>
/// <param name="IsBorrowed">Some of it is not the analysis model's own.</param>
internal sealed record BarProperties(BeamSection? Stiffness, double? Weight, bool IsBorrowed)
{
    /// <summary>From kg/m³ to N/mm³.</summary>
    private const double Gravity = 9.81e-9;

    /// <summary>E/G where nothing gives G: that of an isotropic material with a Poisson's ratio of 0.25.</summary>
    private const double ModulusOverShear = 2.5;

    /// <summary>G times the shear area; infinite unless the file states a shear modulus.</summary>
    public double ShearStiffness { get; init; } = Frame.Rigid;

    public static BarProperties Of(AnalysisBar bar, Part? member)
    {
        (BarSection section, BarMaterial material) = (bar.Section, bar.Material);
        SolidSection? solid = member?.Geometry is MemberGeometry geometry ? SectionOf(geometry, bar) : null;
        MeanValues? usual = Usual(member?.Material is { Class: not null } timber ? timber : MaterialOf(material));
        double? knownArea = section.Area ?? solid?.Area;
        double? weight = knownArea * (material.Density ?? usual?.Density) * Gravity;
        bool isBorrowed = section.Area is null || section.InertiaY is null || material.Modulus is null;
        if (
            knownArea is not double area
            || (section.InertiaY ?? solid?.InertiaY) is not double inertiaY
            || (section.InertiaZ ?? solid?.InertiaZ) is not double inertiaZ
            || (material.Modulus ?? usual?.Modulus) is not double modulus
        )
        {
            return new(null, weight, isBorrowed);
        }

        double shearModulus = material.ShearModulus ?? usual?.ShearModulus ?? modulus / ModulusOverShear;

        // The last is Saint-Venant's estimate for any outline.
        double torsion = section.Torsion ?? solid?.Torsion ?? Math.Pow(area, 4) / (40 * (inertiaY + inertiaZ));
        BeamSection stiffness = new(
            modulus * area,
            modulus * inertiaY,
            modulus * inertiaZ,
            shearModulus * torsion,
            weight ?? 0
        );
        return new(stiffness, weight, isBorrowed)
        {
            // The shear area is that of a rectangle.
            ShearStiffness = material.StatesShear ? shearModulus * area * 5 / 6 : Frame.Rigid,
        };
    }

    public static ElementMaterial MaterialOf(BarMaterial material) =>
        MaterialNames.OfMaterial(material.Name) is { Kind: not MaterialKind.Unknown } named
            ? named
            : MaterialNames.OfMaterial(material.Category ?? "");

    /// <summary>A member's width and depth along the y and z of a bar.</summary>
    public static (double Width, double Depth) SizeAlong(AnalysisBar bar, MemberGeometry member) =>
        Math.Abs(member.Frame.Z.Dot(bar.Axes.Z)) >= Math.Abs(member.Frame.Y.Dot(bar.Axes.Z))
            ? (member.Section.Width, member.Section.Depth)
            : (member.Section.Depth, member.Section.Width);

    private static SolidSection SectionOf(MemberGeometry member, AnalysisBar bar)
    {
        Section section = member.Section;
        (double width, double depth) = SizeAlong(bar, member);
        double share = section.Area / (section.IsRound ? 16 : 12);
        return new(
            section.Area,
            share * depth * depth,
            share * width * width,
            section.IsRound ? 2 * share * depth * depth : BarSection.TorsionOf(width, depth)
        );
    }

    // Where a class lacks them, G is E/16 and the mean density 1.2 ρ_k, as in EN 338. Steel: EN 1993-1-1 3.2.6.
    private static MeanValues? Usual(ElementMaterial substance) =>
        substance switch
        {
            { Class: StrengthClass timber } => new(
                timber.MeanModulus,
                timber.MeanShearModulus ?? timber.MeanModulus / 16,
                timber.MeanDensity ?? 1.2 * timber.Density
            ),
            { Kind: MaterialKind.Steel } => new(210_000, 81_000, 7850),
            _ => null,
        };

    private sealed record SolidSection(double Area, double InertiaY, double InertiaZ, double Torsion);

    private sealed record MeanValues(double Modulus, double ShearModulus, double Density);
}
