using TimberFire.Messages;

namespace TimberFire.Design.Editions.En1995V2004;

/// <summary>Where eq. 8.4 is applied beyond its range.</summary>
internal static class SoftwoodSplittingMessages
{
    public static Message WrittenForSoftwood { get; } =
        new(
            "splitting.written-for-softwood",
            "The splitting rule is written for softwood; it is applied unchanged to hardwood and LVL."
        );
}
