using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using TimberFire.Bim;
using TimberFire.Bim.Inputs;
using TimberFire.Reports.Html;
using TimberFire.Reports.Sheets;

namespace TimberFire.Reports.Tests;

public class PageTests
{
    private const string Names = ".rows .name";

    private Chromium? chromium;

    [OneTimeSetUp]
    public async Task StartBrowser() => chromium = await Chromium.Start();

    [TearDown]
    public async Task NoScriptFailsAndNoRequestLeaves()
    {
        await chromium!.CloseAll();
        var faults = chromium.Faults.ToList();
        chromium.Faults.Clear();
        Assert.That(faults, Is.Empty);
    }

    [OneTimeTearDown]
    public async Task StopBrowser()
    {
        if (chromium is not null)
        {
            await chromium.DisposeAsync();
        }
    }

    [Test]
    public async Task ItDrawsInTheChosenColours()
    {
        var page = await Open(Models.Hall);
        var byUtilization = await Pixels(page);
        await page.GetByLabel("Colour by").SelectOptionAsync("status");
        var byStatus = await Pixels(page);
        Assert.That(byUtilization.Count(IsBlue), Is.GreaterThan(10_000));
        Assert.That(byUtilization.Count(IsRed), Is.InRange(200, 3000));
        Assert.That((byUtilization.Any(IsYellow), byStatus.Any(IsYellow)), Is.EqualTo((true, false)));
        Assert.That(
            await page.Locator(".legend li").AllTextContentsAsync(),
            Is.EqualTo(["pass315", "incomplete0", "fail4"])
        );
    }

    [Test]
    public async Task ClickingAnElementFindsItsRow()
    {
        var page = await Open(Models.Ties(("Slack", 10), ("Taut", 170), ("Torn", 400)));
        foreach (var (colour, name) in new (Func<Pixel, bool>, string)[] { (IsYellow, "Taut"), (IsRed, "Torn") })
        {
            var hits = (await Pixels(page)).Where(colour).ToList();
            await page.Locator("canvas")
                .ClickAsync(
                    new()
                    {
                        Position = new()
                        {
                            X = (float)hits.Average(pixel => pixel.X),
                            Y = (float)hits.Average(pixel => pixel.Y),
                        },
                    }
                );
            Assert.That(await page.TextContentAsync("[aria-selected=true] .name"), Is.EqualTo(name));
            Assert.That(await page.TextContentAsync(".sheet h2"), Is.EqualTo(name));
            await page.Keyboard.PressAsync("Escape");
        }
    }

    [Test]
    public async Task ChoosingAConnectionFliesToItAndTheAddressKeepsIt()
    {
        var page = await Open(Models.Hall);
        var before = (await Pixels(page)).Count(IsRed);
        await page.Locator(Names).GetByText("Floor beam B3 to Fin plate").ClickAsync();
        Assert.That(
            (await Pixels(page)).Count(IsRed),
            Is.GreaterThan(2 * before),
            "its dowels show through the timber"
        );
        await page.ReloadAsync();
        Assert.That(await page.TextContentAsync(".sheet h2"), Is.EqualTo("Floor beam B3 to Fin plate"));

        // Five dowels of 20 mm, each 90 mm from the end where 7 d is needed; three modes for a central plate.
        Assert.That(await page.Locator(".sheet .shortfall").CountAsync(), Is.GreaterThanOrEqualTo(5));
        Assert.That(await page.TextContentAsync(".sheet figcaption"), Does.Contain("90 mm, needs 140"));
        Assert.That(await page.Locator(".mode > b").AllTextContentsAsync(), Is.EqualTo(["(f)", "(g)", "(h)"]));
    }

