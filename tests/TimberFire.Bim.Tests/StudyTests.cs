using CsCheck;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Simulated;
using TimberFire.Bim.Studies;
using TimberFire.Simulation;

namespace TimberFire.Bim.Tests;

public class StudyTests
{
    private const string Joint = """
        { "fastener": { "type": "dowel", "diameter": 12, "grade": "S235" },
          "layers": [{ "material": "GL24h", "thickness": 40, "depth": 120 }, { "material": "S355", "thickness": 8, "depth": 80, "endDistance": 40 },
                     { "material": "GL24h", "thickness": 40, "depth": 120 }],
          "pattern": { "a3": 100 }, "fire": { "load": 2, "required": 15 } }
        """;

    private static readonly SimulationOptions Draft = new() { Resolution = Resolution.Draft };

    [TestCase("2 + 3 * d", 38)]
    [TestCase("d / 4 / 3 - 2 - 1", -2)]
    [TestCase("-2^2 + 2^3^2", 508)]
    [TestCase("max(7 * d, 80) + min(1, 2, 0.5) + sqrt(1e2)", 94.5)]
    [TestCase("(.1 + 0.2) * 10", 3)]
    public void AFormulaIsArithmetic(string text, double value) =>
        Assert.That(Formula.Evaluate(text, _ => 12), Is.EqualTo(value));

    [Test]
    public void AnyTextIsAFormulaOrIsRefused() =>
        Gen.String[Gen.Char["d12.e+-*/^(), max"], 0, 12]
            .Each(5000, text =>
                Assert.That(ErrorOf(() => Formula.Evaluate(text, _ => 2)), Is.Null.Or.TypeOf<FormulaFault>(), text)
            );

    // Thin timber is crushed: 2 planes × 0.082 (1 − 0.01 d) ρ t d × 0.8 / 1.3, by EN 1995-1-1 eq. 8.11 f and 8.32.
    [Test]
    public void KeysAndFormulasReachTheConnection()
    {
        var study = Run(
            $$"""
            { "connection": {{Joint.Replace("\"thickness\": 40", "\"thickness\": \"=share * d\"")}}, "analysis": "code",
              "factors": [{ "name": "d", "key": "fastener.diameter", "levels": [12, 16] }, { "name": "share", "levels": [1, 1.5] },
                          { "key": ["layers[0].density", "layers[2].density"], "levels": [350, 420] }] }
            """
        );
        var expected =
            from d in new[] { 12, 16 }
            from share in new[] { 1, 1.5 }
            from density in new[] { 350, 420 }
            select 2 * 0.082 * (1 - (0.01 * d)) * density * share * d * d * 0.8 / 1.3 / 1e3;
        Assert.That(study.Runs.Select(run => run.Values[0]), Is.EqualTo(expected).Within(1e-9));
        Assert.That(
            study.Analyses.Single().Anova.Terms.Select(term => term.Factors.Count),
            Is.EqualTo(new[] { 1, 1, 1, 2, 2, 2, 0 })
        );
    }

    // Euler's load grows with the cube of the boards' thickness.
    [Test]
    public void AWallsKeysAreVariedToo()
    {
        var study = Run(
            """
            { "wall": { "material": "C18", "length": 600, "height": 2650, "boards": { "count": 2, "width": 180, "thickness": 60 }, "loads": { "vertical": 1 } },
              "factors": [{ "key": "boards.thickness", "levels": [30, 60] }, { "key": "material", "levels": ["C18", "C24"], "separate": true }] }
            """
        );
        Assert.That(
            study.Analyses.Select(analysis => analysis.Where),
            Is.EqualTo(new[] { "material C18", "material C24" })
        );
        Assert.That(
            study.Analyses.Select(analysis => analysis.Anova.LevelMeans[0][1] / analysis.Anova.LevelMeans[0][0]),
            Is.All.EqualTo(8).Within(2).Percent
        );
    }

    [Test]
    public void AnInterruptedStudyGoesOnFromTheCache()
    {
        using var scratch = new Scratch();
        scratch.Write("joint.json", Joint);
        var path = scratch.Write(
            "study.json",
            """
            { "connection": "joint.json", "factors": [{ "key": "fastener.diameter", "levels": [10, 12] }, { "key": "fire.load", "levels": [1, 2] }] }
            """
        );
        var options = new StudyOptions
        {
            Simulation = Draft with { CacheFolder = scratch["cache"] },
            Sampling = new() { Samples = 200 },
            Threads = 1,
        };
        using var interrupt = new CancellationTokenSource();
        Assert.Catch<OperationCanceledException>(() =>
            StudyFile.Run(path, options with { Progress = line => Interrupt(line == "Run 2 of 4") }, interrupt.Token)
        );
        var damaged = Directory.GetFiles(scratch["cache/runs"])[0];
        File.WriteAllText(damaged, File.ReadAllText(damaged).Replace("\"Values\":[", "\"Values\":[1"));

        List<string> progress = [];
        var (resumed, fresh) = (
            StudyFile.Run(path, options with { Progress = progress.Add }),
            StudyFile.Run(path, options with { Simulation = Draft, Threads = 2 })
        );
        Assert.That(progress, Is.EqualTo(new[] { "4 runs, 1 of them from the cache", "Run 2 of 4", "Run 4 of 4" }));
        Assert.That(resumed.Runs.Select(run => run.Values), Is.EqualTo(fresh.Runs.Select(run => run.Values)));
        Assert.That(resumed.Analyses[0].Anova.Terms[^1].DegreesOfFreedom, Is.EqualTo(4 * 199));

        void Interrupt(bool now)
        {
            if (now)
            {
                interrupt.Cancel();
            }
        }
    }

