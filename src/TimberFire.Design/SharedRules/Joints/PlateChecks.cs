using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>A steel plate at its holes (EN 1993-1-8 and EN 1993-1-1, as EN 1995-1-1 8.2.3(2) asks).</summary>
internal sealed class PlateChecks
{
    private static readonly Rule Bearing = new(
        "plate-bearing",
        "Plate in bearing",
        "EN 1993-1-8 table 3.4",
        "√((F_u / F_b,u,Rd)² + (F_v / F_b,v,Rd)²) ≤ 1, F_b,Rd = k_1 α_b f_u d t / γ_M2"
    );

    private static readonly Rule NetSection = new(
        "plate-net-section",
        "Plate's net section",
        "EN 1993-1-1 6.2",
        "√((N / N_Rd + M / M_Rd)² + (V / V_Rd)²) ≤ 1, N_Rd = min(A f_y / γ_M0, 0.9 A_net f_u / γ_M2)"
    );

    private static readonly Rule Tearing = new(
        "plate-block-tearing",
        "Plate in block tearing",
        "EN 1993-1-8 3.10.2",
        "F ≤ f_u A_nt / γ_M2 + f_y A_nv / (√3 γ_M0)"
    );
    private static readonly Rule Distances = new(
        "plate-spacing",
        "Hole distances in the plate",
        "EN 1993-1-8 table 3.3",
        "e ≥ 1.2 d_0, p_1 ≥ 2.2 d_0, p_2 ≥ 2.4 d_0",
        CheckKind.Detailing
    );

    private readonly Joint joint;
    private readonly int layer;
    private readonly FastenerLayout layout;
    private readonly SteelLayer plate;
    private readonly double hole;
    private readonly double gammaM0;
    private readonly double gammaM2;
    private readonly double pitchAlong;
    private readonly double pitchAcross;

    public PlateChecks(Joint joint, int layer)
    {
        this.joint = joint;
        this.layer = layer;
        layout = joint.Layouts[layer];
        plate = (SteelLayer)joint.Connection.Layers[layer];
        hole = plate.Hole ?? joint.Connection.Fastener.HoleInSteel;
        gammaM0 = joint.Connection.National.GammaM0;
        gammaM2 = joint.Connection.National.GammaM2;

        // In a staggered or round pattern the nearest hole stands for both pitches.
        bool isGrid = layout.Rows.Length * layout.Columns.Length == layout.U.Length;
        (pitchAlong, pitchAcross) = isGrid
            ? (layout.LeastPitch(along: true), layout.LeastPitch(along: false))
            : (NearestHole(), NearestHole());
    }

    private bool IsOutlined =>
        !double.IsNaN(layout.Least(clearance => clearance.Ahead + clearance.Behind + clearance.Left + clearance.Right));

    public void CheckDistances(Worksheet sheet)
    {
        if (!IsOutlined)
        {
            sheet.Gap(Missing.Input, PlateMessages.OutlineUnknown);
            return;
        }

        double edge = layout.Least(clearance =>
            Math.Min(Math.Min(clearance.Ahead, clearance.Behind), Math.Min(clearance.Left, clearance.Right))
        );
        SpacingChecks.CheckDistance(Distances, layer, 1.2 * hole, edge, null, sheet);
        SpacingChecks.CheckDistance(Distances, layer, 2.2 * hole, pitchAlong, null, sheet);
        SpacingChecks.CheckDistance(Distances, layer, 2.4 * hole, pitchAcross, null, sheet);
        for (int i = 0; edge < 1.2 * hole && i < layout.U.Length; i++)
        {
            Clearance free = layout.ClearanceOf(i);
            Array.ForEach([(free.Ahead, 0), (-free.Behind, 0), (0, free.Left), (0.0, -free.Right)], offset =>
                MarkIfShort(i, offset, 1.2 * hole)
            );
        }

        foreach (
            (int[] line, double pitch) in layout
                .Rows.Select(row => (row, 2.2))
                .Concat(layout.Columns.Select(column => (column, 2.4)))
        )
        {
            for (int i = 1; i < line.Length; i++)
            {
                MarkIfShort(
                    line[i],
                    (layout.U[line[i - 1]] - layout.U[line[i]], layout.V[line[i - 1]] - layout.V[line[i]]),
                    pitch * hole
                );
            }
        }

        void MarkIfShort(int fastener, (double Along, double Across) offset, double required) =>
            SpacingChecks.MarkIfShort(
                Distances,
                layer,
                layout,
                fastener,
                offset,
                required,
                double.Hypot(offset.Along, offset.Across),
                sheet
            );
    }

