using TimberFire.Messages;

namespace TimberFire.Design;

/// <summary>What the editions are called, and what a result under one must say.</summary>
internal static class EditionMessages
{
    public static Message Title2004 { get; } = new("edition.title-2004", "EN 1995-1-1:2004, EN 1995-1-2:2004");

    public static Message Title2020 { get; } =
        new("edition.title-2020", "prEN 1995-1-1:2020 (a draft), EN 1995-1-2:2004");

    public static Message Caveat2020 { get; } =
        new(
            "edition.caveat-2020",
            "This follows a draft, prEN 1995-1-1:2020 as Torres 2021 reports it, which is no basis for approval. "
                + "Members, spacings, steel plates and fire keep the rules of 2004."
        );
}
