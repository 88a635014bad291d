using TimberFire.Design.Actions;

namespace TimberFire.Design.Checks;

public enum CheckKind
{
    /// <summary>A resistance at room temperature.</summary>
    Strength,

    /// <summary>A least spacing or distance; its utilization is required over provided.</summary>
    Detailing,

    Fire,
}

/// <summary>A rule of a design code. Its id stays the same from release to release.</summary>
public sealed record Rule(string Id, string Title, string Clause, string Formula, CheckKind Kind = CheckKind.Strength);

/// <summary>What a block of timber holds at its head and along its sides, in N. The greater counts.</summary>
public sealed record BlockCapacity(double Tension, double Shear);

/// <summary>One rule applied to one element, under the forces that are worst for it.</summary>
public sealed record Check(Rule Rule, double Utilization)
{
    /// <summary>The utilization that stands for "no resistance at all".</summary>
    public const double NoResistance = 999;

    /// <summary>Null where the rule is an interaction of several ratios.</summary>
    public Quantity? Demand { get; init; }

    public Quantity? Resistance { get; init; }

    public IReadOnlyList<Quantity> Values { get; init; } = [];

    public Forces? Forces { get; init; }

    /// <summary>The index of the connection layer that the check is for.</summary>
    public int? Layer { get; init; }

    /// <summary>Null but for block shear to EN 1995-1-1:2004 Annex A.</summary>
    public BlockCapacity? Block { get; init; }

    public bool Holds => Utilization <= 1 + Rounding.AtLimit;
}
