using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Simulation;

public readonly record struct TimedValue(double Minutes, double Value);

/// <summary>
/// What a simulation found for a connection under its worst load in fire. Forces are in N, lengths in mm.
/// </summary>
public sealed record SimulatedFire
{
    public required SimulationSettings Settings { get; init; }

    /// <summary>How many cells were solved.</summary>
    public required int Cells { get; init; }

    /// <summary>In the connection's plane.</summary>
    public required ConnectionLoad GoverningLoad { get; init; }

    /// <summary>Its resultant; for a moment alone, the sum of the fasteners' forces.</summary>
    public required double Load { get; init; }

    /// <summary>Minutes; null where it outlasts <see cref="Strength.HeatedConnection.Longest"/>.</summary>
    public required double? FailureTime { get; init; }

    /// <summary>At failure: a letter of EN 1995-1-1 8.2, or the id of a brittle or steel check.</summary>
    public required string Mode { get; init; }

    /// <summary>The mode in words.</summary>
    public Message ModeTitleMessage { get; init; } = Message.Join("");

    /// <summary><see cref="ModeTitleMessage"/> in English.</summary>
    public string ModeTitle
    {
        get => ModeTitleMessage.English;
        init => ModeTitleMessage = Message.Verbatim(value);
    }

    /// <summary>Each minute, from zero to the failure or the required time, whichever is later.</summary>
    public required IReadOnlyList<TimedValue> Capacity { get; init; }

    public double AmbientCapacity => Capacity[0].Value;

    /// <summary>The capacity at a time is that in the temperatures of a fire so many times longer.</summary>
    public required double TimeFactor { get; init; }

    /// <summary>At the required time or, without one, at the last whole minute before failure.</summary>
    public required TemperatureSection Section { get; init; }

    /// <summary>At the section's time, away from steel and corners.</summary>
    public required double CharDepth { get; init; }

    /// <summary>The mean since the fire began, in mm/min.</summary>
    public double CharRate => Section.Minutes > 0 ? CharDepth / Section.Minutes : 0;

    /// <summary>
    /// Each way in which the joint differs from all the furnace tests that the model is validated on.
    /// </summary>
    public IReadOnlyList<Message> OutsideTestsMessages { get; init; } = [];

    /// <summary><see cref="OutsideTestsMessages"/> in English.</summary>
    public IReadOnlyList<string> OutsideTests
    {
        get => OutsideTestsMessages.InEnglish();
        init => OutsideTestsMessages = value.Verbatim();
    }
}
