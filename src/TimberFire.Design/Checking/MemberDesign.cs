using TimberFire.Design.Actions;
using TimberFire.Design.Checking;
using TimberFire.Design.Editions;
using TimberFire.Design.SharedRules.Fire;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.Members;

/// <summary>Checks a member to its edition of EN 1995-1-1, and to EN 1995-1-2:2004.</summary>
public static class MemberDesign
{
    /// <summary>
    /// Without forces the result is incomplete, with resistances and a fire rating at an assumed load.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A size is not positive, or the service class is not 1, 2 or 3.
    /// </exception>
    public static MemberAssessment Check(Member member, IReadOnlyList<Forces> forces)
    {
        Validate(member);
        Worksheet sheet = new();
        if (member.Edition.CaveatMessage is Message caveat)
        {
            sheet.Assume(caveat);
        }

        RuleSet edition = RuleSets.Of(member.Edition);
        MemberResistances resistances = edition.Members.Check(member, forces, sheet);
        MemberFireResult fire = edition.Fire.Rate(member, forces, sheet);
        bool isLoaded = forces.Any(row => row.Situation == Situation.Ambient);
        return new()
        {
            Edition = member.Edition,
            Checks = sheet.Checks,
            Gaps = sheet.Gaps,
            AssumptionMessages = sheet.Assumptions,
            Utilization = isLoaded ? sheet.Utilization : null,
            Resistances = resistances,
            Fire = fire.Outcome,
            ResidualSection = fire.Residual,
            FireCurve = fire.Curve,
        };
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
}
