using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Samples;
using static TimberFire.Bim.Tests.Structures;

namespace TimberFire.Bim.Tests;

/// <summary>The ordinary details of floors, walls and posts under area loads, against statics by hand.</summary>
public class FramingEstimateTests
{
    private static readonly string WholeStorey = FloorRule.Replace(
        "\"name\": \"Joist*\"",
        "\"storey\": \"Ground floor\""
    );

    [Test]
    public void ThreeSpans()
    {
        var joist = Estimate(model =>
            {
                model.Joists(-40, 12040);
                Array.ForEach([0, 4000, 8000, 12000], x => model.Girder($"{x}", x));
            })
            .The("Joist 5");

        // Over a support 0.1 w l², and 7/60 with the far span unloaded.
        Near(joist.Hogging(), ((0.1 * 1.35 * G) + (7 / 60.0 * 1.5 * Q)) * 16, 1.5);
    }

    [Test]
    public void AGerberBeamHangsItsMiddleSpanOnTwoCantilevers()
    {
        var result = Estimate(model =>
        {
            Array.ForEach([0, 4000, 9000, 13000], x => model.Girder($"{x}", x));
            for (var i = 0; i < 3; i++)
            {
                model.Joist($"Joist {i} west", 600 * i, -100, 4800);
                model.Joist($"Joist {i} middle", 600 * i, 4800, 8200);
                model.Joist($"Joist {i} east", 600 * i, 8200, 13100);
            }
        });
        Near(result.The("Joist 1 middle").Sagging(), Factored * 3.4 * 3.4 / 8, 1);
        Near(result.The("Joist 1 west").Hogging(), Factored * ((1.7 * 0.8) + (0.8 * 0.8 / 2)), 1);
    }

