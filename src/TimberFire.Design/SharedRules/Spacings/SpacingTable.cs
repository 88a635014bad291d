using TimberFire.Design.Checks;

namespace TimberFire.Design.SharedRules.Spacings;

/// <summary>The four rules of a table of spacings.</summary>
internal sealed class SpacingRules(string clause, string along, string across, string end, string edge)
{
    public Rule Along { get; } = new("spacing-a1", "Spacing along the grain", clause, along, CheckKind.Detailing);

    public Rule Across { get; } = new("spacing-a2", "Spacing across the grain", clause, across, CheckKind.Detailing);

    public Rule End { get; } = new("spacing-a3", "End distance", clause, end, CheckKind.Detailing);

    public Rule Edge { get; } = new("spacing-a4", "Edge distance", clause, edge, CheckKind.Detailing);
}

/// <summary>
/// Least spacings and distances in one timber layer. Each takes the cosine or sine of the angle between the grain and
/// the force on the timber.
/// </summary>
internal abstract class SpacingTable
{
    /// <summary>A force whose cosine toward an end or edge is less runs along it, but for a rounded angle.</summary>
    protected const double LeastTowards = 1e-4;

    public abstract SpacingRules Rules { get; }

    /// <summary>a_1.</summary>
    public abstract double AlongGrain(double cosine);

    /// <summary>a_2.</summary>
    public abstract double AcrossGrain(double sine);

    /// <summary>a_3,t where the force points toward the end (a positive cosine), else a_3,c.</summary>
    public abstract double End(double cosineTowardEnd);

    /// <summary>a_4,t where the force points toward the edge (a positive sine), else a_4,c.</summary>
    public abstract double Edge(double sineTowardEdge);
}

/// <summary>Distances that do not depend on the direction of the force.</summary>
internal sealed class FixedSpacings(SpacingRules rules, double along, double across, double end, double edge)
    : SpacingTable
{
    public override SpacingRules Rules => rules;

    public override double AlongGrain(double cosine) => along;

    public override double AcrossGrain(double sine) => across;

    public override double End(double cosineTowardEnd) => end;

    public override double Edge(double sineTowardEdge) => edge;
}
