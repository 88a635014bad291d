using System.Diagnostics;
using System.Globalization;
using TimberFire.Bim.Simulated;
using TimberFire.Cli;

namespace TimberFire.EndToEnd.Tests;

public class FaultTests
{
    private static readonly string[] Outputs =
    [
        "joint.checked.ifc",
        "joint.report.html",
        "joint.results.json",
        "joint.results.xlsx",
    ];

    [Test]
    [Platform("Linux", Reason = "It needs /dev/full.")]
    public void AFullDiskIsNamedAndReplacesNothing()
    {
        using var scratch = WithEarlierOutputs();
        OutputFile[] files =
        [
            new(scratch[Outputs[0]], output => output.WriteByte(1)),
            new(scratch[Outputs[1]], _ => File.AppendAllText("/dev/full", "x")),
        ];
        Assert.That(
            () => OutputFiles.Write(files, [], overwrite: true, threads: 1),
            Throws.TypeOf<UsageException>().With.Message.Match(@"joint\.report\.html .*disk is full")
        );
        AssertUntouched(scratch);

        var run = Shell.Run(
            "sh",
            ["-c", "dotnet \"$0\" member sample-models/member.json --json >/dev/full", Shell.Program]
        );
        AssertRefused(run, "standard output", "disk is full");
        Assert.That(run.Errors.TrimEnd('\n'), Does.Not.Contain("\n"));
    }

    [Test]
    [Platform("Linux", Reason = "It needs chmod and setpriv.")]
    public void AReadOnlyFolderIsNamedAndReplacesNothing()
    {
        using var scratch = WithEarlierOutputs();
        Shell.Run("chmod", ["500", scratch.Folder]);

        // Root writes anywhere, unless it gives that up.
        var run = Environment.IsPrivilegedProcess
            ? Shell.Run("setpriv", ["--bounding-set=-dac_override", "dotnet", Shell.Program, .. Check(scratch)])
            : Shell.TimberFire(Check(scratch));
        Shell.Run("chmod", ["700", scratch.Folder]);
        AssertRefused(run, "joint.checked.ifc", "read-only");
        AssertUntouched(scratch);
    }

    [Test]
    public void AnOutputThatIsOpenElsewhereKeepsAllFromBeingReplaced()
    {
        using var scratch = WithEarlierOutputs();
        using (File.Open(scratch["joint.results.xlsx"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            AssertRefused(Shell.TimberFire(Check(scratch)), "joint.results.xlsx", "another program");
        }

        AssertUntouched(scratch);
    }

    [Test]
    public void ASecondRunWaitsForTheFirst()
    {
        using var scratch = WithEarlierOutputs();
        Process? second = null;
        void WriteOnceTheSecondWaits(Stream output)
        {
            second = Shell.StartTimberFire(Check(scratch));
            while (
                second.StandardError.ReadLine() is string line && !line.StartsWith("Waiting", StringComparison.Ordinal)
            ) { }

            Assert.That(Outputs.Select(name => File.ReadAllText(scratch[name])), Is.All.EqualTo("earlier"));
            output.Write("first"u8);
        }

        OutputFiles.Write(
            [new(scratch["joint.results.json"], WriteOnceTheSecondWaits)],
            [],
            overwrite: true,
            threads: 1
        );

        using (second)
        {
            second!.WaitForExit();
            Assert.That(second.ExitCode, Is.Zero);
        }

        AssertReplaced(scratch);
    }

    // Not INT, which a shell's background job ignores; it takes the same way as TERM.
    [Test]
    [Platform(Exclude = "Win", Reason = "It sends Unix signals.")]
    public void ARunThatIsStoppedWhileWritingLeavesWholeFiles([Values("TERM", "KILL")] string signal)
    {
        using var scratch = WithEarlierOutputs();
        using var run = Shell.StartTimberFire(Check(scratch));
        SpinWait.SpinUntil(() =>
            run.HasExited || scratch.Files.Any(name => name.EndsWith(".tmp", StringComparison.Ordinal))
        );
        Shell.Run("sh", ["-c", $"kill -{signal} $0", run.Id.ToString(CultureInfo.InvariantCulture)]);
        run.Finish();
        var (names, left) = (scratch.Files, Outputs.Select(name => File.ReadAllBytes(scratch[name])).ToList());
        Assert.That(names, signal == "KILL" ? Is.SupersetOf(Outputs) : Is.EqualTo(Outputs));

        Assert.That(Shell.TimberFire(Check(scratch)).Exit, Is.Zero);
        AssertReplaced(scratch);
        Assert.That(
            left.Zip(Outputs, (bytes, name) =>
                bytes.AsSpan().SequenceEqual("earlier"u8) || bytes.SequenceEqual(File.ReadAllBytes(scratch[name]))
            ),
            Is.All.True
        );
    }

    [Test]
    public void AReportNeedsAFilesName([Values("", "sample-models")] string path)
    {
        var run = Shell.TimberFire("member", Places.Sample("member.json"), "--report", path);
        Assert.That((run.Exit, run.Errors.Contains("is not written to")), Is.EqualTo((2, true)), run.Errors);
    }

    [Test]
    public void TestsStayOutOfTheUsersCache() =>
        Assert.That(
            SimulationOptions.DefaultCacheFolder,
            Does.StartWith(Path.Combine(Path.GetTempPath(), "timberfire-"))
        );

    private static string[] Check(Scratch scratch) =>
        ["check", Places.Sample("joint.ifc"), "--formats", "ifc,json,html,xlsx", "--out", scratch.Folder];

    private static Scratch WithEarlierOutputs()
    {
        var scratch = new Scratch();
        Array.ForEach(Outputs, name => scratch.Write(name, "earlier"));
        return scratch;
    }

    private static void AssertRefused(Finished run, string output, string cause)
    {
        Assert.That(run.Exit, Is.EqualTo(2), run.Errors);
        Assert.That(run.Errors.Split('\n'), Has.One.StartsWith("error: ").And.Contains(output).And.Contains(cause));
    }

    private static void AssertUntouched(Scratch scratch) =>
        Assert.That(
            scratch.Files.Select(name => (name, File.ReadAllText(scratch[name]))),
            Is.EqualTo(Outputs.Select(name => (name, "earlier")))
        );

    private static void AssertReplaced(Scratch scratch)
    {
        Assert.That(scratch.Files, Is.EqualTo(Outputs));
        Assert.That(Shell.Json(scratch["joint.results.json"]).Items("members").Count(), Is.EqualTo(2));
    }
}
