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

/// <summary>What an element is made of, as far as the model tells.</summary>
internal sealed record ElementMaterial(MaterialKind Kind)
{
    public static ElementMaterial Unknown { get; } = new(MaterialKind.Unknown);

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

    /// <summary>The weakest usual steel, for a fastener that names none.</summary>
    public static SteelGrade WeakestFastener(FastenerType type, Action<string> assume)
    {
        SteelGrade grade = type switch
        {
            FastenerType.Nail => new("wire of 600 MPa", 360, 600),
            FastenerType.Staple => new("wire of 800 MPa", 480, 800),
            FastenerType.Screw => new("unhardened steel of 450 MPa", 270, 450),
            _ => SteelGrade.Find(type is FastenerType.Bolt or FastenerType.GluedRod ? "4.6" : "S235")!,
        };
        if (type != FastenerType.Tube)
        {
            assume($"The fasteners' steel is not stated, so it is taken as {grade.Name} (grade).");
        }

        return grade;
    }
}
