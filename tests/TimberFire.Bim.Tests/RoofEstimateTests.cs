using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Samples;
using static TimberFire.Bim.Tests.Structures;

namespace TimberFire.Bim.Tests;

/// <summary>Roofs, trusses and whole buildings under area loads, against statics by hand.</summary>
public class RoofEstimateTests
{
    private const string Roof =
        """{ "rules": [{ "select": { "name": "*" }, "areaLoad": { "permanent": 0.5, "snow": 1 } }] }""";

    /// <summary>kN/m of a C24 bar of 60 × 160.</summary>
    private const double Own = 0.06 * 0.16 * 420 * 9.81e-3;

    /// <summary>The design load on one rafter, 5 m long and 4 m on plan, at 1 m centres.</summary>
    private const double Slope = (1.35 * (0.5 + Own) * 5) + (1.5 * 4);

    [Test]
    public void ATieTakesTheThrustOfItsRafters()
    {
        var result = Estimate(model => Frames(model, tied: true), Roof);

        // Moments about the apex, 3 m up. The rafter's lower corner meets the wall 71 mm inside its centre.
        Assert.That(result.The("Tie 1").Tension(), Is.EqualTo(Slope * (2 - 0.071) / 3).Within(1).Percent);
        Assert.That(
            result.The("Rafter 1 west").Sagging(),
            Is.EqualTo((Slope * 1.929) - (Slope * 1.929 / 3 * 1.5) - (Slope / 2)).Within(1).Percent,
            "about midspan"
        );
        Assert.That(result.The("Tie 1").LoadPath!.Strips, Is.Empty);
        Assert.That(result.The("Rafter 1 west").Forces.Select(row => row.Combination), Has.Some.Contains("half snow"));
    }

    [Test]
    public void WithoutATieTheWallsTakeIt() =>
        Assert.That(
            Estimate(model => Frames(model, tied: false), Roof)
                .The("Rafter 1 west")
                .Outcome.AssumptionMessages.WithId("estimate.assumed.thrust")
                .Value("kilonewtons"),
            Is.InRange(6.25, 7.05)
        );

    [Test]
    public void AKingPostHangsTheTieFromTheApex()
    {
        var result = Estimate(
            model =>
            {
                Frames(model, tied: true);
                model.Bar(
                    "IfcMember",
                    "King post",
                    "C24",
                    new(4000, 1000, 3560),
                    new(4000, 1000, 6480),
                    60,
                    160,
                    At(1, 0, 0)
                );
            },
            """
            { "rules": [
              { "select": { "name": "Rafter*" }, "areaLoad": { "permanent": 0.5 } },
              { "select": { "name": "Tie*" }, "areaLoad": { "permanent": 1 } }] }
            """
        );

        // The middle reaction of two spans of 4 m, a little less since the apex gives.
        Assert.That(
            result.The("King post").Tension(),
            Is.EqualTo(1.35 * ((1.25 * 4 * (1 + Own)) + (2.9 * Own))).Within(3).Percent
        );
    }

    [Test]
    public void TheHallFromAreaLoadsAloneAgreesWithItsTable()
    {
        var result = Run.Check(
            File.ReadAllText(Places.Sample("hall.ifc")),
            project: File.ReadAllText(Places.Sample("hall.loads.json")).Replace("\"snow\": 1.0", "\"snow\": 1.2")
        );
        var table = CheckedModel
            .Check(Places.Sample("hall.ifc"), new() { ForcesPath = Places.Sample("hall.forces.csv") })
            .Result;

        // The table has 1.2 kN/m² of snow. It spans between grid lines and puts the apex hinge higher, so they differ a
        // little.
        Assert.That(
            result.The("Tie 3 west").Tension(),
            Is.EqualTo(table.The("Tie 3 west").Tension()).Within(10).Percent
        );
        Assert.That(result.The("Rafter A3").Sagging(), Is.EqualTo(table.The("Rafter A3").Sagging()).Within(10).Percent);
        Assert.That(
            result.The("Post 2").Compression(),
            Is.EqualTo(table.The("Post 2").Compression()).Within(10).Percent
        );
        Assert.That(
            result
                .Elements.Where(element => element.ForceSource != ForceSource.Estimate)
                .Select(element => element.Name),
            Is.All.Match("^(Eaves strut|Brace)")
        );
        Assert.That(
            result.Connections.Where(joint => joint.Outcome.Status == Status.Fail).Select(joint => joint.Name),
            Is.SupersetOf(["Floor beam B3 to Fin plate"])
        );
        Assert.That(result.Balance!.Stranded.Total, Is.Zero);
        Assert.That(result.Balance.Arrived.Total, Is.EqualTo(result.Balance.Applied.Total).Within(1e-4).Percent);
    }

    // Three pairs of rafters at 3 in 4, over 8 m between the centres of two walls.
    private static void Frames(ModelBuilder model, bool tied)
    {
        model.Wall("West", 0);
        model.Wall("East", 8000);
        for (var i = 0; i < 3; i++)
        {
            var (y, foot) = (1000 * i, tied ? 3480 : 3430);
            model.Bar("IfcMember", $"Rafter {i} west", "C24", new(0, y, foot), new(4000, y, foot + 3000), 60, 160);
            model.Bar("IfcMember", $"Rafter {i} east", "C24", new(8000, y, foot), new(4000, y, foot + 3000), 60, 160);
            if (tied)
            {
                model.Bar("IfcMember", $"Tie {i}", "C24", new(-100, y, 3480), new(8100, y, 3480), 60, 160);
            }
        }
    }
}
