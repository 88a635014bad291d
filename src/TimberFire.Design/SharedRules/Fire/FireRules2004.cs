using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>EN 1995-1-2:2004.</summary>
internal sealed class FireRules2004 : IFireRules
{
    public MemberFireResult Rate(Member member, IReadOnlyList<Forces> forces, Worksheet sheet) =>
        MemberInFire.Check(member, forces, sheet);

    public FireOutcome Rate(
        Joint joint,
        IReadOnlyList<ConnectionLoad> loads,
        SpacingChecks spacings,
        Worksheet sheet
    ) => new JointInFire(joint, loads, spacings, sheet).Check();

    public void NoteUnrated(Connection connection, Worksheet sheet) =>
        JointInFire.Unrated(connection, FireScopeMessages.OtherKind, sheet);
}