    [Test]
    public async Task WithoutWebGlTheTableFiltersSortsAndGroups()
    {
        var page = await Open(Models.Hall, webGl: false);
        await Choose(page, "Status", "fail");
        Assert.That(
            await page.Locator(Names).AllTextContentsAsync(),
            Is.EquivalentTo(["Post 2", "Joist 2.5", "Floor beam B3 to Fin plate", "Tie 5 west to Rafter A5"])
        );
        await Choose(page, "Storey", "Mezzanine");
        await Choose(page, "Kind", "Members");
        await page.ClickAsync("[role=columnheader].name button");
        Assert.That(await page.Locator(Names).AllTextContentsAsync(), Is.EqualTo(["Joist 2.5", "Post 2"]));
        await page.GetByLabel("Search").FillAsync("120x220 GL28H");
        Assert.That(await page.Locator(Names).AllTextContentsAsync(), Is.EqualTo(["Post 2"]));

        page = await Open(Models.Ties(("A", 50), ("B", 50), ("C", 50), ("D", 90)), webGl: false);
        await page.GetByLabel("Group identical").CheckAsync();
        Assert.That(await page.Locator(Names).AllTextContentsAsync(), Is.EqualTo(["D", "3 ×A"]));
    }

    [Test]
    public async Task TheKeyboardReachesRowsThatAreNotYetDrawn()
    {
        var page = await Open(Models.Hall, width: 380, webGl: false);
        Assert.That(await page.Locator(Names).CountAsync(), Is.InRange(5, 40));
        await page.Locator("[role=grid]").PressAsync("End");
        Assert.That(await page.GetAttributeAsync("[aria-selected=true]", "aria-rowindex"), Is.EqualTo("320"));
        Assert.That(
            await page.TextContentAsync(".sheet h2"),
            Is.EqualTo(await page.TextContentAsync("[aria-selected=true] .name"))
        );
        Assert.That(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.LessThanOrEqualTo(380));
    }

    [Test]
    public async Task ANameStaysText()
    {
        var model = Models.Ties((Models.OddName, 400));
        var page = await Open(model, $"#element={Uri.EscapeDataString(model.Result.Members[0].Key)}");
        Assert.That(
            new[]
            {
                await page.TextContentAsync(".sheet h2"),
                await page.TextContentAsync(Names),
                await page.TextContentAsync(".rows .storey"),
            },
            Is.All.EqualTo(Models.OddName)
        );
        Assert.That(
            (await page.Locator("img").CountAsync(), await page.TitleAsync()),
            Is.EqualTo((0, "ties.ifc · TimberFire"))
        );
    }

    [Test]
    public async Task AMembersSheetShowsEveryCheckAndPrintsOnA4()
    {
        var member = MemberFile.Check(Places.Sample("member.json"));
        var page = await chromium!.Open(output => ReportHtml.Write(member, output));
        Assert.That(
            await page.EvalOnSelectorAllAsync<string[]>(".check", "all => all.map(check => check.dataset.check)"),
            Is.SupersetOf(member.Outcome.Checks.Select(check => check.Rule.Id))
        );

        // 160 × 440 less 49 mm on three sides.
        Assert.That(
            await page.Locator("figcaption").AllTextContentsAsync(),
            Has.Some.Contains("62 × 391 mm").And.Some.Contains("Resistance against time")
        );
        var pdf = Encoding.Latin1.GetString(await page.PdfAsync(new() { PreferCSSPageSize = true }));
        Assert.That(Regex.Count(pdf, @"/MediaBox \[0 0 59[45]\.?\d* 84[12]"), Is.InRange(1, 3));
    }

    [Test]
    public async Task AnEstimateIsMarkedAndItsLoadPathLeadsToTheGround()
    {
        var model = CheckedModel.Check(
            Places.Sample("hall.ifc"),
            new() { ProjectPath = Places.Sample("hall.loads.json") }
        );
        var page = await Open(
            model,
            $"#element={Uri.EscapeDataString(model.Result.Members.Single(member => member.Name == "Purlin A2.3").Key)}"
        );
        Assert.That(await page.TextContentAsync(".source"), Does.Contain("estimate, gravity only"));
        Assert.That(await page.Locator(".sheet .envelope").CountAsync(), Is.EqualTo(2), "shear and moment");
        foreach (var carrier in new[] { "Rafter A2", "Column A2" })
        {
            await page.Locator(".listing .link").GetByText(carrier).ClickAsync();
        }

        Assert.That(await page.TextContentAsync(".listing tbody th"), Is.EqualTo("Floor slab"));
    }

