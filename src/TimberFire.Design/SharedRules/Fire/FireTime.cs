using TimberFire.Design.Checks;
using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>The minutes that one fire rule gives a joint.</summary>
/// <param name="Reach">The longest time that the rule could give any joint of this kind.</param>
internal sealed record FireTime(Message Method, Rule Rule, double Minutes, double Reach, Quantity[] Values)
{
    /// <summary>The load over the resistance after some minutes, where the rule has a resistance.</summary>
    public Func<double, double>? UtilizationAt { get; init; }

    /// <summary>t_d,fi: the minutes without added cover, on which boards build.</summary>
    public double Basic { get; init; } = Minutes;
}
