using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Fire;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Members;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.Members;

/// <summary>Checks a member to EN 1995-1-1:2004 and EN 1995-1-2:2004.</summary>
public static class MemberDesign
{
    /// <summary>Without forces the result is incomplete, with resistances and a fire rating at an assumed load.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A size is not positive, or the service class is not 1, 2 or 3.</exception>
    public static MemberAssessment Check(Member member, IReadOnlyList<Forces> forces)
    {
        Validate(member);
        Worksheet sheet = new();
        if (member.Edition.CaveatMessage is Message caveat)
        {
            sheet.Assume(caveat);
        }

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
            sheet.Gap(
                Missing.Forces,
                forces.Count == 0
                    ? "No forces are known: supply them to get a utilization."
                    : "Only forces in fire are known: supply the ambient ones."
            );
        }

        NoteAssumptions(member, forces, sheet);
        LoadDuration governing = sheet.Checks.MaxBy(check => check.Utilization)?.Forces?.Duration
            ?? LoadDuration.MediumTerm;
        (FireOutcome fire, Section? residual, IEnumerable<FireState> curve) = MemberInFire.Check(member, forces, sheet);
        return new()
        {
            Edition = member.Edition,
            Checks = sheet.Checks,
            Gaps = sheet.Gaps,
            AssumptionMessages = sheet.Assumptions,
            Utilization = ambient.Length > 0 ? sheet.Utilization : null,
            Resistances = SectionFor(governing).Resistances(),
            Fire = fire,
            ResidualSection = residual,
            FireCurve = curve,
        };

        DesignSection SectionFor(LoadDuration duration) =>
            byDuration[(int)duration] ??= DesignSection.Ambient(member, duration);
    }

    private static void Validate(Member member)
    {
        if (
            !(member.Section.Width > 0 && member.Section.Depth > 0 && member.Length > 0)
            || member.ServiceClass is < 1 or > 3
        )
        {
            throw new ArgumentOutOfRangeException(
                nameof(member),
                "Sizes must be positive and the service class 1, 2 or 3."
            );
        }
    }

    private static void NoteAssumptions(Member member, IReadOnlyList<Forces> forces, Worksheet sheet)
    {
        Veneers.NoteServiceClass(member.Material, member.ServiceClass, sheet);
        if (member.Material.Product == TimberProduct.Lvl)
        {
            sheet.Assume(
                "The veneers lie along the section's longer side; forces across them meet the flatwise strengths."
            );
        }

        bool unloaded = forces.Count == 0;
        bool bent = forces.Any(row => row.My != 0 || row.Mz != 0);
        if (
            (member.BucklingLengthY is null || member.BucklingLengthZ is null)
            && (unloaded || forces.Any(row => row.N < 0))
        )
        {
            sheet.Assume(
                "A buckling length that is not given is the member's length (bucklingLengthY, bucklingLengthZ)."
            );
        }

        if (member.LateralBucklingLength is null && !member.Section.IsRound && (unloaded || bent))
        {
            sheet.Assume("It is held against twisting at its ends only (lateralBucklingLength).");
        }

        if (bent || forces.Any(row => row.Vy != 0 || row.Vz != 0))
        {
            sheet.Assume(
                member switch
                {
                    { Spans.Count: > 0 } => "Vibration is checked elsewhere.",
                    { Bearing: null, Bearings.Count: 0 } =>
                        "Bearing at supports, deflection and vibration are checked elsewhere.",
                    _ => "Deflection and vibration are checked elsewhere.",
                }
            );
        }
    }
}
