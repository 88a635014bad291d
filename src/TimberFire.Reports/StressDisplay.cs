using TimberFire.Bim.Simulated;
using TimberFire.Simulation.Stresses;
using static System.FormattableString;

namespace TimberFire.Reports;

/// <summary>The words and tables of a stress analysis, for the terminal and the sheet alike. A table's first row is its header.</summary>
internal static class StressDisplay
{
    public static string Force(double? newtons) =>
        newtons is null ? "none" : $"{Display.Number(newtons.Value / 1e3, 3)} kN";

    public static string After(StressCase one) => Invariant($"after {one.Model.Minutes:0.##} min");

    public static string Facts(StressCalculation calculation)
    {
        SolidModel model = calculation.Cases[^1].Model;
        string share = model.Copies switch
        {
            4 => "a quarter of the joint",
            2 => "half the joint",
            _ => "the whole joint",
        };
        return Invariant(
            $"Solid model in the {calculation.Settings.Curve.Name} fire; {Display.Word(calculation.Settings.Resolution)} resolution, {model.Elements} hexahedra for {share}"
        );
    }

    public static string CapacityNote(StressCalculation calculation) =>
        Invariant($"The capacity is the highest load up to {calculation.Cases[0].Model.Slip:0.##} mm of slip. ")
        + "The fast model is the hot yield model with its brittle checks, in the same temperatures."
        + (
            calculation.PlainYield is null
                ? ""
                : $" Cold, and without n_ef or rope effect, the yield model gives {Force(calculation.PlainYield)}."
        );

    public static string[][] Capacities(StressCalculation calculation) =>
        [
            ["min", "solid model", "fast model", "solid / fast", "fast model's mode"],
            .. calculation.Cases.Select(one =>
                (string[])
                    [
                        Invariant($"{one.Model.Minutes:0.##}"),
                        Force(one.Capacity),
                        Force(one.FastCapacity),
                        one.FastCapacity > 0 ? Invariant($"{one.Capacity / one.FastCapacity:0.00}") : "",
                        one.FastMode ?? "",
                    ]
            ),
        ];

    public static string[][] Stresses(StressField field) =>
        [
            ["part", "material", "°C", "von Mises", "σ_t,0", "σ_c,0", "σ_t,90", "σ_c,90", "τ"],
            .. field.Parts.Select(part =>
                (string[])
                    [
                        part.Name,
                        part.Material,
                        Invariant($"{part.Temperature:0}"),
                        .. (
                            (double?[])
                                [
                                    part.VonMises,
                                    part.Grain?.Tension,
                                    part.Grain?.Compression,
                                    part.Grain?.TensionAcross,
                                    part.Grain?.CompressionAcross,
                                    part.Grain?.Shear,
                                ]
                        ).Select(stress => Invariant($"{stress:0.0}")),
                    ]
            ),
        ];

    /// <summary>The runs that gave no capacity, and the capacities that are below the load.</summary>
    public static string[] Reasons(StressCalculation calculation) =>
        [
            .. calculation
                .Cases.Where(one => one.Run?.Problem is not null)
                .Select(one => $"No capacity {After(one)}: {one.Run!.Problem}."),
            .. calculation.Overloaded.Select(one =>
                $"The capacity {After(one)}, {Force(one.Capacity)}, is below the load in fire, {Force(calculation.Load)}."
            ),
        ];
}
