using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;
using TimberFire.Samples;
using static TimberFire.Bim.Tests.Run;

namespace TimberFire.Bim.Tests;

/// <summary>Joints other than steel bolts and dowels in one or two shear planes.</summary>
[TestFixture(Style.Extruded)]
[TestFixture(Style.Triangles)]
public class OtherFastenerRecognitionTests(Style style)
{
    private const string Pull = "element,N\nFront,1\nBack,1";

    [Test]
    public void SeveralPlatesInOneMemberShareItsForce()
    {
        var found = Model(
                m =>
                {
                    m.Bar("IfcBeam", "Tie", "GL32c", default, new(2000, 0, 0), 167, 200);
                    Array.ForEach([-39.5, 39.5], y =>
                        m.Bar("IfcPlate", "Plate", "S355", new(-200, y, 0), new(200, y, 0), 8, 160)
                    );
                    m.Dowel(new(120, 0, 0), Vec3.UnitY, 12, 167, "4.6");
                },
                style
            )
            .Check("element,N\nTie,20")
            .Connections.Single();
        Assert.That(found.Connection.Layers.Select(layer => layer.Thickness), Is.EqualTo([40, 8, 71, 8, 40]));

        // The planes of S04.
        Assert.That(
            (found.Outcome.Status, found.Of("yield").Utilization),
            Is.EqualTo((Status.Pass, 20e3 / (2 * (8286.5349 + 11858.3144) * 0.8 / 1.3))).Within(1e-6)
        );
    }

    [TestCase("OSB/3", "OSB", 1)]
    [TestCase("Birch plywood", "plywood", -1)]
    [TestCase("S235", "S235", -1)]
    public void ANailEntersAtThePanelWhicheverWayItIsModelled(string material, string name, int sense)
    {
        var found = Model(
                m =>
                {
                    m.Bar("IfcBeam", "Stud", "C24", default, new(2000, 0, 0), 100, 100);
                    m.Bar("IfcPlate", "Gusset", material, new(-200, 56, 0), new(200, 56, 0), 12, 100);
                    Array.ForEach([80, 130], x =>
                        Pin(m, "Nail 3.1x60", null, new(x, 32, 0), Vec3.UnitY * sense, 3.1, 60)
                    );
                },
                style
            )
            .Check("element,N\nStud,0.5")
            .Connections.Single();
        Assert.That(
            found.Connection.Layers.Select(layer => (layer.MaterialName, layer.Thickness)),
            Is.EqualTo([(name, 12), ("C24", 48)])
        );
        Assert.That(
            (found.Connection.Fastener.Type, ((TimberLayer)found.Connection.Layers[1]).Beyond, found.Outcome.Status),
            Is.EqualTo((FastenerType.Nail, 52, Status.Pass))
        );
    }

    [Test]
    public void AScrewsPointIsTheEndThatStopsInTheTimberAndARuleGivesItsMakersValues()
    {
        var model = Lap(m => Pin(m, "Screw 8x110", null, new(150, 5, 0), Vec3.UnitY, 8, 110));
        const string Rule = """
            { "rules": [
              { "select": { "name": "Screw*" }, "fastener": { "coreDiameter": 5.2, "headDiameter": 15, "pullThroughStrength": 10 } }] }
            """;
        const string Pulled = "element,N,Vy\nFront,0.3,0.5\nBack,0.3,0.5";
        var found = model.Check(Pulled, Rule).Connections.Single();
        Assert.That(found.Connection.Layers.Select(layer => layer.Thickness), Is.EqualTo([60, 50]));
        Assert.That(
            (found.Outcome.Status, found.Of("pull-through").Utilization),
            Is.EqualTo((Status.Pass, 500 / (2250 * 0.8 / 1.3))).Within(1e-6)
        );
        Assert.That(model.Check(Pulled).Connections.Single().Lacks().Ids(), Does.Contain("screw.give-axial-values"));
    }

    [TestCase(1, Status.Pass)]
    [TestCase(-1, Status.Incomplete)]
    public void AnInclinedScrewIsPulledOnlyIfItLeansWithTheForce(int lean, Status expected)
    {
        // Front lies at −y and is pulled toward +x, so a screw that runs from it toward −x and +y is a tie.
        var found = Lap(m => Pin(m, "Screw 6x150", null, new(150, 0, 0), new(-lean, 1, 0), 6, 150))
            .Check(Pull, """{ "rules": [{ "select": { "name": "Screw*" }, "fastener": { "threadLength": 150 } }] }""")
            .Connections.Single();
        Assert.That(
            (found.Connection.Inclination, found.Connection.Layers[1].Thickness, found.Outcome.Status),
            Is.EqualTo((45, 53.03, expected)).Within(0.02)
        );
        Assert.That(
            found
                .Outcome.Checks.Where(check => check.Rule.Id == "withdrawal")
                .Select(check => check.Demand!.Value.Value),
            Is.EqualTo(lean > 0 ? new[] { 1414.2 } : []).Within(0.5)
        );
    }

