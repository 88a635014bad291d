using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;
using TimberFire.Samples;
using static TimberFire.Bim.Tests.Run;

namespace TimberFire.Bim.Tests;

[TestFixture(Style.Extruded)]
[TestFixture(Style.Mapped)]
[TestFixture(Style.Brep)]
[TestFixture(Style.Triangles)]
[TestFixture(Style.Polygons)]
public class ConnectionRecognitionTests(Style style)
{
    private const string Pull = "element,N\nFront,5\nBack,5";

    [Test]
    public void ASpliceIsTwoConnectionsAndWeakensItsMembers()
    {
        var result = Model(SampleFiles.Splice, style).Check("element,N\nTie east,95\nTie west,95");
        Assert.That(
            result.Connections.Select(found => found.Assessment.Patterns[0]),
            Is.EqualTo(Enumerable.Repeat(new Pattern(2, 4, 100, 100, 150, 90), 2))
        );
        Assert.That(
            result.Connections[0].Connection.Layers.Select(layer => (layer.MaterialName, layer.Thickness)),
            Is.EqualTo([("GL24h", 85), ("S355", 10), ("GL24h", 85)])
        );
        Assert.That(
            result.Members[0].Of("tension").Values.Single(value => value.Symbol == "A_net").Value,
            Is.EqualTo(170 * 248).Within(1e-6)
        );
        Assert.That(result.Members[0].ConnectionUtilization, Is.EqualTo(result.Connections[0].Outcome.Utilization));
    }

    [Test]
    public void ModelledHolesAndSlotsChangeNothingButTheSlotsPlay()
    {
        var found = Model(
                m =>
                {
                    var (tie, plate) = (
                        m.Bar("IfcBeam", "Tie", "GL24h", default, new(2000, 0, 0), 180, 280),
                        m.Bar("IfcPlate", "Plate", "S355", new(-200, 0, 0), new(320, 0, 0), 10, 200)
                    );
                    m.Opening(tie, ModelBuilder.Along(default, Vec3.UnitX), Prism.Box(12, 400, -10, 330));
                    foreach (
                        var at in new Vec3[] { new(150, 0, -50), new(150, 0, 50), new(250, 0, -50), new(250, 0, 50) }
                    )
                    {
                        m.Dowel(at, Vec3.UnitY, 16, 180);
                        m.Opening(tie, ModelBuilder.Along(at, Vec3.UnitY), Prism.Cylinder(16, -99, 99));
                        m.Opening(plate, ModelBuilder.Along(at, Vec3.UnitY), Prism.Cylinder(17, -99, 99));
                    }
                },
                style
            )
            .Check("element,N\nTie,20");
        Assert.That(
            found.Connections.Single().Connection.Layers.Select(layer => layer.Thickness),
            Is.EqualTo([84, 10, 84])
        );
        Assert.That(found.Connections[0].Assessment.Patterns[0], Is.EqualTo(new Pattern(2, 2, 100, 100, 150, 90)));
        Assert.That(
            (found.Members[0].Size(), found.Members[0].Outcome.Status, found.Connections[0].Outcome.Status),
            Is.EqualTo(((180, 280, 2000), Status.Pass, Status.Pass))
        );
    }

    [TestCase(true)]
    [TestCase(false)]
    public void OnlyWashersGiveARopeEffect(bool washers)
    {
        var found = Lap(m => m.Bolt(new(150, 0, 0), Vec3.UnitY, 12, 120, washers)).Check(Pull).Connections.Single();
        Assert.That(found.Connection.Fastener.Washer?.Diameter ?? 0, Is.EqualTo(washers ? 36 : 0));
        Assert.That(
            found.Assessment.Capacity!.Values.Single(value => value.Symbol == "F_ax,Rk").Value > 0,
            Is.EqualTo(washers)
        );
    }

