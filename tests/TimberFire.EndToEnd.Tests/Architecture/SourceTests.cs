using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TimberFire.EndToEnd.Tests.Architecture;

/// <summary>Holds the product to the rules in docs/architecture.md.</summary>
public class SourceTests
{
    private static readonly ProductSource Source = new(Places.Root);
    private static readonly string[] Libraries = ["Design", "Simulation", "Ifc", "Bim"];
    private static readonly string[] Speaking = [.. Libraries, "Reports", "Cli"];
    private static readonly string[] WithFolders = [.. Speaking, "Revit", "Revit.AddIn"];

    /// <summary>The checked IFC stores English.</summary>
    private const string WriteBack = "src/TimberFire.Bim/WriteBack/";

    [TestCaseSource(nameof(WithFolders))]
    public void AFolderUsesOnlyThoseAboveIt(string project) =>
        Assert.That(FolderOrder.Breaches(Source, project), Is.Empty);

    [Test]
    public void NoEditionUsesAnother()
    {
        var fromEditions = FolderOrder
            .Crossings(Source, "Design")
            .Where(crossing => IsEdition(crossing.From))
            .ToArray();

        Assert.That(fromEditions.DistinctBy(crossing => crossing.From).Count(), Is.EqualTo(Design.Edition.All.Count));
        Assert.That(fromEditions.Where(crossing => IsEdition(crossing.To)), Is.Empty);

        static bool IsEdition(string folder) => folder.StartsWith("Editions/", StringComparison.Ordinal);
    }

    [TestCaseSource(nameof(Libraries))]
    public void NoSentenceStandsInTheLogic(string project) =>
        Assert.That(MessageRules.SentencesInLogic(Source, project), Is.Empty);

    [TestCaseSource(nameof(Libraries))]
    public void NoLogicAsksForEnglish(string project) =>
        Assert.That(
            MessageRules
                .EnglishInLogic(Source, project)
                .Where(place => !place.StartsWith(WriteBack, StringComparison.Ordinal)),
            Is.Empty
        );

    [Test]
    public void EachMessageHasAnIdOfItsOwnAndNamedValues() =>
        Assert.That(MessageRules.BadDefinitions(Source, Speaking), Is.Empty);

    // The one catch is for a heat solver that breaks down, which shows only deep inside the fast loops.
    [Test]
    public void WhatIsNotCoveredIsAResultAndNoExceptionToCatch()
    {
        var catches = Libraries.SelectMany(Source.Nodes).OfType<CatchClauseSyntax>().Where(IsForNotSupported);

        Assert.That(
            catches.Select(clause => Path.GetFileName(clause.SyntaxTree.FilePath)),
            Is.EqualTo(["TemperatureHistory.cs"])
        );

        static bool IsForNotSupported(CatchClauseSyntax clause) =>
            $"{clause.Declaration}{clause.Filter}".Contains(nameof(NotSupportedException), StringComparison.Ordinal);
    }

    [TestCaseSource(nameof(WithFolders))]
    public void OnlyTestsSeeAProjectsInternals(string project)
    {
        var friends = Directory
            .EnumerateFiles(Source.FolderOf(project), "*.cs*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cs" or ".csproj")
            .SelectMany(path => Regex.Matches(File.ReadAllText(path), @"InternalsVisibleTo[^""]*""([^""]+)"""))
            .SelectMany(match => match.Groups[1].Value.Split(';'));

        Assert.That(friends, Is.All.EndsWith(".Tests").Or.EqualTo("TimberFire.Benchmarks"));
    }
}
