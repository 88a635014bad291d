using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>A value of an input file is wrong. <see cref="JsonInput"/> adds the file and the line.</summary>
internal sealed class JsonFault(JToken token, Message cause) : Exception
{
    public int Line { get; } = ((IJsonLineInfo)token).LineNumber;

    /// <summary>The key and what is wrong with its value, without the line.</summary>
    public Message Cause { get; } = token.Path is { Length: > 0 } key ? JsonMessages.AtKey(key, cause) : cause;

    /// <summary><see cref="Cause"/> in English.</summary>
    public override string Message => Cause.English;
}