    [Test]
    public void WashersMayBeElementsOfTheirOwn()
    {
        var result = Lap(m =>
            {
                m.Bolt(new(150, 0, 0), Vec3.UnitY, 12, 128);
                m.Element(
                    "IfcDiscreteAccessory",
                    "Washer",
                    "S235",
                    ModelBuilder.Along(new(150, 0, 0), Vec3.UnitY),
                    [Prism.Box(40, 40, 60, 64)]
                );
                m.Element(
                    "IfcMechanicalFastener",
                    "Washer",
                    null,
                    ModelBuilder.Along(new(150, 0, 0), Vec3.UnitY),
                    [Prism.Box(40, 40, -64, -60)],
                    ",$,$,$"
                );
            })
            .Check(Pull);
        Assert.That(
            (
                result.Connections.Single().Connection.ShearPlanes,
                result.Connections[0].Connection.Fastener.Washer,
                result.LooseFasteners.Count
            ),
            Is.EqualTo((1, new Washer(40, 4), 0))
        );
    }

    [Test]
    public void OneElementMayHoldAGroupWithHoleCylinders()
    {
        IEnumerable<Prism> Bolt(double x) =>
            new[]
            {
                Prism.Cylinder(13, -60, 0),
                Prism.Cylinder(13, 0, 60),
                Prism.Cylinder(12, -60, 80),
                Prism.Polygon(6, 10.5, -68, -60),
                Prism.Polygon(6, 10.5, 60, 70),
            }.Select(prism => new Prism(
                [.. prism.Outline.Select(corner => (corner.X + x, corner.Y))],
                prism.From,
                prism.To
            ));
        var found = Lap(m =>
                m.Element(
                    "IfcMechanicalFastener",
                    "Bolt assembly",
                    "8.8",
                    ModelBuilder.Along(new(150, 0, 0), Vec3.UnitY),
                    [.. Bolt(-40), .. Bolt(40)],
                    ",$,$,$"
                )
            )
            .Check(Pull)
            .Connections.Single();
        Assert.That(
            (
                found.Connection.Positions.Count,
                found.Connection.Fastener.Diameter,
                found.Connection.Fastener.Type,
                found.Fasteners.Count
            ),
            Is.EqualTo((2, 12, FastenerType.Bolt, 1))
        );
    }

    [TestCase("IfcFastener", "Stabdübel 12x120", FastenerType.Dowel, Status.Pass)]
    [TestCase("IfcBuildingElementProxy", "Boulon M12 cl. 8.8", FastenerType.Bolt, Status.Pass)]
    [TestCase("IfcDiscreteAccessory", "Schroef 12x120", FastenerType.Screw, Status.Pass)]
    public void KindAndSizeMayStandOnlyInTheName(string ifcClass, string name, FastenerType type, Status status)
    {
        var found = Lap(m =>
                m.Element(
                    ifcClass,
                    name,
                    null,
                    ModelBuilder.Along(new(150, 0, 0), Vec3.UnitY),
                    [Prism.Polygon(8, 6.4, -60, 60)]
                )
            )
            .Check("element,N\nFront,2\nBack,2")
            .Connections.Single();
        Assert.That(
            (found.Connection.Fastener.Type, found.Connection.Fastener.Diameter, found.Outcome.Status),
            Is.EqualTo((type, 12, status))
        );
    }

    [Test]
    public void ABoltThatMayBeOnlyItsHoleIsNotPassed() =>
        Assert.That(
            Lap(m =>
                    m.Element(
                        "IfcMechanicalFastener",
                        "Bolt",
                        "8.8",
                        ModelBuilder.Along(new(150, 0, 0), Vec3.UnitY),
                        [Prism.Cylinder(14, -60, 60)],
                        ",12.,120.,.BOLT."
                    )
                )
                .Check(Pull)
                .Connections.Single()
                .Lacks()
                .Ids(),
            Does.Contain("found-connection.may-be-holes")
        );

    [Test]
    public void AFastenerModelledTwiceCountsOnce() =>
        Assert.That(
            Lap(m => Array.ForEach([1, 2], _ => m.Dowel(new(150, 0, 0), Vec3.UnitY, 12, 120)))
                .Check(Pull)
                .Connections.Single()
                .Connection.Positions,
            Has.Count.EqualTo(1)
        );

