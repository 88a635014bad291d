using TimberFire.Ifc.Geometry;
using TimberFire.Samples;
using static TimberFire.Bim.Tests.Structures;

namespace TimberFire.Bim.Tests;

/// <summary>
/// Trusses and carpenters' roofs under snow of 1 kN/m², against statics by hand. The bounds of 2 to 8 % cannot be
/// tighter: those statics take nodes as rigid supports on the axes, whereas the chords run on over nodes that give,
/// and seats and bolts lie off the axes. That tells most on the struts, whose force is a chord's middle reaction.
/// </summary>
public class TrussEstimateTests
{
    private const string Snow = """{ "rules": [{ "select": { "name": "*" }, "areaLoad": { "snow": 1 } }] }""";

    private const double Chord = 3480;

    /// <summary>kN/m of a C24 bar of 60 × 160.</summary>
    private const double Own = 0.06 * 0.16 * 420 * 9.81e-3;

    /// <summary>
    /// Moments about the rafter's middle node, 1 m up: half the load on a seat 68 mm inside the heel, less the first
    /// panel's, plus the hogging there, about w l² / 10.
    /// </summary>
    private const double HeelThrust = (((1.5 * 4) + (1.35 * Own * 12)) * 1.932) - (1.56 * 2) + (1.56 * 4 / 10);

    private static readonly (string, double, double, double, double)[] Pitched =
    [
        ("West", 0, 0, 4000, 2000),
        ("East", 8000, 0, 4000, 2000),
        ("Tie", -100, 0, 8100, 0),
    ];

