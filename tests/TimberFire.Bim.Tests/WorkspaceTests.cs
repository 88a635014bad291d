using System.Text;
using CsCheck;
using TimberFire.Bim.Checking;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Bim.Stages;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Simulation;

namespace TimberFire.Bim.Tests;

/// <summary>What was not run again is the same object as before.</summary>
public sealed class WorkspaceTests
{
    private const string Joists =
        """{ "select": { "name": "*Joist*" }, "areaLoad": { "permanent": 0.7, "imposed": 2.5 } }""";
    private const string Purlins =
        """{ "select": { "name": "*Purlin*" }, "areaLoad": { "permanent": 0.35, "snow": 1 } }""";

    private Scratch scratch = null!;
    private Spy spy = null!;
    private int saves;

    [SetUp]
    public void Start() => (scratch, spy) = (new(), new());

    [TearDown]
    public void End() => scratch.Dispose();

    [Test]
    public void WithoutAnEditNothingIsRunAgain()
    {
        var workspace = Open("hall.ifc");
        var options = Rules(Joists) with { ForcesPath = Copy("hall.forces.csv") };
        var (before, after) = (workspace.Check(options).Result, workspace.Check(options).Result);

        Assert.That(spy.Last.Inputs, Is.SameAs(spy.First.Inputs));
        Assert.That(spy.Last.Survey, Is.SameAs(spy.First.Survey));
        Assert.That(spy.Last.Forces, Is.SameAs(spy.First.Forces));
        Assert.That(Rechecked(before, after), Is.Empty);
    }

    [Test]
    public void ANewLoadKeepsRecognitionAndTheChecksOfWhatItDoesNotReach()
    {
        var workspace = Open("hall.ifc");
        var before = workspace.Check(Rules(Joists, Purlins)).Result;
        var after = workspace.Check(Rules(Joists.Replace("2.5", "3"), Purlins)).Result;

        Assert.That(spy.Last.Survey, Is.SameAs(spy.First.Survey));
        Assert.That(spy.Last.Forces, Is.Not.SameAs(spy.First.Forces));
        Assert.That(Rechecked(before, after), Has.Some.Contains("Joist").And.None.Contains("Purlin"));
    }

    [Test]
    public void ANewRatingKeepsTheForces()
    {
        var workspace = Open("hall.ifc");
        var before = workspace.Check(Rules(Joists)).Result;
        var after = workspace.Check(Rules(Joists, """{ "select": { "name": "*Purlin*" }, "fire": "R120" }""")).Result;

        Assert.That(spy.Last.Forces, Is.SameAs(spy.First.Forces));
        Assert.That(Rechecked(before, after), Is.Not.Empty.And.All.Contains("Purlin"));
    }

    [Test]
    public void ANewClassKeepsTheMeasuresOfTheSolids()
    {
        var workspace = Open("hall.ifc");
        workspace.Check();
        var after = workspace.Check(Rules("""{ "select": { "name": "*Joist*" }, "strengthClass": "C16" }""")).Result;

        Assert.That(
            after.Members.First(member => member.Name.Contains("Joist")).StrengthClass!.Name,
            Is.EqualTo("C16")
        );
        Assert.That(spy.Last.Survey, Is.Not.SameAs(spy.First.Survey));
        Assert.That(
            spy.Last.Survey.Members.Zip(spy.First.Survey.Members, (now, then) =>
                ReferenceEquals(now.Geometry, then.Geometry)
            ),
            Is.All.True
        );
    }

    [Test]
    public void AConnectionIsSimulatedAndSampledAgainOnlyWhenItChanges()
    {
        var workspace = Open("joint.ifc");
        CheckOptions options = new()
        {
            ForcesPath = Save("forces.csv", "element,N\nTie east,95\nTie west,95"),
            DefaultFire = 30,
            Simulation = new() { Resolution = Resolution.Draft },
            Reliability = new() { Samples = 100 },
        };
        var first = workspace.Check(options).Result.Connections[0];
        var unchanged = workspace.Check(options with { ProjectPath = Save("project.json", "{}") }).Result.Connections[
            0
        ];
        Save("forces.csv", "element,N\nTie east,50\nTie west,50");
        var lighter = workspace.Check(options).Result.Connections[0];

        Assert.That(unchanged.Simulation, Is.Not.Null.And.SameAs(first.Simulation));
        Assert.That(unchanged.Reliability, Is.Not.Null.And.SameAs(first.Reliability));
        Assert.That(lighter.Assessment.Fire.Resistance, Is.GreaterThan(first.Assessment.Fire.Resistance!));
        Assert.That(lighter.Reliability!.Mean.Value, Is.GreaterThan(first.Reliability!.Mean.Value));
    }

    [Test]
    public void AFileSavedTwiceWithinTheClocksStepIsReadAgain()
    {
        var workspace = Open("joint.ifc");
        CheckOptions options = new() { ForcesPath = scratch.Write("forces.csv", "element,N\nTie east,100") };
        var written = DateTime.UtcNow.AddHours(1); // Never settled, however slowly this test runs.
        File.SetLastWriteTimeUtc(options.ForcesPath, written);
        var light = workspace.Check(options).Result.Connections[0];
        scratch.Write("forces.csv", "element,N\nTie east,900");
        File.SetLastWriteTimeUtc(options.ForcesPath, written);
        var heavy = workspace.Check(options).Result.Connections[0];

        Assert.That(heavy.Outcome.Utilization / light.Outcome.Utilization, Is.EqualTo(9).Within(1e-9));
    }

