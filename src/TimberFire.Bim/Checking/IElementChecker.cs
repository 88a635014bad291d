using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

/// <summary>Checks all of a building's elements of one kind.</summary>
internal interface IElementChecker
{
    /// <param name="earlier">What the checkers before this one found.</param>
    CheckedElements CheckAll(CheckContext context, IReadOnlyList<CheckedElement> earlier);
}

internal sealed record CheckedElements(IReadOnlyList<CheckedElement> Elements, IReadOnlyList<Message> Warnings);
