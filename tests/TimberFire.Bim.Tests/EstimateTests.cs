using CsCheck;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Samples;
using static TimberFire.Bim.Tests.Structures;

namespace TimberFire.Bim.Tests;

/// <summary>Floors under area loads, against statics by hand.</summary>
public class EstimateTests
{
    [Test]
    public void TheReferenceFloorAgreesWithAHandCalculation()
    {
        var result = CheckedModel
            .Check(
                Places.Shared("models/floor.ifc"),
                new() { ProjectPath = Places.Shared("models/floor.project.json") }
            )
            .Result;
        var (joist, girder, post) = (result.The("Joist 5"), result.The("Girder 1"), result.The("Post 1"));

        // Joists of 4.2 m span 4 m; the edge ones carry 340 mm and lie over the posts. The girder weighs 0.33 kN/m and
        // a post 0.165.
        var (reaction, edge, own) = (
            Factored * 2.1,
            ((1.35 * (0.34 + Weight)) + (1.5 * 0.68)) * 2.1,
            1.35 * 0.08 * 420 * 9.81e-3
        );
        Near(joist.Sagging(), Factored * ((4 * 4 / 8.0) - (0.1 * 0.1 / 2)));
        Near(girder.Sagging(), (reaction * ((3.5 * 2.4) - 1.8 - 1.2 - 0.6)) + (own * ((4.8 * 4.8 / 8) - 0.005)));
        Near(post.Compression(), (3.5 * reaction) + edge + (own * 2.5) + (own / 2 * 3));
        Near(joist.Most(row => row.My, Situation.Fire) / 1e6, (G + (0.5 * Q)) * 1.995);
        Near(result.Balance!.Arrived.Imposed / 1e3, 2 * 4.2 * 4.88);
        Assert.That(
            result.Members.Select(member => (member.ForceSource, member.Outcome.Status)),
            Is.All.EqualTo((ForceSource.Estimate, Status.Pass))
        );
    }

    [Test]
    public void BearingAndDeflection()
    {
        var joist = Estimate(Floor).The("Joist 5");
        double Demand(string id) => joist.Outcome.Checks.Single(check => check.Rule.Id == id).Demand!.Value.Value;

        // 5 w l⁴ / 384 E I less the overhangs' moments, and 1.2 M / G A; then k_def 0.6 on G + 0.3 Q. The seat spreads
        // 30 mm inward only.
        var perLoad =
            (
                ((5 * Math.Pow(4000, 4) / 384) - (100 * 100 / 2.0 * 4000 * 4000 / 8))
                / 11000
                / (80 * Math.Pow(220, 3) / 12)
            ) + (1.2 * 4000 * 4000 / 8 / 690 / (80 * 220));
        Near(Demand("deflection-instant"), perLoad * (G + Q));
        Near(Demand("deflection-final"), perLoad * (G + Q + (0.6 * (G + (0.3 * Q)))));
        Near(Demand("bearing"), Factored * 2100 / (80 * 230));
    }

    [Test]
    public void AContinuousJoistIsLoadedOnItsUnfavourableSpans()
    {
        var result = Estimate(model =>
        {
            model.Joists(0, 8000);
            model.Wall("West", -90);
            model.Girder("A", 4000);
            model.Wall("East", 8090);
        });

        // Two spans of 3.995 m: the end reaction is 3/8 of a load on both, and 7/16 of one on its own span.
        var (joist, span) = (result.The("Joist 5"), 3.995);
        Near(joist.Hogging(), Factored * span * span / 8);
        Near(joist.Sagging(), Math.Pow(((3 / 8.0 * 1.35 * G) + (7 / 16.0 * 1.5 * Q)) * span, 2) / 2 / Factored);
        Near(joist.LoadPath!.Supports[1].Load.Imposed / 1e3, 1.25 * Q * span);
    }

    [Test]
    public void AJoistOverManySupportsActsAsAnEndlessOne()
    {
        var joist = Estimate(model =>
            {
                model.Joists(-100, 90100);
                Array.ForEach([.. Enumerable.Range(0, 31)], i => model.Wall("Wall", 3000 * i));
            })
            .The("Joist 5");

        // Far from its ends: w l² / 12, and 0.1138 w l² with the two spans beside the support and every second one
        // loaded.
        Near(
            joist.Forces.Where(row => row.Position is > 44000 and < 46000).Max(row => -row.My) / 1e6,
            ((1.35 * G / 12) + (0.1138 * 1.5 * Q)) * 9
        );
    }