    public void Check(LoadedGroup group, Worksheet sheet)
    {
        if (!IsOutlined)
        {
            return;
        }

        for (int fastener = 0; fastener < layout.U.Length; fastener++)
        {
            CheckBearing(group, fastener, sheet);
        }

        (double along, double across) = group.On(layer, layout);
        CheckSection(group, along, across, sheet);
        CheckTearingAlong(group, along, sheet);
        CheckTearingAcross(group, across, sheet);
    }

    private double NearestHole()
    {
        double nearest = double.PositiveInfinity;
        int[] order = layout.AlongGrain;
        for (int i = 0; i < order.Length; i++)
        {
            for (int j = i + 1; j < order.Length && layout.U[order[j]] - layout.U[order[i]] < nearest; j++)
            {
                nearest = Math.Min(
                    nearest,
                    double.Hypot(layout.U[order[j]] - layout.U[order[i]], layout.V[order[j]] - layout.V[order[i]])
                );
            }
        }

        return nearest;
    }

    private void CheckBearing(LoadedGroup group, int fastener, Worksheet sheet)
    {
        (double along, double across) = group.On(layer, layout, fastener);
        Clearance free = layout.ClearanceOf(fastener);
        (double k1, double alpha) first = BearingFactors(
            along > 0 ? free.Ahead : free.Behind,
            Math.Min(free.Left, free.Right),
            pitchAlong,
            pitchAcross
        );
        (double k1, double alpha) second = BearingFactors(
            across > 0 ? free.Left : free.Right,
            Math.Min(free.Ahead, free.Behind),
            pitchAcross,
            pitchAlong
        );
        double unit = plate.Material.Ultimate * joint.Diameter * plate.Thickness / gammaM2;
        double resistanceAlong = Capped(first.k1 * first.alpha, layout.Columns.Length) * unit;
        double resistanceAcross = Capped(second.k1 * second.alpha, layout.Rows.Length) * unit;
        double ratio = double.Hypot(Part(along, resistanceAlong), Part(across, resistanceAcross));
        if (sheet.Offer(Bearing, ratio))
        {
            (double k1, double alpha) = Math.Abs(along) >= Math.Abs(across) ? first : second;
            sheet.Record(
                new(Bearing, ratio)
                {
                    Forces = group.Load.Source,
                    Layer = layer,
                    Values =
                    [
                        new("F_u", Math.Abs(along), Force),
                        new("F_v", Math.Abs(across), Force),
                        new("d_0", hole, Length),
                        new("k_1", k1),
                        new("α_b", alpha),
                        new("f_u", plate.Material.Ultimate, Stress),
                        new("t", plate.Thickness, Length),
                        new("γ_M2", gammaM2),
                        new("F_b,u,Rd", resistanceAlong, Force),
                        new("F_b,v,Rd", resistanceAcross, Force),
                    ],
                }
            );
        }

        // 3.6.1(10): a single lap with one line of fasteners across the force.
        double Capped(double factor, int lines) =>
            joint.Connection.ShearPlanes == 1 && lines == 1 ? Math.Min(factor, 1.5) : factor;

        static double Part(double force, double resistance) =>
            Math.Abs(force) < Rounding.Residue ? 0 : Worksheet.Ratio(force, resistance);
    }

    private (double K1, double Alpha) BearingFactors(double end, double edge, double pitch, double gauge) =>
        (
            Math.Clamp(Math.Min(2.8 * edge, 1.4 * gauge) / hole - 1.7, 0, 2.5),
            Math.Clamp(
                Math.Min(
                    Math.Min(end / (3 * hole), (pitch / (3 * hole)) - 0.25),
                    joint.Connection.Fastener.Steel!.Ultimate / plate.Material.Ultimate
                ),
                0,
                1
            )
        );

