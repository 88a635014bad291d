namespace TimberFire.EndToEnd.Tests.Architecture;

/// <summary>The rules can fail: each finds its breach in a small project that has one of every kind.</summary>
public sealed class BreachTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly ProductSource source;

    public BreachTests()
    {
        foreach (var file in Directory.GetFiles(Path.Combine(Places.Root, "src", "TimberFire.Messages")))
        {
            scratch.Write($"src/TimberFire.Messages/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        }

        Write("TimberFire.Bad.csproj", "TimberFire.Messages.csproj");
        Write("README.md", "| `Low/` | |\n| `High/` | |\n| `Gone/` | |\n");
        Write("Low/Beam.cs", """class Beam { Roof roof; string Why() => "It is too long."; }""");
        Write("High/Roof.cs", """class Roof { Beam beam; bool IsLoad() => RoofMessages.One.English == "load"; }""");
        Write("Stray/Post.cs", "class Post { }");
        Write(
            "High/RoofMessages.cs",
            """
            using TimberFire.Messages;
            class RoofMessages
            {
                public static Message One => new("roof.one", "It is a roof.");
                public static Message Two(double span) => new("roof.one", $"It spans {span / 1000} m.");
            }
            """
        );
        source = new(scratch.Folder);
    }

    [Test]
    public void FoldersOutOfOrder() =>
        Assert.That(
            FolderOrder.Breaches(source, "Bad"),
            Has.Exactly(3)
                .Items.And.One.Contains("Stray/")
                .And.One.Contains("Gone/")
                .And.One.Contains("Beam.cs:1 uses Roof")
        );

    [Test]
    public void ASentenceInTheLogic() =>
        Assert.That(MessageRules.SentencesInLogic(source, "Bad").Single(), Does.Contain("Beam.cs:1"));

    [Test]
    public void LogicThatReadsEnglish() =>
        Assert.That(MessageRules.EnglishInLogic(source, "Bad").Single(), Does.Contain("Roof.cs:1"));

    [Test]
    public void AnIdUsedTwiceAndAValueWithoutAName() =>
        Assert.That(
            MessageRules.BadDefinitions(source, "Bad"),
            Has.Exactly(2).Items.And.All.Contains("RoofMessages.cs:5")
        );

    public void Dispose() => scratch.Dispose();

    private void Write(string name, string text) => scratch.Write($"src/TimberFire.Bad/{name}", text);
}