    [Test]
    public void ACantileverLoadsItsSupportAndCanLiftTheOther()
    {
        MemberResult Joist(double tip) =>
            Estimate(model =>
                {
                    model.Joists(-100, tip);
                    model.Girder("A", 0);
                    model.Girder("B", 3000);
                })
                .The("Joist 5");
        Near(Joist(4200).Hogging(), Factored * 1.2 * 1.2 / 2);
        Assert.That(Joist(4200).Outcome.Gaps, Is.Empty);
        Joist(5500).GapMessages().Single().AssertSays("estimate.lifts-off", "support", "Girder A");
    }

    [Test]
    public void JoistsFramedIntoGirdersSpanBetweenTheirCentres([Values] bool ruleSelectsAll)
    {
        var result = Estimate(
            model =>
            {
                model.Joists(100, 3900, 3180);
                model.Girder("A", 0);
                model.Girder("B", 4000);
                model.Bar("IfcMember", "Noggin", "C24", new(2000, 40, 3290), new(2000, 560, 3290), 40, 220);
            },
            ruleSelectsAll ? FloorRule.Replace("Joist*", "*") : FloorRule
        );
        Near(result.The("Joist 5").Sagging(), Factored * 2);
        Near(result.Balance!.Arrived.Imposed / 1e3, 2 * 4 * 4.88);
        Assert.That(result.The("Joist 1").Carriers(), Is.EquivalentTo(["Girder A", "Girder B"]));
        Assert.That(result.Incomplete(), Is.EqualTo(["Noggin"]));
    }

    [Test]
    public void JoistsOnBothSidesOfASteelBeamDoNotHangOnEachOther()
    {
        var result = Estimate(model =>
        {
            model.Joists(40, 2960);
            model.Joists(3040, 5960);
            Array.ForEach([0, 3000, 6000], x =>
                model.Bar("IfcBeam", "Steel", "S355", new(x, -100, 3510), new(x, 4900, 3510), 80, 220)
            );
        });
        Assert.That(
            result.Members.Where(joist => joist.Name == "Joist 5").Select(joist => joist.Sagging()),
            Is.EqualTo([Factored * 9 / 8, Factored * 9 / 8]).Within(0.1).Percent
        );
    }

    [Test]
    public void LoadsAddUpThroughTheStoreys()
    {
        var (one, two) = (
            Estimate(Floor),
            Estimate(model =>
            {
                Floor(model);
                model.Joists(-100, 4100, 6800);
                foreach (var x in new[] { 0, 4000 })
                {
                    model.Bar("IfcBeam", "Upper", "GL24h", new(x, -100, 6600), new(x, 4900, 6600), 200, 400);
                    Array.ForEach([0, 4800], y =>
                        model.Bar("IfcColumn", "Upper", "GL24h", new(x, y, 3620), new(x, y, 6400), 200, 200)
                    );
                }
            })
        );
        Near(
            two.The("Post A1").LoadPath!.Supports[0].Load.Imposed,
            2 * one.The("Post A1").LoadPath!.Supports[0].Load.Imposed
        );
    }

    [Test]
    public void ARimBoardHangsOnTheJoistsAndDoesNotHoldThem()
    {
        var result = Estimate(model =>
        {
            model.Joists(-100, 4000);
            model.Girder("A", 0);
            model.Girder("B", 3000);
            model.Bar("IfcBeam", "Rim", "C24", new(4020, -40, 3510), new(4020, 4840, 3510), 40, 220);
        });
        Assert.That(result.The("Joist 5").Carriers(), Is.EquivalentTo(["Girder A", "Girder B"]));
        Assert.That(result.The("Rim").Carriers().Count(), Is.EqualTo(9));
    }

    [Test]
    public void ACeilingOrAPartitionIsNoSupport()
    {
        var joist = Estimate(model =>
            {
                Floor(model);
                model.Bar("IfcSlab", "Ceiling", "Gypsum board", new(100, 2400, 3390), new(3900, 2400, 3390), 5000, 20);
                model.Property(model.Wall("Partition", 2000), "Pset_WallCommon", "LoadBearing", "IFCBOOLEAN(.F.)");
            })
            .The("Joist 5");
        Assert.That(joist.Carriers(), Is.EquivalentTo(["Girder A", "Girder B"]));
    }