    [Test]
    public void ARunWithoutItsResponseIsKeptAndSaidToBeSo()
    {
        var study = Run(
            $$"""{ "connection": {{Joint}}, "analysis": "fire", "factors": [{ "key": "fire.exposedSides", "levels": [0, 4] }] }"""
        );
        Assert.That(study.Runs.Select(run => run.Values[0] > 0), Is.EqualTo(new[] { false, true }));
        Assert.That(
            (study.Analyses.Count, study.Warnings.Single()[..27]),
            Is.EqualTo((0, "Run 1 has no failureTime, s"))
        );
    }

    [TestCase("""[]""", "give one factor or more")]
    [TestCase("""[{ "name": "d", "levels": [1, 2] }]""", "'d' changes nothing")]
    [TestCase("""[{ "key": "force", "levels": [1, 1.0] }]""", "all different")]
    [TestCase(
        """[{ "key": "force", "levels": [1] }, { "name": "b", "key": "force", "levels": [2] }]""",
        "'force' sets force too"
    )]
    [TestCase("""[{ "key": "fastener.diametre", "levels": [12] }]""", "Did you mean 'diameter'?")]
    [TestCase(
        """[{ "key": "fastener.diameter", "levels": [12, 500] }]""",
        "run 2 (fastener.diameter 500): fastener.diameter: expected a number"
    )]
    [TestCase("""[{ "key": "layers[3].thickness", "levels": [12] }]""", "there is no such place")]
    [TestCase("""[{ "key": "layers.0", "levels": [12] }]""", "is no key")]
    [TestCase("""[{ "name": "push", "key": "force", "levels": ["=2 * puhs"] }]""", "no factor is called 'puhs'")]
    [TestCase("""[{ "key": "force", "levels": ["=1 / 0"] }]""", "no finite value")]
    [TestCase("""[{ "key": "force", "levels": [1, 2] }], "design": "L9" """, "no room for factors of 2 levels")]
    [TestCase(
        """[{ "key": "force", "levels": [1, 2] }], "response": "time" """,
        "'time' is no response; choose from capacityRd"
    )]
    [TestCase(
        """[{ "key": "force", "levels": [1, 2] }], "design": "L4", "chart": { "x": "force" }""",
        "needs every combination"
    )]
    [TestCase(
        """[{ "key": "duration", "levels": ["long", "short"] }], "chart": { "x": "duration" }""",
        "two numbers or more"
    )]
    [TestCase("""[{ "key": "force", "levels": [1] }], "wall": "wall.json" """, "one of the two")]
    public void ABadStudyIsRefusedWithItsCause(string factors, string cause) =>
        Assert.That(
            () => Run($$"""{ "connection": {{Joint}}, "analysis": "code", "factors": {{factors}} }"""),
            Throws.TypeOf<InputException>().With.Message.Contains(cause)
        );

    [Test]
    public void ADamagedStudyRunsOrIsRefused()
    {
        using var scratch = new Scratch();
        scratch.Write("joint.json", Joint);
        var sound =
            """
            {"connection":"joint.json","analysis":"code","chart":{"x":"d"},"factors":[{"name":"d","key":["fastener.diameter"],"levels":[10,12]},
            {"name":"t","levels":[{"label":"a","set":{"layers[0].thickness":"=max(3*d,40)","fire":null}}],"separate":true}]}
            """u8.ToArray();
        Seeded
            .Mutations(sound, "[]{}\".,=01d")
            .Each(400, bytes =>
                Assert.That(
                    ErrorOf(() => StudyFile.Run(scratch.Write("study.json", bytes))),
                    Is.Null.Or.TypeOf<InputException>(),
                    System.Text.Encoding.UTF8.GetString(bytes)
                )
            );
    }

    private static Exception? ErrorOf(Action act)
    {
        try
        {
            act();
            return null;
        }
        catch (Exception error)
        {
            return error;
        }
    }

    private static StudyResult Run(string text)
    {
        using var scratch = new Scratch();
        return StudyFile.Run(scratch.Write("study.json", text), new() { Simulation = Draft });
    }
}
