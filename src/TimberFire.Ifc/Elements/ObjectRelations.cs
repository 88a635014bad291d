using TimberFire.Ifc.Step;
using TimberFire.Messages;

namespace TimberFire.Ifc.Elements;

/// <summary>
/// What the file's relations say of one object. References are followed later, so a broken one harms only those who
/// need it.
/// </summary>
internal sealed class ObjectRelations
{
    public Entity? Type { get; set; }

    /// <summary>The whole that it is a part of.</summary>
    public Entity? Whole { get; set; }

    public Entity? Container { get; set; }

    public Value[]? Materials { get; set; }

    public List<Value>? PropertySets { get; set; }

    public List<Value>? Openings { get; set; }

    /// <summary>Why its type is unknown, though it has one.</summary>
    public Message? Fault { get; set; }
}
