using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Simulation.Stresses;

public enum RunStatus
{
    Converged,
    NotConverged,
    TimedOut,
    Cancelled,

    /// <summary>CalculiX broke off for another reason.</summary>
    Failed,
}

/// <summary>What came of pulling a <see cref="SolidModel"/>. Forces are in N and for the whole joint.</summary>
/// <param name="LoadSlip">From zero, as far as the run came.</param>
public sealed record StressRun(RunStatus Status, IReadOnlyList<LoadSlipPoint> LoadSlip)
{
    /// <summary>Why it did not converge; null if it did.</summary>
    public Message? ProblemMessage { get; init; }

    /// <summary><see cref="ProblemMessage"/> in English.</summary>
    public string? Problem
    {
        get => ProblemMessage?.English;
        init => ProblemMessage = value is null ? null : Message.Verbatim(value);
    }

    /// <summary>At the full slip; null unless the run converged.</summary>
    public StressField? Field { get; init; }

    /// <summary>The highest load up to the full slip; null unless the run converged.</summary>
    public double? Capacity => Status == RunStatus.Converged ? LoadSlip.Max(point => point.Force) : null;
}
