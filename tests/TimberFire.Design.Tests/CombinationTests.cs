using TimberFire.Design.En1990;

namespace TimberFire.Design.Tests;

/// <summary>EN 1990 eq. 6.10 and 6.11b with table A1.1.</summary>
public class CombinationTests
{
    private static readonly Variable[] FloorAndSnow = [Variable.Imposed, Variable.Snow];

    [Test]
    public void EachActionLeadsAloneAndInCompany() =>
        Assert.That(
            Combinations.Ultimate(new(), FloorAndSnow, withRelief: false).Select(one => $"{one.Name}, {one.Duration}"),
            Is.EqualTo([
                "1.35 G, Permanent",
                "1.35 G + 1.5 Q, MediumTerm",
                "1.35 G + 1.5 S, ShortTerm",
                "1.35 G + 1.5 Q + 0.75 S, ShortTerm",
                "1.35 G + 1.05 Q + 1.5 S, ShortTerm",
            ])
        );

    [Test]
    public void APermanentLoadThatHelpsIsNotRaised() =>
        Assert.That(
            Combinations.Ultimate(new(), [Variable.Wind], withRelief: true).Select(one => one.Name),
            Is.EqualTo(["1.35 G", "1.35 G + 1.5 W", "G + 1.5 W"])
        );

    [TestCase(ImposedCategory.Office, "G + 0.5 Q", "G + 0.3 Q + 0.2 S")]
    [TestCase(ImposedCategory.Storage, "G + 0.9 Q", "G + 0.8 Q + 0.2 S")]
    public void InFire(ImposedCategory category, string floorLeads, string snowLeads) =>
        Assert.That(
            Combinations.InFire(new() { Category = category }, FloorAndSnow).Select(one => one.Name),
            Is.EquivalentTo(["G", floorLeads, "G + 0.2 S", snowLeads])
        );
}