    [Test]
    public void AScrewThroughTheEndOfAJoistHasNoRule()
    {
        var found = Model(
                m =>
                {
                    m.Bar("IfcBeam", "Girder", "C24", new(0, -1000, 0), new(0, 1000, 0), 160, 240);
                    m.Bar("IfcBeam", "Joist", "C24", new(80, 0, 0), new(2000, 0, 0), 100, 240);
                    Pin(m, "Screw 8x200", null, new(80, 0, 20), new(-1, 0, -1), 8, 200);
                },
                style
            )
            .Check("element,Vz\nJoist,0.1")
            .Connections.Single();
        Assert.That(
            (found.Outcome.Status, found.Assessment.Capacity),
            Is.EqualTo((Status.Incomplete, (YieldCapacity?)null))
        );
    }

    [TestCase("Dowel", "Eiche", "oak", Status.Pass)]
    [TestCase("Beech peg", null, "beech", Status.Pass)]
    [TestCase("Dowel", "D30", "D30", Status.Pass)]
    [TestCase("Holznagel", null, "wood", Status.Incomplete)]
    [TestCase("Dowel", "GFRP epoxy", "FRP-GE", Status.Pass)]
    [TestCase("CFRP dowel", null, "FRP-CE", Status.Pass)]
    [TestCase("Dowel", "GFK", "FRP-GP", Status.Pass)]
    [TestCase("Dowel", "Aluminium", null, Status.Incomplete)]
    [TestCase("Dowel for oak", "S235", "S235", Status.Pass)]
    public void ADowelIsOfWhatItsMaterialOrNameSays(string name, string? material, string? expected, Status status)
    {
        var found = Lap(m => Pin(m, name, material, new(150, 0, 0), Vec3.UnitY, 16, 120))
            .Check(Pull)
            .Connections.Single();
        Assert.That((found.Connection.Fastener.MaterialName, found.Outcome.Status), Is.EqualTo((expected, status)));
    }

    [TestCase("Oak", "oak")]
    [TestCase("GFK", "FRP-GP")]
    public void ARuleForAllFastenersDoesNotTurnADowelIntoSteel(string material, string expected) =>
        Assert.That(
            Lap(m => m.Dowel(new(150, 0, 0), Vec3.UnitY, 16, 120, material))
                .Check(Pull, """{ "rules": [{ "select": {}, "grade": "S355" }] }""")
                .Connections.Single()
                .Connection.Fastener.MaterialName,
            Is.EqualTo(expected)
        );

    [TestCase("Densified veneer wood", "GFRP epoxy", "{}")]
    [TestCase("K 20226", "Rod 7", """{ "materials": { "K 20226": "DVW", "Rod 7": "FRP-GE" } }""")]
    public void APlateOfDensifiedWoodLiesInASlot(string plate, string rod, string project)
    {
        var model = Model(
            m =>
            {
                m.Bar("IfcBeam", "Tie", "GL24h", default, new(2000, 0, 0), 172, 160);
                m.Bar("IfcPlate", "Plate", plate, new(-200, 0, 0), new(200, 0, 0), 12, 120);
                m.Dowel(new(100, 0, 0), Vec3.UnitY, 12, 172, rod);
            },
            style
        );
        var found = model.Check("element,N\nTie,5", project).Connections.Single();
        Assert.That(
            found.Connection.Layers.Select(layer => (layer.MaterialName, layer.Thickness)),
            Is.EqualTo([("GL24h", 80), ("DVW", 12), ("GL24h", 80)])
        );
        Assert.That((found.Outcome.Status, found.Assessment.Capacity!.Mode), Is.EqualTo((Status.Pass, "k")));
        Assert.That(
            model.Check("element,N\nTie,5", project, fire: 30).Connections[0].Lacks().Ids(),
            Does.Contain("fire.scope.frp")
        );
    }

    [TestCase("Glued-in rod M16", "{}")]
    [TestCase("Anker", """{ "rules": [{ "select": { "name": "Anker" }, "fastener": { "type": "glued-rod" } }] }""")]
    public void GluedRodsTakeTheMembersTensionAndBending(string name, string project)
    {
        var result = Model(
                m =>
                {
                    m.Bar("IfcBeam", "Tie", "GL24h", default, new(3000, 0, 0), 140, 300);
                    m.Bar("IfcPlate", "End plate", "S355", new(-20, 0, 0), default, 140, 300);
                    Array.ForEach([-80, 80], z => Pin(m, name, "8.8", new(180, 0, z), Vec3.UnitX, 16, 440));
                },
                style
            )
            .Check("element,N,My\nTie,40,1.6", project);
        var found = result.Connections.Single();

        // 20 kN each, and 10 kN from the moment, on a bond of π · 16 · 400 · 3.25.
        Assert.That(
            (found.Outcome.Status, found.Outcome.Edition.Id, found.Of("bond").Utilization),
            Is.EqualTo((Status.Pass, "pren1995-2020", 30e3 / (65345.1 * 0.8 / 1.3))).Within(1e-4)
        );
        Assert.That(
            (
                found.Of("net-tension").Values.Single(value => value.Symbol == "A_ef").Value,
                result.Members[0].Outcome.Status
            ),
            Is.EqualTo((2 * 96 * 96, Status.Pass)).Within(0.5)
        );
    }

