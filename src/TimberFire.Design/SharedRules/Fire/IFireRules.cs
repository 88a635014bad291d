using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>What an edition decides about fire. Each method writes its checks and notes on the sheet.</summary>
internal interface IFireRules
{
    MemberFireResult Rate(Member member, IReadOnlyList<Forces> forces, Worksheet sheet);

    /// <param name="spacings">As checked at room temperature: what they have to spare is cover.</param>
    FireOutcome Rate(Joint joint, IReadOnlyList<ConnectionLoad> loads, SpacingChecks spacings, Worksheet sheet);

    /// <summary>Says that a joint that is not dowel-type gets no rating.</summary>
    void NoteUnrated(Connection connection, Worksheet sheet);
}

/// <param name="Residual">At the required time; null where none is required, or nothing is left.</param>
internal sealed record MemberFireResult(FireOutcome Outcome, Section? Residual, IEnumerable<FireState> Curve);
