namespace TimberFire.Bim.Results;

public enum MemberShape
{
    /// <summary>The solid is missing or cannot be read.</summary>
    Unknown,
    Rectangular,
    Round,

    /// <summary>Tapered, curved or stepped.</summary>
    Varying,

    /// <summary>Built up from parts, hollow or profiled.</summary>
    BuiltUp,
}
