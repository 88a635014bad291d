using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>What keeps the estimate of an element from being complete.</summary>
internal static class EstimateMessages
{
    public static Message NoAreaLoad { get; } =
        new(
            "estimate.no-area-load",
            "No area load reaches it: give it an areaLoad, a zero one if it bears only its own weight, or "
                + "forces in a table."
        );

    public static Message NoWidth { get; } =
        new(
            "estimate.no-width",
            "It has an area load but no parallel neighbour under one, so the width that it carries is "
                + "unknown: set areaLoad.width."
        );

    public static Message UnknownLoad(string other) =>
        new(
            "estimate.unknown-load",
            $"'{other}' may bear on it with a load that is unknown: give this member's forces in a table."
        );

    public static Message PushedSideways(string prop) =>
        new(
            "estimate.pushed-sideways",
            $"'{prop}' leans, and so pushes it sideways with a force that is not followed: give this member's "
                + $"forces in a table."
        );

    public static Message LiftsOff(string support, double kilonewtons) =>
        new("estimate.lifts-off", $"It lifts off '{support}' with {kilonewtons:0.0} kN: design a hold-down there.");

    public static Message LiftsOffGround(double kilonewtons) =>
        new(
            "estimate.lifts-off-ground",
            $"It lifts off 'the ground' with {kilonewtons:0.0} kN: design a hold-down there."
        );

    public static Message BearsOnEdge { get; } =
        new(
            "estimate.bears-on-edge",
            "It meets another member only along an edge, so bearing is not checked there: model the seat."
        );

    public static Message NotHeld(Message cause) =>
        new("estimate.not-held", $"{cause}: model what holds it, or give its forces in a table.");

    public static Message MayCarryMore(Message cause) =>
        new("estimate.may-carry-more", $"It may carry more than the estimate found, since {cause}.");

    // Why it is not held.
    public static Message Mechanism { get; } = new("estimate.mechanism", "With hinges at its joints it is a mechanism");

    public static Message FrameLacksSupport { get; } =
        new("estimate.frame-lacks-support", "The frame that it belongs to lacks a support");

    public static Message NoSupport { get; } = new("estimate.no-support", "No support was found for it");

    public static Message OneSupport(string support) =>
        new("estimate.one-support", $"Only one support was found for it, '{support}'");

    // Why it may carry more.
    public static Message OtherLacksSupport(string other) =>
        new("estimate.other-lacks-support", $"'{other}' lacks a support");

    public static Message OtherLacksAreaLoad(string other) =>
        new("estimate.other-lacks-area-load", $"'{other}' has no area load");

    public static Message OtherLacksWidth(string other) =>
        new("estimate.other-lacks-width", $"'{other}' has no width of area load");

    public static Message OtherAreaLoadUnreadable(string other) =>
        new("estimate.other-area-load-unreadable", $"the area load of '{other}' cannot be read");

    public static Message OtherLoadUnknown(string other) =>
        new("estimate.other-load-unknown", $"the load of '{other}' is unknown");

    public static Message OtherThrustNotFollowed(string other) =>
        new("estimate.other-thrust-not-followed", $"the level thrust of '{other}' is not followed");

    /// <summary>A name and no message, since it stands in a load path where a support's name would.</summary>
    public static string NameOfGround => "the ground";

    /// <summary>Part of a combination's name, which is an identifier: rows of one name act together.</summary>
    public static string NameOfDrift(int slope) => Invariant($"half snow on slope {slope}");
}
