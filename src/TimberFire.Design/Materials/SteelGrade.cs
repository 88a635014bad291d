namespace TimberFire.Design.Materials;

/// <summary>A structural steel or a bolt class, with its yield and tensile strengths in MPa.</summary>
public sealed record SteelGrade(string Name, double Yield, double Ultimate)
{
    /// <summary>
    /// Steels up to 40 mm thick (EN 1993-1-1 table 3.1, with the lower f_u of its corrigendum for S355),
    /// bolt classes (EN 1993-1-8 table 3.1, ISO 898-1, ISO 3506-1) and the usual ASTM grades.
    /// </summary>
    public static IReadOnlyList<SteelGrade> All { get; } =
    [
        new("S235", 235, 360),
        new("S275", 275, 430),
        new("S355", 355, 490),
        new("S420", 420, 520),
        new("S450", 440, 550),
        new("S460", 460, 540),
        new("3.6", 180, 300),
        new("4.6", 240, 400),
        new("4.8", 320, 400),
        new("5.6", 300, 500),
        new("5.8", 400, 500),
        new("6.8", 480, 600),
        new("8.8", 640, 800),
        new("10.9", 900, 1000),
        new("A2-50", 210, 500),
        new("A2-70", 450, 700),
        new("A4-50", 210, 500),
        new("A4-70", 450, 700),
        new("A4-80", 600, 800),
        new("A36", 248, 400),
        new("A307", 248, 414),
        new("A325", 558, 724),
        new("A490", 896, 1034),
        new("A992", 345, 448),
    ];

    /// <summary>The grade of that name, whatever its letter case and spaces; null if there is none.</summary>
    public static SteelGrade? Find(string name)
    {
        string key = name.Replace(" ", "", StringComparison.Ordinal);
        return All.FirstOrDefault(grade => grade.Name.Equals(key, StringComparison.OrdinalIgnoreCase));
    }
}
