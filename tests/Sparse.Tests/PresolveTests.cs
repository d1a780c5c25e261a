using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse.Tests;

/// <summary>A slip in the presolve costs pivots and never the answer, so these look at sizes and pivots.</summary>
public class PresolveTests
{
    /// <summary>Nothing can be taken out of these three rows and columns.</summary>
    private const string Core = "a: 2 x + 3 y + z <= 12\n b: x + 2 y + 4 z <= 14\n c: 3 x + y + 2 z <= 13";

    [Theory]
    [InlineData("", "d: 4 x + 6 y + 2 z <= 23", "")]
    [InlineData("", "d: x <= 2.5", "")]
    [InlineData("+ u", "d: 2 u - x = 1", "u <= 2")]
    [InlineData("+ u", "d: u + x + y + z = 9", "u free")]
    [InlineData("+ u + v", "d: u + v <= 0", "")]
    [InlineData("- u", "d: u + x + y <= 5\n e: x + y + z <= 100", "x <= 9\n y <= 2\n z <= 9\n x <= 3")]
    public void WhatNeedsNoSearchIsTakenOut(string gains, string rows, string bounds) =>
        Assert.Equal((3, 3), Reduce($"Maximize\n 4 x + 5 y + 6 z {gains}\nSubject To\n {Core}\n {rows}\nBounds\n {bounds}\nEnd"));

    [Fact]
    public void DuplicateColumnsBecomeOne() => Assert.Equal((3, 3), Reduce("""
        Maximize
         4 x + 5 y + 6 z + 8 u
        Subject To
         a: 2 x + 3 y + z + 4 u <= 12
         b: x + 2 y + 4 z + 2 u <= 14
         c: 3 x + y + 2 z + 6 u <= 13
        Bounds
         x <= 1
         u <= 1
        End
        """));

    [Fact]
    public void OneEquationOfABalancedTransportIsDependent()
    {
        const int Side = 12;
        (var random, var problem) = (new Random(1), new LinearProblem());
        Variable[] ship = [.. Enumerable.Range(0, Side * Side).Select(index => problem.AddVariable($"x{index}", 0, 2))];
        for (int line = 0; line < Side; line++)
        {
            problem.AddConstraint(ship.Where(route => route.Index / Side == line).Sum(static route => route) == 7);
            problem.AddConstraint(ship.Where(route => route.Index % Side == line).Sum(static route => route) == 7);
        }

        problem.Minimize(ship.Sum(route => random.Next(1, 1000) * route));
        Assert.Equal(((2 * Side) - 1, Side * Side), Reduce(problem));
    }

    [Fact]
    public void AChainIsTakenOutToItsEnd()
    {
        var problem = new LinearProblem();
        Variable[] levels = [.. Enumerable.Range(0, 5000).Select(step => problem.AddVariable($"x{step}", step == 0 ? 1 : 0, null))];
        for (int step = 1; step < levels.Length; step++)
            problem.AddConstraint(levels[step] >= levels[step - 1]);
        problem.Minimize(levels.Sum(static level => level));
        Assert.Equal((0, 0), Reduce(problem));
    }

    [Fact]
    public void TheBasisThatComesBackIsNearlyAlwaysOptimal()
    {
        (int before, int after) = (0, 0);
        for (int seed = 0; seed < 300; seed++)
        {
            LinearProblem problem = RandomProblems.Sparse(new Random(seed), 0);
            if (problem.Solve().IsOptimal && Presolve(problem) is var (_, reduced, whole))
                (before, after) = (before + reduced, after + whole);
        }

        Assert.InRange(before, 1000, int.MaxValue);
        Assert.InRange(after, 0, before / 50);
    }

    private static (int Rows, int Columns) Reduce(string text) => Reduce(ProblemFile.Parse(text, FileFormat.Lp));

    private static (int Rows, int Columns) Reduce(LinearProblem problem)
    {
        (SparseProblem reduced, _, int laterPivots) = Presolve(problem);
        Assert.Equal(0, laterPivots);
        return (reduced.Rows, reduced.Columns);
    }

    /// <summary>Solves the reduced problem, and then the whole one from there.</summary>
    private static (SparseProblem Reduced, int Pivots, int LaterPivots) Presolve(LinearProblem problem)
    {
        (SparseProblem whole, Presolver presolver, Effort effort) = (Scaling.Of(LoadedProblem.Of(problem)).Scaled, new Presolver(), new Effort());
        var search = new Search(effort);
        Assert.True(presolver.TryReduce(whole, default));
        search.Reset(presolver.Reduced, []);
        search.Run(Tolerances.RoughSearch, isFar: true);
        int pivots = effort.Pivots;

        search.Reset(whole, presolver.Expand(search.Basis));
        Assert.Equal(Ending.Optimal, search.Run(Tolerances.RoughSearch, isFar: false));
        return (presolver.Reduced, pivots, effort.Pivots - pivots);
    }
}
