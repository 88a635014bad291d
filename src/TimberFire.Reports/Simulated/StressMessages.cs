using TimberFire.Messages;

namespace TimberFire.Reports.Simulated;

/// <summary>What is said of a stress analysis.  Forces are in kN.</summary>
internal static class StressMessages
{
    public static Message Facts(string curve, string resolution, int elements, Message share) =>
        new(
            "report.stress.facts",
            $"Solid model in the {curve} fire; {resolution} resolution, {elements} hexahedra for {share}"
        );

    public static Message Quarter { get; } = new("report.stress.quarter", "a quarter of the joint");

    public static Message Half { get; } = new("report.stress.half", "half the joint");

    public static Message Whole { get; } = new("report.stress.whole", "the whole joint");

    public static Message After(double minutes) => new("report.stress.after", $"after {minutes:0.##} min");

    public static Message CapacityNote(double slip) =>
        new(
            "report.stress.capacity-note",
            $"The capacity is the highest load up to {slip:0.##} mm of slip. "
                + $"The fast model is the hot yield model with its brittle checks, in the same temperatures."
        );

    public static Message ColdYield(ShownNumber capacity) =>
        new("report.stress.cold-yield", $"Cold, and without n_ef or rope effect, the yield model gives {capacity} kN.");

    public static Message NoCapacity(double minutes, Message? problem) =>
        new("report.stress.no-capacity", $"No capacity after {minutes:0.##} min: {problem}.");

    public static Message Overloaded(double minutes, string capacity, string load) =>
        new(
            "report.stress.overloaded",
            $"The capacity after {minutes:0.##} min, {capacity}, is below the load in fire, {load}."
        );

    public static Message LoadAgainstSlip(double minutes) =>
        new("report.stress.load-against-slip", $"Load against slip after {minutes:0.##} min, kN at mm");

    public static Message HighestStresses(double minutes, double slip) =>
        new(
            "report.stress.highest-stresses",
            $"Highest stresses after {minutes:0.##} min, in MPa at {slip:0.##} mm of slip"
        );

    public static Message HighestInEachPart(double slip) =>
        new("report.stress.highest-in-each-part", $"The highest in each part, in MPa at {slip:0.##} mm of slip.");

    public static Message RunDecks { get; } =
        new("report.stress.run-decks", "Run each deck in its folder. Its first lines say how to read the results.");

    public static Message LoadSlipCaption { get; } =
        new("report.stress.load-slip-caption", "Dashed: the fast model's capacity at the same time.");

    public static Message TimberCaption { get; } =
        new("report.stress.timber-caption", "Along a row of fasteners, displaced to scale.");

    public static Message SteelCaption { get; } = new("report.stress.steel-caption", "In the same cut.");

    public static Message ShearPlaneCaption { get; } =
        new("report.stress.shear-plane-caption", "The loaded timber's face, not displaced.");
}
