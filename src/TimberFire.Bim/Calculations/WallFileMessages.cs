using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>What is wrong with a wall file. Each follows the key at fault.</summary>
internal static class WallFileMessages
{
    public static Message Unsolvable(Message mechanism) =>
        new(
            "wall-file.unsolvable",
            $"its parts differ too much in stiffness to be solved; check their sizes and units. {mechanism}"
        );

    public static Message NoCountOrSpacing { get; } =
        new("wall-file.no-count-or-spacing", "give 'count', 'spacing' or both.");

    public static Message TooManyFit(int count, int limit) =>
        new("wall-file.too-many-fit", $"{count} fit at this spacing, and the limit is {limit}.");
}
