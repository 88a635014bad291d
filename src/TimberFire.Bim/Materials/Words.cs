namespace TimberFire.Bim.Materials;

/// <summary>The kinds of word in Vocabulary.txt.</summary>
[Flags]
internal enum Words
{
    None = 0,
    Glulam = 1 << 0,
    Timber = 1 << 1,
    TimberMaterial = 1 << 2,
    Panel = 1 << 3,
    Steel = 1 << 4,
    Concrete = 1 << 5,
    Other = 1 << 6,
    Bolt = 1 << 7,
    Dowel = 1 << 8,
    Screw = 1 << 9,
    Nail = 1 << 10,
    Weld = 1 << 11,
    Column = 1 << 12,
    ClassProperty = 1 << 13,
    MaterialProperty = 1 << 14,
    Hardwood = 1 << 15,
    Hardware = 1 << 16,
    Staple = 1 << 17,
    Peg = 1 << 18,
    Rod = 1 << 19,
    Glued = 1 << 20,
    Frp = 1 << 21,
    Carbon = 1 << 22,
    Epoxy = 1 << 23,
    Beech = 1 << 24,
    Oak = 1 << 25,
    Plywood = 1 << 26,
    Osb = 1 << 27,
    Particleboard = 1 << 28,
    Hardboard = 1 << 29,
    Dvw = 1 << 30,
    Fastener = Bolt | Dowel | Screw | Nail | Staple | Peg,
}

internal static class WordTests
{
    public static bool HasAny(this Words words, Words kinds) => (words & kinds) != 0;
}