    [Test]
    public void TheProjectFileSwitchesTheEditionForEverything()
    {
        var result = Model(SampleFiles.Splice, style)
            .Check("element,N\nTie east,95", """{ "code": "pren1995-2020" }""");
        Assert.That((result.Code, result.Connections[0].Assessment.Capacity!.Mode), Is.EqualTo(("pren1995-2020", "d")));
        Assert.That(
            result.Elements.Select(element => element.Outcome.AssumptionMessages.Ids()),
            Has.All.Contains("edition.caveat-2020")
        );
    }

    [Test]
    public void TheProjectFileAddsAStepJointThatTakesItsStrutsEndForce()
    {
        const string Project = """
            { "connections": [{ "name": "Heel", "members": ["Rafter", "Tie"],
              "step": { "strut": "C24", "beam": "C24", "angle": 40, "width": 140, "strutDepth": 180, "beamDepth": 240, "toothDepth": 35, "heel": 300 } }] }
            """;
        var model = Model(
            m =>
            {
                m.Bar("IfcBeam", "Tie", "C24", default, new(6000, 0, 0), 140, 240);
                m.Bar("IfcMember", "Rafter", "C24", new(3000, 0, 2400), new(300, 0, 135), 140, 180);
            },
            Style.Extruded
        );
        double? Utilization(string rows) =>
            model.Check($"element,position,N\n{rows}", Project).Connections.Single().Outcome.Utilization;
        Assert.That(
            (
                Utilization("Rafter,start,-10\nRafter,end,-30"),
                Utilization("Rafter,end,-30\nHeel,,-20"),
                Utilization("Tie,,5")
            ),
            Is.EqualTo((30 / 38.438246, 20 / 38.438246, (double?)null)).Within(1e-6)
        );
        Assert.That(
            model.Check("element,N\nRafter,-30", Project).Members.Select(member => member.ConnectionUtilization),
            Has.All.EqualTo(30 / 38.438246).Within(1e-6)
        );
        var refusal = Refusals.CauseOf(() => model.Check(project: Project.Replace("\"Tie\"", "\"Tye\"")));
        refusal.AssertSays("file.did-you-mean", "nearest", "Tie");
    }

    [Test]
    public void AlikeElementsShareOneSearchForSuggestions()
    {
        var result = Model(
                m =>
                    Array.ForEach([0, 1, 2], i =>
                        m.Bar("IfcBeam", $"B{i}", "C24", new(0, 600 * i, 0), new(4000, 600 * i, 0), 100, 200)
                    ),
                style
            )
            .Check("element,My\nB0,12\nB1,12\nB2,1");
        Assert.That(
            result.Members[1].Outcome.Suggestions,
            Is.SameAs(result.Members[0].Outcome.Suggestions).And.Not.Empty
        );
        Assert.That(result.Members[2].Outcome.Suggestions, Is.Empty);
    }

    [Test]
    public void ASuggestionHoldsUnderEveryCombinationAndNotOnlyTheOneThatFailed()
    {
        // Without labels all rows are one combination, and are checked in every trial.
        var model = Model(m => m.Beam(), style);
        var changes = model
            .Check("element,combination,My,Vz\nBeam,A,12,0\nBeam,B,1,19\nBeam,C,1,1")
            .Members[0]
            .Outcome.Suggestions;
        Assert.That(
            changes,
            Is.EqualTo(
                model.Check("element,My,Vz\nBeam,12,0\nBeam,1,19\nBeam,1,1").Members[0].Outcome.Suggestions
            ).And.Not.Empty
        );
    }

    private static void Pin(
        ModelBuilder model,
        string name,
        string? material,
        Vec3 centre,
        Vec3 axis,
        double diameter,
        double length
    ) =>
        model.Element(
            "IfcMechanicalFastener",
            name,
            material,
            ModelBuilder.Along(centre, axis),
            [Prism.Cylinder(diameter, -length / 2, length / 2)],
            ",$,$,$"
        );

    private ModelBuilder Lap(Action<ModelBuilder> fasten) =>
        Model(
            m =>
            {
                m.Bar("IfcMember", "Front", "C24", new(0, -30, 0), new(2000, -30, 0), 60, 160);
                m.Bar("IfcMember", "Back", "C24", new(300, 30, 0), new(-1700, 30, 0), 60, 160);
                fasten(m);
            },
            style
        );
}
