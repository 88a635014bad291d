using TimberFire.Messages;

namespace TimberFire.Design.Checks;

/// <summary>A change to a failing element, with what the same checks gave for the changed one.</summary>
public sealed record Suggestion
{
    public Suggestion(Message message, double? utilization, double? fireResistance) =>
        (Message, Utilization, FireResistance) = (message, utilization, fireResistance);

    /// <summary>From a text in English.</summary>
    public Suggestion(string Text, double? Utilization, double? FireResistance)
        : this(Message.Verbatim(Text), Utilization, FireResistance) { }

    /// <summary>As in "6 dowels in a row, not 4".</summary>
    public Message Message { get; init; }

    /// <summary><see cref="Message"/> in English.</summary>
    public string Text
    {
        get => Message.English;
        init => Message = Message.Verbatim(value);
    }

    public double? Utilization { get; init; }

    public double? FireResistance { get; init; }

    /// <summary>With the message in English.</summary>
    public void Deconstruct(out string Text, out double? Utilization, out double? FireResistance) =>
        (Text, Utilization, FireResistance) = (this.Text, this.Utilization, this.FireResistance);
}
