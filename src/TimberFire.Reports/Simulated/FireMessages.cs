using TimberFire.Messages;

namespace TimberFire.Reports.Simulated;

/// <summary>What is said of a simulation in fire. The basis and the resolution are keys of the input.</summary>
internal static class FireMessages
{
    public static Message Facts(string curve, string basis, string resolution, int cells) =>
        new(
            "report.simulation.facts",
            $"Simulated in the {curve} fire on the {basis} basis; {resolution} resolution, {cells} cells"
        );

    public static Message UnderCurve(string curve) => new("report.simulation.under-curve", $"Under the {curve} fire.");

    public static Message CapacityAndLoad(double capacity, double load) =>
        new("report.simulation.capacity-and-load", $"Cold capacity {capacity:0.0} kN; load in fire {load:0.0} kN");

    public static Message FailsAfter(double minutes, Message failure) =>
        new("report.simulation.fails-after", $"Fails after {minutes:0.0} min: {failure}");

    public static Message YieldsAfter(double minutes, Message failure, string letter) =>
        new("report.simulation.yields-after", $"Fails after {minutes:0.0} min: {failure} (mode {letter})");

    public static Message HowItFails(Message failure) =>
        new("report.simulation.how-it-fails", $"How it fails: {failure}.");

    public static Message Outlasts { get; } = new("report.simulation.outlasts", "Does not fail within the simulation");

    public static Message ItOutlasts { get; } =
        new("report.simulation.it-outlasts", "It does not fail within the simulation.");

    public static Message CharDepth(double minutes, double depth, double rate) =>
        new(
            "report.simulation.char-depth",
            $"After {minutes:0.#} min the char is {depth:0.0} mm deep away from the steel: {rate:0.00} mm/min."
        );

    public static Message HottestFasteners(double minutes) =>
        new(
            "report.simulation.hottest-fasteners",
            $"°C along the hottest fasteners after {minutes:0.#} min, by mm from the first face"
        );
}
