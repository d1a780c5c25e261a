using System.IO.Pipelines;

namespace SimplexGen.Tool.Tests;

public sealed class InputTests : IDisposable
{
    private const string Plan = "max\n x\nst\n c: 2 x <= 9\nend\n";
    private const string Controls = "\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Plan, "solve -", "Objective: 4.5")]
    [InlineData(Plan, "explain -", "<title>Linear program: optimal")]
    [InlineData(Plan, "import - --class A", "class A")]
    [InlineData("begin\n1 2 integer\n-3 1\nend\n", "vertices -", " 1 3\n")]
    [InlineData("V-representation\nbegin\n2 2 integer\n1 3\n1 4\nend\n", "facets -", " -3 1\n")]
    public void ADashIsStandardInput(string input, string arguments, string expected) => Assert.Contains(expected, Call.Piped(input, arguments.Split(' ')).Output, StringComparison.Ordinal);

    [Fact]
    public void AColonAfterTheSenseStillMarksAnLpFile() =>
        Assert.Contains("lp_solve", Call.Piped("max: 3 x;\nc: x <= 4;\n", "solve", "-").Error, StringComparison.Ordinal);

    [Fact]
    public void ConvertReadsStandardInputAndNamesItInErrors()
    {
        Assert.Equal(ExitCode.Done, Call.Piped(Plan, "convert", "-", folder.PathOf("a.lp")).Code);
        Assert.Equal(4.5, ProblemFile.Read(folder.PathOf("a.lp")).Solve().Objective);
        Assert.StartsWith("error: standard input, line ", Call.Piped(Plan[..^4], "convert", "-", folder.PathOf("a.lp")).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("solve - --time-limit 0.01", false)]
    [InlineData("explain - --time-limit 0.01", false)]
    [InlineData("vertices - --time-limit 0.01", false)]
    [InlineData("import - --class A", true)]
    public void AReadThatNeverEndsIsStopped(string arguments, bool isInterrupted)
    {
        Stream silent = new Pipe().Reader.AsStream();
        Assert.Equal(new Call(ExitCode.Stopped, "", isInterrupted ? "Cancelled.\n" : "Stopped at the time limit.\n"), Call.Of(silent, new CancellationToken(isInterrupted), arguments.Split(' ')));
    }

    [Theory]
    [InlineData("--json")]
    [InlineData("--json --exact")]
    public void AStoppedSolveHasTheKeysOfAFinishedOne(string flags)
    {
        static string[] Keys(string arguments) => [.. Call.Piped(Plan, arguments.Split(' ')).Json.EnumerateObject().Select(static key => key.Name)];
        Assert.Equal(Keys($"solve - {flags}"), Keys($"solve - {flags} --time-limit 0"));
    }

    [Fact]
    public void ExactWorkPastTheLimitIsRefusedAndTheRestIsDone()
    {
        string columns = string.Concat(Enumerable.Range(0, 20_000).Select(static column => $" x{column} cost 1 r 1/{1_000_000_000 + column}\n"));
        string Problem(int limit) => $"NAME\nROWS\n N cost\n L r\nCOLUMNS\n{columns}RHS\n rhs r {limit}\nENDATA\n";
        Call exact = Call.Piped(Problem(1), "solve", "-", "--exact"), infeasible = Call.Piped(Problem(-1), "solve", "-");
        Assert.Equal((ExitCode.BadInput, ExitCode.Done), (exact.Code, infeasible.Code));
        Assert.Matches("^error: The problem is too large for exact arithmetic.* 250 MB.*\n$", exact.Error);
        Assert.Matches("^warning: No conflict was sought.* 250 MB", infeasible.Error);
        Assert.Contains("it was solved in floating point", Call.Piped(Problem(1), "explain", "-").Output, StringComparison.Ordinal);
        Assert.Contains("<li>The conflict. The problem is too large", Call.Piped(Problem(-1), "explain", "-").Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(SolveStatus.Optimal)]
    [InlineData(SolveStatus.Infeasible)]
    [InlineData(SolveStatus.Unbounded)]
    public void NoNameCanReorderWhatIsShown(SolveStatus status)
    {
        var problem = new LinearProblem($"plan{Controls}") { ObjectiveName = $"gain{Controls}" };
        (Variable x, Variable y) = (problem.AddVariable($"x{Controls}"), problem.AddVariable("y"));
        problem.AddConstraint($"c{Controls}", (status == SolveStatus.Unbounded ? -x : x) + y <= (status == SolveStatus.Infeasible ? -1 : 1));
        problem.Maximize(x);
        LinearSolution solution = problem.Solve();
        Outcome outcome = Outcome.Of(solution) with { Conflict = solution.Conflict };
        using StringWriter table = new(), json = new();
        SolutionTable.Print(outcome, table);
        SolutionJson.Print(outcome, json);

        string[] shown = [table.ToString(), problem.ToReport(), string.Concat(problem.Trace()), new ModelClass(problem, "A").Write(), Call.Of("solve", x.Name).Error];
        Assert.Equal(status, solution.Status);
        Assert.All(shown, static text => Assert.Equal((true, false), (text.Contains("x???", StringComparison.Ordinal), text.Any(Controls.Contains))));
        Assert.Contains(@"""x\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069""", json.ToString(), StringComparison.Ordinal);
    }
}
