using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Spacings;

/// <summary>Checks the spacings, end and edge distances of any pattern in its timber layers.</summary>
internal sealed class SpacingChecks(Connection connection, FastenerLayout[] layouts, Worksheet sheet)
{
    /// <summary>Models round their coordinates; so much under a limit still meets it.</summary>
    private const double Tolerance = 0.1;

    /// <summary>The least that an end distance exceeds its limit; NaN if one is unknown.</summary>
    public double EndSurplus { get; private set; } = double.PositiveInfinity;

    /// <summary>The same for edge distances.</summary>
    public double EdgeSurplus { get; private set; } = double.PositiveInfinity;

    public static void CheckDistance(
        Rule rule,
        int layer,
        double required,
        double provided,
        ConnectionLoad? load,
        Worksheet sheet
    )
    {
        double ratio = Worksheet.Ratio(required, provided);
        ratio = provided >= required - Tolerance ? Math.Min(ratio, 1) : ratio;
        if (double.IsFinite(provided) && sheet.Offer(rule, ratio))
        {
            sheet.Record(
                new(rule, ratio)
                {
                    Forces = load?.Source,
                    Layer = layer,
                    Demand = new(SymbolMessages.Required, required, Measure.Length),
                    Resistance = new(SymbolMessages.Provided, provided, Measure.Length),
                }
            );
        }
    }

    /// <summary>
    /// Notes a distance for the drawing if it is too short. It runs from a fastener by an offset in the layer's axes.
    /// </summary>
    public static void MarkIfShort(
        Rule rule,
        int layer,
        FastenerLayout layout,
        int fastener,
        (double Along, double Across) offset,
        double required,
        double provided,
        Worksheet sheet
    )
    {
        if (provided < required - Tolerance)
        {
            sheet.Mark(
                new(
                    rule,
                    layer,
                    layout.Beside(fastener, 0, 0),
                    layout.Beside(fastener, offset.Along, offset.Across),
                    provided,
                    required
                )
            );
        }
    }

    /// <summary>
    /// Without a load, each distance is held against the least that any direction of force would need.
    /// </summary>
    public void Check(LoadedGroup? group, Func<TimberLayer, SpacingTable?> tableOf)
    {
        for (int layer = 0; layer < layouts.Length; layer++)
        {
            if (connection.Layers[layer] is TimberLayer timber && tableOf(timber) is SpacingTable table)
            {
                CheckLayer(layer, group, table);
            }
        }

        if (double.IsNaN(EndSurplus))
        {
            sheet.Gap(
                Missing.Input,
                connection.Fastener.Type == FastenerType.GluedRod
                    ? SpacingMessages.RodWidthUnknown
                    : SpacingMessages.EndUnknown
            );
        }

        if (double.IsNaN(EdgeSurplus))
        {
            sheet.Gap(
                Missing.Input,
                connection.Fastener.Type == FastenerType.GluedRod
                    ? SpacingMessages.RodSectionUnknown
                    : SpacingMessages.EdgeUnknown
            );
        }
    }

    private void CheckLayer(int layer, LoadedGroup? group, SpacingTable least)
    {
        FastenerLayout layout = layouts[layer];
        SpacingRules rules = least.Rules;
        double[] needsAlong = new double[layout.U.Length];
        double[] needsAcross = new double[layout.U.Length];
        for (int i = 0; i < needsAlong.Length; i++)
        {
            (double along, double across) = group?.On(layer, layout, i) ?? default;
            double size = Math.Sqrt((along * along) + (across * across));
            bool loaded = size > Rounding.Residue;
            (double cosine, double sine) = loaded ? (along / size, across / size) : default;
            Clearance clearance = layout.ClearanceOf(i);
            needsAlong[i] = least.AlongGrain(cosine);
            needsAcross[i] = least.AcrossGrain(sine);
            EndSurplus = Math.Min(
                EndSurplus,
                Surplus(rules.End, least.End(loaded ? cosine : -1), clearance.Ahead, i, (clearance.Ahead, 0))
            );
            EndSurplus = Math.Min(
                EndSurplus,
                Surplus(rules.End, least.End(loaded ? -cosine : -1), clearance.Behind, i, (-clearance.Behind, 0))
            );
            EdgeSurplus = Math.Min(
                EdgeSurplus,
                Surplus(rules.Edge, least.Edge(sine), clearance.Left, i, (0, clearance.Left))
            );
            EdgeSurplus = Math.Min(
                EdgeSurplus,
                Surplus(rules.Edge, least.Edge(-sine), clearance.Right, i, (0, -clearance.Right))
            );
        }

        foreach (int[] row in layout.Rows)
        {
            for (int i = 1; i < row.Length; i++)
            {
                double step = layout.U[row[i]] - layout.U[row[i - 1]];
                Surplus(rules.Along, Math.Max(needsAlong[row[i]], needsAlong[row[i - 1]]), step, row[i - 1], (step, 0));
            }
        }

        // Two fasteners that are closer than a_1 along the grain must be a_2 apart across it.
        int[] order = layout.AlongGrain;
        for (int i = 0; i < order.Length; i++)
        {
            for (int j = i + 1; j < order.Length && layout.U[order[j]] - layout.U[order[i]] < least.AlongGrain(1); j++)
            {
                double along = layout.U[order[j]] - layout.U[order[i]];
                double across = Math.Abs(layout.V[order[j]] - layout.V[order[i]]);
                double needs = Math.Max(needsAlong[order[i]], needsAlong[order[j]]);
                double apart = Math.Max(needsAcross[order[i]], needsAcross[order[j]]);
                if (along < needs - Tolerance)
                {
                    (double, double) offset = (along, layout.V[order[j]] - layout.V[order[i]]);
                    _ =
                        along / needs > across / apart
                            ? Surplus(rules.Along, needs, along, order[i], offset)
                            : Surplus(rules.Across, apart, across, order[i], offset);
                }
            }
        }

        double Surplus(Rule rule, double required, double provided, int fastener, (double, double) offset)
        {
            CheckDistance(rule, layer, required, provided, group?.Load, sheet);
            MarkIfShort(rule, layer, layout, fastener, offset, required, provided, sheet);
            return provided - required;
        }
    }
}
