using System.Text;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using static TimberFire.Bim.Tests.Refusals;

namespace TimberFire.Bim.Tests;

public class JsonInputTests
{
    private const string Post =
        """{ "material": "C18", "width": 60, "depth": 260, "length": 2650, "serviceClass": 2, """
        + """ "duration": "long", "forces": { "N": -18.98 } }""";

    private const string Splice = """
        { "fastener": { "type": "dowel", "diameter": 16, "grade": "S235" },
          "layers": [{ "material": "GL24h", "thickness": 76, "depth": 252 },
                     { "material": "S355", "thickness": 8, "depth": 114, "endDistance": 25 },
                     { "material": "GL24h", "thickness": 76, "depth": 252 }],
          "pattern": { "rows": 2, "perRow": 4, "a1": 112, "a2": 64, "a3": 159, "a4": 94 },
          "force": 120, "fire": { "required": 30, "load": 33 } }
        """;

    [Test]
    public void AMember() =>
        // λ_rel = 2.667, k_c = 0.1306, f_c,0,d = 9.692.
        Assert.That(
            Check(MemberFile.Check, Post).Outcome.Utilization,
            Is.EqualTo(18980 / 15600.0 / 0.1306 / 9.692).Within(1e-3)
        );

    [Test]
    public void AConnection()
    {
        var result = Check(ConnectionFile.Check, Splice).Assessment;

        // From tests/independent/sample_joints.py:
        // 2 rows · 2.983 · 2 planes · 15.996 = 190.9 kN; −ln(33 / (1.15 · 190.9)) / 0.085 = 22.29 min.
        Assert.That(
            (result.Capacity!.Mode, result.Capacity.GroupDesign, result.Fire.Resistance, result.Status),
            Is.EqualTo(("g", 117.5e3, 22.2, Status.Fail)).Within(0.05).Percent
        );
    }

    [Test]
    public void CrossingTimbersEachHaveRowsAlongTheirGrain()
    {
        var result = Check(
            ConnectionFile.Check,
            """
            { "fastener": { "type": "bolt", "diameter": 14, "grade": 8.8 }, "force": -10,
              "layers": [{ "material": "C30", "thickness": 48, "depth": 198, "angle": 45 },
                         { "material": "C30", "thickness": 48, "depth": 148 },
                         { "material": "C30", "thickness": 48, "depth": 198, "angle": 45 }],
              "pattern": { "rows": 2, "perRow": 2, "a1": 131, "a2": 60, "a3": 100, "a4": 44 } }
            """
        ).Assessment;

        // Torres 2021, example 5.1.
        Assert.That(
            (
                result.Capacity!.PlaneCharacteristic / 1e3,
                result.Capacity.EffectiveNumber,
                result.Patterns[0]!.A1!.Value / 1e3
            ),
            Is.EqualTo((9.004, 1.719, 0.08485)).Within(1e-3)
        );
        Assert.That(result.Status, Is.EqualTo(Status.Pass));
    }

    [TestCase("", 60)]
    [TestCase(""", "loadedEdge": "far" """, 120)]
    public void TheNearerEdgeIsLoadedUnlessToldOtherwise(string key, double expected)
    {
        foreach (var (angle, force) in new[] { (90, 5), (90, -5), (-90, 5), (200, 5) })
        {
            var text = $$"""
                { "fastener": { "type": "bolt", "diameter": 12 }, "force": {{force}},
                  "pattern": { "a3": 100, "a4": 60 {{key}} },
                  "layers": [{ "material": "S235", "thickness": 6 },
                             { "material": "C24", "thickness": 160, "depth": 180, "angle": {{angle}} },
                             { "material": "S235", "thickness": 6 }] }
                """;
            Assert.That(
                Check(ConnectionFile.Check, text).Of("splitting").Values.Single(value => value.Symbol == "h_e").Value,
                Is.EqualTo(expected).Within(1e-6)
            );
        }
    }

    [Test]
    public void TheLeastInputGivesCapacitiesAndSaysWhatIsMissing()
    {
        var result = Check(
            ConnectionFile.Check,
            """
            { "fastener": { "type": "dowel", "diameter": 12, "fu": 360 }, "force": 1,
              "layers": [{ "material": "C24", "thickness": 60 }, { "material": "C24", "thickness": 50 }] }
            """
        );

        // From tests/independent/sample_joints.py.
        Assert.That(
            (result.Assessment.Capacity!.PlaneCharacteristic, result.Outcome.Status),
            Is.EqualTo((6666.689, Status.Incomplete)).Within(1e-3)
        );
        Assert.That(
            result.Outcome.Gaps.Select(gap => gap.Message).Ids(),
            Does.Contain("spacing.end-unknown").And.Contain("spacing.edge-unknown")
        );
    }

