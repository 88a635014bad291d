using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>What is said of the project file, and of the inputs that a model's properties give.</summary>
internal static class ProjectMessages
{
    public static Message NameTwice { get; } =
        new("project.name-twice", "this name stands twice with different values; letter case does not count.");

    public static Message ConnectionNameTaken { get; } =
        new("project.connection-name-taken", "another connection has this name.");

    public static Message NotTwoMembers { get; } =
        new(
            "project.not-two-members",
            "expected two members: the one that ends in the connection, and the one that it meets."
        );

    public static Message SizesNotCompared { get; } =
        new(
            "project.sizes-not-compared",
            "Its sizes are those of the project file; they are not compared with the model."
        );

    public static Message NoColumn(string meaning) =>
        new(
            "project.no-column",
            $"'{meaning}' is no column. Use element, combination, situation, duration, position, N, Vy, Vz, Mt, "
                + $"My, Mz or ignore, with a minus sign or a unit if needed."
        );

    /// <param name="cause">A message, or the JSON parser's own words.</param>
    public static Message UnusableProperty(string set, object cause) =>
        new("project.unusable-property", $"{set} cannot be used: {cause}");
}