    [Test]
    public void ANewExportOfTheModelIsReadAgain()
    {
        var workspace = new Workspace(Save("model.ifc", Run.Model(model => model.Beam("Old")).ToString()));
        var before = workspace.Check();
        Save("model.ifc", Run.Model(model => model.Beam("New")).ToString());

        Assert.That(workspace.Check().Result.Members.Single().Name, Is.EqualTo("New"));
        Assert.That(Written(before), Does.Contain("'Old'"), "an earlier result stays whole");
    }

    [Test]
    public void ItWorksOnAfterAnErrorAndACancellation()
    {
        var workspace = Open("hall.ifc");
        using var cancellation = new CancellationTokenSource();
        var steps = 0;
        var cancelled = Rules(Joists) with
        {
            Progress = _ =>
            {
                if (++steps == 3)
                {
                    cancellation.Cancel();
                }
            },
        };

        Assert.That(
            () => workspace.Check(cancelled, cancellation.Token),
            Throws.InstanceOf<OperationCanceledException>()
        );
        Assert.That(() => workspace.Check(Rules("{ \"selekt\": {} }")), Throws.TypeOf<InputException>());
        var options = Rules(Purlins);
        Assert.That(
            Written(workspace.Check(options)),
            Is.EqualTo(Written(CheckedModel.Check(scratch["hall.ifc"], options)))
        );
    }

    [Test]
    public void AfterAnyEditsTheResultIsThatOfAFreshCheck()
    {
        string[] rules =
        [
            Joists,
            Purlins,
            Joists.Replace("2.5", "5"),
            """{ "select": { "name": "*Rafter*" }, "strengthClass": "GL32h" }""",
            """{ "select": { "name": "*Post*" }, "serviceClass": 3, "bucklingLengthY": 5000 }""",
            """{ "select": {}, "fire": "R90", "protection": { "type": "gypsum-f", "thickness": 15 } }""",
            """{ "select": { "ifcClass": "IfcMechanicalFastener" }, "grade": "S355", "plugDepth": 20 }""",
            """{ "select": { "name": "Nothing" }, "exposedSides": 3 }""",
        ];
        string[] headers =
        [
            "",
            """ "factors": { "gammaM": 1.5 }, """,
            """ "loads": { "category": "storage" }, """,
            """ "materials": { "C24": "C18" }, """,
        ];
        var table = Copy("hall.forces.csv");
        var workspace = Open("hall.ifc");
        CheckOptions options = new();

        Gen.Select(Gen.Int[0, 4], Gen.OneOfConst(rules).Array[0, 3], Gen.OneOfConst(headers))
            .Each(16, edit =>
            {
                var (kind, chosen, header) = edit;
                options = kind switch
                {
                    0 => options with { ForcesPath = options.ForcesPath is null ? table : null },
                    1 => options with { Edition = options.Edition is null ? Edition.Find("pren1995-2020") : null },
                    2 => options with { KeepsValues = !options.KeepsValues, DefaultFire = 30 * chosen.Length },
                    _ => options with { ProjectPath = Project(header, chosen) },
                };
                Assert.That(
                    Everything(workspace.Check(options)),
                    Is.EqualTo(Everything(CheckedModel.Check(scratch["hall.ifc"], options)))
                );
            });
    }

    private static string[] Rechecked(ModelResult before, ModelResult after) =>
        [
            .. after
                .Elements.Zip(before.Elements)
                .Where(pair => !ReferenceEquals(pair.First.Outcome.Checks, pair.Second.Outcome.Checks))
                .Select(pair => pair.First.Name),
        ];

    private static string Written(CheckedModel model)
    {
        using var output = new MemoryStream();
        model.WriteIfc(output);
        return Encoding.UTF8.GetString(output.ToArray());
    }

    private static string[] Everything(CheckedModel model) =>
        [
            Written(model),
            .. model.Result.Warnings,
            .. model.Result.Elements.SelectMany(element => Everything(element.Outcome)),
        ];

    private static string[] Everything(Assessment outcome) =>
        [
            .. outcome.Checks.Select(check => $"{check.Rule.Id} {check.Utilization} {check.Values.Count}"),
            .. outcome.Gaps.Select(gap => gap.Text),
            .. outcome.Assumptions,
            .. outcome.Suggestions.Select(suggestion => suggestion.Text),
        ];

    private Workspace Open(string sample) => new(Copy(sample), [.. ElementCheckers.All, spy]);

    private string Copy(string sample) => Save(sample, File.ReadAllText(Places.Sample(sample)));

    private CheckOptions Rules(params string[] rules) => new() { ProjectPath = Project("", rules) };

    private string Project(string header, string[] rules) =>
        Save("project.json", $$"""{ {{header}} "rules": [{{string.Join(',', rules)}}] }""");

    // Each save is dated a minute after the last, and long ago, so that the workspace can trust the time.
    private string Save(string name, string text)
    {
        File.SetLastWriteTimeUtc(scratch.Write(name, text), DateTime.UnixEpoch.AddMinutes(++saves));
        return scratch[name];
    }

    /// <summary>Sees what the stages hand to the checkers.</summary>
    private sealed class Spy : IElementChecker
    {
        private readonly List<CheckContext> seen = [];

        public CheckContext First => seen[0];

        public CheckContext Last => seen.Skip(1).Last();

        public CheckedElements CheckAll(CheckContext context, IReadOnlyList<CheckedElement> earlier)
        {
            seen.Add(context);
            return new([], []);
        }
    }
}
