using System.Text.RegularExpressions;
using TimberFire.Design.Checks;

namespace TimberFire.Bim.Tests;

/// <summary>The program in docs/library.md. It uses the current folder and the console, so it runs alone.</summary>
[NonParallelizable]
public class LibraryExampleTests
{
    [Test]
    public void TheManualShowsTheCodeThatRunsHere()
    {
        var shown = Regex
            .Match(
                File.ReadAllText(Path.Combine(Places.Root, "docs", "library.md")),
                "```csharp\n(.*?)\n```",
                RegexOptions.Singleline
            )
            .Groups[1]
            .Value.Split('\n');
        var source = File.ReadAllText(
            Path.Combine(Places.Root, "tests", "TimberFire.Bim.Tests", "LibraryExampleTests.cs")
        );

        Assert.That(shown, Has.Length.EqualTo(10));
        Assert.That(
            Regex.Replace(source, @"\s", ""),
            Does.Contain(Regex.Replace(string.Concat(shown.SkipWhile(line => line.Length > 0)), @"\s", ""))
        );
    }

    [Test]
    public void ItNamesWhatFailsAndWritesTheCheckedModel()
    {
        using var scratch = new Scratch();
        using var printed = new StringWriter();
        Array.ForEach(["hall.ifc", "hall.forces.csv", "hall.project.json"], name =>
            File.Copy(Places.Sample(name), scratch[name])
        );
        var (folder, console) = (Environment.CurrentDirectory, Console.Out);
        try
        {
            Environment.CurrentDirectory = scratch.Folder;
            Console.SetOut(printed);
            Example();
        }
        finally
        {
            Environment.CurrentDirectory = folder;
            Console.SetOut(console);
        }

        Assert.That(
            printed.ToString(),
            Does.Contain("Fail: Joist 2.5, EN 1995-1-1 6.5.2").And.Contain("Fail: Post 2, EN 1995-1-2")
        );
        Assert.That(File.ReadAllText(scratch["hall.checked.ifc"]), Does.Contain("'TimberFire_Check'"));
    }

    private static void Example()
    {
        var model = CheckedModel.Check(
            "hall.ifc",
            new() { ForcesPath = "hall.forces.csv", ProjectPath = "hall.project.json" }
        );
        foreach (var element in model.Result.Elements.Where(element => element.Outcome.Status != Status.Pass))
        {
            Console.WriteLine($"{element.Outcome.Status}: {element.Name}, {element.Outcome.Governing?.Rule.Clause}");
        }
        using var output = File.Create("hall.checked.ifc");
        model.WriteIfc(output);
    }
}
