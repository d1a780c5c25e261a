using System.Globalization;

namespace SimplexGen.Sparse.Tests;

public class CorpusTests
{
    /// <summary>The others take minutes, and the benchmark tries them.</summary>
    private const int MostRows = 5000;
    private const int MostExactRows = 500;

    public static TheoryData<string> Netlib => Names(MostRows);

    public static TheoryData<string> ExactNetlib => Names(MostExactRows);

    public static TheoryData<string> Infeasible => [.. Corpus.Table("infeasible").Select(static row => row["name"])];

    public static TheoryData<string> Small => [.. from folder in (string[])["formats", "tricky"] from row in Corpus.Table(folder) select $"{folder}/{row["file"]}"];

    [CorpusTheory]
    [MemberData(nameof(Netlib))]
    public void NetlibOptimaAreFoundWithNoFallback(string name)
    {
        LinearProblem problem = ProblemFile.Read(Corpus.PathOf("netlib", name + ".mps.gz"));
        IReadOnlyDictionary<string, string> expected = Corpus.Table("netlib").Single(row => row["name"] == name);
        LinearSolution solution = problem.Solve();
        Assert.Equal((SolveStatus.Optimal, false), (solution.Status, solution.UsedFallback));
        AssertNear(Number(expected["objective"]) - Number(expected["obj_row_rhs"]), solution.Objective);
    }

    [CorpusTheory]
    [MemberData(nameof(ExactNetlib))]
    public void NetlibOptimaAreProvedExactly(string name)
    {
        LinearProblem problem = ProblemFile.Read(Corpus.PathOf("netlib", name + ".mps.gz"));
        ExactSolution solution = problem.SolveExact();
        Assert.Equal(Rational.Parse(Corpus.Table("netlib", "exact.tsv").Single(row => row["name"] == name)["value"]), solution.Objective - problem.Objective.Constant);
        Assert.True(CertificateChecker.Verify(problem, solution.Certificate, out string? reason), reason);
    }

    [CorpusTheory]
    [MemberData(nameof(Infeasible))]
    public void InfeasibleProblemsHaveAProofAndAConflict(string name)
    {
        LinearProblem problem = ProblemFile.Read(Corpus.PathOf("infeasible", name + ".mps.gz"));
        LinearSolution solution = problem.Solve();
        Assert.Equal(SolveStatus.Infeasible, solution.Status);
        Assert.Equal(SolveStatus.Infeasible, Conflicts.AsProblem(problem, solution.Conflict).SolveExact().Status);
        Assert.True(CertificateChecker.Verify(problem, problem.SolveExact().Certificate, out string? reason), reason);
    }

    [CorpusTheory]
    [MemberData(nameof(Small))]
    public void SmallFilesGiveTheirAnswers(string path)
    {
        (string folder, string file) = (Path.GetDirectoryName(path)!, Path.GetFileName(path));
        IReadOnlyDictionary<string, string> expected = Corpus.Table(folder).Single(row => row["file"] == file);
        bool hasIntegers = expected.GetValueOrDefault("has_integers") == "yes";
        Assert.Equal(hasIntegers, ProblemFile.Read(Corpus.PathOf(folder, file)).HasIntegers);

        LinearSolution solution = ProblemFile.Read(Corpus.PathOf(folder, file), new() { Relax = hasIntegers }).Solve();
        Assert.Equal(expected["status"], solution.Status.ToString(), ignoreCase: true);
        if (solution.IsOptimal)
            AssertNear(Number(expected["objective"]), solution.Objective);
    }

    private static TheoryData<string> Names(int mostRows) => [.. Corpus.Table("netlib").Where(row => Number(row["rows"]) <= mostRows).Select(static row => row["name"])];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static void AssertNear(double expected, double actual) => Assert.Equal(expected, actual, 1e-8 * Math.Abs(expected));
}
