using CsCheck;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Simulated;
using TimberFire.Bim.Studies;
using TimberFire.Messages;
using TimberFire.Simulation;

namespace TimberFire.Bim.Tests;

public class StudyTests
{
    private const string Joint = """
        { "fastener": { "type": "dowel", "diameter": 12, "grade": "S235" },
          "layers": [{ "material": "GL24h", "thickness": 40, "depth": 120 },
                     { "material": "S355", "thickness": 8, "depth": 80, "endDistance": 40 },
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
              "factors": [{ "name": "d", "key": "fastener.diameter", "levels": [12, 16] },
                          { "name": "share", "levels": [1, 1.5] },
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
            { "wall": { "material": "C18", "length": 600, "height": 2650,
                        "boards": { "count": 2, "width": 180, "thickness": 60 }, "loads": { "vertical": 1 } },
              "factors": [{ "key": "boards.thickness", "levels": [30, 60] },
                          { "key": "material", "levels": ["C18", "C24"], "separate": true }] }
            """
        );
        Assert.That(
            study.Analyses.Select(analysis => analysis.Where),
            Is.EqualTo(new[] { "material C18", "material C24" })
        );
        Assert.That(
            study.Analyses.Select(analysis => analysis.Anova.LevelMeans[0][1] / analysis.Anova.LevelMeans[0][0]),
            Is.All.EqualTo(8).Within(0.6).Percent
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
            { "connection": "joint.json",
              "factors": [{ "key": "fastener.diameter", "levels": [10, 12] },
                          { "key": "fire.load", "levels": [1, 2] }] }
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
            StudyFile.Run(path, options with { Progress = line => Interrupt(line == RunDone(2)) }, interrupt.Token)
        );
        var damaged = Directory.GetFiles(scratch["cache/runs"])[0];
        File.WriteAllText(damaged, File.ReadAllText(damaged).Replace("\"Values\":[", "\"Values\":[1"));

        List<string> progress = [];
        var (resumed, fresh) = (
            StudyFile.Run(path, options with { Progress = progress.Add }),
            StudyFile.Run(path, options with { Simulation = Draft, Threads = 2 })
        );
        Assert.That(progress, Is.EqualTo(new[] { StudyMessages.RunsFromCache(4, 1).English, RunDone(2), RunDone(4) }));
        Assert.That(resumed.Runs.Select(run => run.Values), Is.EqualTo(fresh.Runs.Select(run => run.Values)));
        Assert.That(
            resumed.Runs.Select(run => run.NoteMessages),
            Is.EqualTo(fresh.Runs.Select(run => run.NoteMessages))
        );
        Assert.That(resumed.Analyses[0].Anova.Terms[^1].DegreesOfFreedom, Is.EqualTo(4 * 199));

        static string RunDone(int done) => StudyMessages.RunDone(done, 4).English;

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
            $$"""
            { "connection": {{Joint}}, "analysis": "fire",
              "factors": [{ "key": "fire.exposedSides", "levels": [0, 4] }] }
            """
        );
        Assert.That(study.Runs.Select(run => run.Values[0] > 0), Is.EqualTo(new[] { false, true }));
        Assert.That(study.Analyses, Is.Empty);
        var warning = study.WarningMessages.Single();
        Assert.That(
            (warning.Id, warning.Value("run"), warning.Value("response")),
            Is.EqualTo(("study.lacks-response", 1, "failureTime"))
        );
    }

    [TestCase("""[]""", "study-fault.no-factors")]
    [TestCase("""[{ "name": "d", "levels": [1, 2] }]""", "study-fault.unused-factor", "d", "d")]
    [TestCase("""[{ "key": "force", "levels": [1, 1.0] }]""", "study-fault.bad-levels")]
    [TestCase(
        """[{ "key": "force", "levels": [1] }, { "name": "b", "key": "force", "levels": [2] }]""",
        "study-fault.same-key",
        "force",
        "force"
    )]
    [TestCase("""[{ "key": "fastener.diametre", "levels": [12] }]""", "file.did-you-mean", "diameter")]
    [TestCase(
        """[{ "key": "layers[3].thickness", "levels": [12] }]""",
        "study-fault.no-such-place",
        "layers[3].thickness"
    )]
    [TestCase("""[{ "key": "layers.0", "levels": [12] }]""", "study-fault.no-key", "layers.0")]
    [TestCase("""[{ "name": "push", "key": "force", "levels": ["=2 * puhs"] }]""", "formula.unknown-factor", "puhs")]
    [TestCase("""[{ "key": "force", "levels": ["=1 / 0"] }]""", "formula.not-finite")]
    [TestCase("""[{ "key": "force", "levels": [1, 2] }], "design": "L9" """, "study-fault.no-array-fits", "2")]
    [TestCase(
        """[{ "key": "force", "levels": [1, 2] }], "response": "time" """,
        "study-fault.unknown-response",
        "time",
        "capacityRd, utilization, fireResistance"
    )]
    [TestCase(
        """[{ "key": "force", "levels": [1, 2] }], "design": "L4", "chart": { "x": "force" }""",
        "study-fault.chart-needs-factorial"
    )]
    [TestCase(
        """[{ "key": "duration", "levels": ["long", "short"] }], "chart": { "x": "duration" }""",
        "study-fault.chart-axis"
    )]
    [TestCase("""[{ "key": "force", "levels": [1] }], "wall": "wall.json" """, "study-fault.one-subject")]
    public void ABadStudyIsRefusedWithItsCause(string factors, string id, params string[] names)
    {
        var cause = new[] { FaultOf(factors) }.WithId(id);
        Assert.That(cause.Values.Select(value => value.Value).OfType<string>(), Is.EqualTo(names));
    }

    [Test]
    public void TheFirstBadRunIsNamedWithItsLevels()
    {
        var fault = FaultOf("""[{ "key": "fastener.diameter", "levels": [12, 500, 600] }]""");
        Assert.That(
            (fault.Value("run"), fault.Value("levels"), fault.Value("key")),
            Is.EqualTo((2, "fastener.diameter 500", "fastener.diameter"))
        );
        Assert.That(fault.Ids(), Is.SupersetOf(["study-fault.in-run", "json.unexpected", "json.a-number"]));
    }

    // Runs that share no field are solved side by side, and each of these fails only once it is.
    [Test]
    public void TheFirstFaultIsTheSameOnAnyNumberOfThreads([Values(1, 4)] int threads)
    {
        using var scratch = new Scratch();
        var path = scratch.Write(
            "study.json",
            """
            { "wall": { "material": "C18", "length": 600, "height": 2650,
                        "boards": { "width": 180, "thickness": 60, "spacing": 290 } },
              "factors": [{ "key": "boards.count", "levels": [2, 9, 8, 7] }] }
            """
        );
        var fault = Assert.Throws<InputException>(() => StudyFile.Run(path, new() { Threads = threads })).Cause;
        Assert.That(fault.Value("run"), Is.EqualTo(2));
    }

    [Test]
    public void ADamagedStudyRunsOrIsRefused()
    {
        using var scratch = new Scratch();
        scratch.Write("joint.json", Joint);
        var sound =
            """
            {"connection":"joint.json","analysis":"code","chart":{"x":"d"},
            "factors":[{"name":"d","key":["fastener.diameter"],"levels":[10,12]},
            {"name":"t","levels":[{"label":"a","set":{"layers[0].thickness":"=max(3*d,40)","fire":null}}],
            "separate":true}]}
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

    private static Message FaultOf(string factors) =>
        Assert
            .Throws<InputException>(() =>
                Run($$"""{ "connection": {{Joint}}, "analysis": "code", "factors": {{factors}} }""")
            )!
            .Cause;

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
