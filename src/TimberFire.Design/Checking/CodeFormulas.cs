using TimberFire.Design.Actions;
using TimberFire.Design.Fire;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Design.SharedRules.Fire;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Members;

namespace TimberFire.Design.Checking;

/// <summary>The few formulas of the 2004 code on which a numerical model builds. Units are N, mm and MPa.</summary>
public static class CodeFormulas
{
    /// <summary>M_y,Rk of a bolt or dowel (EN 1995-1-1 eq. 8.30).</summary>
    public static double YieldMoment(double tensileStrength, double diameter) =>
        Dowels.YieldMoment(tensileStrength, diameter);

    /// <summary>f_h,α,k under a bolt or dowel (EN 1995-1-1 eq. 8.31 to 8.33).</summary>
    /// <param name="angle">In degrees to the grain.</param>
    public static double Embedment(StrengthClass timber, double diameter, double angle) =>
        Dowels.Embedment(timber, diameter, angle);

    /// <summary>t_ch: the minutes until the timber behind a board chars (EN 1995-1-2 eq. 3.10 to 3.13).</summary>
    public static double CharringStart(Protection board) => Charring.StartTime(board);

    /// <summary>Buckling in the direction of the depth (EN 1995-1-1 6.3.2).</summary>
    public static ColumnBuckling BucklingAboutY(Member member, LoadDuration duration)
    {
        DesignSection section = DesignSection.Ambient(member, duration);
        return new(section.SlendernessY, section.KcY, section.Factor);
    }
}

/// <summary>What lies between a column's characteristic strength and its design resistance.</summary>
/// <param name="Slenderness">λ_rel.</param>
/// <param name="DesignFactor">k_mod k_sys / γ_M.</param>
public readonly record struct ColumnBuckling(double Slenderness, double Kc, double DesignFactor);
