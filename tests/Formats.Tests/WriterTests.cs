using System.Globalization;
using System.Text.RegularExpressions;

namespace SimplexGen.Formats.Tests;

public sealed class WriterTests : IDisposable
{
    private static readonly string[] AwkwardNames =
    [
        "a b", "a_b", "a\tb", "Ship[1,2]", "Ship(1,2)", "1st", ".5", "e1", "end", "free", "St", "inf", "$x", "*", "-", "x:y<=3", "é", "è", "'MARKER'", "RHS", "obj", "constant", "x\\y", "名前", "a\nb",
        "inflow", "NaNo", "E", "eels", "D3", "$10", "a(", "b)", "a;", "NAME", "objsense", "QSECTION", "QCMATRIX", "CSECTION", "BND", "RNG", new('n', 300), new string('n', 300) + "2",
    ];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.mps")]
    [InlineData("a.lp")]
    [InlineData("a.MPS.gz")]
    public void WhatIsWrittenHasTheSameExactAnswer(string name) => Assert.All(Problems(300), problem =>
    {
        problem.WriteFile(folder.PathOf(name));
        (ExactSolution before, ExactSolution after) = (problem.SolveExact(), ProblemFile.Read(folder.PathOf(name)).SolveExact());
        Assert.Equal((before.Status, before.IsOptimal ? before.Objective : 0), (after.Status, after.IsOptimal ? after.Objective : 0));
    });

    [Needs("glpsol", "clp")]
    [InlineData("a.mps", "--freemps")]
    [InlineData("a.lp", "--lp")]
    public void OtherSolversFindTheSameOptimum(string name, string flag) => Assert.All(Problems(60).Where(static problem => problem.SolveExact().IsOptimal), problem =>
    {
        problem.WriteFile(folder.PathOf(name));
        double optimum = problem.SolveExact().Objective.ToDouble() * (name == "a.mps" && problem.Sense == ObjectiveSense.Maximize ? -1 : 1);
        Assert.Equal(optimum, Glpsol(flag, folder.PathOf(name)), 1e-7 * (1 + Math.Abs(optimum)));
        Assert.Equal(optimum, NumberAfter("Optimal objective ", Programs.Run("clp", folder.PathOf(name), "-solve").Output), 1e-7 * (1 + Math.Abs(optimum)));
    });

    [Needs("glpsol", "clp")]
    [InlineData("a.mps", "--freemps", 24)]
    [InlineData("a.lp", "--lp", 200)]
    [InlineData("a.lp", "--lp", 300)]
    public void OtherSolversReadLongNumbers(string name, string flag, int digits)
    {
        ProblemFile.Parse($"min 1.{new string('3', digits)} x\nst\nc: x >= 3\nend", FileFormat.Lp).WriteFile(folder.PathOf(name));
        Assert.Equal(4, Glpsol(flag, folder.PathOf(name)), 1e-9);
        Assert.Equal(4, NumberAfter("Optimal objective ", Programs.Run("clp", folder.PathOf(name), "-solve").Output), 1e-9);
    }

    [NeedsHighs]
    [InlineData("a.mps")]
    [InlineData("a.lp")]
    public void HighsFindsTheSameOptimum(string name) => Assert.All(Problems(300).Where(static problem => problem.SolveExact().IsOptimal), problem =>
    {
        problem.WriteFile(folder.PathOf(name));
        double optimum = problem.SolveExact().Objective.ToDouble() * (name == "a.mps" && problem.Sense == ObjectiveSense.Maximize ? -1 : 1);
        Assert.Equal(optimum, Highs.Optimum(folder.PathOf(name)), 1e-7 * (1 + Math.Abs(optimum)));
    });

    [NeedsHighs]
    [InlineData("a.mps")]
    [InlineData("a.lp")]
    public void HighsReadsEveryNameAsARowAndAsAColumn(string file) => Assert.All(AwkwardNames, name =>
    {
        var problem = new LinearProblem();
        (Variable cheap, Variable dear) = (problem.AddVariable(name, 0, 3), problem.AddVariable("dear"));
        problem.AddConstraint(name, 4, cheap + dear, 9);
        problem.Minimize((2 * cheap) + (5 * dear));
        problem.WriteFile(folder.PathOf(file));
        Assert.Equal(11, Highs.Optimum(folder.PathOf(file)), 1e-9);
    });

