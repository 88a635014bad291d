using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>
/// The reduced properties method (EN 1995-1-2 4.2.3): all unburnt timber counts, at a lower strength.
/// </summary>
internal static class ReducedProperties
{
    /// <summary>Bare softwood: a rectangle with fire on three or four sides, or a circle with fire all round.</summary>
    public static bool Applies(Member member) =>
        member.Fire is { ReducedProperties: true, Protection: [] }
        && !member.Material.IsHardwood
        && int.PopCount((int)(member.Fire.ExposedFaces ?? Faces.All)) >= (member.Section.IsRound ? 4 : 3);

    /// <summary>
    /// The timber with its k_mod,fi, eq. 4.2 to 4.4, which fall from 1 over the first 20 minutes. Shear has none of its
    /// own, and takes that of bending.
    /// </summary>
    public static StrengthClass Weakened(Member member, Section residual, double time)
    {
        Faces exposed = member.Fire.ExposedFaces ?? Faces.All;
        double perimeter = residual.IsRound
            ? Math.PI * residual.Width
            : (residual.Width * int.PopCount((int)(exposed & (Faces.Top | Faces.Bottom))))
                + (residual.Depth * int.PopCount((int)(exposed & (Faces.Left | Faces.Right))));
        StrengthClass timber = member.Material;
        return timber with
        {
            Bending = Kmod(200) * timber.Bending,
            Shear = Kmod(200) * timber.Shear,
            FlatwiseShear = Kmod(200) * timber.FlatwiseShear,
            Compression = Kmod(125) * timber.Compression,
            Tension = Kmod(330) * timber.Tension,
            FifthPercentileModulus = Kmod(330) * timber.FifthPercentileModulus,
        };

        // p / A_r is in 1/m.
        double Kmod(double divisor) =>
            Math.Max(Rounding.Residue, 1 - (Math.Min(time / 20, 1) * 1000 * perimeter / residual.Area / divisor));
    }
}
