using System.Globalization;

namespace SimplexGen.Integer.Tests;

public class CorpusTests
{
    /// <summary>Enough for most. One that needs more must still have a true answer and a true bound.</summary>
    private const int MostPivots = 25_000;

    public static TheoryData<string> Tricky => [.. Corpus.Table("tricky-integer").Select(static row => row["file"])];

    public static TheoryData<string> Miplib => [.. Corpus.Table("integer").Select(static row => row["name"])];

    [CorpusTheory]
    [MemberData(nameof(Tricky))]
    public void TrickyFilesAreRightByEverySearch(string file)
    {
        (LinearProblem problem, var expected) = (ProblemFile.Read(Corpus.PathOf("tricky-integer", file)), Corpus.Table("tricky-integer").Single(row => row["file"] == file));
        ExactSolution exact = problem.SolveExact();
        LinearSolution[] solutions = [problem.Solve(), .. Engines.Both.Select(engine => Searches.On(engine, isThorough: true, () => problem.Solve()))];
        Assert.All(solutions.Select(static solution => solution.Status).Append(exact.Status), status => Assert.Equal(expected["status"], status.ToString(), ignoreCase: true));
        if (!exact.IsOptimal)
            return;

        double optimum = Number(expected["objective"]);
        Assert.All(solutions.Select(static solution => solution.Objective).Append(exact.Objective.ToDouble()), objective => Assert.Equal(optimum, objective, 1e-9 * Math.Abs(optimum)));
    }

    [CorpusTheory]
    [MemberData(nameof(Miplib))]
    public void TheOptimumLiesBetweenTheBoundAndTheAnswer(string name)
    {
        IReadOnlyDictionary<string, string> expected = Corpus.Table("integer").Single(row => row["name"] == name);
        LinearProblem problem = ProblemFile.Read(Directory.GetFiles(Corpus.PathOf("integer", ""), name + ".*").Single());
        LinearSolution solution = problem.Solve(new SolveOptions { MaxPivots = MostPivots });
        if (expected["status"] == "infeasible")
        {
            Assert.Equal(SolveStatus.Infeasible, solution.Status);
            return;
        }

        (double optimum, int sign) = (Number(expected["objective"]), problem.Sense == ObjectiveSense.Maximize ? -1 : 1);
        double room = 1e-8 * (1 + Math.Abs(optimum));
        Assert.Contains(solution.Status, (SolveStatus[])[SolveStatus.Optimal, SolveStatus.PivotLimit]);
        Assert.True(sign * (solution.Bound - optimum) <= room, $"The bound is {solution.Bound}.");
        Assert.False(sign * (optimum - solution.Objective) > room, $"The answer is {solution.Objective}.");
        Assert.False(solution.IsOptimal && solution.Gap > 1.001e-6, $"The gap is {solution.Gap}.");
    }

    [CorpusTheory]
    [MemberData(nameof(Tricky))]
    public void BothFormatsKeepTheIntegers(string file)
    {
        LinearProblem problem = ProblemFile.Read(Corpus.PathOf("tricky-integer", file));
        foreach (FileFormat format in (FileFormat[])[FileFormat.Mps, FileFormat.Lp])
        {
            using var text = new StringWriter();
            problem.WriteTo(text, format);
            LinearProblem again = ProblemFile.Parse(text.ToString(), format);
            Assert.All(problem.Variables, variable => Assert.Equal(variable.IsInteger, again.GetVariable(variable.Name).IsInteger));
            Assert.Equal(Verdict(problem.SolveExact()), Verdict(again.SolveExact()));
        }
    }

    private static (SolveStatus, Rational?) Verdict(ExactSolution solution) => (solution.Status, solution.IsOptimal ? solution.Objective : null);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
