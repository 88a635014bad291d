using CsCheck;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Editions.PrEn1995V2020;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

/// <summary>
/// The 2020 draft for metal dowel-type fasteners. tests/independent/draft_connections.py works out the expected values.
/// </summary>
public class DraftTests
{
    private static readonly Connection Splice = Joint(
            Dowel(16, 360),
            [Timber(385, 76, like: "GL24h"), Plate(8), Timber(385, 76, like: "GL24h")],
            2,
            4,
            112,
            64
        )
        .Outlined(159, 94, 25, 25)
        .Draft();

    [Test]
    public void EveryResultSaysThatItFollowsADraft()
    {
        Assessment[] results =
        [
            Splice.Under(1e3),
            Splice.Unloaded(),
            (Splice with { Inclination = 30 }).Unloaded(),
            (Bar("C24", 100, 200) with { Edition = Edition.Draft2020 }).Under(new Forces { N = 1 }),
        ];
        Assert.That(
            results.Select(result =>
                (result.Edition.Id, result.AssumptionMessages.Ids().Contains("edition.caveat-2020"))
            ),
            Has.All.EqualTo(("pren1995-2020", true))
        );
        Assert.That(
            (Splice with { Edition = Edition.Published2004 }).Under(1e3).AssumptionMessages.Ids(),
            Has.None.StartsWith("draft.").And.None.StartsWith("edition.")
        );
    }

    [Test]
    public void SteelIsAMemberOfTheYieldModel()
    {
        var capacity = Joint(Dowel(12, 400), [Plate(6), Timber(350, 80)]).Draft().Unloaded().Capacity!;
        Assert.That((capacity.Value("M_y,Rk"), capacity.Mode), Is.EqualTo((82944, "d")).Within(1e-6));
        Assert.That(
            capacity.Modes.Select(mode => mode.Capacity),
            Is.EqualTo([43200, 24245.76, 10556.36, 8942.88, 11893.97, 11296.40]).Within(0.01)
        );
    }

    [TestCase(60, 8875.88)]
    [TestCase(47, 0)]
    public void AWasherHoldsByItsHeadStrength(double thickness, double expected)
    {
        // π / 4 · 36² · (17 − 0.23 · 36), in timber of 4 d or more.
        var joint = Joint(Bolt(12, 800) with { Washer = new(36, 4) }, [Timber(350, thickness), Timber(350, 80)])
            .Draft();
        Assert.That(joint.Unloaded().Capacity.Value("F_ax,Rk"), Is.EqualTo(expected).Within(0.01));
    }

    [Test]
    public void AScrewIsHeldByTheWeakerOfItsEnds()
    {
        var result = Joint(Screw(8, 5) with { HeadDiameter = 15 }, [Timber(385, 60), Timber(385, 100)])
            .Draft()
            .Pulled(500, 500);
        Assert.That(
            (
                result.Of("withdrawal").Value("F_ax,Rk"),
                result.Of("pull-through").Value("F_ax,Rk"),
                result.Capacity.Value("F_ax,Rk")
            ),
            Is.EqualTo((11523.01, 2394.48, 2394.48)).Within(0.01)
        );
        Assert.That(
            (result.Capacity.Value("f_h,1,k"), result.Capacity.Value("M_y,Rk"), result.Of("combined").Value("a")),
            Is.EqualTo((16.36, 15759.17, 2)).Within(0.01)
        );
    }

    [TestCase(null, 48, 0.78)]
    [TestCase(ShankType.Threaded, 24, 2)]
    [TestCase(ShankType.Threaded, 18, 1)]
    public void NailsInWithdrawal(ShankType? shank, double penetration, double strength) =>
        Assert.That(
            Joint(Nail(4) with { Shank = shank }, [Plate(2), Timber(350, penetration)])
                .Draft()
                .Pulled(10)
                .Of("withdrawal")
                .Value("F_ax,Rk"),
            Is.EqualTo(Math.PI * 4 * penetration * strength).Within(1e-6)
        );

    [TestCase(null, 0.78)]
    [TestCase(ShankType.Threaded, 1.56)]
    public void StaplesInWithdrawal(ShankType? shank, double strength)
    {
        var staple = Dowel(1.5, 900) with { Type = FastenerType.Staple, Shank = shank };
        var check = Joint(staple, [new PanelLayer(PanelType.Osb, 15), Timber(350, 30)])
            .Draft()
            .Unfactored()
            .Pulled(10)
            .Of("withdrawal");
        Assert.That(check.Resists(), Is.EqualTo(2 * Math.PI * 1.5 * 30 * strength).Within(1e-6));
    }

