using System.Collections.ObjectModel;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Bim.Results;

/// <summary>What every kind of element has in common.</summary>
public abstract record ElementResult
{
    public required string Name { get; init; }

    public string? Storey { get; init; }

    public ForceSource ForceSource { get; init; }

    /// <summary>
    /// In a model, all its rows of forces; none for a connection that takes the end forces of its members.
    /// </summary>
    public IReadOnlyList<Forces> Forces { get; init; } = [];

    /// <summary>Where each input that a model's element was given came from, by its key in the project file.</summary>
    public IReadOnlyDictionary<string, Message> InputSourceMessages { get; init; } =
        ReadOnlyDictionary<string, Message>.Empty;

    /// <summary><see cref="InputSourceMessages"/> in English.</summary>
    public IReadOnlyDictionary<string, string> InputSources
    {
        get => InputSourceMessages.ToDictionary(source => source.Key, source => source.Value.English);
        init =>
            InputSourceMessages = value.ToDictionary(source => source.Key, source => Message.Verbatim(source.Value));
    }

    /// <summary>
    /// Its own axes in the model. A member's start at the centre of its first section; a connection's
    /// at the group's centre, with z along the fasteners.
    /// </summary>
    public Transform? Placement { get; init; }

    /// <summary>A member's GlobalId or a connection's id; the name of a member that is not from a model.</summary>
    public abstract string Key { get; }

    public abstract Assessment Outcome { get; }
}
