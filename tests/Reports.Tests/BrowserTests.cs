using PuppeteerSharp;

namespace SimplexGen.Reports.Tests;

public sealed class BrowserTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly List<string> complaints = [];

    public static TheoryData<string> All => ["bounded", "unbounded", "empty", "degenerate", "solid", "columns", "shadow"];

    public void Dispose() => folder.Dispose();

    [Needs("chromium")]
    [MemberData(nameof(All))]
    public async Task ButtonsAndKeysStepThroughThePivots(string example)
    {
        LinearProblem problem = Examples.Named(example);
        await using IPage page = await OpenAsync(problem);
        TraceStep[] steps = [.. problem.Trace()];
        foreach (TraceStep step in steps)
        {
            string? pivot = step.Tableau is { PivotRow: { } row, PivotColumn: { } column } ? step.Tableau.Rows[row].Coefficients[column].ToString().Replace('-', '−') : null;
            Assert.Equal([$"Step {step.Number} of {steps.Length}"], await ShownAsync(page, "#position"));
            Assert.Equal(pivot is null ? [] : [pivot], await ShownAsync(page, ".pivot"));
            Assert.NotEmpty(await ShownAsync(page, "svg .here"));
            await (step.Number % 2 == 0 ? page.ClickAsync("#next") : page.Keyboard.PressAsync("ArrowRight"));
        }

        await page.Keyboard.PressAsync("ArrowLeft");
        await page.ClickAsync("#back");
        await page.ClickAsync("button[data-layout=dictionary]");
        Assert.Equal([$"Step {steps.Length - 2} of {steps.Length}"], await ShownAsync(page, "#position"));
        Assert.Contains("= ", Assert.Single(await ShownAsync(page, ".step table")), StringComparison.Ordinal);
        Assert.Empty(complaints);
    }

    [Needs("chromium")]
    [InlineData("solid")]
    public async Task TheSolidTurnsByDragButtonAndKey(string example)
    {
        await using IPage page = await OpenAsync(Examples.Named(example));
        Task<string> Pose() => page.EvaluateExpressionAsync<string>("document.querySelector('#solid polygon').getAttribute('points')");
        List<string> poses = [await Pose()];

        await page.HoverAsync("#solid");
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(20, 900);
        await page.Mouse.UpAsync();
        poses.Add(await Pose());
        await page.ClickAsync("[data-turn]");
        poses.Add(await Pose());
        await page.EvaluateExpressionAsync("document.querySelector('#solid').focus()");
        await page.Keyboard.PressAsync("ArrowRight");
        poses.Add(await Pose());

        Assert.Distinct(poses);
        Assert.Equal(7, (await ShownAsync(page, "#solid polygon")).Length);
        Assert.Equal(["Step 1 of 3"], await ShownAsync(page, "#position"));
        Assert.Empty(complaints);
    }

    [Needs("chromium")]
    [MemberData(nameof(All))]
    public async Task NamesStayTextAndFitANarrowScreen(string example)
    {
        await using IPage page = await OpenAsync(Examples.WithHostileNames(Examples.Named(example)), width: 360);
        Assert.StartsWith(Examples.Hostile, await page.GetTitleAsync(), StringComparison.Ordinal);
        int[] found = await page.EvaluateExpressionAsync<int[]>("[document.images.length, document.scripts.length, document.documentElement.scrollWidth]");
        Assert.Equal([0, 1, 360], found);
        Assert.Empty(complaints);
    }

    [Needs("chromium")]
    [InlineData(20, 1200)]
    [InlineData(60, 1200)]
    [InlineData(60, 360)]
    public async Task AWideTableauStaysInItsPageWithThePivotInView(int foods, int width)
    {
        await using IPage page = await OpenAsync(Diet.WithLongLabels(foods).ToProblem(), width);
        Task<int> PageWidth() => page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth");
        Assert.NotEmpty(await ShownAsync(page, ".pivot"));
        while ((await ShownAsync(page, ".pivot")).Length > 0)
        {
            Assert.Equal(width, await PageWidth());
            Assert.True(await page.EvaluateFunctionAsync<bool>("""
                () => {
                  const pivot = document.querySelector('.current .tableau .pivot');
                  scrollBy(0, pivot.getBoundingClientRect().top - 100);
                  const box = pivot.getBoundingClientRect();
                  return document.elementFromPoint((box.left + box.right) / 2, box.top + 5) === pivot;
                }
                """));
            await page.Keyboard.PressAsync("ArrowRight");
        }

        await page.ClickAsync("button[data-layout=dictionary]");
        Assert.Equal(width, await PageWidth());
        Assert.True(await page.EvaluateExpressionAsync<bool>("(box => box.scrollWidth <= box.clientWidth)(document.querySelector('.current .dictionary'))"));
        Assert.Empty(complaints);
    }

    private static Task<string[]> ShownAsync(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].filter(part => part.getBoundingClientRect().width > 0).map(part => part.textContent)", selector);

    private Task<IPage> OpenAsync(LinearProblem problem, int width = 1200)
    {
        problem.WriteReport(folder.PathOf("report.html"));
        return chromium.OpenAsync(folder.PathOf("report.html"), complaints, width);
    }
}
