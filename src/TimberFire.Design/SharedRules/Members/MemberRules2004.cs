using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>Members to sections 6 and 7 of EN 1995-1-1:2004.</summary>
internal sealed class MemberRules2004 : IMemberRules
{
    public MemberResistances Check(Member member, IReadOnlyList<Forces> forces, Worksheet sheet)
    {
        Forces[] ambient = [.. forces.Where(row => row.Situation == Situation.Ambient)];
        DesignSection?[] byDuration = new DesignSection?[(int)LoadDuration.Instantaneous + 1];
        foreach (MemberLoading loading in MemberLoading.Of(ambient))
        {
            loading.Check(SectionFor(loading.Duration), sheet);
        }

        foreach (Bearing bearing in member.Bearing is null ? member.Bearings : [member.Bearing, .. member.Bearings])
        {
            Forces source = bearing.Source ?? ambient.MinBy(row => row.Duration) ?? new();
            SupportChecks.CheckBearing(SectionFor(source.Duration), bearing, source, sheet);
        }

        foreach (MemberSpan span in member.Spans)
        {
            Deflection.Check(member, span, sheet);
        }

        if (ambient.Length == 0)
        {
            sheet.Gap(Missing.Forces, ForceMessages.NoAmbientForces(forces.Count));
        }

        NoteAssumptions(member, forces, sheet);
        LoadDuration governing = sheet.Checks.MaxBy(check => check.Utilization)?.Forces?.Duration
            ?? LoadDuration.MediumTerm;
        return SectionFor(governing).Resistances();

        DesignSection SectionFor(LoadDuration duration) =>
            byDuration[(int)duration] ??= DesignSection.Ambient(member, duration);
    }

    private static void NoteAssumptions(Member member, IReadOnlyList<Forces> forces, Worksheet sheet)
    {
        LvlRules.NoteServiceClass(member.Material, member.ServiceClass, sheet);
        if (member.Material.Product == TimberProduct.Lvl)
        {
            sheet.Assume(MemberMessages.VeneersAlongLongerSide);
        }

        bool unloaded = forces.Count == 0;
        bool bent = forces.Any(row => row.My != 0 || row.Mz != 0);
        if (
            (member.BucklingLengthY is null || member.BucklingLengthZ is null)
            && (unloaded || forces.Any(row => row.N < 0))
        )
        {
            sheet.Assume(MemberMessages.BucklingLengthAssumed);
        }

        if (member.LateralBucklingLength is null && !member.Section.IsRound && (unloaded || bent))
        {
            sheet.Assume(MemberMessages.HeldAgainstTwistingAtEnds);
        }

        if (bent || forces.Any(row => row.Vy != 0 || row.Vz != 0))
        {
            sheet.Assume(
                member switch
                {
                    { Spans.Count: > 0 } => MemberMessages.VibrationElsewhere,
                    { Bearing: null, Bearings.Count: 0 } => MemberMessages.BearingElsewhere,
                    _ => MemberMessages.DeflectionElsewhere,
                }
            );
        }
    }
}
