using CsCheck;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Design.SharedRules.Members;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

/// <summary>
/// Cases named M01 and so on are the published ones of docs/validation.md; the rest are worked in their comments.
/// </summary>
public class MemberTests
{
    private static readonly DesignFactors German = new() { GammaM = 1.3 };
    private static readonly DesignFactors Norwegian = new() { GammaM = 1.15, Kcr = 0.8 };

    [Test]
    public void M01Tension() =>
        Assert.That(
            (Bar("GL24h", 100, 200) with { Factors = German })
                .Under(new Forces { N = 100e3, Duration = LoadDuration.Permanent })
                .Utilization,
            Is.EqualTo(0.5129).Within(1e-4)
        );

    [TestCase("C24", 100, 200, LoadDuration.Permanent, 1.0267, TestName = "M04BiaxialBendingOfSolidTimber")]
    [TestCase("GL28h", 80, 120, LoadDuration.MediumTerm, 2.0087, TestName = "M05BiaxialBendingOfGlulam")]
    public void BiaxialBending(string material, double width, double depth, LoadDuration duration, double expected) =>
        Assert.That(
            (Bar(material, width, depth) with { Factors = German })
                .Under(
                    new Forces
                    {
                        My = 5e6,
                        Mz = 2e6,
                        Duration = duration,
                    }
                )
                .Utilization,
            Is.EqualTo(expected).Within(1e-4)
        );

    [Test]
    public void M06SystemFactor() =>
        Assert.That(
            (Bar("C24", 75, 200) with { SystemFactor = 1.1 })
                .Under(new Forces { My = 1.4625 * 4500 * 4500 / 8 })
                .Of("bending")
                .Utilization,
            Is.EqualTo(0.455733).Within(1e-6)
        );

    [Test]
    public void M07Shear() =>
        Assert.That(
            new Member(Class("C24") with { Shear = 2.5 }, Section.Rectangle(75, 225), 1000)
                .Under(new Forces { Vz = 3656 })
                .Utilization,
            Is.EqualTo(0.3153).Within(1e-4)
        );

    [TestCase(50, 200, true, TestName = "M08LateralBuckling")]
    [TestCase(200, 50, false, TestName = "LateralBucklingFollowsTheStrongAxis")]
    public void LateralBuckling(double width, double depth, bool aboutY)
    {
        var check = (Bar("C24", width, depth, 5000) with { LateralBucklingLength = 4900 })
            .Under(aboutY ? new Forces { My = 1e6 } : new Forces { Mz = 1e6 })
            .Of("lateral-buckling");
        Assert.That((check.Value("λ_rel,m"), check.Value("k_crit")), Is.EqualTo((1.2767, 0.6025)).Within(1e-4));
    }

    [Test]
    public void M09GlulamBeam()
    {
        var beam = Bar("GL30c", 140, 585, 7500) with
        {
            Factors = Norwegian,
            Bearing = new(75750, 225) { ClearDistance = 7000 },
        };
        var result = beam.Under(
            new Forces { Position = 0, Vz = 75750 },
            new Forces { Position = 3750, My = 20.2 * 7500 * 7500 / 8 }
        );
        using (Assert.EnterMultipleScope())
        {
            // The recalculated case has 0.8523 without k_h = 1.0025; tests/independent/design_cases.py has both.
            Assert.That(result.Of("bending").Utilization, Is.EqualTo(0.8501).Within(1e-4));
            Assert.That(result.Of("shear").Utilization, Is.EqualTo(0.7123).Within(1e-4));
            Assert.That(result.Of("bearing").Utilization, Is.EqualTo(0.6972).Within(1e-4));
            Assert.That(result.Of("lateral-buckling").Value("σ_m,crit"), Is.EqualTo(35.6364).Within(1e-4));
            Assert.That(result.Of("lateral-buckling").Value("k_crit"), Is.EqualTo(0.8719).Within(1e-4));
        }
    }

    [Test]
    public void M10BucklingWithBending()
    {
        var check = (Bar("GL30c", 480, 450, 4286) with { Factors = Norwegian })
            .Under(
                new Forces
                {
                    N = -1835e3,
                    My = 89e6,
                    Duration = LoadDuration.ShortTerm,
                }
            )
            .Of("buckling-y");
        Assert.That((check.Value("λ_rel"), check.Value("k_c")), Is.EqualTo((0.5002, 0.9742)).Within(1e-4));

        // The book rounds its way to 0.70; tests/independent/design_cases.py does not.
        Assert.That(check.Utilization, Is.EqualTo(0.6822).Within(1e-4));
    }

