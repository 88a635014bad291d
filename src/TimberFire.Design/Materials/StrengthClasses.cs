namespace TimberFire.Design.Materials;

/// <summary>The built-in strength classes.</summary>
public static class StrengthClasses
{
    private const string KertoStandard = "product certificate, edgewise";

    private static readonly Family Softwood = new("EN 338:2016", TimberProduct.Solid, false);
    private static readonly Family Hardwood = new("EN 338:2016", TimberProduct.Solid, true);
    private static readonly Family Glulam = new("EN 14080:2013", TimberProduct.Glulam, false);
    private static readonly Family OldGlulam = new("EN 1194:1999", TimberProduct.Glulam, false);
    private static readonly Family Lvl = new("EN 1995-1-1:2025 Annex N, edgewise", TimberProduct.Lvl, false);
    private static readonly Family BeechLvl = Lvl with { IsHardwood = true };
    private static readonly Family Kerto = new(KertoStandard, TimberProduct.Lvl, false);
    private static readonly Family BauBuche = new("ETA-14/0354, service class 1", TimberProduct.Lvl, true);

    public static IReadOnlyList<StrengthClass> All { get; } =
    [
        Row("C14", Softwood, 14, 7.2, 0.4, 16, 2, 3, 7000, 4700, 440, 290, 350),
        Row("C16", Softwood, 16, 8.5, 0.4, 17, 2.2, 3.2, 8000, 5400, 500, 310, 370),
        Row("C18", Softwood, 18, 10, 0.4, 18, 2.2, 3.4, 9000, 6000, 560, 320, 380),
        Row("C20", Softwood, 20, 11.5, 0.4, 19, 2.3, 3.6, 9500, 6400, 590, 330, 400),
        Row("C22", Softwood, 22, 13, 0.4, 20, 2.4, 3.8, 10000, 6700, 630, 340, 410),
        Row("C24", Softwood, 24, 14.5, 0.4, 21, 2.5, 4, 11000, 7400, 690, 350, 420),
        Row("C27", Softwood, 27, 16.5, 0.4, 22, 2.5, 4, 11500, 7700, 720, 360, 430),
        Row("C30", Softwood, 30, 19, 0.4, 24, 2.7, 4, 12000, 8000, 750, 380, 460),
        Row("C35", Softwood, 35, 22.5, 0.4, 25, 2.7, 4, 13000, 8700, 810, 390, 470),
        Row("C40", Softwood, 40, 26, 0.4, 27, 2.8, 4, 14000, 9400, 880, 400, 480),
        Row("C45", Softwood, 45, 30, 0.4, 29, 2.9, 4, 15000, 10100, 940, 410, 490),
        Row("C50", Softwood, 50, 33.5, 0.4, 30, 3, 4, 16000, 10700, 1000, 430, 520),
        Row("T8", Softwood, 13.5, 8, 0.4, 16, 2, 2.8, 7000, 4700, 440, 290, 350),
        Row("T9", Softwood, 14.5, 9, 0.4, 17, 2.1, 3, 7500, 5000, 470, 300, 360),
        Row("T10", Softwood, 16, 10, 0.4, 17, 2.2, 3.2, 8000, 5400, 500, 310, 370),
        Row("T11", Softwood, 17, 11, 0.4, 18, 2.2, 3.4, 9000, 6000, 560, 320, 380),
        Row("T12", Softwood, 18, 12, 0.4, 19, 2.3, 3.6, 9500, 6400, 590, 330, 400),
        Row("T13", Softwood, 19.5, 13, 0.4, 20, 2.4, 3.8, 10000, 6700, 630, 340, 410),
        Row("T14", Softwood, 20.5, 14, 0.4, 21, 2.5, 4, 11000, 7400, 690, 350, 420),
        Row("T14.5", Softwood, 21, 14.5, 0.4, 21, 2.5, 4, 11000, 7400, 690, 350, 420),
        Row("T15", Softwood, 22, 15, 0.4, 21, 2.5, 4, 11500, 7700, 720, 360, 430),
        Row("T16", Softwood, 23, 16, 0.4, 22, 2.6, 4, 11500, 7700, 720, 370, 440),
        Row("T18", Softwood, 25.5, 18, 0.4, 23, 2.7, 4, 12000, 8000, 750, 380, 460),
        Row("T21", Softwood, 29, 21, 0.4, 25, 2.7, 4, 13000, 8700, 810, 390, 470),
        Row("T22", Softwood, 30.5, 22, 0.4, 26, 2.7, 4, 13000, 8700, 810, 390, 470),
        Row("T24", Softwood, 33, 24, 0.4, 27, 2.8, 4, 13500, 9000, 840, 400, 480),
        Row("T26", Softwood, 35, 26, 0.4, 28, 2.9, 4, 14000, 9400, 880, 410, 490),
        Row("T27", Softwood, 36.5, 27, 0.4, 29, 2.9, 4, 15000, 10100, 940, 410, 490),
        Row("T28", Softwood, 37.5, 28, 0.4, 29, 2.9, 4, 15000, 10100, 940, 420, 500),
        Row("T30", Softwood, 40, 30, 0.4, 30, 3, 4, 15500, 10400, 970, 430, 520),
        Row("D18", Hardwood, 18, 11, 0.6, 18, 4.8, 3.5, 9500, 8000, 590, 475, 570),
        Row("D24", Hardwood, 24, 14, 0.6, 21, 4.9, 3.7, 10000, 8400, 630, 485, 580),
        Row("D27", Hardwood, 27, 16, 0.6, 22, 5.1, 3.8, 10500, 8800, 660, 510, 610),
        Row("D30", Hardwood, 30, 18, 0.6, 24, 5.3, 3.9, 11000, 9200, 690, 530, 640),
        Row("D35", Hardwood, 35, 21, 0.6, 25, 5.4, 4.1, 12000, 10100, 750, 540, 650),
        Row("D40", Hardwood, 40, 24, 0.6, 27, 5.5, 4.2, 13000, 10900, 810, 550, 660),
        Row("D45", Hardwood, 45, 27, 0.6, 29, 5.8, 4.4, 13500, 11300, 840, 580, 700),
        Row("D50", Hardwood, 50, 30, 0.6, 30, 6.2, 4.5, 14000, 11800, 880, 620, 740),
        Row("D55", Hardwood, 55, 33, 0.6, 32, 6.6, 4.7, 15500, 13000, 970, 660, 790),
        Row("D60", Hardwood, 60, 36, 0.6, 33, 10.5, 4.8, 17000, 14300, 1060, 700, 840),
        Row("D65", Hardwood, 65, 39, 0.6, 35, 11.3, 5, 18500, 15500, 1160, 750, 900),
        Row("D70", Hardwood, 70, 42, 0.6, 36, 12, 5, 20000, 16800, 1250, 800, 960),
        Row("D75", Hardwood, 75, 45, 0.6, 37, 12.8, 5, 22000, 18500, 1380, 850, 1020),
        Row("D80", Hardwood, 80, 48, 0.6, 38, 13.5, 5, 24000, 20200, 1500, 900, 1080),
        Row("GL20h", Glulam, 20, 16, 0.5, 20, 2.5, 3.5, 8400, 7000, 650, 340, 370),
        Row("GL22h", Glulam, 22, 17.6, 0.5, 22, 2.5, 3.5, 10500, 8800, 650, 370, 410),
        Row("GL24h", Glulam, 24, 19.2, 0.5, 24, 2.5, 3.5, 11500, 9600, 650, 385, 420),
        Row("GL26h", Glulam, 26, 20.8, 0.5, 26, 2.5, 3.5, 12100, 10100, 650, 405, 445),
        Row("GL28h", Glulam, 28, 22.3, 0.5, 28, 2.5, 3.5, 12600, 10500, 650, 425, 460),
        Row("GL30h", Glulam, 30, 24, 0.5, 30, 2.5, 3.5, 13600, 11300, 650, 430, 480),
        Row("GL32h", Glulam, 32, 25.6, 0.5, 32, 2.5, 3.5, 14200, 11800, 650, 440, 490),
        Row("GL20c", Glulam, 20, 15, 0.5, 18.5, 2.5, 3.5, 10400, 8600, 650, 355, 390),
        Row("GL22c", Glulam, 22, 16, 0.5, 20, 2.5, 3.5, 10400, 8600, 650, 355, 390),
        Row("GL24c", Glulam, 24, 17, 0.5, 21.5, 2.5, 3.5, 11000, 9100, 650, 365, 400),
        Row("GL26c", Glulam, 26, 19, 0.5, 23.5, 2.5, 3.5, 12000, 10000, 650, 385, 420),
        Row("GL28c", Glulam, 28, 19.5, 0.5, 24, 2.5, 3.5, 12500, 10400, 650, 390, 420),
        Row("GL30c", Glulam, 30, 19.5, 0.5, 24.5, 2.5, 3.5, 13000, 10800, 650, 390, 430),
        Row("GL32c", Glulam, 32, 19.5, 0.5, 24.5, 2.5, 3.5, 13500, 11200, 650, 400, 440),
        Row("GL24h (EN 1194)", OldGlulam, 24, 16.5, 0.4, 24, 2.7, 2.7, 11600, 9400, 720, 380, null),
        Row("GL28h (EN 1194)", OldGlulam, 28, 19.5, 0.45, 26.5, 3, 3.2, 12600, 10200, 780, 410, null),
        Row("GL32h (EN 1194)", OldGlulam, 32, 22.5, 0.5, 29, 3.3, 3.8, 13700, 11100, 850, 430, null),
        Row("GL36h", OldGlulam, 36, 26, 0.6, 31, 3.6, 4.3, 14700, 11900, 910, 450, null),
        Row("GL24c (EN 1194)", OldGlulam, 24, 14, 0.35, 21, 2.4, 2.2, 11600, 9400, 590, 350, null),
        Row("GL28c (EN 1194)", OldGlulam, 28, 16.5, 0.4, 24, 2.7, 2.7, 12600, 10200, 720, 380, null),
        Row("GL32c (EN 1194)", OldGlulam, 32, 19.5, 0.45, 26.5, 3, 3.2, 13700, 11100, 780, 410, null),
        Row("GL36c", OldGlulam, 36, 22.5, 0.5, 29, 3.3, 3.8, 14700, 11900, 850, 430, null),
        Row("LVL32P", Lvl, 27, 22, 0.5, 26, 4, 3.2, 9600, 8000, null, 410, 440).Flatwise(2, 0.8),
        Row("LVL35P", Lvl, 30, 22, 0.5, 30, 6, 3.2, 12000, 10000, null, 480, 510).Flatwise(2.3, 2.2),
        Row("LVL48P", Lvl, 44, 35, 0.8, 35, 6, 4.2, 13800, 11600, 600, 480, 510).Flatwise(2.3, 2.2),
        Row("LVL50P", Lvl, 46, 36, 0.9, 42, 8.5, 4.8, 15200, 12600, null, 550, 580).Flatwise(3.2, 3.5),
        Row("LVL80P", BeechLvl, 75, 60, 1.5, 69, 14, 8, 16800, 14900, null, 730, 800).Flatwise(8, 12),
        Row("LVL32C", Lvl, 28, 18, 5, 18, 9, 4.5, 10000, 8300, null, 480, 510).Flatwise(1.3, 2.2),
        Row("LVL36C", Lvl, 32, 22, 5, 26, 9, 4.5, 10500, 8800, null, 480, 510).Flatwise(1.3, 2.2),
        Row("Kerto-S", Kerto, 44, 35, 0.8, 35, 6, 4.1, 13800, 11600, 600, 480, 510).Flatwise(2.3, 1.8),
        Row("Kerto-Q", Kerto, 32, 26, 6, 26, 9, 4.5, 10500, 8800, 600, 480, 510).Flatwise(1.3, 2.2),
        Row("BauBuche GL75", BauBuche, 75, 60, 0.6, 59.4, 14.8, 4.5, 16800, 15300, 850, 730, 800)
            .Flatwise(4.5, 12.3) with
        {
            IsForDryService = true,
        },
    ];

