using TimberFire.Design.Connections;

namespace TimberFire.Design.SharedRules.Spacings;

/// <summary>Bolts (table 8.4) and dowels (table 8.5 as amended by A2).</summary>
internal sealed class BoltSpacings(FastenerType type, double diameter) : SpacingTable
{
    private static readonly SpacingRules TableFormulas = new(
        "EN 1995-1-1 tables 8.4, 8.5",
        "a_1 ≥ (4 + |cos α|) d for bolts, (3 + 2 |cos α|) d for dowels",
        "a_2 ≥ 4 d for bolts, 3 d for dowels",
        "a_3 ≥ max(7 d, 80) if loaded, less if the force points away",
        "a_4 ≥ max((2 + 2 sin α) d, 3 d) if loaded, else 3 d"
    );

    private readonly bool isBolt = type == FastenerType.Bolt;

    public override SpacingRules Rules => TableFormulas;

    public override double AlongGrain(double cosine) =>
        (isBolt ? 4 + Math.Abs(cosine) : 3 + (2 * Math.Abs(cosine))) * diameter;

    public override double AcrossGrain(double sine) => (isBolt ? 4 : 3) * diameter;

    public override double End(double cosineTowardEnd)
    {
        double loaded = Math.Max(7 * diameter, 80);
        double sine = Math.Sqrt(Math.Max(0, 1 - (cosineTowardEnd * cosineTowardEnd)));
        return cosineTowardEnd > LeastTowards ? loaded
            : isBolt ? Math.Max(1 + (6 * sine), 4) * diameter
            : loaded * Math.Max(sine, 0.5);
    }

    public override double Edge(double sineTowardEdge) => Math.Max(2 + (2 * sineTowardEdge), 3) * diameter;
}

/// <summary>Nails and thin screws (table 8.2).</summary>
/// <param name="reduction">Of a_1 and a_2: 0.85 under a panel, 0.7 under a steel plate.</param>
internal sealed class NailSpacings(double diameter, double density, bool predrilled, double reduction) : SpacingTable
{
    private static readonly SpacingRules TableFormulas = new(
        "EN 1995-1-1 table 8.2",
        "a_1 ≥ (5 + 5 or 7 |cos α|) d; dense (7 + 8 |cos α|) d; predrilled (4 + |cos α|) d",
        "a_2 ≥ 5 d; dense 7 d; predrilled (3 + |sin α|) d",
        "a_3 ≥ 10 d; dense 15 d; predrilled 7 d; plus 5 d cos α if loaded",
        "a_4 ≥ 5 d; dense 7 d; predrilled 3 d; plus 2 to 5 d sin α if loaded"
    );

    private readonly bool isThin = diameter < 5;

    public override SpacingRules Rules => TableFormulas;

    public override double AlongGrain(double cosine) =>
        reduction * (Column(5, 7, 4) + (Column(isThin ? 5 : 7, 8, 1) * Math.Abs(cosine))) * diameter;

    public override double AcrossGrain(double sine) => reduction * Column(5, 7, 3 + Math.Abs(sine)) * diameter;

    public override double End(double cosineTowardEnd) =>
        (Column(10, 15, 7) + (5 * Math.Max(0, cosineTowardEnd))) * diameter;

    public override double Edge(double sineTowardEdge) =>
        (Column(5, 7, 3) + ((isThin ? 2 : Column(5, 5, 4)) * Math.Max(0, sineTowardEdge))) * diameter;

    private double Column(double light, double dense, double drilled) =>
        predrilled ? drilled
        : density <= 420 ? light
        : dense;
}

/// <summary>Staples (table 8.3).</summary>
internal sealed class StapleSpacings(double diameter, bool crownCrossesGrain) : SpacingTable
{
    private static readonly SpacingRules TableFormulas = new(
        "EN 1995-1-1 table 8.3",
        "a_1 ≥ (10 + 5 |cos α|) d, and 5 d more with the crown along the grain",
        "a_2 ≥ 15 d",
        "a_3 ≥ (15 + 5 cos α) d if loaded, else 15 d",
        "a_4 ≥ (15 + 5 sin α) d if loaded, else 10 d"
    );

    public override SpacingRules Rules => TableFormulas;

    public override double AlongGrain(double cosine) =>
        ((crownCrossesGrain ? 10 : 15) + (5 * Math.Abs(cosine))) * diameter;

    public override double AcrossGrain(double sine) => 15 * diameter;

    public override double End(double cosineTowardEnd) => (15 + (5 * Math.Max(0, cosineTowardEnd))) * diameter;

    public override double Edge(double sineTowardEdge) =>
        (sineTowardEdge > LeastTowards ? 15 + (5 * sineTowardEdge) : 10) * diameter;
}