    [Test]
    public async Task EveryKindOfJointHasASheet()
    {
        foreach (var file in Directory.GetFiles(Places.Sample("joints"), "*.json"))
        {
            var page = await chromium!.Open(output => ReportHtml.Write(ConnectionFile.Check(file), output));

            // The table to size has neither force nor pattern, so it gets capacities and no check.
            var expected = Path.GetFileName(file) == "table.json" ? "mode governs" : "data-check";
            Assert.That(
                await page.InnerHTMLAsync(".sheet"),
                Does.Contain(expected).And.Not.Contain("NaN").And.Not.Contain("Infinity"),
                file
            );
        }
    }

    [TestCase("step", "Rear tooth55 mm deep, heel 500 mm", "Ø0")]
    [TestCase("rods", "End view of layer 1", "0 shear planes")]
    [TestCase("nails", "70 mm, penetrated by 47", "^")]
    [TestCase("screws", "at 45° to it", "^−")]
    public async Task ASheetDescribesItsKindOfJoint(string sample, string present, string absent)
    {
        var page = await chromium!.Open(output =>
            ReportHtml.Write(ConnectionFile.Check(Places.Sample($"joints/{sample}.json")), output)
        );
        Assert.That(await page.TextContentAsync(".sheet"), Does.Contain(present).And.Not.Contain(absent));
    }

    [Test]
    public async Task AGeneralSheetShowsItsTableAndChart()
    {
        var chart = new Chart("Growth", "days", "mm", [new(Models.OddName, [(0, 0), (7, 19)])])
        {
            Limits = [(5, "due")],
        };
        var document = new Document(
            "Study",
            "facts",
            [
                new("Empty"),
                new("Results")
                {
                    Table =
                    [
                        ["a", "b"],
                        [Models.OddName, "2"],
                    ],
                    Figures = [chart.Draw()],
                },
            ]
        );
        var page = await chromium!.Open(output => ReportHtml.Write(document, output));
        Assert.That(
            await page.Locator("h3, tbody th, td").AllTextContentsAsync(),
            Is.EqualTo(["Results", Models.OddName, "2"])
        );
        Assert.That(
            await page.Locator("svg text").AllTextContentsAsync(),
            Is.SupersetOf(["0", "5", "20", "7", "days", "due", Models.OddName])
        );
    }

    [Test]
    public async Task RealExportsDraw([Values("revit2021_structural_sample", "cadwork30_bsh_gl24")] string name)
    {
        var model = CheckedModel.Check(Places.Shared($"corpus/{name}.ifc"));
        var page = await Open(model);
        Assert.That(
            (await Pixels(page)).Count(pixel => pixel.R - pixel.G > 30),
            Is.GreaterThan(1000),
            "coloured by fire resistance"
        );
        Assert.That(await page.TextContentAsync("output"), Does.EndWith($"of {model.Result.Elements.Count()}"));
    }

    private static bool IsRed(Pixel pixel) => pixel is { R: > 130, G: < 100, B: < 100 };

    private static bool IsYellow(Pixel pixel) => pixel is { R: > 170, G: > 130, B: < 80 };

    private static bool IsBlue(Pixel pixel) => pixel.B - pixel.R > 60;

    private static Task<IReadOnlyList<string>> Choose(IPage page, string label, string option) =>
        page.GetByLabel(label, new() { Exact = true }).SelectOptionAsync(new SelectOptionValue { Label = option });

    // What the canvas holds once the camera is at rest.
    private static async Task<List<Pixel>> Pixels(IPage page)
    {
        await page.WaitForSelectorAsync("canvas:not([aria-busy=true])");
        var url = await page.EvaluateAsync<string>(
            "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => "
                + "done(document.querySelector('canvas').toDataURL()))))"
        );
        var png = BigGustave.Png.Open(Convert.FromBase64String(url.Split(',')[1]));
        return
        [
            .. from y in Enumerable.Range(0, png.Height)
            from x in Enumerable.Range(0, png.Width)
            let colour = png.GetPixel(x, y)
            select new Pixel(x, y, colour.R, colour.G, colour.B),
        ];
    }

    private Task<IPage> Open(CheckedModel model, string address = "", int width = 1200, bool webGl = true) =>
        chromium!.Open(output => ReportHtml.Write(model, output), address, width, webGl);

    private readonly record struct Pixel(int X, int Y, int R, int G, int B);
}
