using TimberFire.Messages;

namespace TimberFire.Bim.Studies;

/// <summary>One thing that every run reports, in the units of the input files.</summary>
public sealed record StudyResponse
{
    /// <summary>From a title and a unit in English.</summary>
    public StudyResponse(string Name, string Title, string Unit)
        : this(Name, Message.Verbatim(Title), Message.Verbatim(Unit)) { }

    internal StudyResponse(string name, Message title, Message unit) =>
        (Name, TitleMessage, UnitMessage) = (name, title, unit);

    /// <summary>As files and results give it.</summary>
    public string Name { get; init; }

    public Message TitleMessage { get; init; }

    /// <summary><see cref="TitleMessage"/> in English.</summary>
    public string Title
    {
        get => TitleMessage.English;
        init => TitleMessage = Message.Verbatim(value);
    }

    /// <summary>Empty for a ratio.</summary>
    public Message UnitMessage { get; init; }

    /// <summary><see cref="UnitMessage"/> in English.</summary>
    public string Unit
    {
        get => UnitMessage.English;
        init => UnitMessage = Message.Verbatim(value);
    }

    /// <summary>With the title and the unit in English.</summary>
    public void Deconstruct(out string Name, out string Title, out string Unit) =>
        (Name, Title, Unit) = (this.Name, this.Title, this.Unit);
}
