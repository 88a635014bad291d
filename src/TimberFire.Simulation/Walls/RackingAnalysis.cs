using TimberFire.Design.Checks;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;
using TimberFire.Simulation.Frames;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Simulation.Walls;

/// <summary>A wall with its infill, free at the top, under a force along its top plate.</summary>
internal sealed class RackingAnalysis
{
    /// <summary>φ of EN 1995-1-1 eq. 5.1.</summary>
    private const double Lean = 0.005;

    private static readonly Rule Mechanism = new(
        "mechanism",
        "Racking of a mechanism",
        "equilibrium",
        "pinned boards need infill or rigid laths to resist racking"
    );
    private static readonly Rule Sway = new(
        "sway",
        "Sway in the wall's plane",
        "EN 1995-1-1 5.4.4",
        "V ≤ V_cr,d = (k_mod / γ_M) F h / u"
    );
    private static readonly Rule Crushing = new(
        "infill-compression",
        "Infill in compression",
        "the given strength",
        "σ_c ≤ f_c,d"
    );
    private static readonly Rule Cracking = new(
        "infill-tension",
        "Infill in tension",
        "the given strength",
        "σ_t ≤ f_t,d"
    );
    private static readonly Rule Lifting = new(
        "anchorage",
        "Anchorage of the boards",
        "the given resistance",
        "N_t ≤ R_d"
    );

    private readonly Wall wall;
    private readonly WallModel model;
    private readonly double displacement,
        weight,
        criticalWeight,
        swayFactor;

    public RackingAnalysis(Wall wall)
    {
        (this.wall, model) = (wall, new(wall, racks: true));
        double force = wall.Loads.Racking;
        LoadCase loads = model.Racking(force);
        Result = new FrameSolver(model.Frame).Solve(loads);
        displacement = model.Nodes.Max(board => Math.Abs(Result.Displacement(board[^1]).X));
        weight = (wall.Loads.Vertical * wall.Length) + (wall.Loads.Point?.Force ?? 0);
        double reduction =
            wall.National.Kmod(wall.ServiceClass, wall.Duration) / wall.National.GammaM(wall.Material.Product);
        criticalWeight = reduction * Math.Abs(force) * wall.Height / displacement;

        // Beyond the critical weight there is no equilibrium to scale to, and the sway check fails.
        swayFactor =
            weight < criticalWeight ? (1 + (Lean * weight / Math.Abs(force))) / (1 - (weight / criticalWeight)) : 1;
        Forces = WallForces.Of(model, Result, loads).Times(swayFactor);
    }

    /// <summary>First order. The timber's nodes are numbered as in the model without infill.</summary>
    public FrameResult Result { get; }

    /// <summary>With the sway factor.</summary>
    public WallForces Forces { get; }

    public static void FailAsMechanism(Wall wall, Worksheet sheet) =>
        Compare(sheet, Mechanism, new("F", Math.Abs(wall.Loads.Racking), Force), 0);

    /// <param name="others">From the other loads.</param>
    public WallRacking Check(WallForces others, Worksheet sheet)
    {
        if (weight > 0)
        {
            Compare(
                sheet,
                Sway,
                new("V", weight, Force),
                criticalWeight,
                "V_cr,d",
                new("F", Math.Abs(wall.Loads.Racking), Force),
                new("h", wall.Height, Length),
                new("u", displacement, Length)
            );
        }

        double uplift = Math.Max(0, others.Boards.Zip(Forces.Boards, (a, b) => a.GreatestN + b.GreatestN).Max());
        if (wall.Anchorage is double anchorage)
        {
            Compare(sheet, Lifting, new("N_t", uplift, Force), anchorage);
        }
        else if (uplift > 0)
        {
            sheet.Gap(Missing.Input, WallMessages.NoAnchorage(uplift / 1e3));
        }

        if (wall.Infill is not WallInfill infill)
        {
            sheet.Assume(WallMessages.RigidLaths);
            return new(displacement, swayFactor, uplift, null, null);
        }

        PlaneStress[] stresses =
        [
            .. model.Frame.Membranes.Select((_, i) => Result.Stress(i)),
            .. model.Frame.Struts.Select(
                (_, i) => new PlaneStress(Result.StrutForce(i) / (infill.Thickness * infill.StrutWidth), 0, 0)
            ),
        ];
        double compression = swayFactor * stresses.Max(stress => -stress.Least),
            tension = 0;
        CheckInfill(
            Crushing,
            new("σ_c", compression, Stress),
            infill.CompressiveStrength,
            "f_c,d",
            WallMessages.NoCompressiveStrength
        );
        if (infill.Model == InfillModel.Membranes)
        {
            tension = swayFactor * stresses.Max(stress => stress.Greatest);
            CheckInfill(
                Cracking,
                new("σ_t", tension, Stress),
                infill.TensileStrength,
                "f_t,d",
                WallMessages.NoTensileStrength
            );
        }

        return new(displacement, swayFactor, uplift, compression, tension);

        void CheckInfill(
            Rule rule,
            Quantity stress,
            double? strength,
            string symbol,
            Func<double, Message> lacksStrength
        )
        {
            if (strength is double given)
            {
                Compare(sheet, rule, stress, given, symbol);
            }
            else
            {
                sheet.Gap(Missing.Material, lacksStrength(stress.Value));
            }
        }
    }

    private static void Compare(
        Worksheet sheet,
        Rule rule,
        Quantity demand,
        double resistance,
        string symbol = "R_d",
        params Quantity[] values
    )
    {
        double ratio = Worksheet.Ratio(demand.Value, resistance);
        sheet.Offer(rule, ratio);
        sheet.Record(
            new(rule, ratio)
            {
                Demand = demand,
                Resistance = new(symbol, resistance, demand.Measure),
                Values = values,
            }
        );
    }
}