    [Test]
    public void TrimmersCarryTheHeaderAndTheirOwnStrip(
        [Values("Joist", "Trimmer")] string name,
        [Values] bool wholeStorey
    )
    {
        // The stair takes x > 2000 between the joists at 1200 and 3600.
        var result = Estimate(
            model =>
            {
                model.Girder("A", 0);
                model.Girder("B", 4000);
                for (var i = 0; i < 9; i++)
                {
                    model.Joist($"{(i is 2 or 6 ? name : "Joist")} {i}", 600 * i, -100, i is > 2 and < 6 ? 1960 : 4100);
                }

                model.Bar("IfcBeam", "Header", "C24", new(2000, 1240, 3510), new(2000, 3560, 3510), 80, 220);
            },
            wholeStorey ? WholeStorey : FloorRule
        );

        // Three tails of 2.1 m span 2 m. A trimmer carries 600 mm beside them and 340 beside the opening.
        var header = 1.5 * Q * 2.1 * 0.95 / 2;
        Near(result.The("Header").Reactions()[0], header);
        Near(result.The($"{name} 2").Reactions().Sum(), header + (Q * 2.06) + (0.68 * 2.14), 0.5);
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [TestCase(new double[] { 0, 600, 1200, 1280, 1880, 2480 })]
    [TestCase(new double[] { 0, 80, 600, 680, 1200, 1280 })]
    [TestCase(new double[] { 0, 300, 1200, 1500, 2900, 3300 })]
    [TestCase(new double[] { 0, 400, 800, 2400, 2800, 3200 })]
    [TestCase(new double[] { 0, 80, 2400, 2480, 4720, 4800 })]
    public void DoubledAndUnevenJoistsCarryTheWholeFloor(double[] places)
    {
        var result = Estimate(model =>
        {
            model.Girder("A", 0);
            model.Girder("B", 4000);
            Array.ForEach(places, y => model.Joist($"Joist {y}", y));
        });
        Near(result.FloorArea(), 4.2 * (places[^1] + 80) / 1e3);
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void JoistsLappedOverAGirderAreSimpleSpans()
    {
        var result = Estimate(model =>
        {
            Array.ForEach([0, 4000, 8000], x => model.Girder($"{x}", x));
            for (var i = 0; i < 8; i++)
            {
                model.Joist($"Joist {i} west", 600 * i, -100, 4150);
                model.Joist($"Joist {i} east", (600 * i) + 80, 3850, 8100);
            }
        });
        Near(result.The("Joist 4 west").Sagging(), Factored * 2, 0.7);
        Near(result.FloorArea(), 8.2 * 4.28, 0.2);
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void CeilingJoistsBetweenTheJoistsTakeNoneOfTheFloor([Values(60, 300)] double lower)
    {
        var result = Estimate(
            model =>
            {
                Floor(model);
                for (var i = 0; i < 8; i++)
                {
                    model.Bar(
                        "IfcBeam",
                        "Ceiling",
                        "C24",
                        new(100, (600 * i) + 300, 3560 - lower),
                        new(3900, (600 * i) + 300, 3560 - lower),
                        60,
                        120
                    );
                }
            },
            FloorRule.Replace("}]", """}, { "select": { "name": "Ceiling" }, "areaLoad": { "permanent": 0.3 } }]""")
        );
        Near(result.The("Joist 5").Sagging(), Factored * 1.995);
    }

    [Test]
    public void JoistsInWallPockets([Values] bool areCut)
    {
        var result = Estimate(model =>
        {
            model.Joists(0, 4000);
            foreach (var x in new[] { 0, 4000 })
            {
                var wall = model.Wall("Wall", x, 0, 6000);
                model.Property(wall, "Pset_WallCommon", "LoadBearing", "IFCBOOLEAN(.T.)");
                for (var i = 0; i < 9 && areCut; i++)
                {
                    model.Opening(
                        wall,
                        ModelBuilder.Along(At(x == 0 ? -10 : 3850, 600 * i, 3515), At(1, 0, 0)),
                        Prism.Box(100, 230, 0, 160)
                    );
                }
            }
        });
        Near(result.The("Joist 5").Sagging(), Factored * 3.9 * 3.9 / 8);
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void AStudWallWithALintel([Values(0, 250)] double shift, [Values] bool wholeStorey)
    {
        var result = Estimate(
            model =>
            {
                for (var i = 0; i < 8; i++)
                {
                    model.Joist($"Joist {i}", (600 * i) + shift, -70);
                }

                model.Wall("East", 4000);
                model.Bar("IfcSlab", "Ground", "Concrete", new(-500, 2400, -100), new(3900, 2400, -100), 6000, 200);
                foreach (var (name, z) in new[] { ("Sole plate", 30), ("Lower plate", 3310), ("Top plate", 3370) })
                {
                    model.Bar("IfcMember", name, "C24", new(0, -30, z), new(0, 4830, z), 140, 60);
                }

                Array.ForEach([0, 600, 1200, 3000, 3600, 4200, 4800], y => Stud(model, $"Stud {y}", y, 60, 3280));
                Array.ForEach([1260, 2940], y => Stud(model, $"Jack {y}", y, 60, 2100));
                Array.ForEach([1800, 2400], y => Stud(model, $"Cripple {y}", y, 2300, 3280));
                model.Bar("IfcBeam", "Lintel", "C24", new(0, 1230, 2200), new(0, 2970, 2200), 140, 200);
            },
            wholeStorey ? WholeStorey : FloorRule
        );

        // Each joist brings 2.07 m of its load, and the lintel takes two joists.
        Near(result.The("Lintel").Reactions().Sum(), 2 * Q * 2.07, 3);
        Near(result.FloorArea(), 4.17 * 4.28);
        Assert.That(
            result.Members.Where(member => member.Outcome.Status != Status.Pass).Select(member => member.Name),
            Is.Empty
        );

        static void Stud(ModelBuilder model, string name, double y, double from, double to) =>
            model.Bar("IfcMember", name, "C24", new(0, y, from), new(0, y, to), 60, 140, At(1, 0, 0));
    }

    [Test]
    public void ASplicedPostBucklesOverItsWholeHeight()
    {
        double Buckling(params double[] levels) =>
            Estimate(model =>
                {
                    model.Joists(-100, 4100);
                    model.Girder("A", 0, posts: 1);
                    model.Girder("B", 4000);
                    for (var i = 1; i < levels.Length; i++)
                    {
                        model.Bar(
                            "IfcColumn",
                            $"Piece {i}",
                            "C24",
                            new(0, 4800, levels[i - 1]),
                            new(0, 4800, levels[i]),
                            100,
                            100
                        );
                    }
                })
                .The("Piece 1")
                .Outcome.Checks.Where(check => check.Rule.Id.Contains("buckling"))
                .Max(check => check.Utilization);
        Near(Buckling(0, 1000, 2200, 3000), Buckling(0, 3000));
    }

    [Test]
    public void APostOnABeamLoadsItAtThatPoint()
    {
        var result = Estimate(FloorOverATransferBeam);
        Assert.That(
            result.The("Transfer").Reactions(),
            Is.EqualTo([0.75 * 2.1 * 4.88, 0.25 * 2.1 * 4.88]).Within(0.1).Percent
        );
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void KneeBracesAreNotCountedOn([Values] bool wholeStorey)
    {
        var result = Estimate(
            model =>
            {
                Floor(model);
                model.Bar("IfcMember", "Knee", "C24", new(0, 60, 2200), new(0, 900, 3040), 100, 100);
                model.Bar("IfcMember", "Knee", "C24", new(0, 4740, 2200), new(0, 3900, 3040), 100, 100);
            },
            wholeStorey ? WholeStorey : FloorRule
        );
        Near(result.The("Girder A").Sagging(), result.The("Girder B").Sagging(), 1);
        Assert.That(result.Incomplete(), Is.All.EqualTo("Knee"));
    }

    [Test]
    public void ABeamBoltedToAPostsSideBendsIt([Values] bool hasBolts, [Values] bool isTwin)
    {
        var result = Estimate(model =>
        {
            model.Joists(-200, 4100);
            model.Girder("B", 4000);
            Array.ForEach<int>(isTwin ? [150, -150] : [150], x =>
                model.Bar("IfcBeam", $"Side {x}", "GL24h", new(x, -200, 3200), new(x, 5000, 3200), 100, 400)
            );
            foreach (var y in new[] { 0, 4800 })
            {
                model.Bar("IfcColumn", $"Post {y}", "GL24h", new(0, y, 0), new(0, y, 3360), 200, 200);
                Array.ForEach(hasBolts ? [3100, 3200, 3300] : Array.Empty<int>(), z =>
                    model.Bolt(At(isTwin ? 0 : 50, y, z), At(1, 0, 0), 16, isTwin ? 400 : 300)
                );
            }
        });
        var post = result.The("Post 0");
        Near(post.Reactions()[0], isTwin ? 4.88 * 4.3 * 2.05 / 4 : 4.88 * 4.3 * 2.05 / 3.85, isTwin ? 4 : 0.1);

        // Each beam lies 0.15 m off the post's axis, so only the difference between twins bends it.
        var difference = post.LoadPath!.Carries.Sum(beam =>
            ((1.35 * beam.Load.Permanent) + (1.5 * beam.Load.Imposed)) / 1e3 * (beam.OtherName == "Side 150" ? 1 : -1)
        );
        var moment = post.Most(row => double.Hypot(row.My, row.Mz)) / 1e6;
        Near(moment, 0.15 * difference);
        Assert.That(moment, Is.GreaterThan(0.09 * post.Compression()));
    }

    [Test]
    public void AnAreaLoadInTheModelWinsOverARule()
    {
        ModelResult With(string text) =>
            Estimate(model =>
            {
                model.Girder("A", 0);
                model.Girder("B", 4000);
                string[] joists = [.. Enumerable.Range(0, 9).Select(i => model.Joist($"Joist {i}", 600 * i))];
                Array.ForEach(joists[..4], joist =>
                    model.Property(joist, "TimberFire_Input", "areaLoad", $"IFCTEXT('{text}')")
                );
            });
        Near(With("""{ "imposed": 4 }""").FloorArea(), 4.2 * ((2 * 2.14) + 2.74));
        Assert.That(With("heavy").Incomplete(), Is.SupersetOf(["Joist 0", "Girder A", "Post B2"]));
    }

    [Test]
    public void ALoneDoubledBeamHasNoKnownWidth()
    {
        var result = Estimate(model =>
        {
            Array.ForEach([0, 4000], x => model.Wall("Wall", x));
            Array.ForEach([0, 80], y => model.Joist($"Joist {y}", y));
        });
        Assert.That(result.The("Joist 0").GapMessages().Ids(), Does.Contain("estimate.no-width"));
    }

    [Test]
    public void AWideGapIsAStatedOpeningUnlessASlabCoversIt([Values] bool hasSlab)
    {
        var result = Estimate(model =>
        {
            Array.ForEach([0, 4000], x => model.Wall("Wall", x));
            Array.ForEach([0, 600, 3900, 4500], y => model.Joist($"Joist {y}", y));
            Array.ForEach(hasSlab ? [3680] : Array.Empty<int>(), z =>
                model.Bar("IfcSlab", "Deck", "CLT", new(-100, 2250, z), new(4100, 2250, z), 4580, 120)
            );
        });
        Near(result.FloorArea(), 4.2 * (hasSlab ? 4.58 : 1.36));
        Assert.That(
            result
                .The("Joist 600")
                .Outcome.AssumptionMessages.Where(said => said.Id == "estimate.assumed.opening")
                .Select(said => said.Value("width")),
            hasSlab ? Is.Empty : Is.EqualTo(new[] { 3300 }).Within(0.5)
        );
    }

    [Test]
    public void ASlabWithoutAnAreaLoadIsNotLostUnderAPost()
    {
        var result = Estimate(model =>
        {
            FloorOverATransferBeam(model);
            model.Bar("IfcSlab", "Gallery", "Concrete", new(200, 4800, 1500), new(3100, 4800, 1500), 3000, 200);
        });
        Assert.That(
            result.The("Transfer").GapMessages().WithId("estimate.unknown-load").Value("other"),
            Is.EqualTo("Gallery")
        );
    }

    [Test]
    public void APostStandsOnTheJoistUnderTheDecking([Values(22, 40)] double thickness, [Values] bool missesTheJoist)
    {
        var result = Estimate(model =>
        {
            Floor(model);
            model.Bar(
                "IfcSlab",
                "Decking",
                "OSB",
                new(-100, 2400, 3620 + (thickness / 2)),
                new(4100, 2400, 3620 + (thickness / 2)),
                4880,
                thickness
            );
            var y = missesTheJoist ? 2700 : 2400;
            model.Bar("IfcColumn", "Upper", "C24", new(2000, y, 3620 + thickness), new(2000, y, 6000), 80, 80);
        });
        Assert.That(result.The("Upper").Carriers(), Is.EqualTo([missesTheJoist ? "Decking" : "Joist 5"]));
        Assert.That(result.Incomplete().Contains("Joist 5"), Is.EqualTo(missesTheJoist));
    }

    [Test]
    public void NoLengthExhaustsTheMemory([Values(1.9e6, 1.8e11)] double length)
    {
        var result = Estimate(model =>
        {
            Floor(model);
            model.Bar("IfcBeam", "Endless", "C24", new(0, 9000, 3200), new(length, 9000, 3200), 200, 400);
        });
        Assert.That(result.Incomplete(), Is.EqualTo(["Endless"]));
    }

    private static void FloorOverATransferBeam(ModelBuilder model)
    {
        model.Joists(-100, 4100);
        model.Girder("A", 0, posts: 1);
        model.Girder("B", 4000);
        model.Bar("IfcColumn", "Post", "C24", new(0, 4800, 1400), new(0, 4800, 3000), 200, 200);
        model.Bar("IfcBeam", "Transfer", "GL24h", new(-1100, 4800, 1200), new(3100, 4800, 1200), 200, 400);
        Array.ForEach([-1000, 3000], x => model.Wall("Wall", x, 0, 1000));
    }
}
