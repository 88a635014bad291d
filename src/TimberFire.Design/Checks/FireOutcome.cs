using TimberFire.Design.Checks;
using TimberFire.Messages;

namespace TimberFire.Design.Fire;

/// <summary>How an element does in fire; times in minutes, null where unknown.</summary>
public sealed record FireOutcome
{
    private static readonly int[] RatedTimes = [240, 180, 120, 90, 60, 45, 30, 20, 15, 0];

    public double? Required { get; init; }

    /// <summary>The time to failure, or to the end of the rule's range if that comes first.</summary>
    public double? Resistance { get; init; }

    /// <summary>At the required time.</summary>
    public double? Utilization { get; init; }

    /// <summary>How the resistance was found.</summary>
    public Message? MethodMessage { get; init; }

    /// <summary><see cref="MethodMessage"/> in English.</summary>
    public string? Method
    {
        get => MethodMessage?.English;
        init => MethodMessage = value is null ? null : Message.Verbatim(value);
    }

    /// <summary>The rule that ends the resistance, with its values at that time.</summary>
    public Check? Limit { get; init; }

    /// <summary>True where no forces were known and the element was taken as fully utilized.</summary>
    public bool LoadAssumed { get; init; }

    /// <summary>The highest class of EN 13501-2 that is reached, as in "R60".</summary>
    public string? Rating =>
        Resistance is double time ? FormattableString.Invariant($"R{RatedTimes.First(rated => rated <= time)}") : null;
}
