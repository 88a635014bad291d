using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Table 26, with the 75 mm that any two rods need between them.</summary>
internal static class GluedRodSpacings
{
    /// <summary>In N. A smaller one is left over from turning an axial force into the plane of the joint.</summary>
    public const double LeastLateralForce = 1;

    private const double LeastApart = 75;
    private const string Clause = $"{Edition2020.Source} table 26";

    private static readonly SpacingRules EndGrainFormulas = new(
        Clause,
        "5 d and 75 mm",
        "5 d and 75 mm",
        "2.5 d to each face, 4 d under lateral force",
        "2.5 d to each face, 4 d under lateral force"
    );
    private static readonly SpacingRules SideGrainFormulas = new(
        Clause,
        "a_1 ≥ 4 d and 75 mm",
        "a_2 ≥ 4 d and 75 mm",
        "a_3 ≥ 2.5 d",
        "a_4 ≥ 2.5 d"
    );

    /// <summary>
    /// Under force along the rods, and in end grain under a lateral one too. Programs differ in its sign, so both faces
    /// count as loaded.
    /// </summary>
    public static SpacingTable In(TimberLayer timber, double diameter, ConnectionLoad? load)
    {
        if (!timber.IsEndGrain)
        {
            return new FixedSpacings(
                SideGrainFormulas,
                Math.Max(4 * diameter, LeastApart),
                Math.Max(4 * diameter, LeastApart),
                2.5 * diameter,
                2.5 * diameter
            );
        }

        (double sine, double cosine) = double.SinCosPi(timber.Direction / 180);
        double along = (load?.X * cosine) + (load?.Y * sine) ?? 0;
        double across = (load?.Y * cosine) - (load?.X * sine) ?? 0;
        return new FixedSpacings(
            EndGrainFormulas,
            Math.Max(5 * diameter, LeastApart),
            Math.Max(5 * diameter, LeastApart),
            ToFace(along),
            ToFace(across)
        );

        double ToFace(double force) =>
            (Math.Abs(force) > LeastLateralForce || load is { Moment: not 0 } ? 4 : 2.5) * diameter;
    }

    public static void Check(Connection connection, FastenerLayout[] layouts, LoadedGroup? group, Worksheet sheet)
    {
        SpacingChecks checks = new(connection, layouts, sheet);
        checks.Check(group, timber => In(timber, connection.Fastener.Diameter, group?.Load));
        if (group?.Load is not (null or { X: 0, Y: 0, Moment: 0 }))
        {
            checks.Check(group, timber =>
                timber.IsEndGrain ? null : new BoltSpacings(FastenerType.Bolt, connection.Fastener.Diameter)
            );
        }
    }
}
