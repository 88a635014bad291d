using TimberFire.Messages;

namespace TimberFire.Design.Sizing;

/// <summary>The changes that a suggestion is made of.</summary>
internal static class RemedyMessages
{
    public static Message Instead(Message dimension, double needed, double present) =>
        new("remedy.instead", $"{dimension} {needed:0.#}, not {present:0.#}");

    public static Message Section(double width, double depth, double presentWidth, double presentDepth) =>
        new("remedy.section", $"section {width:0.#} × {depth:0.#}, not {presentWidth:0.#} × {presentDepth:0.#}");

    public static Message StrongerClass(string needed, string present) =>
        new("remedy.stronger-class", $"{needed}, not {present}");

    public static Message StrongerSteel(Message fasteners, string needed, string present) =>
        new("remedy.stronger-steel", $"{fasteners} of {needed}, not {present}");

    public static Message PerRow(int needed, Message fasteners, int present) =>
        new("remedy.per-row", $"{needed} {fasteners} in a row, not {present}");

    public static Message Rows(int needed, int present) => new("remedy.rows", $"{needed} rows, not {present}");

    public static Message Layers(string needed, string present) =>
        new("remedy.layers", $"layers {needed}, not {present}");

    public static Message InProportion(Message diameter, string layers) =>
        new("remedy.in-proportion", $"{diameter}, with all distances and depths in proportion, and layers {layers}");

    public static Message Predrilled { get; } = new("remedy.predrilled", "predrilled holes");

    public static Message OneBoard(double thickness) =>
        new("remedy.one-board", $"{thickness} mm of gypsum F on every exposed side");

    public static Message TwoBoards(double thickness) =>
        new("remedy.two-boards", $"2 × {thickness} mm of gypsum F on every exposed side");

    public static Message Enlarged(Message change, Message part) =>
        new("remedy.enlarged", $"{change}, with the {part} enlarged to suit");

    public static Message BothEnlarged(Message change, Message first, Message second) =>
        new("remedy.both-enlarged", $"{change}, with the {first} and {second} enlarged to suit");

    public static Message Lap { get; } = new("remedy.lap", "lap");

    public static Message Plate { get; } = new("remedy.plate", "plate");

    public static Message Dowels { get; } = new("remedy.dowels", "dowels");

    public static Message Bolts { get; } = new("remedy.bolts", "bolts");

    public static Message Screws { get; } = new("remedy.screws", "screws");

    public static Message Nails { get; } = new("remedy.nails", "nails");

    public static Message Staples { get; } = new("remedy.staples", "staples");

    public static Message Rods { get; } = new("remedy.rods", "rods");

    public static Message Tubes { get; } = new("remedy.tubes", "tubes");
}
