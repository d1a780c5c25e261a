using PuppeteerSharp;

namespace SimplexGen.Reports.Tests;

/// <summary>One headless browser for all the tests, started when first needed.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IBrowser? browser;

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => browser?.CloseAsync() ?? Task.CompletedTask;

    /// <summary>Opens a file. Whatever the page logs, throws or asks for is added to the complaints.</summary>
    public async Task<IPage> OpenAsync(string path, List<string> complaints, int width = 1200)
    {
        // Chromium won't start its sandbox as root.
        browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Programs.Find("chromium"),
            Timeout = 120_000,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : (string[])[]],
        });
        IPage page = await browser.NewPageAsync();
        string address = new Uri(path).AbsoluteUri;
        page.Console += (_, logged) => complaints.Add(logged.Message.Text);
        page.PageError += (_, error) => complaints.Add(error.Message);
        page.Request += (_, asked) => complaints.AddRange(asked.Request.Url == address || asked.Request.Url == "data:," ? [] : [asked.Request.Url]);
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 1600 });
        await page.GoToAsync(address);
        return page;
    }
}
