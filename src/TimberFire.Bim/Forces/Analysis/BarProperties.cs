using TimberFire.Bim.Materials;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Ifc.Analysis;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>A bar's stiffness and weight: as the file states them, else from its physical member or its material's name.</summary>
/// <param name="Stiffness">Null if its section or modulus is unknown.</param>
/// <param name="Weight">In N/mm.</param>
/// <param name="IsBorrowed">Some of it is not the analysis model's own.</param>
internal sealed record BarProperties(BeamSection? Stiffness, double? Weight, bool IsBorrowed)
{
    /// <summary>From kg/m³ to N/mm³.</summary>
    private const double Gravity = 9.81e-9;

    /// <summary>G times the shear area; infinite unless the file states a shear modulus.</summary>
    public double ShearStiffness { get; init; } = Frame.Rigid;

    public static BarProperties Of(AnalysisBar bar, Part? member)
    {
        (BarSection own, BarMaterial stated) = (bar.Section, bar.Material);
        BarSection solid = member?.Geometry is MemberGeometry geometry ? SectionOf(geometry, bar) : new();
        BarMaterial usual = Usual(member?.Material is { Class: not null } timber ? timber : MaterialOf(stated));
        double? area = own.Area ?? solid.Area,
            modulus = stated.Modulus ?? usual.Modulus,
            weight = area * (stated.Density ?? usual.Density) * Gravity;
        bool isBorrowed = own.Area is null || own.InertiaY is null || stated.Modulus is null;
        if (
            (area, own.InertiaY ?? solid.InertiaY, own.InertiaZ ?? solid.InertiaZ, modulus)
            is not
            (double a, double aboutY, double aboutZ, double e)
        )
        {
            return new(null, weight, isBorrowed);
        }

        double shear = stated.ShearModulus ?? usual.ShearModulus ?? e / 2.5,
            torsion = own.Torsion ?? solid.Torsion ?? Math.Pow(a, 4) / (40 * (aboutY + aboutZ));
        return new(new(e * a, e * aboutY, e * aboutZ, shear * torsion, weight ?? 0), weight, isBorrowed)
        {
            ShearStiffness = stated.StatesShear ? shear * a * 5 / 6 : Frame.Rigid,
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

    private static BarSection SectionOf(MemberGeometry member, AnalysisBar bar)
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
    private static BarMaterial Usual(ElementMaterial substance) =>
        substance switch
        {
            { Class: StrengthClass timber } => new(
                "",
                null,
                timber.MeanModulus,
                timber.MeanShearModulus ?? timber.MeanModulus / 16,
                timber.MeanDensity ?? 1.2 * timber.Density
            ),
            { Kind: MaterialKind.Steel } => new("", null, 210_000, 81_000, 7850),
            _ => new("", null),
        };
}
