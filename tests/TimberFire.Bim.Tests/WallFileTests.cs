using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Design.Checks;
using TimberFire.Simulation.Walls;

namespace TimberFire.Bim.Tests;

public class WallFileTests
{
    private const string Bare = """
        { "material": "C18", "length": 5190, "height": 2650, "modes": 1,
          "boards": { "width": 180, "thickness": 60, "spacing": 290 } }
        """;

    [Test]
    public void CountsFollowFromSpacingsAndUnitsChange()
    {
        var wall = Check(
            """
            { "laths": { "width": 30, "thickness": 10, "spacing": 70 }, "infill": { "modulus": 200 }, "anchorage": 6,
              "loads": { "vertical": 4, "point": { "force": 2 }, "racking": -3, "pressure": 0.5,
                         "across": { "force": 1, "board": 2, "height": 900 } } }
            """
        ).Wall;
        Assert.That(
            (wall.Boards.Count, wall.Laths, wall.Infill, wall.Anchorage),
            Is.EqualTo((18, new WallLaths(36, 30, 10, 70), new WallInfill(InfillModel.Membranes, 200, 60), 6000))
        );
        Assert.That(
            wall.Loads,
            Is.EqualTo(
                new WallLoads
                {
                    Vertical = 4,
                    Point = new(2000, 9),
                    Racking = -3000,
                    Pressure = 0.0005,
                    Across = new(1000, 2),
                    AcrossHeight = 900,
                }
            )
        );
    }

    [Test]
    public void WithoutLoadsItHasCriticalLoadsButNoVerdict()
    {
        var result = Check("{}");
        Assert.That(
            (result.Status, result.Utilization, result.Fire.LoadAssumed),
            Is.EqualTo((Status.Incomplete, (double?)null, true))
        );

        // From boards_and_beams.py. The continuous plate gives a board up to 0.5 % more than its share.
        Assert.That(result.Buckling.Modes[0].CriticalLoad, Is.EqualTo(94.2).Within(0.6).Percent);
    }

    [TestCase("""{ "boards": { "count": 19 } }""", "boards", "wall-fault.boards-too-many", 19, 5220)]
    [TestCase("""{ "boards": { "spacing": 110 } }""", "boards", "wall-fault.overlap")]
    [TestCase(
        """{ "laths": { "count": 72, "width": 30, "thickness": 10, "spacing": 70 } }""",
        "laths",
        "wall-fault.laths-too-many",
        5000
    )]
    [TestCase("""{ "laths": { "width": 30, "thickness": 10 } }""", "laths", "wall-file.no-count-or-spacing")]
    [TestCase("""{ "loads": { "point": { "force": 1, "board": 19 } } }""", "loads", "wall-fault.no-such-board", 18)]
    [TestCase("""{ "loads": { "across": { "force": 1, "height": 3000 } } }""", "loads", "wall-fault.load-outside")]
    [TestCase("""{ "loads": { "vertical": -1 } }""", "loads.vertical", "json.a-number", 0, 1e5)]
    [TestCase("""{ "infill": { "model": "struts" } }""", "infill", "json.missing", "modulus")]
    public void AFaultNamesItsPlace(string change, string key, string id, params object[] values)
    {
        var cause = Assert.Throws<InputException>(() => Check(change)).Cause;
        Assert.That(cause.Value("key"), Is.EqualTo(key));
        Assert.That(new[] { cause }.WithId(id).Values.Select(value => value.Value), Is.EqualTo(values));
    }

    [Test]
    public void TheSystemFactorRaisesTheResistance() =>
        Assert.That(
            Check("""{ "systemFactor": 1.1 }""").Buckling.DesignResistance / Check("{}").Buckling.DesignResistance,
            Is.EqualTo(1.1).Within(1e-9)
        );

    [Test]
    public void BoardsInAModelAreMembersWithTheSystemFactorOfARule()
    {
        string[] names = ["Board 1", "Board 2", "Post"];
        var model = Run.Model(built =>
        {
            foreach (var (index, name) in names.Index())
            {
                built.Bar("IfcMember", name, "C18", new(400 * index, 0, 0), new(400 * index, 0, 2650), 60, 260);
            }
        });
        var result = model.Check(
            "element,duration,N\n" + string.Concat(names.Select(name => $"{name},long,-18.98\n")),
            """{ "serviceClass": 2, "rules": [{ "select": { "name": "Board*" }, "systemFactor": 1.1 }] }"""
        );
        Assert.That(
            names.Select(name => result.Members.Single(member => member.Name == name).Outcome.Utilization),
            Is.EqualTo([18.98 / 21.71, 18.98 / 21.71, 18.98 / 19.74]).Within(0.001)
        );
    }

    private static WallResult Check(string change)
    {
        using var scratch = new Scratch();
        var root = JObject.Parse(Bare);
        root.Merge(JObject.Parse(change));
        return WallFile.Check(scratch.Write("wall.json", root.ToString()));
    }
}
