using TimberFire.Messages;

namespace TimberFire.Simulation.Reliability;

/// <summary>The share of the samples that fail in one mode.</summary>
public sealed record ModeShare
{
    /// <summary>From a title in English.</summary>
    public ModeShare(string Mode, string Title, double Share, double OfEarliest)
        : this(Mode, Message.Verbatim(Title), Share, OfEarliest) { }

    internal ModeShare(string mode, Message title, double share, double ofEarliest) =>
        (Mode, TitleMessage, Share, OfEarliest) = (mode, title, share, ofEarliest);

    /// <summary>A letter of EN 1995-1-1 8.2, or the id of a brittle or steel check.</summary>
    public string Mode { get; init; }

    public Message TitleMessage { get; init; }

    /// <summary><see cref="TitleMessage"/> in English.</summary>
    public string Title
    {
        get => TitleMessage.English;
        init => TitleMessage = Message.Verbatim(value);
    }

    public double Share { get; init; }

    /// <summary>Its share of the 20 % that fail first.</summary>
    public double OfEarliest { get; init; }

    /// <summary>With the title in English.</summary>
    public void Deconstruct(out string Mode, out string Title, out double Share, out double OfEarliest) =>
        (Mode, Title, Share, OfEarliest) = (this.Mode, this.Title, this.Share, this.OfEarliest);
}
