using TimberFire.Bim.Results;
using TimberFire.Messages;

namespace TimberFire.Bim.Reliability;

/// <summary>One connection, judged in fire by its probability of failure.</summary>
/// <param name="Result">Its <see cref="ConnectionResult.Reliability"/> is null where it could not be simulated.</param>
/// <param name="AcceptedProbability">Of failing before the required time.</param>
public sealed record ReliabilityCalculation(ConnectionResult Result, double AcceptedProbability)
{
    /// <summary>Each way in which the joint differs from all the furnace tests.</summary>
    public IReadOnlyList<Message> OutsideTestsMessages { get; init; } = [];

    /// <summary><see cref="OutsideTestsMessages"/> in English.</summary>
    public IReadOnlyList<string> OutsideTests
    {
        get => OutsideTestsMessages.InEnglish();
        init => OutsideTestsMessages = value.Verbatim();
    }

    public IReadOnlyList<Message> WarningMessages { get; init; } = [];

    /// <summary><see cref="WarningMessages"/> in English.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => WarningMessages.InEnglish();
        init => WarningMessages = value.Verbatim();
    }
}
