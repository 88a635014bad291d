using TimberFire.Messages;

namespace TimberFire.Bim.Results;

/// <summary>A fastener that lies in timber, or may do so, but fits no connection.</summary>
public sealed record LooseFastener
{
    /// <summary>From a reason in English.</summary>
    public LooseFastener(string GlobalId, string Name, IReadOnlyList<string> Members, string Reason)
        : this(GlobalId, Name, Members, Message.Verbatim(Reason)) { }

    internal LooseFastener(string globalId, string name, IReadOnlyList<string> members, Message reason) =>
        (GlobalId, Name, Members, ReasonMessage) = (globalId, name, members, reason);

    public string GlobalId { get; init; }

    public string Name { get; init; }

    /// <summary>GlobalIds of the timber members that it touches.</summary>
    public IReadOnlyList<string> Members { get; init; }

    public Message ReasonMessage { get; init; }

    /// <summary><see cref="ReasonMessage"/> in English.</summary>
    public string Reason
    {
        get => ReasonMessage.English;
        init => ReasonMessage = Message.Verbatim(value);
    }

    /// <summary>With the reason in English.</summary>
    public void Deconstruct(
        out string GlobalId,
        out string Name,
        out IReadOnlyList<string> Members,
        out string Reason
    ) => (GlobalId, Name, Members, Reason) = (this.GlobalId, this.Name, this.Members, this.Reason);
}
