using System.Text.RegularExpressions;
using static SimplexGen.Reports.Tests.PageText;

namespace SimplexGen.Reports.Tests;

public class ModelTests
{
    [Theory]
    [InlineData(10, "oats", "milk")]
    [InlineData(10, "oats", "milk", "eggs")]
    [InlineData(10, "oats", "milk", "eggs", "rice")]
    [InlineData(1000, "oats", "milk")]
    public void EveryPartShowsLabels(double protein, params string[] foods)
    {
        LinearProblem problem = Diet.Of(protein, foods).ToProblem();
        Assert.Equal(("Buy[0]", "Enough[2]"), (problem.Variables[0].Name, problem.Constraints[2].Name));
        string page = problem.ToReport();
        Assert.DoesNotMatch(@"(Buy|Enough)\[\d", page);
        Assert.All(["<table>.*?</table>", "<figure.*?</figure>", "<div class=\"scroll tableau\">.*?</div>", "<div class=\"scroll dictionary\">.*?</div>"], part =>
            Assert.Contains("Buy[oats]", Regex.Match(page, part, RegexOptions.Singleline).Value, StringComparison.Ordinal));
    }

    [Fact]
    public void WhatIsBoughtAndWhatBindsComeFirst() => Assert.Equal(
        ["Buy[eggs]", "Buy[oats]", "Buy[milk]", "Enough[protein]", "Enough[iron]", "Enough[fibre]"], RowsOf(Diet.Of(10, "oats", "milk", "eggs").ToProblem()));

    [Fact]
    public void RepeatedLabelsAreToldApart() => Assert.Equal(["Buy[oats]#2", "Buy[oats]", "Buy[oats]#1"], RowsOf(Diet.Of(10, "oats", "oats", "oats").ToProblem())[..3]);

    [Fact]
    public void ALabelStaysText()
    {
        string page = Diet.Of(10, Examples.Hostile, "a\u202Eb").ToProblem().ToReport();
        Assert.DoesNotMatch("<img|\u202E", page);
        Assert.Contains($"Buy[{Examples.Hostile}]", TextOf(page), StringComparison.Ordinal);
    }

    [Fact]
    public void ALabelThatIsCutKeepsTheEndOfItsKey() => Assert.All(AxesOf(Diet.WithLongLabels(2).ToProblem().ToReport()), static (axis, index) => Assert.Matches($@"^Buy\[stone.*….* mill {index}]$", axis));

    [Fact]
    public void AxesGoByNameOrLabel()
    {
        LinearProblem problem = Diet.Of(10, "oats", "milk", "eggs", "rice").ToProblem();
        Assert.Equal(["Buy[eggs]", "Buy[oats]"], AxesOf(problem.ToReport(new() { Axes = ("Buy[2]", "Buy[oats]") }))[..2]);
        Assert.Throws<ArgumentException>(() => problem.ToReport(new() { Axes = ("Buy[0]", "Buy[oats]") }));
    }

    [Theory]
    [InlineData(0, -1, "2 variables and 2 constraints")]
    [InlineData(0, -1, "0 of 2 bind")]
    [InlineData(0, -1, "Near 0 ≤ 2 2 0")]
    [InlineData(6, -1, "Name Says Near |X − 3| ≤ 2 Far X ≥ 6 How")]
    [InlineData(0, 1, "in the end Gain rises with each")]
    public void HelpersAreOnlyInTheTableau(double least, double reward, string words)
    {
        string page = new Placing { Least = least, Reward = reward }.ToProblem().ToReport();
        int stepper = page.IndexOf("<div id=\"stepper\"", StringComparison.Ordinal);
        Assert.Contains(words, TextOf(page), StringComparison.Ordinal);
        Assert.DoesNotContain(".max[", page[..stepper], StringComparison.Ordinal);
        Assert.Contains("Near.max[", page[stepper..], StringComparison.Ordinal);
    }

    [Fact]
    public void TheRayListsWhatMovesFirst() => Assert.Equal(["Y", "X"], RowsOf(new Placing { Reward = 1 }.ToProblem()));

    private static string[] RowsOf(LinearProblem problem) => Captures(problem.ToReport().Split("id=\"stepper\"")[0], "(?<!<thead>)<tr><th[^>]*>(.*?)</th>");

    private static string[] AxesOf(string page) => Captures(page, "<text class=\"axis\"[^>]*>(.*?)</text>");

    private static string[] Captures(string text, string pattern) => [.. Regex.Matches(text, pattern).Select(static match => match.Groups[1].Value)];
}
