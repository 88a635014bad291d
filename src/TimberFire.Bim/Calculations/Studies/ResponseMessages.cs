using TimberFire.Messages;

namespace TimberFire.Bim.Studies;

/// <summary>The titles and units of what the runs of a study report.</summary>
internal static class ResponseMessages
{
    public static Message Utilization { get; } = new("response.utilization", "Utilization");

    public static Message FireResistance { get; } = new("response.fire-resistance", "Fire resistance");

    public static Message CriticalLoad { get; } = new("response.critical-load", "Critical load");

    public static Message DesignResistance { get; } = new("response.design-resistance", "Design resistance");

    public static Message MaxDisplacement { get; } = new("response.max-displacement", "Largest displacement");

    public static Message RackingDisplacement { get; } = new("response.racking-displacement", "Racking displacement");

    public static Message MaxMoment { get; } = new("response.max-moment", "Largest moment");

    public static Message CapacityRd { get; } = new("response.capacity-rd", "Design capacity");

    public static Message FailureTime { get; } = new("response.failure-time", "Failure time");

    public static Message AmbientCapacity { get; } = new("response.ambient-capacity", "Cold capacity");

    public static Message FireLoad { get; } = new("response.fire-load", "Load in fire");

    public static Message Mean { get; } = new("response.mean", "Mean failure time");

    public static Message T20 { get; } = new("response.t20", "20 % failure time");

    public static Message T5 { get; } = new("response.t5", "5 % failure time");

    public static Message T95 { get; } = new("response.t95", "95 % failure time");

    public static Message StandardDeviation { get; } = new("response.standard-deviation", "Standard deviation");

    public static Message FailureProbability { get; } = new("response.failure-probability", "Probability of failure");

    public static Message Unit(string unitSymbol) => new("response.unit", $"{unitSymbol}");

    public static Message LineOrPointLoad { get; } = new("response.line-or-point-load", "kN/m or kN");
}
