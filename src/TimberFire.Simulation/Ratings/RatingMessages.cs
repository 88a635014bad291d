using TimberFire.Messages;

namespace TimberFire.Simulation;

/// <summary>What a rating by simulation assumes, and why there may be none.</summary>
internal static class RatingMessages
{
    public static Message Method { get; } = new("simulation.method", "simulation");

    public static Message NotSimulated(Message obstacle) =>
        new("simulation.not-simulated", $"It could not be simulated in fire: {obstacle}.");

    public static Message RequiredBeyondEnd(double required, double end) =>
        new("simulation.required-beyond-end", $"R{required:0.#} lies beyond the simulation, which ends at {end} min.");

    public static Message DesignBasis(double timeFactor) =>
        new(
            "simulation.design-basis",
            $"The simulation uses characteristic strengths and densities without k_fi, and a fire {timeFactor} "
                + $"times as long for its own error."
        );

    public static Message OutsideTests(Message departures) =>
        new("simulation.outside-tests", $"The furnace tests behind the simulation do not cover {departures}.");

    public static Message Outlasts(double end) =>
        new("simulation.outlasts", $"The simulation ends at {end} min; the joint may last longer.");

    public static Message CoarserGrid { get; } =
        new(
            "simulation.coarser-grid",
            "The joint is so large that it was simulated on a coarser grid than was asked for."
        );

    public static Message UsualWashers { get; } =
        new(
            "simulation.usual-washers",
            "Where their size is unknown, the washers that heat the timber are 3 d wide and 0.3 d thick."
        );

    public static Message BoltsAtEnd { get; } =
        new("simulation.bolts-at-end", "The bolts among the dowels are taken to be those nearest to the end.");

    public static Message LayersHeldTogether { get; } =
        new(
            "simulation.layers-held-together",
            "In fire the layers are held together, as by one bolt for every four dowels."
        );

    public static Message OpenSlots { get; } =
        new(
            "simulation.open-slots",
            "Slots are open beside the plates, and steel outside the timber is heated. Buckling, welds and "
                + "anchorage in fire are checked elsewhere."
        );

    public static Message EndGap(double gap) =>
        new(
            "simulation.end-gap",
            $"The end faces timber across a gap of {gap:0.#} mm, and no heat comes along a plate from beyond it."
        );

    public static Message BoardsCoverAll { get; } =
        new(
            "simulation.boards-cover-all",
            "The boards cover the whole joint with its steel, and are fixed as EN 1995-1-2 6.2.1.2 asks."
        );

    public static Message CrossingTimbers { get; } =
        new(
            "simulation.crossing-timbers",
            "The timbers cross, so all their edges are taken as exposed like the worst side."
        );

    public static Message OwnCharring { get; } =
        new("simulation.own-charring", "The simulation finds its own charring; charringRate is not used.");
}
