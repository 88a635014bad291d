using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Messages;
using static TimberFire.Bim.Materials.JointMaterialMessages;

namespace TimberFire.Bim.Materials;

/// <summary>The weakest usual steel for a fastener that names none, and the assumption that says so.</summary>
internal sealed record DefaultSteel(SteelGrade Grade, Message Assumption)
{
    /// <summary>The weakest wire for which the yield moment of nails holds.</summary>
    public static SteelGrade NailWire { get; } = new(NailWireName, 360, 600);

    /// <summary>The weakest wire for which the yield moment of staples holds.</summary>
    private static readonly SteelGrade StapleWire = new(StapleWireName, 480, 800);

    private static readonly SteelGrade ScrewSteel = new(ScrewSteelName, 270, 450);

    private static readonly DefaultSteel OfNails = new(NailWire, FastenersTakenAsWire(NailWire.Ultimate));
    private static readonly DefaultSteel OfStaples = new(StapleWire, FastenersTakenAsWire(StapleWire.Ultimate));
    private static readonly DefaultSteel OfScrews = new(ScrewSteel, FastenersTakenAsUnhardened(ScrewSteel.Ultimate));
    private static readonly DefaultSteel OfBolts = new(SteelGrade.Find("4.6")!, FastenersTakenAsGrade("4.6"));
    private static readonly DefaultSteel OfDowels = new(SteelGrade.Find("S235")!, FastenersTakenAsGrade("S235"));

    public static DefaultSteel Of(FastenerType type) =>
        type switch
        {
            FastenerType.Nail => OfNails,
            FastenerType.Staple => OfStaples,
            FastenerType.Screw => OfScrews,
            FastenerType.Bolt or FastenerType.GluedRod => OfBolts,
            _ => OfDowels,
        };
}