    [Test]
    public void M11BucklingFactor() =>
        Assert.That(
            Bar("GL30c", 400, 315, 3730).Under(new Forces { N = -1 }).Of("buckling-y").Value("k_c"),
            Is.EqualTo(0.9515).Within(1e-4)
        );

    [Test]
    public void M12Notch()
    {
        var check = (Bar("GL30c", 140, 585, 7500) with { Notches = [new(0, 435, 133)] })
            .Under(new Forces { Vz = 30e3 })
            .Of("notch");

        // 1.5 · 30000 / (0.67 · 140 · 435) = 1.1029 MPa against 0.449 · 2.24 (tests/independent/design_cases.py).
        Assert.That((check.Value("k_v"), check.Utilization), Is.EqualTo((0.4490, 1.0965)).Within(1e-4));
    }

    [Test]
    public void ANotchWithoutShearNearItIsAGap() =>
        Assert.That(
            (Bar("C24", 100, 200, 4000) with { Notches = [new(100, 150, 100)] })
                .Under(new Forces { Position = 2000, My = 1e6 })
                .Status,
            Is.EqualTo(Status.Incomplete)
        );

    [Test]
    public void ARoundColumnUsesItsPlanarRadiusOfGyration() =>
        Assert.That(
            new Member(Class("C24"), Section.Round(200), 4000)
                .Under(new Forces { N = -1 })
                .Of("buckling-z")
                .Value("k_c"),
            Is.EqualTo(0.4496).Within(1e-4)
        );

    [Test]
    public void ACircleGetsNoKm()
    {
        var moment = 0.55 * (Math.PI * 200 * 200 * 200 / 32) * (0.8 * 24 / 1.3);
        Assert.That(
            new Member(Class("C24"), Section.Round(200), 1000)
                .Under(new Forces { My = moment, Mz = moment })
                .Utilization,
            Is.EqualTo(1.10).Within(1e-9)
        );
    }

    [Test]
    public void MzBendsAcrossTheWidth() =>
        Assert.That(
            Bar("C24", 100, 200).Under(new Forces { Mz = 2e6 }).Of("bending").Value("σ_m,z,d"),
            Is.EqualTo(6).Within(1e-9)
        );

    [Test]
    public void EachAxisHasItsOwnBucklingLength()
    {
        var result = (Bar("C24", 100, 200, 3000) with { BucklingLengthY = 6000 }).Under(new Forces { N = -1e3 });
        Assert.That(
            (result.Of("buckling-y").Value("L_k"), result.Of("buckling-z").Value("L_k")),
            Is.EqualTo((6000, 3000))
        );
    }

    [TestCase(0.3 * 14.5, "tension-bending", 0.90)]
    [TestCase(-0.3 * 21, "compression-bending", 0.69)]
    public void OnlyCompressionIsSquared(double stress, string id, double expected) =>
        Assert.That(
            Bar("C24", 200, 200, 500)
                .Under(new Forces { N = stress * 0.8 / 1.3 * 4e4, My = 0.6 * 24 * 0.8 / 1.3 * 8e6 / 6 })
                .Of(id)
                .Utilization,
            Is.EqualTo(expected).Within(1e-9)
        );

    [Test]
    public void TorsionAndShear()
    {
        // τ_tor = 1e6 (3 + 0.9) / (200 · 100²) = 1.95 against 1.1 · 2.4615; τ = 1.5 · 10000 / (0.67 · 20000) = 1.1194.
        var result = Bar("C24", 100, 200)
            .Under(
                new Forces
                {
                    Mt = 1e6,
                    Vy = 6e3,
                    Vz = 8e3,
                }
            );
        Assert.That(
            (result.Of("torsion").Utilization, result.Of("shear").Utilization, result.Of("shear-torsion").Utilization),
            Is.EqualTo((0.7202, 0.4548, 0.9270)).Within(1e-4)
        );
    }

    [Test]
    public void ARoundSectionInShearAndTorsion()
    {
        // τ = 4/3 · 10000 / (0.67 · 31416) = 0.6335; τ_tor = 16e6 / (π 200³) = 0.6366 against 1.2 · 2.4615.
        var result = new Member(Class("C24"), Section.Round(200), 1000).Under(new Forces { Mt = 1e6, Vz = 1e4 });
        Assert.That(
            (result.Of("shear").Utilization, result.Of("torsion").Utilization),
            Is.EqualTo((0.2573, 0.2155)).Within(1e-4)
        );
    }