    private static readonly Dictionary<string, StrengthClass> ByName = All.ToDictionary(row => Key(row.Name));

    /// <summary>The class of that name, whatever its letter case, spaces and hyphens; null if there is none.</summary>
    public static StrengthClass? Find(string name) => ByName.GetValueOrDefault(Key(name));

    private static string Key(string name) =>
        string.Concat(name.Where(c => !char.IsWhiteSpace(c) && c != '-')).ToUpperInvariant();

    private static StrengthClass Flatwise(this StrengthClass lvl, double fv, double fc90) =>
        lvl with
        {
            FlatwiseShear = fv,
            FlatwiseCompressionAcross = fc90,
        };

    private static StrengthClass Row(
        string name,
        Family family,
        double fm,
        double ft0,
        double ft90,
        double fc0,
        double fc90,
        double fv,
        double eMean,
        double e05,
        double? gMean,
        double density,
        double? meanDensity
    ) =>
        new()
        {
            Name = name,
            Standard = family.Standard,
            Product = family.Product,
            IsHardwood = family.IsHardwood,
            Bending = fm,
            Tension = ft0,
            TensionAcross = ft90,
            Compression = fc0,
            CompressionAcross = fc90,
            Shear = fv,
            MeanModulus = eMean,
            FifthPercentileModulus = e05,
            MeanShearModulus = gMean,
            Density = density,
            MeanDensity = meanDensity,
        };

    private sealed record Family(string Standard, TimberProduct Product, bool IsHardwood);
}