    // Where the plate is held is not known, so its weakest line of holes takes the whole load.
    private void CheckSection(LoadedGroup group, double along, double across, Worksheet sheet)
    {
        double moment = Math.Abs(group.Load.Moment * group.ShareOf(layer));
        foreach (int[] column in layout.Columns)
        {
            Clearance free = layout.ClearanceOf(column[0]);
            double depth = free.Left + free.Right;
            double netArea = plate.Thickness * (depth - (column.Length * hole));
            double strength = plate.Material.Yield / gammaM0;
            double axial = Math.Min(
                plate.Thickness * depth * strength,
                0.9 * netArea * plate.Material.Ultimate / gammaM2
            );
            double centre = layout.V[column[0]] + ((free.Left - free.Right) / 2);
            double inertia =
                (depth * depth * depth / 12) - column.Sum(fastener => hole * Math.Pow(layout.V[fastener] - centre, 2));
            double bending = 2 * plate.Thickness * inertia / depth * strength;
            double shear = netArea * strength / Math.Sqrt(3);
            double ratio = double.Hypot(
                Worksheet.Ratio(along, axial) + Worksheet.Ratio(moment, bending),
                Worksheet.Ratio(across, shear)
            );
            if (sheet.Offer(NetSection, ratio))
            {
                sheet.Record(
                    new(NetSection, ratio)
                    {
                        Forces = group.Load.Source,
                        Layer = layer,
                        Values =
                        [
                            new("A", plate.Thickness * depth, Area),
                            new("A_net", netArea, Area),
                            new("f_y", plate.Material.Yield, Stress),
                            new("f_u", plate.Material.Ultimate, Stress),
                            new("N", Math.Abs(along), Force),
                            new("N_Rd", axial, Force),
                            new("V", Math.Abs(across), Force),
                            new("V_Rd", shear, Force),
                            new("M", moment, Moment),
                            new("M_Rd", bending, Moment),
                        ],
                    }
                );
            }
        }
    }

    // The block between the outer rows, or the two strips outside them.
    private void CheckTearingAlong(LoadedGroup group, double along, Worksheet sheet)
    {
        if (layout.Rows.Length > 1)
        {
            (double between, double shearLength) = layout.NetLengths(along > 0, hole);
            double outside =
                layout.Least(clearance => clearance.Left) + layout.Least(clearance => clearance.Right) - hole;
            OfferTearing(
                group,
                along,
                Math.Min(between, outside),
                shearLength,
                isEccentric: group.Load.Moment != 0,
                sheet
            );
        }
    }

    // The block between the outer columns, and the corner that holds all holes at the nearer end.
    private void CheckTearingAcross(LoadedGroup group, double across, Worksheet sheet)
    {
        int[] first = layout.Columns[0];
        int[] last = layout.Columns[^1];
        double between = layout.U[last[0]] - layout.U[first[0]] - ((layout.Columns.Length - 1) * hole);
        if (layout.Columns.Length > 1)
        {
            OfferTearing(
                group,
                across,
                between,
                ToEdge(first) + ToEdge(last),
                isEccentric: group.Load.Moment != 0,
                sheet
            );
        }

        double ahead = layout.Least(clearance => clearance.Ahead);
        double behind = layout.Least(clearance => clearance.Behind);
        OfferTearing(
            group,
            across,
            between + Math.Min(ahead, behind) - (hole / 2),
            ToEdge(ahead <= behind ? first : last),
            isEccentric: true,
            sheet
        );

        double ToEdge(int[] column) =>
            (across > 0 ? layout.ClearanceOf(column[0]).Left : layout.ClearanceOf(column[^1]).Right)
            - ((column.Length - 0.5) * hole);
    }

    private void OfferTearing(
        LoadedGroup group,
        double force,
        double tensionLength,
        double shearLength,
        bool isEccentric,
        Worksheet sheet
    )
    {
        double share = isEccentric ? 0.5 : 1;
        double resistance =
            plate.Thickness
            * (
                (share * plate.Material.Ultimate * tensionLength / gammaM2)
                + (plate.Material.Yield * shearLength / (Math.Sqrt(3) * gammaM0))
            );
        double ratio = Worksheet.Ratio(force, resistance);
        if (force != 0 && double.IsFinite(resistance) && sheet.Offer(Tearing, ratio))
        {
            sheet.Record(
                new(Tearing, ratio)
                {
                    Forces = group.Load.Source,
                    Layer = layer,
                    Demand = new("F", Math.Abs(force), Force),
                    Resistance = new("V_eff,Rd", resistance, Force),
                    Values =
                    [
                        new("A_nt", tensionLength * plate.Thickness, Area),
                        new("A_nv", shearLength * plate.Thickness, Area),
                        new(SymbolMessages.ShareOfTensionArea, share),
                    ],
                }
            );
        }
    }
}
