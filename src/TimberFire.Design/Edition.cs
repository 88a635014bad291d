using TimberFire.Messages;

namespace TimberFire.Design;

/// <summary>An edition of Eurocode 5, by name only. The checks look its rules up.</summary>
public abstract class Edition
{
    private protected Edition() { }

    public static Edition Published2004 { get; } = new Named("en1995-2004", EditionMessages.Title2004, null);

    public static Edition Draft2020 { get; } =
        new Named("pren1995-2020", EditionMessages.Title2020, EditionMessages.Caveat2020);

    public static IReadOnlyList<Edition> All { get; } = [Published2004, Draft2020];

    /// <summary>As input files name it: "en1995-2004".</summary>
    public abstract string Id { get; }

    public abstract Message TitleMessage { get; }

    /// <summary><see cref="TitleMessage"/> in English.</summary>
    public abstract string Title { get; }

    /// <summary>What every result under it must say; null for a published edition.</summary>
    public virtual Message? CaveatMessage => null;

    /// <summary><see cref="CaveatMessage"/> in English.</summary>
    public virtual string? Caveat => CaveatMessage?.English;

    /// <summary>The edition of that id, whatever its letter case; null if there is none.</summary>
    public static Edition? Find(string id) =>
        All.FirstOrDefault(edition => edition.Id.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase));

    public override string ToString() => Id;

    private sealed class Named(string id, Message title, Message? caveat) : Edition
    {
        public override string Id => id;

        public override Message TitleMessage => title;

        /// <summary><see cref="TitleMessage"/> in English.</summary>
        public override string Title => title.English;

        public override Message? CaveatMessage => caveat;
    }
}
