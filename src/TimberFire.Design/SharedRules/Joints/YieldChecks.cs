using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>Each fastener at its own angle to the grain, and each row along the grain (8.1.2, 8.2).</summary>
internal static class YieldChecks
{
    /// <summary>
    /// Within so many degrees of the grain, or of its normal, the check of each fastener covers its row.
    /// </summary>
    private const double SquareEnough = 0.01;

    private static readonly Rule Yield = new(
        "yield",
        "Most loaded fastener",
        "",
        "F_v,Ed = |F / n + M r / Σr²| ≤ (n_ef / n_row) planes F_v,Rk k_mod / γ_M"
    );

    private static readonly Rule Weakest = new(
        "yield-weakest-modes",
        "Each shear plane in its weakest mode",
        "mechanics, beyond the rule",
        "as for the most loaded fastener, with modes that the rule leaves out or does not combine"
    );

    private static readonly Rule Row = new(
        "row",
        "Row along the grain",
        "EN 1995-1-1 8.1.2(5)",
        "ΣF_0 ≤ n_ef planes F_v,0,Rk k_mod / γ_M"
    );
    private static readonly Rule Hinge = new(
        "moment",
        "Moment on a single fastener",
        "EN 1995-1-1 8.1.2",
        "one fastener is a hinge: M = 0"
    );

    /// <summary>Returns the highest ratio of a fastener and the direction of its force.</summary>
    public static (double Ratio, double Direction) Check(
        Joint joint,
        LoadedGroup group,
        double kmod,
        double gammaM,
        Worksheet sheet
    )
    {
        ConnectionLoad load = group.Load;
        if (load.Moment != 0 && group.PolarMoment == 0 && sheet.Offer(Hinge, Checks.Check.NoResistance))
        {
            sheet.Record(
                new(Hinge, Checks.Check.NoResistance) { Forces = load.Source, Values = [new("M", load.Moment, Moment)] }
            );
        }

        int planes = joint.Connection.ShearPlanes;
        (double Ratio, double Direction) worst = (0, 0);
        foreach (int layer in joint.TimberLayers)
        {
            foreach (int[] row in joint.Layouts[layer].Rows)
            {
                double alongGrain = joint.EffectiveNumber(layer, row, 0);
                double rowForce = 0;
                bool inclined = false;
                foreach (int fastener in row)
                {
                    Point force = group.ForceOf(fastener);
                    double size = Math.Sqrt((force.X * force.X) + (force.Y * force.Y));
                    double direction = double.RadiansToDegrees(Math.Atan2(force.Y, force.X));
                    double angle = joint.AngleToGrain(layer, direction);
                    double effective = alongGrain + ((row.Length - alongGrain) * angle / 90);
                    FastenerCapacity stack = joint.Plane(direction);
                    double plane = stack.Value;
                    double resistance = effective / row.Length * planes * plane * kmod / gammaM;
                    double ratio = Worksheet.Ratio(size, resistance);
                    worst = ratio > worst.Ratio + Rounding.Tie ? (ratio, direction) : worst;
                    rowForce += joint.Layouts[layer].ToLocal(force.X, force.Y).Along;
                    inclined |= angle is > SquareEnough and < 90 - SquareEnough;
                    if (stack.Floor < plane - Rounding.Residue)
                    {
                        sheet.Compare(
                            Weakest,
                            load,
                            layer,
                            new("F_v,Ed", size, Force),
                            new("F_v,Rd", resistance * stack.Floor / plane, Force),
                            new Quantity("F_v,Rk", stack.Floor, Force)
                        );
                    }

                    if (sheet.Offer(Yield, ratio))
                    {
                        sheet.Record(
                            new(Yield with { Clause = joint.Rules.Clause }, ratio)
                            {
                                Forces = load.Source,
                                Layer = layer,
                                Demand = new("F_v,Ed", size, Force),
                                Resistance = new("F_v,Rd", resistance, Force),
                                Values =
                                [
                                    new("F", Math.Sqrt((load.X * load.X) + (load.Y * load.Y)), Force),
                                    new("M", Math.Abs(load.Moment), Moment),
                                    new("n", joint.Connection.Positions.Count),
                                    new("Σr²", group.PolarMoment, Area),
                                    new("α", angle, Angle),
                                    new("n_row", row.Length),
                                    new("n_ef", effective),
                                    new("planes", planes),
                                    new("F_v,Rk", plane, Force),
                                    new("k_mod", kmod),
                                    new("γ_M", gammaM),
                                ],
                            }
                        );
                    }
                }

                if (inclined && row.Length > 1)
                {
                    CheckRow(layer, Math.Abs(rowForce), alongGrain);
                }
            }
        }

        return worst;

        void CheckRow(int layer, double force, double effective)
        {
            double plane = joint.Plane(joint.Connection.Layers[layer].Direction).Value;
            double resistance = effective * planes * plane * kmod / gammaM;
            double ratio = Worksheet.Ratio(force, resistance);
            if (sheet.Offer(Row, ratio))
            {
                sheet.Record(
                    new(Row, ratio)
                    {
                        Forces = load.Source,
                        Layer = layer,
                        Demand = new("ΣF_0", force, Force),
                        Resistance = new("F_v,ef,Rd", resistance, Force),
                        Values =
                        [
                            new("n_ef", effective),
                            new("planes", planes),
                            new("F_v,0,Rk", plane, Force),
                            new("k_mod", kmod),
                            new("γ_M", gammaM),
                        ],
                    }
                );
            }
        }
    }
}