    [Test]
    public void WhatLacksASupportAndAllThatMayCarryItIsIncomplete()
    {
        var result = Estimate(model =>
        {
            model.Joists(-100, 4100);
            model.Girder("A", 0);
            model.Girder("B", 4000, posts: 1);
        });
        Assert.That(result.Incomplete(), Is.EquivalentTo(["Girder B", "Post B1"]));
        Near(result.Balance!.Stranded.Imposed / 1e3, 4.2 * 4.88);

        result = Estimate(model =>
        {
            model.Joists(-100, 4100, 3800);
            model.Girder("A", 0);
            model.Girder("B", 4000);
        });
        Assert.That(result.Members.Select(member => member.Outcome.Status), Is.All.EqualTo(Status.Incomplete));
    }

    [TestCase("IfcColumn", "S355")]
    [TestCase("IfcColumn", null)]
    public void AnUnknownLoadLeavesAllBelowItIncomplete(string ifcClass, string? material)
    {
        var result = Estimate(model =>
        {
            Floor(model);
            model.Bar(ifcClass, "Stranger", material, new(0, 2100, 3400), new(0, 2100, 6000), 100, 100);
        });
        Assert.That(result.Incomplete(), Is.EquivalentTo(["Girder A", "Post A1", "Post A2"]));
    }

    [Test]
    public void AJoistThatNoRuleLoadsLeavesItsGirdersIncomplete()
    {
        var result = Estimate(
            Floor,
            """{ "rules": [{ "select": { "name": "Joist 1" }, "areaLoad": { "imposed": 2, "width": 600 } }] }"""
        );
        Assert.That(
            result.Members.Where(member => member.Outcome.Status == Status.Pass).Select(member => member.Name),
            Is.EqualTo(["Joist 1"])
        );
    }

    [Test]
    public void ATableWins()
    {
        var result = Estimate(Floor, forces: "element,My\nGirder A,7");
        Assert.That(
            (result.The("Girder A").ForceSource, result.The("Girder A").Sagging(), result.The("Post A1").ForceSource),
            Is.EqualTo((ForceSource.Table, 7, ForceSource.Estimate))
        );
    }

    [Test]
    public void PlaceUnitsAndStyleChangeNothing()
    {
        var plain = Estimate(Floor).Members.Select(member => member.Outcome.Utilization).ToList();
        Gen.Select(Gen.Double[0, Math.Tau], Gen.Double[-5e9, 5e9], Gen.OneOfConst(1, 304.8, 1000), Gen.Enum<Style>())
            .Each(6, sample =>
            {
                var (angle, far, unit, style) = sample;
                var (sin, cos) = Math.SinCos(angle);
                var moved = Estimate(
                    Floor,
                    options: new()
                    {
                        Site = new(At(cos, sin, 0), At(-sin, cos, 0), At(0, 0, 1), At(far, -far, 1e5)),
                        Unit = unit,
                        Style = style,
                    }
                );
                Assert.That(
                    moved.Members.Select(member => member.Outcome.Utilization),
                    Is.EqualTo(plain).Within(2e-3),
                    $"{sample} {string.Join(' ', moved.Members[0].GapMessages().Ids())}"
                );
            });
    }

    [Test]
    public void AnyHeapOfTimberKeepsTheBalance()
    {
        var point = Gen.Select(Gen.Int[0, 4], Gen.Int[0, 2], Gen.Int[0, 3], (x, y, z) =>
            At(1000 * x, 1200 * y, 1100 * z)
        );
        Gen.Select(point, point)
            .Where((from, to) => from != to)
            .Array[5, 30]
            .Each(25, bars =>
            {
                var result = Estimate(model =>
                {
                    model.Bar("IfcSlab", "Ground", "Concrete", new(-500, 1200, -200), new(4500, 1200, -200), 4000, 200);
                    Array.ForEach(bars, bar =>
                        model.Bar(
                            "IfcBeam",
                            "Joist",
                            "C24",
                            bar.Item1,
                            bar.Item2,
                            100,
                            200,
                            (bar.Item2 - bar.Item1).Across(At(0, 0, 1)).Length < 1 ? At(1, 0, 0) : null
                        )
                    );
                });
                Assert.That(
                    result
                        .Members.SelectMany(member => member.Forces)
                        .Select(row => Math.Abs(row.N) + Math.Abs(row.Vz)),
                    Is.All.LessThan(1e3 * result.Balance!.Applied.Total)
                );
            });
    }
}
