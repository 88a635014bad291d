using TimberFire.Messages;

namespace TimberFire.Ifc.Step;

/// <summary>
/// What is wrong with one entity. Each follows its number and class, by way of <see cref="Fault"/>.
/// </summary>
internal static class EntityMessages
{
    public static Message Fault(int number, string ifcClass, Message fault) =>
        new("ifc.entity.fault", $"#{number} {ifcClass} {fault}");

    public static Message Unsupported { get; } = new("ifc.entity.unsupported", "is not supported here");

    public static Message TooDeep(int limit) =>
        new("ifc.entity.too-deep", $"lies in a cycle of references, or deeper than the limit of {limit} levels");

    public static Message NoNumber { get; } = new("ifc.entity.no-number", "has a value that is no number");

    public static Message NoReference { get; } = new("ifc.entity.no-reference", "lacks a reference that it needs");

    public static Message NoList { get; } = new("ifc.entity.no-list", "lacks a list that it needs");

    public static Message OpenList { get; } = new("ifc.entity.open-list", "has a list that is not closed");

    public static Message RefersToMissing(int target) =>
        new("ifc.entity.refers-to-missing", $"refers to #{target}, which is missing");

    public static Message RefersToAmbiguous(int target) =>
        new("ifc.entity.refers-to-ambiguous", $"refers to #{target}, which the file defines twice");
}
