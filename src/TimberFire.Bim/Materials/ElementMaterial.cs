using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Messages;

namespace TimberFire.Bim.Materials;

internal enum MaterialKind
{
    Unknown,
    Timber,
    Steel,

    /// <summary>Known to be neither.</summary>
    Other,
}

/// <summary>
/// What an element is made of, as far as the model tells. All its members compare by value, since recognition runs
/// again only when an element's material differs.
/// </summary>
internal sealed record ElementMaterial(MaterialKind Kind)
{
    public static ElementMaterial Unknown { get; } = new(MaterialKind.Unknown);

    public static ElementMaterial Other { get; } = new(MaterialKind.Other);

    public StrengthClass? Class { get; init; }

    public SteelGrade? Grade { get; init; }

    /// <summary>Where the project file maps it to a panel.</summary>
    public PanelType? Panel { get; init; }

    /// <summary>Where the project file maps it to the material of a dowel.</summary>
    public DowelMaterial? Dowel { get; init; }

    /// <summary>Where the class came from.</summary>
    public Message? Source { get; init; }

    /// <summary>A guess that the class rests on.</summary>
    public Message? Assumption { get; init; }

    /// <summary>Why no class may be taken, whatever other names say.</summary>
    public Message? Conflict { get; init; }

    /// <summary>Its class was read from a name such as C30, which concrete has too, and no word says timber.</summary>
    public bool MayBeConcrete => Class is { Name: ['C', ..] } && Assumption is not null;

    /// <summary>The weakest usual steel, for a fastener that names none.</summary>
    public static SteelGrade WeakestFastener(FastenerType type, Action<Message> assume)
    {
        DefaultSteel steel = DefaultSteel.Of(type);
        if (type != FastenerType.Tube)
        {
            assume(steel.Assumption);
        }

        return steel.Grade;
    }
}
