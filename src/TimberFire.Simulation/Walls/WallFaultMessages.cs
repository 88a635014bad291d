using TimberFire.Messages;

namespace TimberFire.Simulation.Walls;

/// <summary>What is wrong with a wall. Each follows the name of the part at fault.</summary>
internal static class WallFaultMessages
{
    public static Message NotPositive { get; } = new("wall-fault.not-positive", "counts and sizes must be positive.");

    public static Message Overlap { get; } =
        new("wall-fault.overlap", "they overlap: the spacing is between their axes, and must be at least their width.");

    public static Message BoardsTooMany(int count, double span) =>
        new(
            "wall-fault.boards-too-many",
            $"{count} of them span {span:0.#} mm between their axes, more than the wall's length."
        );

    public static Message LathsTooMany(double span) =>
        new(
            "wall-fault.laths-too-many",
            $"they take {span:0.#} mm, more than the wall's height. The count is that of one face."
        );

    public static Message TooManyCrossings(int limit) =>
        new(
            "wall-fault.too-many-crossings",
            $"they cross the boards at more than {limit} places. Check a shorter length of the wall."
        );

    public static Message UpwardLoad { get; } =
        new("wall-fault.upward-load", "vertical loads act downward and cannot be negative.");

    public static Message NoSuchBoard(int count) =>
        new("wall-fault.no-such-board", $"the boards are numbered from 1 to {count}.");

    public static Message LoadOutside { get; } =
        new("wall-fault.load-outside", "the force across the wall lies outside its height.");
}
