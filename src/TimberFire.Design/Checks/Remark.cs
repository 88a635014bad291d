using TimberFire.Messages;

namespace TimberFire.Design.Checks;

/// <summary>What keeps a result from being complete.</summary>
public enum Missing
{
    Forces,
    Material,
    Geometry,
    Input,

    /// <summary>No ambient rule that is implemented covers the case.</summary>
    Rule,

    /// <summary>No fire rule that is implemented covers the case.</summary>
    FireRule,

    /// <summary>The way that its load takes to the ground is not certain.</summary>
    Support,
}

/// <summary>A gap in a result: its kind, and a message that says what to supply.</summary>
public sealed record Remark
{
    public Remark(Missing missing, Message message) => (Missing, Message) = (missing, message);

    /// <summary>From a text in English.</summary>
    public Remark(Missing Missing, string Text)
        : this(Missing, Message.Verbatim(Text)) { }

    public Missing Missing { get; init; }

    public Message Message { get; init; }

    /// <summary><see cref="Message"/> in English.</summary>
    public string Text
    {
        get => Message.English;
        init => Message = Message.Verbatim(value);
    }

    /// <summary>With the message in English.</summary>
    public void Deconstruct(out Missing Missing, out string Text) => (Missing, Text) = (this.Missing, this.Text);
}
