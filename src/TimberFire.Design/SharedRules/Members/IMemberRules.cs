using TimberFire.Design.Actions;
using TimberFire.Design.Members;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>What an edition decides about members at room temperature.</summary>
internal interface IMemberRules
{
    /// <summary>
    /// Writes the checks on the sheet, and returns the resistances under the load duration that governs.
    /// </summary>
    /// <param name="forces">All rows, those in fire too.</param>
    MemberResistances Check(Member member, IReadOnlyList<Forces> forces, Worksheet sheet);
}
