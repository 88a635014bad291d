namespace TimberFire.EndToEnd.Tests;

/// <summary>Each script in tests/independent compares its own results with the figures that tests expect.</summary>
public class IndependentScriptTests
{
    private static readonly string Folder = Path.Combine(Places.Root, "tests", "independent");

    private static IEnumerable<string> Scripts() =>
        Directory.GetFiles(Folder, "*.py").Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal);

    [TestCaseSource(nameof(Scripts))]
    public void TheScriptConfirmsItsFigures(string script)
    {
        Places.Need(Shell.IsOnPath("python3"), "python3 is not on the PATH");

        // Without site-packages (-S), and leaving no bytecode behind (-B).
        var run = Shell.Run("python3", ["-S", "-B", Path.Combine(Folder, script)]);
        Assert.That(run.Exit, Is.Zero, run.Output + run.Errors);
    }
}
