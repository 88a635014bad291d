using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.En1990;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

public class NationalValuesTests
{
    private static readonly NationalValues Chosen = NationalValues.Resolve(
        new()
        {
            GammaM = 1.5,
            GammaMLvl = 1.4,
            Kcr = 0.5,
        },
        new() { GammaG = 1.2, HeavySnow = true }
    );

    [Test]
    public void TheRecommendedPartialFactorsAreThoseOfTable23() =>
        Assert.That(PartialFactors(NationalValues.Recommended), Is.EqualTo([1.3, 1.25, 1.2, 1.3]));

    [Test]
    public void AProductsOwnFactorWinsOverTheGeneralOne() =>
        Assert.That(PartialFactors(Chosen), Is.EqualTo([1.5, 1.5, 1.4, 1.5]));

    [Test]
    public void OneValueReachesMembersConnectionsAndCombinations()
    {
        var shear = (Bar("C24", 100, 200) with { National = Chosen }).Under(new Forces { Vz = 1e3 }).Of("shear");
        var joint = Joint(Dowel(12, 400), [Timber(350, 60), Timber(350, 60)]) with { National = Chosen };
        var inFire = new LoadCombinations(Chosen).InFire([Variable.Snow])[^1];
        var ultimate = new LoadCombinations(Chosen).Ultimate([], withRelief: false).Single();
        Assert.That(
            (
                shear.Value("γ_M"),
                shear.Value("k_cr"),
                joint.Under(1e3).Of("yield").Value("γ_M"),
                inFire.Snow,
                ultimate.Permanent
            ),
            Is.EqualTo((1.5, 0.5, 1.5, 0.5, 1.2))
        );
    }

    [Test]
    public void SettingTheFactorsReplacesThemAllAndKeepsTheLoads()
    {
        var member = (Bar("C24", 100, 200) with { National = Chosen }) with { Factors = new() { GammaMGlulam = 1.1 } };
        Assert.That(PartialFactors(member.National), Is.EqualTo([1.3, 1.1, 1.2, 1.3]));
        Assert.That(member.National.Loads, Is.EqualTo(Chosen.Loads));
    }

    [Test]
    public void ElementsWithEqualFactorsAreEqual()
    {
        static Member With(double gammaM) => Bar("C24", 100, 200) with { Factors = new() { GammaM = gammaM } };
        Assert.That(new[] { 1.4, 1.4, 1.5 }.Select(With).Distinct().Count(), Is.EqualTo(2));
    }

    private static double[] PartialFactors(NationalValues national) =>
        [.. Enum.GetValues<TimberProduct>().Select(national.GammaM), national.GammaMConnection];
}
