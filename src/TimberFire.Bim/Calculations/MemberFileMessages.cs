using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>What is said of a member that a file describes.</summary>
internal static class MemberFileMessages
{
    public static Message NoSection { get; } =
        new("member-file.no-section", "give either 'width' and 'depth', or 'diameter'.");

    public static Message HolesLeaveNothing { get; } =
        new("member-file.holes-leave-nothing", "the holes leave no section.");

    public static Message NotchDoesNotFit { get; } =
        new(
            "member-file.notch-does-not-fit",
            "a notch needs a rectangular section that is deeper than 'remainingDepth'."
        );

    public static Message BeyondLength { get; } =
        new("member-file.beyond-length", "this lies beyond the member's length.");
}
