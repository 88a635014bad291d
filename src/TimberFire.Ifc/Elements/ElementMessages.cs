using TimberFire.Messages;

namespace TimberFire.Ifc.Elements;

/// <summary>What is wrong with an element's relations. It follows an entity's number and class.</summary>
internal static class ElementMessages
{
    public static Message TypeIsLost { get; } =
        new("ifc.element.type-is-lost", "refers to a type that is missing or defined twice");
}
