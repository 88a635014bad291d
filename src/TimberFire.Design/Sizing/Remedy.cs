using TimberFire.Design.Checks;
using TimberFire.Messages;

namespace TimberFire.Design.Sizing;

/// <summary>One kind of change, in steps from 1 up. A step that cannot be built is null.</summary>
internal sealed record Remedy<T>(int Steps, Func<int, Changed<T>?> Apply);

/// <summary>An element after a change.</summary>
/// <param name="Size">Roughly the share by which it grows, to rank changes of different kinds.</param>
internal sealed record Changed<T>(T Element, Change Change, double Size);

/// <summary>A change that holds, with what the checks gave for the changed element.</summary>
internal sealed record TriedChange(Change Change, Assessment Result, double Size)
{
    public Suggestion ToSuggestion(Message message) => new(message, Result.Utilization, Result.Fire.Resistance);
}
