using TimberFire.Design.Actions;
using TimberFire.Messages;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>One row of the forces table, in N and N·mm.</summary>
/// <param name="AtEnd">The position is the member's end, whose length the table does not know.</param>
/// <param name="Place">The row and, in a workbook, the sheet.</param>
internal sealed record ForceRow(string Element, Forces Forces, bool AtEnd, (string? Sheet, int Line) Place)
{
    /// <summary>As in "sheet 'Beams', row 3".</summary>
    public Message Location => TableMessages.Place(Place.Sheet, Place.Line);
}
