using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using TimberFire.Samples;

namespace TimberFire.Bim.Tests;

/// <summary>Small frames for the estimate, and ways to read its results in kN and kN·m.</summary>
internal static class Structures
{
    public const string FloorRule =
        """{ "rules": [{ "select": { "name": "Joist*" }, "areaLoad": { "permanent": 1, "imposed": 2 } }] }""";

    /// <summary>kN/m on a C24 joist of 80 × 220 at 600 mm: 420 kg/m³, and the floor's loads.</summary>
    public const double Weight = 0.08 * 0.22 * 420 * 9.81e-3,
        G = 0.6 + Weight,
        Q = 1.2,
        Factored = (1.35 * G) + (1.5 * Q);

    /// <summary>Nine joists along x, lying on the level 3400.</summary>
    public static void Joists(this ModelBuilder model, double from, double to, double level = 3400)
    {
        for (var i = 0; i < 9; i++)
        {
            model.Bar(
                "IfcBeam",
                $"Joist {i + 1}",
                "C24",
                new(from, 600 * i, level + 110),
                new(to, 600 * i, level + 110),
                80,
                220
            );
        }
    }

    public static string Joist(this ModelBuilder model, string name, double y, double from = -100, double to = 4100) =>
        model.Bar("IfcBeam", name, "C24", new(from, y, 3510), new(to, y, 3510), 80, 220);

    /// <summary>The nine joists on two girders 4000 apart.</summary>
    public static void Floor(ModelBuilder model)
    {
        model.Joists(-100, 4100);
        model.Girder("A", 0);
        model.Girder("B", 4000);
    }

    /// <summary>A GL24h girder of 200 × 400 along y, with its top at 3400, on two posts 4800 apart.</summary>
    public static void Girder(this ModelBuilder model, string name, double x, int posts = 2)
    {
        model.Bar("IfcBeam", $"Girder {name}", "GL24h", new(x, -100, 3200), new(x, 4900, 3200), 200, 400);
        for (var i = 0; i < posts; i++)
        {
            model.Bar(
                "IfcColumn",
                $"Post {name}{i + 1}",
                "GL24h",
                new(x, 4800 * i, 0),
                new(x, 4800 * i, 3000),
                200,
                200
            );
        }
    }

    public static string Wall(this ModelBuilder model, string name, double x, double bottom = 0, double top = 3400) =>
        model.Bar(
            "IfcWall",
            name,
            "Concrete",
            new(x, -300, (bottom + top) / 2),
            new(x, 5100, (bottom + top) / 2),
            200,
            top - bottom
        );

    public static ModelResult Estimate(
        Action<ModelBuilder> build,
        string project = FloorRule,
        ModelOptions? options = null,
        string? forces = null
    )
    {
        using var scratch = new Scratch();
        var model = new ModelBuilder(options);
        build(model);
        var paths = new CheckOptions
        {
            ProjectPath = scratch.Write("p.json", project),
            ForcesPath = forces is null ? null : scratch.Write("f.csv", forces),
        };
        var result = CheckedModel.Check(scratch.Write("m.ifc", model.ToString()), paths).Result;
        Assert.That(
            (result.Balance!.Arrived + result.Balance.Stranded).Total,
            Is.EqualTo(result.Balance.Applied.Total).Within(1e-4).Percent,
            "the balance"
        );
        return result;
    }

    public static MemberResult The(this ModelResult result, string name) =>
        result.Members.Single(member => member.Name == name);

    public static double Most(
        this ElementResult element,
        Func<Forces, double> force,
        Situation situation = Situation.Ambient
    ) => element.Forces.Where(row => row.Situation == situation).Max(force);

    public static double Sagging(this ElementResult element) => element.Most(row => row.My) / 1e6;

    public static double Hogging(this ElementResult element) => element.Most(row => -row.My) / 1e6;

    public static double Compression(this ElementResult element) => element.Most(row => -row.N) / 1e3;

    public static double Tension(this ElementResult element) => element.Most(row => row.N) / 1e3;

    public static IEnumerable<string> Carriers(this MemberResult member) =>
        member.LoadPath!.Supports.Select(support => support.OtherName).Distinct();

    public static Message[] GapMessages(this ElementResult element) =>
        [.. element.Outcome.Gaps.Select(gap => gap.Message)];

    public static IEnumerable<string> Incomplete(this ModelResult result) =>
        result.Members.Where(member => member.Outcome.Gaps.Count > 0).Select(member => member.Name);

    /// <summary>The imposed load on a member's supports, in kN.</summary>
    public static double[] Reactions(this MemberResult member) =>
        [.. member.LoadPath!.Supports.Select(support => support.Load.Imposed / 1e3)];

    /// <summary>In m², since every floor here carries 2 kN/m².</summary>
    public static double FloorArea(this ModelResult result) => result.Balance!.Arrived.Imposed / 2e3;

    public static void Near(double actual, double expected, double percent = 0.1) =>
        Assert.That(actual, Is.EqualTo(expected).Within(percent).Percent);

    public static Vec3 At(double x, double y, double z) => new(x, y, z);
}
