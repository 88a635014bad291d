using TimberFire.Messages;

namespace TimberFire.Bim.Loading;

/// <summary>What is said of a table's rows as they are given to elements, and of sources that are mixed.</summary>
internal static class ForceSourceMessages
{
    public static Message AmbiguousName(Message place, string name, int count, string examples) =>
        new(
            "forces.ambiguous-name",
            $"{place}, column 'element': '{name}' fits {count} elements ({examples}). Name each by its "
                + $"GlobalId or Tag."
        );

    public static Message PositionOutside(Message place, double position, string name, double length) =>
        new(
            "forces.position-outside",
            $"{place}, column 'position': {position:0.#} mm lies outside '{name}', which is {length:0.#} mm long."
        );

    public static Message UnmatchedName(Message place, string name, Message? hint) =>
        new("forces.unmatched-name", $"{place}: '{name}' matches no timber member or connection.{hint}");

    public static Message MoreUnmatchedNames(int count) =>
        new("forces.more-unmatched-names", $"{count} more names match nothing.");

    public static Message EstimatedRestraints { get; } =
        new(
            "forces.estimated-restraints",
            "Unless they are set, its buckling lengths run between the supports, members and deck that hold "
                + "it in the model."
        );
}
