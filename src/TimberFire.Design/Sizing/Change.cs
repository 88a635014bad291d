using TimberFire.Messages;

namespace TimberFire.Design.Sizing;

/// <summary>What a remedy does to an element, kept as data until the suggestion is made.</summary>
internal abstract record Change
{
    /// <summary>The parts that had to grow with the pattern: the lap, the plate, or both.</summary>
    public IReadOnlyList<Message> Enlarged { get; init; } = [];

    /// <summary>Boards that it needs as well.</summary>
    public Message? Boards { get; init; }

    protected abstract Message Itself { get; }

    public Message Describe()
    {
        Message change = Enlarged switch
        {
            [Message part] => RemedyMessages.Enlarged(Itself, part),
            [Message first, Message second] => RemedyMessages.BothEnlarged(Itself, first, second),
            _ => Itself,
        };
        return Boards is null ? change : Message.Join("; ", change, Boards);
    }
}

/// <summary>One size or distance grows, in mm.</summary>
/// <param name="Dimension">One of <see cref="DimensionMessages"/>.</param>
internal sealed record Growth(Message Dimension, double Needed, double Present) : Change
{
    protected override Message Itself => RemedyMessages.Instead(Dimension, Needed, Present);
}

/// <summary>A change that is not the growth of one dimension.</summary>
internal sealed record OtherChange(Message Message) : Change
{
    protected override Message Itself => Message;
}
