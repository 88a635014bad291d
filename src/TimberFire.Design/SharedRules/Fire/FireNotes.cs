using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>
/// Lets another method of rating, or an element that is made of members, say what the code's rules say.
/// </summary>
public static class FireNotes
{
    private static readonly HashSet<string> OfTheFire =
    [
        FireLoadMessages.FromAmbient(0).Id,
        FireLoadMessages.AlsoForPermanent.Id,
        FireLoadMessages.Assumed(0, FireLoadMessages.Bending).Id,
        MemberFireMessages.AllSides.Id,
        MemberFireMessages.SomeSides("").Id,
        MemberFireMessages.NotBeech.Id,
        MemberFireMessages.LightLvl.Id,
        MemberFireMessages.ProtectionFallsEarly.Id,
    ];

    /// <summary>The assessment of a connection that no fire reaches.</summary>
    public static ConnectionAssessment NotExposed(ConnectionAssessment ambient) =>
        ambient with
        {
            AssumptionMessages = [.. ambient.AssumptionMessages, JointFireMessages.NoFireReachesIt],
            Fire = ambient.Fire with { MethodMessage = JointFireMessages.NotExposed },
        };

    /// <summary>
    /// True for a member's assumption about the load in fire, the exposure or the charring. The others are about its
    /// supports and restraints, which an element that it is part of may settle.
    /// </summary>
    public static bool DescribesTheFire(Message assumption) => OfTheFire.Contains(assumption.Id);

    /// <summary>A member's gap for a user who has no rows of forces, and so cannot be told to add one.</summary>
    public static Remark WithoutAdviceOnRows(Remark gap) =>
        gap.Message.Id == MemberFireMessages.OffCentre(0).Id && gap.Message.Values is [{ Value: double shift }]
            ? gap with
            {
                Message = MemberFireMessages.OffCentreWithoutRows(shift),
            }
            : gap;
}
