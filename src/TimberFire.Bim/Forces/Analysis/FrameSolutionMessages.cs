using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>How an analysis model is solved as a frame, and what that leaves out.</summary>
internal static class FrameSolutionMessages
{
    public static Message Remedy { get; } =
        new("frame-solution.remedy", "Export the analysis model with its member results, or supply a forces table.");

    public static Message NoStiffness(string bar) =>
        new(
            "frame-solution.no-stiffness",
            $"The analysis model cannot be solved, since '{bar}' has no section or no modulus of elasticity. {Remedy}"
        );

    public static Message Mechanism(double x, double y, double z) =>
        new(
            "frame-solution.mechanism",
            $"The analysis model is a mechanism: it moves freely at ({x}, {y}, {z}) mm. Mend its supports and "
                + $"releases there."
        );

    public static Message LoadNotApplied(string loadCase, Message load, string item) =>
        new(
            "frame-solution.load-not-applied",
            $"The case '{loadCase}' has {load} on '{item}', which is not applied and may reach this member. {Remedy}"
        );

    public static Message ItemNotCovered(string item, Message obstacle) =>
        new(
            "frame-solution.item-not-covered",
            $"'{item}' of the analysis model {obstacle}, which the frame analysis does not cover, and it may "
                + $"load this member. {Remedy}"
        );

    public static Message NoDensity(string bar) =>
        new(
            "frame-solution.no-density",
            $"The self-weight of '{bar}' is not applied, since its material has no density. {Remedy}"
        );

    public static Message SlackBar(string bar) =>
        new(
            "frame-solution.slack-bar",
            $"'{bar}' of the analysis model acts one way only but is loaded the other way, which a linear "
                + $"analysis cannot follow. Export the model with its member results."
        );

    public static Message FirstOrder { get; } =
        new(
            "frame-solution.first-order",
            "The analysis model is solved as a linear frame, to first order, with the loads that it holds "
                + "and no imperfections."
        );

    public static Message BorrowedStiffness { get; } =
        new(
            "frame-solution.borrowed-stiffness",
            "Stiffness that the analysis model lacks comes from the physical member's section and the "
                + "material's mean values."
        );

    public static Message HeldInPlane { get; } =
        new(
            "frame-solution.held-in-plane",
            "The analysis model is plane, and is taken to be held in the directions that a plane model leaves out."
        );
}
