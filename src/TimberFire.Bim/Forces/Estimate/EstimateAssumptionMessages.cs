using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>What the estimate takes for granted.</summary>
internal static class EstimateAssumptionMessages
{
    public static Message GravityOnly { get; } =
        new(
            "estimate.assumed.gravity-only",
            "The forces are an estimate from area loads. It covers gravity only, not wind or the stability "
                + "of the building."
        );

    // Loads.
    public static Message HalfwayToNeighbours { get; } =
        new(
            "estimate.assumed.halfway-to-neighbours",
            "It carries the deck halfway to its neighbours; at an edge, to its own outer face."
        );

    public static Message Opening(double width) =>
        new("estimate.assumed.opening", $"The gap of {width:0} mm beside it is an opening, and brings no load.");

    public static Message Trimmer(string joist) =>
        new(
            "estimate.assumed.trimmer",
            $"It lies flush beside '{joist}', so it carries a strip of that member's area load."
        );

    public static Message WallBearsNoLoad { get; } =
        new(
            "estimate.assumed.wall-bears-no-load",
            "The wall that stands on it bears no load, and its weight is part of the area load."
        );

    // Supports and joints.
    public static Message UnseenFoundation { get; } =
        new("estimate.assumed.unseen-foundation", "It stands on a foundation that the model does not show.");

    public static Message UnseenJoints { get; } =
        new(
            "estimate.assumed.unseen-joints",
            "Joints that the model does not show are taken as hinges, and are not checked."
        );

    public static Message RigidSupports { get; } =
        new("estimate.assumed.rigid-supports", "What it bears on, other than timber, can carry it and does not yield.");

    public static Message UncertainSupport { get; } =
        new(
            "estimate.assumed.uncertain-support",
            "A support is uncertain in the model, and is taken because the member needs it: see its load path."
        );

    public static Message InPlaneFrame { get; } =
        new(
            "estimate.assumed.in-plane-frame",
            "It is part of a plane frame with hinged joints, which is held upright."
        );

    public static Message SlidingFrame { get; } =
        new(
            "estimate.assumed.sliding-frame",
            "Its frame slides on its supports, so they take no thrust and a collar acts as a tie."
        );

    public static Message Thrust(double kilonewtons) =>
        new(
            "estimate.assumed.thrust",
            $"Its frame has no tie, so its support holds a level thrust of {kilonewtons:0.0} kN without yielding."
        );

    public static Message Hinge { get; } = new("estimate.assumed.hinge", "It is taken as a hinge.");

    // Restraints.
    public static Message StiffSplices { get; } =
        new(
            "estimate.assumed.stiff-splices",
            "It buckles with the pieces that it is spliced to. The splices must be stiff, and are not checked."
        );

    public static Message HeldAtEnds { get; } =
        new("estimate.assumed.held-at-ends", "The building's bracing holds its head and its foot.");

    public static Message HeldAtEndsAndByMembers { get; } =
        new(
            "estimate.assumed.held-at-ends-and-by-members",
            "The building's bracing holds its head and its foot, and each member that meets it holds it in "
                + "that member's direction."
        );

    public static Message PropHeldAtHead { get; } =
        new("estimate.assumed.prop-held-at-head", "What it props holds its head in place.");

    public static Message HeldByDeck { get; } =
        new("estimate.assumed.held-by-deck", "The deck that brings its load holds its top edge sideways.");

    public static Message HeldBySupports { get; } =
        new("estimate.assumed.held-by-supports", "Its supports hold it sideways and against twisting.");

    public static Message HeldBySupportsAndMembers { get; } =
        new(
            "estimate.assumed.held-by-supports-and-members",
            "Its supports, and the decked members that it carries, hold it sideways and against twisting."
        );
}
