using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>Why a connection file cannot be sized.</summary>
internal static class SizeFileMessages
{
    public static Message StepJoint { get; } =
        new(
            "size-file.step-joint",
            "a step joint has no pattern to size; 'connection' suggests changes to one that fails."
        );

    public static Message EmptyList { get; } = new("size-file.empty-list", "the list is empty.");

    public static Message NoForce { get; } = new("size-file.no-force", "there is nothing to size for: give 'force'.");

    public static Message TooManyCases(int most) =>
        new("size-file.too-many-cases", $"the lists give more than {most} combinations.");
}