    [TestCase(4, FastenerType.Nail, "fastener.nails-by-shape")]
    [TestCase(12, FastenerType.Dowel, "fastener.dowels-by-shape")]
    public void AKindThatOnlyTheShapeShowsIsAnAssumption(double diameter, FastenerType type, string assumption)
    {
        var found = Lap(m => Pin(m, "F1", 150, diameter)).Check(Pull).Connections.Single();
        Assert.That(found.Connection.Fastener.Type, Is.EqualTo(type));
        Assert.That(found.Outcome.AssumptionMessages.Ids(), Does.Contain(assumption));
    }

    [Test]
    public void ASolidThinnerThanItsNameSaysCountsAsMeasured()
    {
        var found = Lap(m => Pin(m, "Dowel Ø16", 150, 12)).Check(Pull).Connections.Single();
        var said = found.Outcome.AssumptionMessages.WithId("fastener.sizes-disagree");
        Assert.That(
            (found.Connection.Fastener.Diameter, said.Value("measured"), said.Value("nominal")),
            Is.EqualTo((12, 12, 16))
        );
    }

    [TestCase("Dowel", 16, "found-connection.mixed-diameters")]
    [TestCase("Screw", 12, "found-connection.mixed-kinds")]
    public void AMixedGroupIsNotPassed(string second, double diameter, string reason)
    {
        var found = Lap(m =>
            {
                Pin(m, "Dowel", 110, 12);
                Pin(m, second, 190, diameter);
            })
            .Check(Pull)
            .Connections.Single();
        Assert.That(found.Outcome.Status, Is.Not.EqualTo(Status.Pass));
        Assert.That(found.Lacks().Ids(), Does.Contain(reason));
    }

    [Test]
    public void AShortDowelBearsOnlyWhereItReaches() =>
        Assert.That(
            Lap(m => m.Dowel(new(150, -10, 0), Vec3.UnitY, 12, 100))
                .Check(Pull)
                .Connections.Single()
                .Connection.Layers.Select(layer => layer.Thickness),
            Is.EqualTo([60, 40])
        );

    [Test]
    public void AFastenerThatJoinsNothingIsReportedAndSteelworkIsNot()
    {
        var result = Lap(m =>
            {
                m.Dowel(new(1000, -30, 0), Vec3.UnitY, 12, 60);
                m.Bar("IfcBeam", "Steel", "S355", new(0, 900, 0), new(900, 900, 0), 10, 100);
                m.Bar("IfcPlate", "Cleat", "S355", new(0, 910, 0), new(200, 910, 0), 10, 100);
                m.Bolt(new(100, 905, 0), Vec3.UnitY, 16, 20);
            })
            .Check();
        Assert.That(
            (result.Connections.Count, result.LooseFasteners.Single().Members.Single()),
            Is.EqualTo((0, result.Members[0].GlobalId))
        );
    }

    [TestCase(20, 0, "found-connection.gap")]
    [TestCase(-20, 0, "found-connection.parts-overlap")]
    [TestCase(0, 0.5, "joint.inclined")]
    public void AJointOutsideTheYieldModelIsNotPassed(double gap, double slant, string reason)
    {
        var found = Lap(m => m.Dowel(new(150, 0, 0), new(slant, 1, 0), 12, 200), gap)
            .Check("element,N\nFront,0.1\nBack,0.1")
            .Connections.Single();
        Assert.That(
            (found.Outcome.Status, found.Lacks().Ids().Contains(reason)),
            Is.EqualTo((Status.Incomplete, true))
        );
    }