    [TestCase("\"width\"", "\"widht\"", "json.misspelt-key", "line", 1, "key", "widht", "nearest", "width")]
    [TestCase("\"N\"", "\"n\"", "json.misspelt-key", "key", "forces.n", "nearest", "N")]
    [TestCase(" 60", " -60", "json.a-number", "key", "width", "least", 5, "most", 5000, "found", "-60")]
    [TestCase(" 60,", "\"60\",", "json.a-number", "key", "width", "found", "\"60\"")]
    [TestCase(" 60,", " 060,", "json.leading-zero", "line", 1, "number", "060")]
    [TestCase("-18.98", "NaN", "json.a-number", "key", "forces.N")]
    [TestCase("C18", "C19", "key.no-strength-class", "key", "material", "name", "C19")]
    [TestCase("\"long\"", "\"lung\"", "json.one-of", "key", "duration", "nearest", "long")]
    [TestCase("\"serviceClass\": 2", "\"serviceClass\": 4", "json.a-whole-number", "least", 1, "most", 3)]
    [TestCase("\"length\": 2650, ", "", "json.missing", "missing", "length")]
    [TestCase("} }", "} } {}", "json.invalid", "line", 1)]
    [TestCase("} }", "}", "json.invalid", "line", 1)]
    public void RefusesAWrongMember(string from, string to, string id, params object[] values) =>
        CauseOf(() => Check(MemberFile.Check, Post.Replace(from, to))).AssertSays(id, values);

    [Test]
    public void RefusesAKeyThatStandsTwice()
    {
        var cause = CauseOf(() => Check(MemberFile.Check, Post.Replace("\"depth\"", "\"width\"")));

        // Only the parser's own words tell this fault from its others.
        cause.AssertSays("json.invalid");
        Assert.That(cause.Value("error"), Does.Contain("'width' already exists"));
    }

    [TestCase("\"a1\": 112", "\"a1\": 11", "described-pattern.overlap", "key", "pattern.a1")]
    [TestCase("\"a1\": 112, ", "", "json.missing", "key", "pattern", "missing", "a1")]
    [TestCase("\"depth\": 114", "\"depth\": 60", "described-pattern.does-not-fit", "line", 3, "key", "layers[1].depth")]
    [TestCase("GL24h", "S235", "described-part.too-few-layers", "key", "layers")]
    [TestCase(
        "\"force\"",
        "\"code\": \"en1995-2025\", \"force\"",
        "json.one-of",
        "choices",
        "en1995-2004, pren1995-2020"
    )]
    public void RefusesAWrongConnection(string from, string to, string id, params object[] values) =>
        CauseOf(() => Check(ConnectionFile.Check, Splice.Replace(from, to))).AssertSays(id, values);

    [Test]
    public void CommentsAndTrailingCommasAreAllowed() =>
        Assert.That(
            Check(MemberFile.Check, "\ufeff// post 07\n" + Post.Replace("} }", ", /* kN */ }, }")).Outcome.Utilization,
            Is.EqualTo(Check(MemberFile.Check, Post).Outcome.Utilization)
        );

    [Test]
    public void ADamagedFileIsReadOrRefusedButNeverCrashes()
    {
        var outcomes = new HashSet<bool>();
        Seeded
            .Mutations(Encoding.UTF8.GetBytes(Splice), "0123456789-.e[]{}\",: ")
            .Each(800, bytes =>
            {
                try
                {
                    outcomes.Add(
                        Check(ConnectionFile.Check, Encoding.UTF8.GetString(bytes)).Connection.ShearPlanes > 0
                    );
                }
                catch (InputException)
                {
                    outcomes.Add(false);
                }
            });
        Assert.That(outcomes, Is.EquivalentTo([true, false]));
    }

    private static T Check<T>(Func<string, T> check, string text)
        where T : ElementResult
    {
        using var scratch = new Scratch();
        return check(scratch.Write("input.json", text));
    }
}
