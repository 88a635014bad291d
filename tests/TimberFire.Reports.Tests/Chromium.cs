using Microsoft.Playwright;

namespace TimberFire.Reports.Tests;

/// <summary>Opens pages from disk in the system's Chromium, and records script errors and requests.</summary>
internal sealed class Chromium : IAsyncDisposable
{
    private readonly Scratch scratch = new();
    private readonly IPlaywright playwright;
    private readonly IBrowser browser;

    private Chromium(IPlaywright playwright, IBrowser browser) =>
        (this.playwright, this.browser) = (playwright, browser);

    public List<string> Faults { get; } = [];

    public static async Task<Chromium> Start()
    {
        var names = new[] { "chromium", "chromium-browser", "google-chrome" };
        var program = Environment
            .GetEnvironmentVariable("PATH")!
            .Split(Path.PathSeparator)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        Places.Need(program is not null, "Chromium is not on the PATH");
        var playwright = await Playwright.CreateAsync();
        return new(
            playwright,
            await playwright.Chromium.LaunchAsync(
                new() { ExecutablePath = program, Args = ["--enable-unsafe-swiftshader", "--use-angle=swiftshader"] }
            )
        );
    }

    public async Task<IPage> Open(Action<Stream> write, string address = "", int width = 1200, bool webGl = true)
    {
        var url = new Uri(scratch.Write($"{Guid.NewGuid():N}.html", Models.Bytes(write))).AbsoluteUri;
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 760 },
                ReducedMotion = ReducedMotion.Reduce,
            }
        );
        page.SetDefaultTimeout(120_000);
        page.PageError += (_, error) => Faults.Add(error);
        page.Console += (_, message) => Faults.AddRange(message.Type == "error" ? [message.Text] : []);
        page.Request += (_, request) =>
            Faults.AddRange(
                request.Url.StartsWith(url, StringComparison.Ordinal) ? [] : [$"request for {request.Url}"]
            );
        if (!webGl)
        {
            await page.AddInitScriptAsync("HTMLCanvasElement.prototype.getContext = () => null");
        }

        await page.GotoAsync(url + address);
        await page.WaitForSelectorAsync("article");
        return page;
    }

    public async Task CloseAll()
    {
        foreach (var context in browser.Contexts.ToList())
        {
            await context.CloseAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        scratch.Dispose();
    }
}