    [Test]
    public void AFinkTruss([Values] bool isTurnedMesh)
    {
        var turned = new ModelOptions
        {
            Site = new(At(0.6, 0.8, 0), At(-0.8, 0.6, 0), At(0, 0, 1), At(4e8, 5e9, 0)),
            Style = Style.Brep,
        };
        var result = Estimate(
            model =>
                Trusses(
                    model,
                    [
                        .. Pitched,
                        ("Strut", 2000, 1000, 2667, 0),
                        ("Strut", 6000, 1000, 5333, 0),
                        ("Web", 2667, 0, 4000, 2000),
                        ("Web", 5333, 0, 4000, 2000),
                    ]
                ),
            Snow,
            isTurnedMesh ? turned : null
        );

        // The strut takes the middle reaction of two spans of 2 m, and the web brings it back to the apex.
        Near(result.The("Tie 1000").Tension(), HeelThrust, 3);
        Near(
            result.Members.First(member => member.Name == "Strut 1000").Compression(),
            1.25 * 2 * 1.5 * 0.894 / 0.992,
            8
        );
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void AHoweTruss()
    {
        var result = Estimate(
            model =>
                Trusses(
                    model,
                    [
                        .. Pitched,
                        ("Strut", 2000, 1000, 4000, 0),
                        ("Strut", 6000, 1000, 4000, 0),
                        ("King", 4000, 0, 4000, 2000),
                        ("Hanger", 2000, 0, 2000, 1000),
                        ("Hanger", 6000, 0, 6000, 1000),
                    ]
                ),
            Snow
        );

        // The king post lifts what the two struts push down, and about 6 m of timber.
        Near(
            result.The("King 1000").Tension(),
            (2 * result.Members.First(member => member.Name == "Strut 1000").Compression() / Math.Sqrt(5))
                + (1.35 * Own * 6),
            4
        );
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void AParallelChordTruss([Values] bool isPratt)
    {
        var result = Estimate(
            model =>
                Trusses(
                    model,
                    [
                        ("Bottom", -100, 0, 8100, 0),
                        ("Top", -100, 1000, 8100, 1000),
                        .. Enumerable.Range(0, 5).Select(i => ($"Post {i}", 2000.0 * i, 0.0, 2000.0 * i, 1000.0)),
                        .. Enumerable
                            .Range(0, 4)
                            .Select(i =>
                                (
                                    $"Diagonal {i}",
                                    2000.0 * i,
                                    i < 2 == isPratt ? 1000.0 : 0,
                                    2000.0 * (i + 1),
                                    i < 2 == isPratt ? 0 : 1000.0
                                )
                            ),
                    ]
                ),
            Snow
        );

        // At 1 m deep a chord's force is the moment at its node: w l² / 8 in the middle, and 3/4 of that a panel from
        // the end.
        var moment = (1.5 + (1.35 * Own * 29.3 / 8)) * 8;
        Near(isPratt ? result.The("Top 1000").Compression() : result.The("Bottom 1000").Tension(), moment, 3);
        Near(isPratt ? result.The("Bottom 1000").Tension() : result.The("Top 1000").Compression(), 0.75 * moment, 5);
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void ACollarRoof([Values] bool isTied)
    {
        var result = Estimate(
            model =>
                Trusses(
                    model,
                    [
                        ("West", 0, 0, 4000, 4000),
                        ("East", 8000, 0, 4000, 4000),
                        ("Collar", 2500, 2500, 5500, 2500),
                        .. isTied ? Pitched[2..] : [],
                    ]
                ),
            Snow
        );

        // Without a tie the feet slide, and the collar 1.5 m under the apex takes the moment there.
        var collar = result.The("Collar 1000");

        // With a tie the collar props each rafter, as the middle support of spans of 2.5 and 1.5 m on plan. The
        // three-moment equation gives the reaction there, and at 45° the collar's force equals it.
        var onPlan = 1.5 + (1.35 * Own * Math.Sqrt(2));
        var hogging = onPlan * (Math.Pow(2.5, 3) + Math.Pow(1.5, 3)) / (8 * 4);
        var propping = (onPlan * 4 / 2) + (hogging / 2.5) + (hogging / 1.5) + (1.35 * Own * 1.5);
        Assert.That(
            isTied ? collar.Compression() : collar.Tension(),
            isTied
                ? Is.EqualTo(propping).Within(5).Percent
                : Is.EqualTo((1.5 + (1.35 * Own * 1.8)) * 8.18 * 8.18 / 8 / 1.5).Within(5).Percent
        );
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void ABoltedTruss()
    {
        var result = Estimate(
            model =>
            {
                Trusses(
                    model,
                    [
                        .. Pitched[..2],
                        ("Strut", 2000, 1000, 4000, 0),
                        ("Strut", 6000, 1000, 4000, 0),
                        ("King", 4000, 0, 4000, 2000),
                    ]
                );
                for (var y = 0; y < 3000; y += 1000)
                {
                    Array.ForEach([-60, 60], side =>
                        model.Bar(
                            "IfcMember",
                            $"Tie {y}",
                            "C24",
                            new(-200, y + side, Chord),
                            new(8200, y + side, Chord),
                            60,
                            160
                        )
                    );
                    Array.ForEach([At(60, y, Chord + 30), At(7940, y, Chord + 30), At(4000, y, Chord + 50)], place =>
                        model.Bolt(place, At(0, 1, 0), 12, 180)
                    );
                }
            },
            Snow
        );

        // Each of the twin ties takes half, and the bolt all of it.
        double[] ties = [.. result.Members.Where(member => member.Name == "Tie 1000").Select(tie => tie.Tension())];
        Assert.That(ties, Is.All.EqualTo(HeelThrust / 2).Within(6).Percent);
        Near(
            result
                .Connections.Single(joint => joint.Name == "West 1000 to Tie 1000")
                .Most(row => double.Hypot(row.N, row.Vz)) / 1e3,
            ties.Sum(),
            2
        );
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void GussetsOnBothFacesPassTheThrustToTheTie()
    {
        var result = Estimate(
            model =>
            {
                Trusses(model, Pitched);
                foreach (
                    var (y, heel, inward) in Enumerable
                        .Range(0, 3)
                        .SelectMany(i => new[] { (1000 * i, 0, 1), (1000 * i, 8000, -1) })
                )
                {
                    Vec3 Place(double along, double up, double aside = 0) =>
                        new(heel + (inward * along), y + aside, Chord + up);
                    Array.ForEach([-33, 33], aside =>
                        model.Bar("IfcPlate", "Gusset", "S235", Place(100, 140, aside), Place(600, 140, aside), 6, 400)
                    );
                    Array.ForEach([Place(400, 0), Place(500, 0), Place(400, 200), Place(500, 250)], place =>
                        model.Bolt(place, Vec3.UnitY, 12, 72)
                    );
                }
            },
            Snow
        );

        // Moments about the apex of half the roof.
        var (tie, thrust) = (result.The("Tie 1000"), ((1.5 * 4) + (1.35 * Own * 4.47)) * 1.932 / 2);
        Near(tie.Tension(), thrust, 3);

        // Each group of bolts passes the thrust, and the part of the weight that reaches the wall through the tie.
        var down = tie.LoadPath!.Carries[0].Load;
        var forces = result
            .Connections.Where(joint => joint.Name.Contains("1000"))
            .Select(joint => joint.Most(row => double.Hypot(row.N, row.Vz)) / 1e3);
        Assert.That(
            forces,
            Has.Exactly(4)
                .EqualTo(double.Hypot(tie.Tension(), ((1.35 * down.Permanent) + (1.5 * down.Snow)) / 1e3))
                .Within(2)
                .Percent
        );
    }

    [Test]
    public void AHipCarriesItsJacks([Values("*", "Jack")] string selected)
    {
        // One corner of a roof at 1 in 2, whose hip runs from the corner of the walls to a post.
        var result = Estimate(
            model =>
            {
                model.Wall("West", 0);
                model.Bar("IfcWall", "South", "Concrete", new(100, 0, 1700), new(5000, 0, 1700), 200, 3400);
                model.Bar("IfcBeam", "Hip", "C24", new(0, 0, 3450), new(4250, 4250, 5575), 100, 260);
                model.Bar("IfcColumn", "Post", "C24", new(4200, 4200, 0), new(4200, 4200, 5450), 140, 140);
                for (var at = 600; at < 4000; at += 600)
                {
                    model.Bar(
                        "IfcMember",
                        "Jack",
                        "C24",
                        new(-100, at, 3420),
                        new(at - 70, at, 3435 + (at / 2)),
                        60,
                        160
                    );
                    model.Bar(
                        "IfcMember",
                        "Jack",
                        "C24",
                        new(at, -100, 3420),
                        new(at, at - 70, 3435 + (at / 2)),
                        60,
                        160
                    );
                }
            },
            Snow.Replace("*", selected)
        );

        // On plan each jack carries 600 mm from its eaves to the hip's centre; the first and the last have one side
        // free.
        var strips = (0.33 * (0.7 + 3.7)) + (0.6 * (1.3 + 1.9 + 2.5 + 3.1));
        Near(result.Balance!.Arrived.Snow / 1e3, 2 * strips, 0.5);
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void PurlinsOnStruts([Values(0, 1200)] double lean)
    {
        var result = Estimate(
            model =>
            {
                Trusses(model, [("West", 0, 0, 4000, 3000), ("East", 8000, 0, 4000, 3000)], wallTop: 3440);
                foreach (var (x, foot) in new[] { (2400, 2400 + lean), (5600, 5600 - lean) })
                {
                    model.Bar("IfcBeam", $"Purlin {x}", "C24", new(x, -400, 5110), new(x, 2400, 5110), 120, 200);
                    Array.ForEach([-300, 2300], y =>
                        model.Bar(
                            "IfcMember",
                            $"Strut {x} {y}",
                            "C24",
                            new(foot, y, 3640),
                            new(x, y, 5010),
                            100,
                            100,
                            At(0, 1, 0)
                        )
                    );
                }

                Array.ForEach([-300, 2300], y =>
                    model.Bar("IfcBeam", $"Binder {y}", "C24", new(-100, y, 3520), new(8100, y, 3520), 160, 240)
                );
            },
            Snow.Replace("\"*\"", "[\"West*\", \"East*\"]")
        );

        // A strut takes half a purlin's load, along its own slope. If it leans, it pushes the purlin aside.
        var onPurlin = result.The("Purlin 2400").LoadPath!.Supports[0].Load;
        Near(
            result.The("Strut 2400 -300").Compression(),
            ((1.35 * onPurlin.Permanent) + (1.5 * onPurlin.Snow)) / 1e3 * double.Hypot(lean, 1370) / 1370,
            2.5
        );
        Assert.That(result.Incomplete(), Is.EqualTo(lean == 0 ? [] : new[] { "Purlin 2400", "Purlin 5600" }));
    }

    // Three alike at 1 m centres on two walls 8 m apart. Each bar is 60 × 160, and runs from node to node.
    private static void Trusses(
        ModelBuilder model,
        (string Name, double X0, double Z0, double X1, double Z1)[] bars,
        double wallTop = 3400
    )
    {
        model.Wall("West wall", 0, top: wallTop);
        model.Wall("East wall", 8000, top: wallTop);
        for (var y = 0; y < 3000; y += 1000)
        {
            foreach (var (name, x0, z0, x1, z1) in bars)
            {
                model.Bar(
                    "IfcMember",
                    $"{name} {y}",
                    "C24",
                    new(x0, y, Chord + z0),
                    new(x1, y, Chord + z1),
                    60,
                    160,
                    x0 == x1 ? Vec3.UnitX : null
                );
            }
        }
    }
}
