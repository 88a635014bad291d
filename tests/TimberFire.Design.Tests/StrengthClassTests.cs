using System.Globalization;
using TimberFire.Design.Materials;

namespace TimberFire.Design.Tests;

public class StrengthClassTests
{
    [Test]
    public void EveryRowOfTheReferenceTableIsThere()
    {
        var rows = File.ReadAllLines(Places.Shared("reference/strength-classes.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();
        Assert.That(StrengthClasses.All.Select(row => row.Name), Is.EqualTo(rows.Select(row => row[0])));
        foreach (var (row, c) in rows.Zip(StrengthClasses.All))
        {
            double?[] actual =
            [
                c.Bending,
                c.Tension,
                c.TensionAcross,
                c.Compression,
                c.CompressionAcross,
                c.Shear,
                c.MeanModulus,
                c.FifthPercentileModulus,
                c.MeanShearModulus,
                c.Density,
                c.MeanDensity,
            ];
            Assert.That(
                actual,
                Is.EqualTo(
                    row[2..10]
                        .Concat(row[11..14])
                        .Select(cell =>
                            cell.Length == 0 ? (double?)null : double.Parse(cell, CultureInfo.InvariantCulture)
                        )
                ),
                c.Name
            );
        }
    }

    [TestCase("GL32h", 440, TimberProduct.Glulam, false)]
    [TestCase("gl 32 H", 440, TimberProduct.Glulam, false)]
    [TestCase("GL24h (EN 1194)", 380, TimberProduct.Glulam, false)]
    [TestCase("D30", 530, TimberProduct.Solid, true)]
    [TestCase("Kerto S", 480, TimberProduct.Lvl, false)]
    public void FindsAClassHoweverItIsSpaced(string name, double density, TimberProduct product, bool hardwood) =>
        Assert.That(
            StrengthClasses.Find(name) is { } found ? (found.Density, found.Product, found.IsHardwood) : default,
            Is.EqualTo((density, product, hardwood))
        );

    [Test]
    public void EveryClassIsPlausible()
    {
        foreach (var c in StrengthClasses.All)
        {
            Assert.That(c.FifthPercentileModulus / c.MeanModulus, Is.InRange(0.66, 0.92), c.Name);
            Assert.That(c.MeanDensity / c.Density ?? 1.1, Is.InRange(1.05, 1.22), c.Name);
        }
    }
}
