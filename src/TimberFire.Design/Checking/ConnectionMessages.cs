using TimberFire.Messages;

namespace TimberFire.Design.Checking;

/// <summary>What is said of a connection as a whole.</summary>
internal static class ConnectionMessages
{
    public static Message OtherEditionApplied(string chosen, string applied) =>
        new(
            "connection.other-edition-applied",
            $"{chosen} has no rule for this kind of joint, so {applied} is applied."
        );

    public static Message TooShortInTension(string distance, double? provided, double? required) =>
        new(
            "connection.too-short-in-tension",
            $"{distance} of {provided:0.#} mm is too short if the member is in tension, which needs {required:0.#} mm."
        );
}
