using TimberFire.Messages;

namespace TimberFire.Design.Checks;

/// <summary>The names of the values that have no symbol in any code.</summary>
internal static class SymbolMessages
{
    public static Message Required { get; } = new("symbol.required", "required");

    public static Message Provided { get; } = new("symbol.provided", "provided");

    public static Message ShareOfThickPlate { get; } = new("symbol.share-of-thick-plate", "share of the thick plate");

    public static Message ShareOfTensionArea { get; } = new("symbol.share-of-tension-area", "share of A_nt");

    public static Message KmodInBending { get; } = new("symbol.kmod-in-bending", "k_mod,fi in bending");

    public static Message DepthBehindBoard { get; } = new("symbol.depth-behind-board", "d_ef behind the board");

    public static Message LimitByEnds { get; } = new("symbol.limit-by-ends", "limit by the end distances");

    public static Message LimitByCover { get; } = new("symbol.limit-by-cover", "limit by the cover over heads");
}
