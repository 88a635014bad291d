using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Members;

namespace TimberFire.Reports.Members;

/// <summary>What the terminal and the sheet both show of a member.</summary>
internal static class MemberWords
{
    public static string Section(MemberResult member)
    {
        string shape = member.Shape switch
        {
            MemberShape.Varying => " varying",
            MemberShape.BuiltUp => " built up",
            _ => "",
        };
        return member.Section switch
        {
            null => "no section",
            { IsRound: true } round => $"Ø{Display.Number(round.Width)}",
            { } section => $"{Display.Number(section.Width)} × {Display.Number(section.Depth)}{shape}",
        };
    }

    public static Quantity[] Resistances(MemberResistances resistances) =>
        [
            new("N_t,Rd", resistances.Tension, Measure.Force),
            new("N_c,Rd", resistances.Compression, Measure.Force),
            new("V_Rd", resistances.Shear, Measure.Force),
            new("M_t,Rd", resistances.Torsion, Measure.Moment),
            new("M_y,Rd", resistances.BendingY, Measure.Moment),
            new("M_z,Rd", resistances.BendingZ, Measure.Moment),
        ];
}