    [Test]
    public void TensionActsOnTheNetSectionWhereverItsRowLies()
    {
        var member = Bar("C24", 100, 200, 4000) with
        {
            WeakSections =
            [
                new(100, 300, 90, 160)
                {
                    ModulusRatioY = 0.8,
                    ModulusRatioZ = 0.8,
                    ShearRatio = 0.9,
                },
            ],
        };
        Assert.That(
            member.Under(new Forces { Position = 2000, N = 100e3 }).Utilization,
            Is.EqualTo(100e3 / (90 * 160) / (0.8 * 14.5 / 1.3)).Within(1e-9)
        );
    }

    [Test]
    public void BucklingJoinsForcesFromDifferentPlacesOfOneCombination()
    {
        var column = Bar("C24", 100, 200, 3000);
        var apart = column.Under(new Forces { Position = 0, N = -40e3 }, new Forces { Position = 1500, My = 4e6 });
        Assert.That(
            apart.Of("buckling-z").Utilization,
            Is.EqualTo(column.Under(new Forces { N = -40e3, My = 4e6 }).Of("buckling-z").Utilization)
        );
    }

    [TestCase(1, LoadDuration.Permanent, 0.6)]
    [TestCase(2, LoadDuration.LongTerm, 0.7)]
    [TestCase(2, LoadDuration.Instantaneous, 1.1)]
    [TestCase(3, LoadDuration.MediumTerm, 0.65)]
    [TestCase(3, LoadDuration.ShortTerm, 0.7)]
    public void KmodFollowsTable31(int serviceClass, LoadDuration duration, double expected) =>
        Assert.That(
            (Bar("C24", 100, 200) with { ServiceClass = serviceClass })
                .Under(new Forces { N = 1, Duration = duration })
                .Of("tension")
                .Value("k_mod"),
            Is.EqualTo(expected)
        );

    [Test]
    public void DeepLvlLosesStrength() =>
        Assert.That(
            Bar("Kerto-S", 75, 600).Under(new Forces { My = 1 }).Of("bending").Value("f_m,y,d"),
            Is.EqualTo(0.8 * 44 / 1.2 * 0.92019).Within(1e-3)
        );

    [Test]
    public void HardwoodTipsByTheGeneralFormula() =>
        // π √(9200 · 2.0833e6 · 460 · 7.0208e6) / (4900 · 333333) = 15.13.
        Assert.That(Stability.CriticalBendingStress(Class("D30"), 50, 200, 4900), Is.EqualTo(15.13).Within(0.01));

    [Test]
    public void WithoutForcesNothingPasses()
    {
        var result = Bar("C24", 200, 200, 500).Under();
        Assert.That(
            (result.Status, result.Utilization, result.Fire.LoadAssumed),
            Is.EqualTo((Status.Incomplete, (double?)null, true))
        );
        Assert.That(result.Resistances!.BendingY, Is.EqualTo(8e6 / 6 * 0.8 * 24 / 1.3).Within(1e-6));
    }

    [Test]
    public void AForceThatIsNoNumberFails() =>
        Assert.That(Bar("C24", 100, 200).Under(new Forces { My = double.NaN }).Status, Is.EqualTo(Status.Fail));

    [Test]
    public void MoreLoadNeverHelpsAndSignsOfShearAndMomentDoNotMatter() =>
        Gen.Select(
                Gen.OneOfConst([.. StrengthClasses.All]),
                Gen.Double[40, 300],
                Gen.Double[80, 900],
                Gen.Double[-1, 1].Array[6],
                Gen.Double[1, 3]
            )
            .Each(200, sample =>
            {
                var (timber, width, depth, f, factor) = sample;
                var member = new Member(timber, Section.Rectangle(width, depth), 4000);
                var forces = new Forces
                {
                    N = f[0] * 1e5,
                    Vy = f[1] * 1e4,
                    Vz = f[2] * 1e4,
                    Mt = f[3] * 1e5,
                    My = f[4] * 1e7,
                    Mz = f[5] * 1e6,
                };
                var (light, heavy) = (member.Under(forces), member.Under(forces.Scaled(factor)));
                Assert.That(heavy.Utilization, Is.GreaterThanOrEqualTo(light.Utilization!));
                Assert.That(heavy.Fire.Resistance, Is.LessThanOrEqualTo(light.Fire.Resistance!));
                Assert.That(
                    member.Under(forces.Scaled(-1) with { N = forces.N }).Utilization,
                    Is.EqualTo(light.Utilization)
                );
            });
}