    [Theory]
    [InlineData("e", "_e")]
    [InlineData("E8cats", "_E8cats")]
    [InlineData("eels", "_eels")]
    [InlineData("Inflow", "_Inflow")]
    [InlineData("energy", "energy")]
    public void AnLpNameCannotBeTakenForANumber(string name, string written)
    {
        var problem = new LinearProblem();
        problem.Minimize(2 * problem.AddVariable(name));
        problem.WriteFile(folder.PathOf("a.lp"));
        Assert.Equal(written, Assert.Single(ProblemFile.Read(folder.PathOf("a.lp")).Variables).Name);
    }

    [Needs("glpsol")]
    [InlineData("--mps")]
    public void ShortNamesMakeFixedMps(string flag)
    {
        ProblemFile.Parse("min 0.125 x - y\nst\nc: 1 <= x + y <= 8\nbounds\n-2 <= x\nend", FileFormat.Lp).WriteFile(folder.PathOf("a.mps"));
        Assert.Equal(-10.25, Glpsol(flag, folder.PathOf("a.mps")));
    }

    [Theory]
    [InlineData("1/3", "0.33333333333333333", true)]
    [InlineData("2e40/3", "6.6666666666666667e39", true)]
    [InlineData("1/1024", "0.0009765625", false)]
    [InlineData("1/2048", ".00048828125", false)]
    [InlineData("1e-30", "1e-30", false)]
    [InlineData("1200", "1200", false)]
    [InlineData("0.12345678901234567890123", "0.12345678901234567890123", false)]
    public void NumbersAreExactOrAWarningSaysSo(string value, string written, bool warns)
    {
        var problem = new LinearProblem();
        problem.Minimize(Rational.Parse(value) * problem.AddVariable("x"));
        using var text = new StringWriter();
        List<string> warnings = [];
        problem.WriteTo(text, FileFormat.Lp, new() { OnWarning = warnings.Add });
        Assert.Contains($"obj: {written} x", text.ToString(), StringComparison.Ordinal);
        Assert.Equal(warns, warnings.Count > 0);
    }

    /// <summary>Random problems with short decimals and awkward names.</summary>
    private static IEnumerable<LinearProblem> Problems(int count)
    {
        for (int seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            LinearProblem drawn = RandomProblems.Mixed(random), named = new() { ObjectiveName = AwkwardNames[seed % AwkwardNames.Length] };
            if (drawn.Constraints.SelectMany(static row => row.Terms).Concat(drawn.Objective.Terms).Any(static term => term.Coefficient.Denominator > 2))
                continue;

            string[] names = [.. AwkwardNames];
            random.Shuffle(names);
            Variable[] variables = [.. drawn.Variables.Select(variable => named.AddVariable(names[variable.Index], variable.Lower, variable.Upper))];
            LinearExpression Copy(IEnumerable<Term> terms) => LinearExpression.Of(terms.Select(term => term with { Variable = variables[term.Variable.Index] }));
            foreach (Constraint row in drawn.Constraints)
                named.AddConstraint(names[row.Index + 4], row.Lower, Copy(row.Terms), row.Upper);
            (drawn.Sense == ObjectiveSense.Maximize ? named.Maximize : (Action<LinearExpression>)named.Minimize)(Copy(drawn.Objective.Terms) + drawn.Objective.Constant);
            yield return named;
        }
    }

    private static double NumberAfter(string label, string text) =>
        Regex.Match(text, label + @"(\S+)") is { Success: true } match ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : throw new InvalidOperationException(text);

    private double Glpsol(string flag, string path)
    {
        File.Delete(folder.PathOf("solution"));
        string log = Programs.Run("glpsol", flag, path, "-w", folder.PathOf("solution")).Output;
        return NumberAfter(@"s bas \d+ \d+ f f ", File.Exists(folder.PathOf("solution")) ? File.ReadAllText(folder.PathOf("solution")) : log);
    }
}