    [Test]
    public void RowAndBlockShear()
    {
        var result = Splice.Under(120e3);
        Assert.That(
            (
                result.Of("row-shear").Value("t_ef"),
                result.Of("row-shear").Resists(),
                result.Of("block-shear").Resists()
            ),
            Is.EqualTo((68.74, 214836.38, 155481.60)).Within(0.01)
        );
        Assert.That(
            Splice.Under(-120e3).Checks.Select(check => check.Rule.Id),
            Has.None.AnyOf("row-shear", "block-shear")
        );
    }

    [Test]
    public void NailsThatStopShortTearAPlugOut()
    {
        var check = Joint(Nail(4), [Plate(3), Timber(350, 40) with { Beyond = 60 }], 4, 5, 40, 20)
            .Outlined(60, 30)
            .Draft()
            .Under(10e3)
            .Of("plug-shear");
        Assert.That((check.Value("t_ef"), check.Resists()), Is.EqualTo((24.578, 29409.45)).Within(0.01));
    }

    [Test]
    public void RoomyPatternsOfSlenderFastenersNeedNoBrittleCheck()
    {
        Assert.That(
            (
                BrittleModes.SpacingFactor(0.25, 4, 2, 12, false, false),
                BrittleModes.SpacingFactor(0, 6, 3, 12, true, false)
            ),
            Is.EqualTo((1.2171, 2.2791)).Within(1e-4)
        );
        static bool IsChecked(double a1) =>
            Joint(Bolt(12, 400), [Timber(350, 120), Timber(350, 120)], 2, 4, a1, 60)
                .Outlined(110, 50)
                .Draft()
                .Under(1e3)
                .Checks.Any(check => check.Rule.Id == "row-shear");
        Assert.That((IsChecked(73), IsChecked(74)), Is.EqualTo((true, false)));
    }

    // 100 · √(120 / 0.6) = 1414.2 times k_red k_G, and half of that near an end.
    [TestCase("C24", 350, 200, 0.6 * 19.5)]
    [TestCase("GL24h", 385, 200, 0.8 * 21.25)]
    [TestCase("Kerto-S", 480, 200, 26)]
    [TestCase("C24", 350, 100, 0.3 * 19.5)]
    public void SplittingGrowsWithDensity(string like, double density, double end, double factor) =>
        Assert.That(
            Joint(Dowel(12, 400), [Plate(6), Timber(density, 100, like: like), Plate(6)])
                .Outlined(end, 120, rightEdge: 180)
                .Draft()
                .Under(0, 1e3)
                .Of("splitting")
                .Value("F_90,Rk"),
            Is.EqualTo(factor * 1414.2136).Within(0.01)
        );

    [TestCase(100, 1)]
    [TestCase(300, 0.75)]
    [TestCase(800, 0.5)]
    [TestCase(1400, 0.75)]
    [TestCase(1700, 1)]
    public void NeighboursSplitTogether(double distance, double expected) =>
        Assert.That(DraftSplitting.NeighbourFactor(new(4, distance), 200), Is.EqualTo(expected).Within(1e-9));

    [Test]
    public void OutsideItsRangeTheDraftSaysSo() =>
        Assert.That(
            new[] { Dowel(6, 400), Nail(1.6), Screw(3, 2) }.Select(fastener =>
                Joint(fastener, [Timber(350, 60), Timber(350, 60)])
                    .Outlined(100, 50)
                    .Draft()
                    .Under(10)
                    .Gaps.Single()
                    .Message.Id
            ),
            Is.EqualTo(["draft.bolt-out-of-range", "draft.nail-out-of-range", "draft.screw-out-of-range"])
        );

    [Test]
    public void StrongerPartsNeverLowerTheCapacityAndAMirrorChangesNothing() =>
        Gen.Select(
                Gen.OneOfConst([.. Edition.All]),
                Gen.Double[8, 30],
                Gen.Double[300, 900],
                Gen.Double[290, 700],
                Gen.Double[15, 160].Array[7],
                Gen.Int[2, 7],
                Gen.Int[0, 2],
                Gen.Double[0, 90]
            )
            .Each(400, sample =>
            {
                var (edition, d, fu, density, t, count, steelAt, angle) = sample;
                Layer[] Stack(double rho) =>
                    [
                        .. t.Take(count)
                            .Select(
                                (thickness, i) =>
                                    i % 2 == steelAt
                                        ? (Layer)Plate(thickness / 8)
                                        : Timber(rho, thickness, i % 2 * angle)
                            ),
                    ];
                double Capacity(double strength, Layer[] layers) =>
                    (Joint(Bolt(d, strength), layers) with { Edition = edition })
                        .Unloaded()
                        .Capacity!.PlaneCharacteristic;
                var basic = Capacity(fu, Stack(density));
                Assert.That(Capacity(fu * 1.1, Stack(density)), Is.GreaterThanOrEqualTo(basic - 1e-6));
                Assert.That(Capacity(fu, Stack(density * 1.1)), Is.GreaterThanOrEqualTo(basic - 1e-6));
                Assert.That(Capacity(fu, [.. Enumerable.Reverse(Stack(density))]), Is.EqualTo(basic).Within(1e-6));
            });

