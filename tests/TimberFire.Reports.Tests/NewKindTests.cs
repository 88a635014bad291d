using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using ClosedXML.Excel;
using Microsoft.Playwright;
using TimberFire.Reports.Bcf;
using TimberFire.Reports.Html;
using TimberFire.Reports.Json;
using TimberFire.Reports.Text;
using TimberFire.Reports.Workbook;

namespace TimberFire.Reports.Tests;

/// <summary>One presenter is all that a new kind of element needs to show in every report.</summary>
public class NewKindTests
{
    [Test]
    public void TheSummaryCountsRanksAndMendsIt() =>
        Assert.That(
            SummaryText.Of(Treads.Result, Treads.Kinds),
            Does.Match("Treads +2 +0 +1 +1\n")
                .And.Match(@"First step +oak tread, 20 thick +tread-bending +1\.50")
                .And.Contain("First step: a thickness of 25 mm")
                .And.Match("oak tread, 40 thick +1 +Q_Rd ≥ 3 kN")
                .And.Contain("1  lack forces")
        );

    [Test]
    public void TheResultsGiveItAListAndCountsOfItsOwn()
    {
        var results = JsonNode.Parse(Models.Bytes(output => ResultsJson.Write(Treads.Result, Treads.Kinds, output)))!;
        Assert.That(
            results["treads"]!.AsArray().Select(tread => $"{tread!["name"]} {tread["thickness"]} {tread["status"]}"),
            Is.EqualTo(["First step 20 fail", "Second step 40 incomplete"])
        );
        Assert.That(
            results["summary"]!.ToJsonString(),
            Is.EqualTo("""{"pass":1,"fail":0,"incomplete":0,"treads":{"pass":0,"fail":1,"incomplete":1}}""")
        );
    }

    [Test]
    public void ItHasACalculationOfItsOwn()
    {
        var tread = Treads.Kinds.Present(Treads.Failing);
        Assert.That(
            CalculationText.Of(tread),
            Does.StartWith("First step: oak tread, 20 thick")
                .And.Contain("Housed in both strings")
                .And.Match(@"Bending of a tread \(6\.1\.6\) +1\.50 FAILS")
        );
        var json = JsonNode.Parse(Models.Bytes(output => ResultsJson.Write(tread, output)))!;
        Assert.That($"{json["thickness"]} {json["checks"]![0]!["formula"]}", Is.EqualTo("20 σ ≤ f"));
    }

    [Test]
    public void TheWorkbookGivesItASheet()
    {
        var bytes = Models.Bytes(output => ResultsWorkbook.Write(Treads.Result, Treads.Kinds, output));
        using var workbook = new XLWorkbook(new MemoryStream(bytes));
        Assert.That(Row("Treads", 2, 3), Is.EqualTo(["First step", "20", "fail"]));
        Assert.That(Row("Summary", 7, 5), Is.EqualTo(["Treads", "2", "0", "1", "1"]));
        Assert.That(Row("Summary", 8, 5), Is.EqualTo(["All", "3", "1", "1", "1"]));
        Assert.That(
            workbook.Worksheet("Assumptions").CellsUsed().Select(cell => cell.GetString()),
            Is.SupersetOf(["One person stands on it.", "First step"])
        );

        string[] Row(string sheet, int row, int cells) =>
            [.. workbook.Worksheet(sheet).Row(row).Cells(1, cells).Select(cell => cell.GetString())];
    }

    [Test]
    public void ItsFailureIsATopicThatSelectsAndShowsIt()
    {
        var bytes = Models.Bytes(output => BcfArchive.Write(Treads.Result, () => Treads.Scene, Treads.Kinds, output));
        using var archive = new ZipArchive(new MemoryStream(bytes));
        Assert.That(
            XDocument.Load(Entry("markup.bcf")).Descendants("Title").Single().Value,
            Is.EqualTo("Bending of a tread fails (1.50): First step")
        );
        Assert.That(
            XDocument.Load(Entry("viewpoint.bcfv")).Descendants("Component").Attributes().Select(id => id.Value),
            Is.EqualTo([Treads.Failing.Key, Treads.Failing.Key]),
            "selected and coloured"
        );
        var png = BigGustave.Png.Open(Models.Bytes(Entry("snapshot.png").CopyTo));
        Assert.That(png.GetPixel(png.Width / 2, png.Height / 2) is { R: > 100, G: < 70 }, "red in the middle");

        Stream Entry(string name) => archive.Entries.Single(entry => entry.Name == name).Open();
    }

    [Test]
    public void ItsForcesAreInTheTable() =>
        Assert.That(
            Encoding.UTF8.GetString(Models.Bytes(output => ForcesCsv.Write(Treads.Result, output))),
            Does.Match($"{Treads.Failing.Key},.*,2,0,0,0,table: First step")
        );

    [Test]
    public async Task ThePageGivesItARowAndASheet()
    {
        await using var chromium = await Chromium.Start();
        var model = await chromium.Open(
            output => ReportHtml.Write(Treads.Result, Treads.Scene, Treads.Kinds, output),
            $"#element={Treads.Failing.Key}"
        );
        var single = await chromium.Open(output => ReportHtml.Write(Treads.Kinds.Present(Treads.Failing), output));
        Assert.That(
            await model.Locator(".rows .name").AllTextContentsAsync(),
            Is.EquivalentTo(["Tie", "First step", "Second step"])
        );
        foreach (var page in new[] { model, single })
        {
            Assert.That(
                await page.Locator("article.sheet").TextContentAsync(),
                Does.Contain("oak tread, 20 thick")
                    .And.Contain("Thickness20 mmmeasured in the model")
                    .And.Contain("Bending of a tread")
                    .And.Contain("Nosingrounded")
            );
        }

        Assert.That(chromium.Faults, Is.Empty);
    }

    [Test]
    public async Task ThePageCountsAndFiltersItApartFromTheMembers()
    {
        await using var chromium = await Chromium.Start();
        var page = await chromium.Open(output => ReportHtml.Write(Treads.Result, Treads.Scene, Treads.Kinds, output));
        Assert.That(
            await page.Locator(".tally > p").AllTextContentsAsync(),
            Is.EqualTo(["1 members1 pass", "0 connections", "2 treads1 fail · 1 incomplete"])
        );
        Assert.That(await Listed("Treads"), Is.EqualTo(["First step", "Second step"]));
        Assert.That(await Listed("Members"), Is.EqualTo(["Tie"]));
        Assert.That(chromium.Faults, Is.Empty);

        async Task<IReadOnlyList<string>> Listed(string kind)
        {
            await page.GetByLabel("Kind", new() { Exact = true })
                .SelectOptionAsync([new SelectOptionValue { Label = kind }]);
            return await page.Locator(".rows .name").AllTextContentsAsync();
        }
    }

    [Test]
    public void WithoutItsPresenterNoReportLeavesItOutInSilence()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => SummaryText.Of(Treads.Result));
        Assert.Throws<ArgumentOutOfRangeException>(() => ResultsJson.Write(Treads.Result, Stream.Null));
        Assert.Throws<ArgumentOutOfRangeException>(() => ResultsWorkbook.Write(Treads.Result, Stream.Null));
    }
}
