using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Design.Checks;
using TimberFire.Simulation.Walls;

namespace TimberFire.Bim.Tests;

public class WallFileTests
{
    private const string Bare =
        """{ "material": "C18", "length": 5190, "height": 2650, "boards": { "width": 180, "thickness": 60, "spacing": 290 }, "modes": 1 }""";

    [Test]
    public void CountsFollowFromSpacingsAndUnitsChange()
    {
        var wall = Check(
            """
            { "laths": { "width": 30, "thickness": 10, "spacing": 70 }, "infill": { "modulus": 200 }, "anchorage": 6,
              "loads": { "vertical": 4, "point": { "force": 2 }, "racking": -3, "pressure": 0.5, "across": { "force": 1, "board": 2, "height": 900 } } }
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
        Assert.That(result.Buckling.Modes[0].CriticalLoad, Is.EqualTo(94.2).Within(1).Percent);
    }

    [TestCase("""{ "boards": { "count": 19 } }""", "boards: 19 of them span 5220 mm")]
    [TestCase("""{ "boards": { "spacing": 110 } }""", "boards: they overlap")]
    [TestCase(
        """{ "laths": { "count": 72, "width": 30, "thickness": 10, "spacing": 70 } }""",
        "laths: they take 5000 mm"
    )]
    [TestCase("""{ "laths": { "width": 30, "thickness": 10 } }""", "laths: give 'count', 'spacing' or both")]
    [TestCase(
        """{ "loads": { "point": { "force": 1, "board": 19 } } }""",
        "loads: the boards are numbered from 1 to 18"
    )]
    [TestCase("""{ "loads": { "across": { "force": 1, "height": 3000 } } }""", "outside its height")]
    [TestCase("""{ "loads": { "vertical": -1 } }""", "loads.vertical: expected a number from 0")]
    [TestCase("""{ "infill": { "model": "struts" } }""", "infill: 'modulus' is missing")]
    public void AFaultNamesItsPlace(string change, string message) =>
        Assert.That(() => Check(change), Throws.TypeOf<InputException>().With.Message.Contains(message));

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
