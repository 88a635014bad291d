using TimberFire.Bim.Simulated;
using TimberFire.Messages;
using TimberFire.Simulation.Stresses;
using static System.FormattableString;

namespace TimberFire.Reports.Simulated;

/// <summary>
/// The words and tables of a stress analysis, for the terminal and the sheet alike. A table's first row is its header.
/// </summary>
internal static class StressTables
{
    public static string Force(double? newtons) =>
        newtons is null ? "none" : $"{Display.Number(newtons.Value / 1e3, 3)} kN";

    public static string After(StressCase one) => StressMessages.After(one.Model.Minutes).English;

    public static Message Facts(StressCalculation calculation)
    {
        SolidModel model = calculation.Cases[^1].Model;
        Message share = model.Copies switch
        {
            4 => StressMessages.Quarter,
            2 => StressMessages.Half,
            _ => StressMessages.Whole,
        };
        string resolution = Display.Word(calculation.Settings.Resolution);
        return StressMessages.Facts(calculation.Settings.Curve.Name, resolution, model.Elements, share);
    }

    public static Message CapacityNote(StressCalculation calculation) =>
        Message.Join(
            " ",
            StressMessages.CapacityNote(calculation.Cases[0].Model.Slip),
            calculation.PlainYield is double cold ? StressMessages.ColdYield(new(cold / 1e3, 3)) : null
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
                    [part.Name, part.Material, Invariant($"{part.Temperature:0}"), .. Cells(part.VonMises, part.Grain)]
            ),
        ];

    /// <summary>The runs that gave no capacity, and the capacities that are below the load.</summary>
    public static Message[] Reasons(StressCalculation calculation) =>
        [
            .. calculation
                .Cases.Where(one => one.Run?.ProblemMessage is not null)
                .Select(one => StressMessages.NoCapacity(one.Model.Minutes, one.Run!.ProblemMessage)),
            .. calculation.Overloaded.Select(one =>
                StressMessages.Overloaded(one.Model.Minutes, Force(one.Capacity), Force(calculation.Load))
            ),
        ];

    private static IEnumerable<string> Cells(double vonMises, GrainStress? grain)
    {
        double?[] stresses =
        [
            vonMises,
            grain?.Tension,
            grain?.Compression,
            grain?.TensionAcross,
            grain?.CompressionAcross,
            grain?.Shear,
        ];
        return stresses.Select(stress => Invariant($"{stress:0.0}"));
    }
}