    [Test]
    public void AConnectionTakesTheForcesOfItsOwnEnd()
    {
        var model = Model(
            m =>
            {
                m.Bar("IfcBeam", "Tie", "C24", default, new(3000, 0, 0), 100, 200);
                foreach (var x in new[] { 100, 2900 })
                {
                    m.Bar("IfcPlate", "Strap", "S235", new(x - 300, 53, 0), new(x + 300, 53, 0), 6, 80);
                    m.Bolt(new(x, 3, 0), Vec3.UnitY, 12, 106);
                }
            },
            style
        );
        var forces = model
            .Check("element,position,N\nTie,start,1\nTie,1500,9\nTie,end,2")
            .Connections.Select(found => found.Of("yield").Forces!.N);

        // A mesh in the building's coordinates does not show its start.
        Assert.That(forces, Is.EqualTo(style >= Style.Brep ? new[] { 2e3, 2e3 } : [1e3, 2e3]));
        Assert.That(
            model.Check("element,position,N\nTie,1500,1").Connections.Select(found => found.Outcome.Status),
            Has.All.EqualTo(Status.Incomplete)
        );
    }

    [Test]
    public void TwinMembersAddUpAndARowMayNameTheConnection()
    {
        var model = Model(
            m =>
            {
                m.Bar("IfcColumn", "Post", "C24", new(0, 0, -2000), new(0, 0, 2000), 160, 100);
                m.Bar("IfcBeam", "Left", "C24", new(-150, -80, 0), new(2000, -80, 0), 60, 200);
                m.Bar("IfcBeam", "Right", "C24", new(-150, 80, 0), new(2000, 80, 0), 60, 200);
                m.Bolt(default, Vec3.UnitY, 12, 220);
            },
            style
        );
        ConnectionResult With(string rows) => model.Check($"element,Vz,Vy\n{rows}").Connections.Single();
        Assert.That(With("Left,2,0\nRight,1,0").Of("yield").Demand!.Value.Value, Is.EqualTo(4e3).Within(1e-3));
        Assert.That(With($"Left,2,0\n{With("").Id},3,0").Of("yield").Demand!.Value.Value, Is.EqualTo(3e3).Within(1e-3));
        Assert.That(
            With("Left,2,0").Lacks().WithId("model-connection.member-without-forces").Value("member"),
            Is.EqualTo("Right")
        );
        Assert.That(With("Left,2,1\nRight,2,1").Lacks().Ids(), Does.Contain("model-connection.out-of-plane"));
    }

    [Test]
    public void BoltsThroughTheDepthTakeVy()
    {
        var found = Model(
                m =>
                {
                    m.Bar("IfcBeam", "Front", "C24", new(0, 0, 30), new(2000, 0, 30), 200, 60);
                    m.Bar("IfcBeam", "Back", "C24", new(300, 0, -30), new(-1700, 0, -30), 200, 60);
                    m.Bolt(new(150, 0, 0), Vec3.UnitZ, 12, 120);
                },
                style
            )
            .Check("element,Vy\nFront,2\nBack,2")
            .Connections.Single();
        Assert.That(
            (found.Outcome.Status, found.Of("yield").Values.Single(value => value.Symbol == "α").Value),
            Is.EqualTo((Status.Pass, 90)).Within(1e-3)
        );
    }

    [Test]
    public void AConnectionNeedsTheRatingOfItsStrictestMember() =>
        Assert.That(
            Lap(m => m.Dowel(new(150, 0, 0), Vec3.UnitY, 12, 120))
                .Check(Pull, """{ "rules": [{ "select": { "name": "Back" }, "fire": "R60" }] }""", fire: 30)
                .Connections[0]
                .Outcome.Fire.Required,
            Is.EqualTo(60)
        );

    private static void Pin(ModelBuilder model, string name, double x, double diameter) =>
        model.Element(
            "IfcFastener",
            name,
            null,
            ModelBuilder.Along(new(x, 0, 0), Vec3.UnitY),
            [Prism.Cylinder(diameter, -60, 60)]
        );

    private ModelBuilder Lap(Action<ModelBuilder> fasten, double gap = 0) =>
        Model(
            m =>
            {
                m.Bar("IfcMember", "Front", "C24", new(0, -30, 0), new(2000, -30, 0), 60, 160);
                m.Bar("IfcMember", "Back", "C24", new(300, 30 + gap, 0), new(-1700, 30 + gap, 0), 60, 160);
                fasten(m);
            },
            style
        );
}