    [Test]
    public void DenserTimberOrHarderSteelNeverWeakensANailOrScrew() =>
        Gen.Select(
                Gen.OneOfConst([.. Edition.All]),
                Gen.Double[3.5, 12],
                Gen.Double[290, 600],
                Gen.Double[20, 160].Array[2],
                Gen.Bool,
                Gen.Bool
            )
            .Each(300, sample =>
            {
                var (edition, d, density, t, isNail, underPlate) = sample;
                double Capacity(double rho, double fu)
                {
                    var fastener = (isNail ? Nail(d) : Screw(d, 0.65 * d)) with
                    {
                        Steel = new("test", 0.6 * fu, fu),
                        HeadDiameter = 2 * d,
                    };
                    var joint = Joint(
                        fastener,
                        [underPlate ? Plate(t[0] / 10) : Timber(rho, t[0]), Timber(rho, t[1])]
                    ) with
                    {
                        Edition = edition,
                    };
                    return joint.Unloaded().Capacity!.PlaneCharacteristic;
                }

                Assert.That(
                    Math.Min(Capacity(1.1 * density, 600), Capacity(density, 700)),
                    Is.GreaterThanOrEqualTo(Capacity(density, 600) - 1e-6)
                );
            });

    [Test]
    public void AMirroredJointHasTheSameUtilization() =>
        Gen.Select(
                Gen.OneOfConst([.. Edition.All]),
                Gen.Double[-1, 1].Array[3],
                Gen.Double[40, 150].Array[2],
                Gen.Int[1, 3],
                Gen.Int[2, 4]
            )
            .Each(100, sample =>
            {
                var (edition, f, edges, rows, perRow) = sample;
                var joint = Joint(
                    Dowel(12, 400),
                    [Timber(385, 70), Plate(8), Timber(385, 70)],
                    rows,
                    perRow,
                    80,
                    50
                ) with
                {
                    Edition = edition,
                };
                var one = joint.Outlined(100, edges[0], rightEdge: edges[1]).Under(f[0] * 5e4, f[1] * 2e4, f[2] * 1e6);
                var other = joint
                    .Outlined(100, edges[1], rightEdge: edges[0])
                    .Under(f[0] * 5e4, -f[1] * 2e4, -f[2] * 1e6);
                Assert.That(other.Utilization, Is.EqualTo(one.Utilization).Within(1e-9));
            });

    [Test]
    public void NoThicknessOfPlateOrTimberMakesAJump() =>
        Gen.Select(Gen.OneOfConst([.. Edition.All]), Gen.Double[8, 24], Gen.Double[30, 150], Gen.Int[2, 5])
            .Each(24, sample =>
            {
                var (edition, d, t, count) = sample;
                double Capacity(double plate) =>
                    (
                        Joint(
                            Bolt(d, 400),
                            [
                                .. Enumerable
                                    .Range(0, count)
                                    .Select(i => i % 2 == 0 ? (Layer)Plate(plate) : Timber(350, t)),
                            ]
                        ) with
                        {
                            Edition = edition,
                        }
                    )
                        .Unloaded()
                        .Capacity!.PlaneCharacteristic;
                var capacities = Enumerable.Range(40, 80).Select(percent => Capacity(percent * d / 100)).ToList();
                Assert.That(
                    capacities.Zip(capacities.Skip(1), (thin, thick) => Math.Abs((thick / thin) - 1)),
                    Has.All.LessThan(0.03)
                );
                var thicknesses = Enumerable
                    .Range(100, 1400)
                    .Select(percent => BrittleModes.ElasticThickness(percent * d / 100, d, 0.65, count % 2 == 0))
                    .ToList();
                Assert.That(
                    thicknesses.Zip(thicknesses.Skip(1), (thin, thick) => Math.Abs((thick / thin) - 1)),
                    Has.All.LessThan(0.011)
                );
            });
}
