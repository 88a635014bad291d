using TimberFire.Design.Actions;

namespace TimberFire.Design.En1990;

/// <summary>How characteristic loads are combined, and how far a member may deflect.</summary>
public sealed record LoadRules
{
    public ImposedCategory Category { get; init; }

    /// <summary>EN 1995-1-1 table 2.2 leaves it to each country.</summary>
    public LoadDuration SnowDuration { get; init; } = LoadDuration.ShortTerm;

    /// <summary>Finland, Iceland, Norway, Sweden and sites above 1000 m, where snow has higher ψ factors.</summary>
    public bool HeavySnow { get; init; }

    public double GammaG { get; init; } = 1.35;

    public double GammaQ { get; init; } = 1.5;

    /// <summary>The span over the largest instantaneous deflection (EN 1995-1-1 table 7.2).</summary>
    public double InstantLimit { get; init; } = 300;

    /// <summary>The span over the largest final deflection.</summary>
    public double FinalLimit { get; init; } = 250;
}
