using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Design.SharedRules.Materials;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>
/// A member's section with its design strengths and stability factors, for one load duration or one moment of a fire.
/// </summary>
internal sealed class DesignSection
{
    private DesignSection(Member member, Section section, Quantity modification, double gammaM, bool inFire)
    {
        Member = member;
        Section = section;
        Modification = modification;
        GammaM = gammaM;
        StrengthClass timber = Timber = member.Material.In(member.ServiceClass);
        Section whole = member.Section;
        if (!whole.IsRound)
        {
            // A gain from size is not claimed in fire, nor for laminated products bent about z or flatwise.
            double most = inFire ? 1 : double.MaxValue;
            SizeY = Math.Min(SizeFactors.InBending(timber, whole.Depth), LiesFlat ? 1 : most);
            SizeZ = Math.Min(
                SizeFactors.InBending(timber, whole.Width),
                timber.Product == TimberProduct.Solid ? most : 1
            );
            SizeTension = Math.Min(SizeFactors.InTension(timber, whole.LongSide, member.Length), most);
        }

        Factor = modification.Value * member.SystemFactor / gammaM;
        SlendernessY = Stability.RelativeSlenderness(timber, BucklingLengthY, section.GyrationRadiusY);
        SlendernessZ = Stability.RelativeSlenderness(timber, BucklingLengthZ, section.GyrationRadiusZ);
        KcY = Stability.BucklingFactor(timber, SlendernessY);
        KcZ = Stability.BucklingFactor(timber, SlendernessZ);
        LateralLength = member.LateralBucklingLength ?? Stability.DefaultLateralLength(member.Length, section.LongSide);
        if (!section.IsRound && LateralLength > 0)
        {
            CriticalStress = Stability.CriticalBendingStress(
                timber,
                section.ShortSide,
                section.LongSide,
                LateralLength
            );
            BendingSlenderness = Stability.BendingSlenderness(timber, CriticalStress);
        }
    }

    public Member Member { get; }

    public StrengthClass Timber { get; }

    /// <summary>LVL that is wider than deep. Its veneers are taken to lie along the longer side.</summary>
    public bool LiesFlat => Timber.Product == TimberProduct.Lvl && Member.Section.Width > Member.Section.Depth;

    /// <summary>In fire, the residual section.</summary>
    public Section Section { get; }

    /// <summary>k_mod, or k_fi in fire.</summary>
    public Quantity Modification { get; }

    public double GammaM { get; }

    /// <summary>Design over characteristic strength, before the size factors.</summary>
    public double Factor { get; }

    public double SizeY { get; } = 1;

    public double SizeZ { get; } = 1;

    public double SizeTension { get; } = 1;

    public double Tension => Factor * SizeTension * Timber.Tension;

    public double Compression => Factor * Timber.Compression;

    public double BendingY => Factor * SizeY * Timber.Bending;

    public double BendingZ => Factor * SizeZ * Timber.Bending;

    /// <summary>The lower of the two shear strengths, for torsion.</summary>
    public double Shear => Factor * Math.Min(Timber.Shear, Timber.FlatwiseShear ?? Timber.Shear);

    public double ShearY => LiesFlat ? Factor * Timber.Shear : Shear;

    public double ShearZ => LiesFlat ? Shear : Factor * Timber.Shear;

    public double Kcr => Member.National.Kcr(Timber.Product);

    /// <summary>6.1.6(2).</summary>
    public double Km => Section.IsRound ? 1 : 0.7;

    /// <summary>Eq. 6.15, as amended by A2.</summary>
    public double Kshape => Section.IsRound ? 1.2 : Math.Min(1 + (0.05 * Section.LongSide / Section.ShortSide), 1.3);

    public double BucklingLengthY => Member.BucklingLengthY ?? Member.Length;

    public double BucklingLengthZ => Member.BucklingLengthZ ?? Member.Length;

    public double SlendernessY { get; }

    public double SlendernessZ { get; }

    public double KcY { get; }

    public double KcZ { get; }

    public double LateralLength { get; }

    /// <summary>Zero where the member cannot tip.</summary>
    public double CriticalStress { get; }

    public double BendingSlenderness { get; }

    /// <summary>For bending about the strong axis.</summary>
    public double Kcrit => Stability.LateralFactor(BendingSlenderness);

    public bool StrongAboutY => Section.Depth >= Section.Width;

    public static DesignSection Ambient(Member member, LoadDuration duration) =>
        new(
            member,
            member.Section,
            new("k_mod", member.National.Kmod(member.ServiceClass, duration)),
            member.National.GammaM(member.Material.Product),
            inFire: false
        );

    /// <summary>EN 1995-1-2 eq. 2.1 and 2.4 with k_mod,fi = 1; k_fi cancels in the slenderness.</summary>
    public static DesignSection InFire(Member member, Section residual) =>
        new(
            member,
            residual,
            new("k_fi", member.National.Kfi(member.Material.Product)),
            member.National.GammaMFire,
            inFire: true
        );

    /// <summary>The net area; in fire the same holes and slots come off the residual section.</summary>
    public double NetArea(WeakSection weak)
    {
        double width = Math.Max(0, Section.Width - Member.Section.Width + weak.NetWidth);
        double depth = Math.Max(0, Section.Depth - Member.Section.Depth + weak.NetDepth);
        return Section.Area * width * depth / (Section.Width * Section.Depth);
    }

    /// <summary>How much more the holes weigh on this section than on the unburnt one; 1 at room temperature.</summary>
    public double BurntNetRatio(WeakSection weak) =>
        NetArea(weak) / Section.Area * Member.Section.Width * Member.Section.Depth / (weak.NetWidth * weak.NetDepth);

    public double LeastNetArea()
    {
        double least = Section.Area;
        for (int i = 0; i < Member.WeakSections.Count; i++)
        {
            least = Math.Min(least, NetArea(Member.WeakSections[i]));
        }

        return least;
    }

    public MemberResistances Resistances() =>
        new(
            Modification.Value,
            Tension * LeastNetArea(),
            Compression * Section.Area * Math.Min(KcY, KcZ),
            ShearZ * Kcr * Section.Area / Section.ShearPeak,
            Shear * Kshape * Section.TorsionModulus,
            BendingY * Section.ModulusY * (StrongAboutY ? Kcrit : 1),
            BendingZ * Section.ModulusZ * (StrongAboutY ? 1 : Kcrit)
        );
}
