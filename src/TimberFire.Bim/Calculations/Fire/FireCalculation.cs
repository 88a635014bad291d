using TimberFire.Bim.Results;
using TimberFire.Messages;
using TimberFire.Simulation;

namespace TimberFire.Bim.Simulated;

/// <summary>°C at each minute at one place of a <see cref="TemperatureField"/>.</summary>
public sealed record ProbeHistory(double Along, double Across, double Through, IReadOnlyList<TimedValue> Temperatures);

/// <summary>
/// °C on one fastener's axis, at the places through the stack that <see cref="FireCalculation.Stations"/> gives.
/// </summary>
public sealed record FastenerTemperatures(double Along, double Across, IReadOnlyList<double?> Temperatures);

/// <summary>One connection's simulation, with more of its temperatures than a whole model's results hold.</summary>
public sealed record FireCalculation(ConnectionResult Result)
{
    /// <summary>Null where the connection could not be simulated.</summary>
    public TemperatureField? Field { get; init; }

    public IReadOnlyList<ProbeHistory> Probes { get; init; } = [];

    /// <summary>In mm at each minute, away from steel and corners.</summary>
    public IReadOnlyList<TimedValue> CharDepths { get; init; } = [];

    /// <summary>mm from the first layer's outer face.</summary>
    public IReadOnlyList<double> Stations { get; init; } = [];

    /// <summary>At the time of the result's section.</summary>
    public IReadOnlyList<FastenerTemperatures> Fasteners { get; init; } = [];

    public IReadOnlyList<Message> WarningMessages { get; init; } = [];

    /// <summary><see cref="WarningMessages"/> in English.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => WarningMessages.InEnglish();
        init => WarningMessages = value.Verbatim();
    }
}
