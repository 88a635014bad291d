using System.Text;
using System.Text.Json.Nodes;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using static TimberFire.Bim.Tests.Refusals;

namespace TimberFire.Bim.Tests;

public class SizeFileTests
{
    [TestCase("connection.json")]
    [TestCase("joints/truss.json")]
    [TestCase("joints/plates.json")]
    [TestCase("joints/nails.json")]
    [TestCase("joints/screws.json")]
    [TestCase("joints/hardwood.json")]
    [TestCase("joints/frp.json")]
    [TestCase("joints/tubes.json")]
    [TestCase("joints/rods.json")]
    public void ASizedPatternPassesWhenPastedBackAndIsNoLargerThanTheSamplesOwn(string sample)
    {
        var (own, grid) = (
            ConnectionFile.Check(Places.Sample(sample)),
            SizeFile.Size(Places.Sample(sample)).Connections.Single().Pattern!
        );
        var file = JsonNode.Parse(File.ReadAllText(Places.Sample(sample)))!;
        foreach (
            var (key, value) in new[]
            {
                ("rows", grid.Rows),
                ("perRow", grid.PerRow),
                ("a1", grid.A1),
                ("a2", grid.A2),
                ("a3", grid.A3),
                ("a4", grid.A4),
            }
        )
        {
            file["pattern"]![key] = value;
        }

        Assert.That(
            (own.Outcome.Status, Read(ConnectionFile.Check, file.ToJsonString()).Outcome.Status),
            Is.EqualTo((Status.Pass, Status.Pass))
        );
        Assert.That(grid.Count, Is.LessThanOrEqualTo(own.Connection.Count));
    }

    [Test]
    public void MachadosTableNeedsMoreDowelsOnceRowsCount()
    {
        // At the paper's spacing of 5 d a row of n bears n^0.9 (5 / 13)^0.25 dowels.
        var text = File.ReadAllText(Places.Sample("joints/table.json"))
            .Replace("[6, 8, 10]", "[8]")
            .Replace("\"rows\": 2", "\"rows\": 2, \"largestSpacing\": 40");
        var expected =
            from capacity in new[] { 1907.69, 2032.51, 2172.84 }
            from force in new[] { 10e3, 15e3, 20e3 }
            select 2 * Math.Ceiling(Math.Pow(force / (2 * capacity * Math.Pow(5.0 / 13, 0.25)), 1 / 0.9));
        Assert.That(Size(text).Connections.Select(sized => sized.Pattern!.Count), Is.EqualTo(expected));
    }

    [Test]
    public void ARequiredRatingTakesMoreDowels()
    {
        var text = File.ReadAllText(Places.Sample("connection.json")).Replace("\"depth\": 200", "\"depth\": 180");
        var (cold, hot) = (
            Size(text.Replace("\"R30\"", "null")).Connections[0],
            Size(text.Replace("R30", "R20")).Connections[0]
        );
        Assert.That(
            (
                hot.Result.Outcome.Status,
                hot.Result.Outcome.Fire.Resistance >= 20,
                hot.Pattern!.Count > cold.Pattern!.Count
            ),
            Is.EqualTo((Status.Pass, true, true))
        );
    }

    [Test]
    public void APlateWithoutAnOutlineGetsOne()
    {
        var sized = Size(
            File.ReadAllText(Places.Sample("connection.json")).Replace(", \"depth\": 200, \"endDistance\": 65", "")
        )
            .Connections.Single();
        Assert.That(
            (sized.Status, sized.Plates.Single()),
            Is.EqualTo((Status.Pass, new PlateOutline(1, 280, 3.5 * 16)))
        );
    }

    [TestCase("\"R30\"", "\"R90\"", true, Status.Incomplete)]
    [TestCase("\"force\": 95", "\"force\": 950", false, Status.Fail)]
    [TestCase("\"force\": 95", "\"force\": 1, \"size\": { \"rows\": 20 }", false, Status.Fail)]
    [TestCase("\"diameter\": 16", "\"diameter\": 36", false, Status.Incomplete)]
    public void WhatCannotPassIsNeverSaidTo(string from, string to, bool hasPattern, Status status)
    {
        var sized = Size(File.ReadAllText(Places.Sample("connection.json")).Replace(from, to)).Connections.Single();
        Assert.That((sized.Pattern is not null, sized.Status), Is.EqualTo((hasPattern, status)));
    }

    [TestCase("table", "[6, 8, 10]", "[]", "size-file.empty-list", "key", "size.diameters")]
    [TestCase("table", "\"forces\": [10, 15, 20],", "", "size-file.no-force")]
    [TestCase("table", "\"GL20h\"", "\"GL21h\"", "key.no-strength-class", "name", "GL21h")]
    [TestCase("step", "", "", "size-file.step-joint")]
    [TestCase(
        "nails",
        "\"length\": 65",
        "\"length\": 15",
        "described-part.fastener-too-short",
        "line",
        4,
        "key",
        "fastener.length"
    )]
    [TestCase("nails", "plywood\", ", "plywod\", ", "described-part.no-layer-material", "nearest", "plywood")]
    [TestCase("frp", "\"FRP-GE\"", "\"nylon\"", "key.no-dowel-material", "name", "nylon")]
    [TestCase("frp", "\"material\": \"FRP-GE\"", "\"shortBeamTest\": [[2, 5], [1, 6]]", "key.no-test-curve")]
    [TestCase("hardwood", "\"type\": \"dowel\"", "\"type\": \"bolt\"", "described-part.only-for-dowels")]
    [TestCase("rods", "\"shear\"", "\"axial\"", "described-load.axial-on-rods")]
    [TestCase("screws", "5.2", "8", "described-part.wrong-core-or-head")]
    public void RefusesAWrongFile(string sample, string from, string to, string id, params object[] values)
    {
        var text = File.ReadAllText(Places.Sample($"joints/{sample}.json"));
        CauseOf(() => Size(from.Length == 0 ? text : text.Replace(from, to))).AssertSays(id, values);
    }

    [Test]
    public void ARodsOwnTestGivesItsYieldMoment()
    {
        var text = File.ReadAllText(Places.Sample("joints/frp.json"))
            .Replace("\"material\": \"FRP-GE\"", "\"shortBeamTest\": [[1, 8], [4, 8]]");
        Assert.That(
            Read(ConnectionFile.Check, text).Connection.Fastener.Material!.YieldMoment,
            Is.EqualTo(3 * 8e3 * 12 / 8).Within(1e-6)
        );
    }

    [Test]
    public void ADamagedJointIsReadOrRefusedButNeverCrashes(
        [Values("nails", "screws", "rods", "step", "tubes", "frp", "plates", "hardwood")] string sample
    )
    {
        var outcomes = new HashSet<bool>();
        var file = JsonNode.Parse(File.ReadAllText(Places.Sample($"joints/{sample}.json")))!.AsObject();
        file.Remove("$schema");
        file.Remove("name");
        Seeded
            .Mutations(Encoding.UTF8.GetBytes(file.ToJsonString()), "0123456789-.")
            .Each(400, bytes =>
            {
                try
                {
                    outcomes.Add(
                        Read(ConnectionFile.Check, Encoding.UTF8.GetString(bytes)).Connection.Layers.Count > 0
                    );
                }
                catch (InputException)
                {
                    outcomes.Add(false);
                }
            });
        Assert.That(outcomes, Is.EquivalentTo([true, false]));
    }

    private static SizingResult Size(string text) => Read(path => SizeFile.Size(path), text);

    private static T Read<T>(Func<string, T> read, string text)
    {
        using var scratch = new Scratch();
        return read(scratch.Write("input.json", text));
    }
}
