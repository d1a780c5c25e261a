using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse.Tests;

/// <summary>Work is counted, not timed.</summary>
public class GrowthTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void ARatioTestLooksAtEachVariableABoundedNumberOfTimes(int rows)
    {
        const int Items = 20_000;
        var basis = new Basis();
        basis.Reset(Unscaled(Knapsack(rows, Items)), []);
        basis.ComputeReducedCosts();
        new Perturbation().MakeDualFeasible(basis, 1e-9);
        basis.ComputeValues();
        var lines = new PivotLines(basis);
        lines.Reset();
        lines.FindInverseRow(0);
        lines.FindRow();

        var test = new BoundFlippingRatioTest(basis, lines);
        test.Reset();
        Assert.NotEqual(-1, test.Choose(basis.Excess(0), 1e-9, 1e-9));
        Assert.InRange(test.Flips.Length, Items / 4, Items);
        Assert.InRange(test.Work, Items, 50 * Items);
    }

    [Fact]
    public void AKnapsackAndItsTransposeReachTheGreedyOptimumInFewPivots()
    {
        LinearProblem knapsack = Knapsack(1, 20_000);
        Constraint weight = knapsack.Constraints[0];
        (Rational room, Rational best) = (weight.Upper!.Value, 0);
        var transpose = new LinearProblem();
        Variable price = transpose.AddVariable("price");
        foreach ((Term value, Term size) in knapsack.Objective.Terms.Zip(weight.Terms).OrderByDescending(static item => item.First.Coefficient / item.Second.Coefficient))
        {
            Rational share = Rational.Min(1, room / size.Coefficient);
            (room, best) = (room - (share * size.Coefficient), best + (share * value.Coefficient));
            transpose.AddConstraint((size.Coefficient * price) + transpose.AddVariable(value.Variable.Name) >= value.Coefficient);
        }

        transpose.Minimize((weight.Upper.Value * price) + LinearExpression.Sum(transpose.Variables.Skip(1)));
        Assert.All([knapsack.Solve(), transpose.Solve()], solution =>
        {
            Assert.Equal(1, solution.Objective / best.ToDouble(), 1e-12);
            Assert.InRange(solution.Pivots, 1, 50);
        });
    }

    [Fact]
    public void AnOptimalBasisOfTheDualGivesOneOfThePrimal()
    {
        int optima = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            LinearProblem problem = RandomProblems.Sparse(new Random(seed), orders: 0);
            (Dualizer dualizer, Search search) = (new(), new(new Effort()));
            dualizer.Pose(Unscaled(problem));
            search.Reset(dualizer.Dual, []);
            bool isOptimal = search.Run(1e-9, isFar: true) == Ending.Optimal;
            Assert.Equal(problem.Solve().IsOptimal, isOptimal);
            if (!isOptimal)
                continue;

            Assert.False(dualizer.PrimalBasis(search.Basis.Statuses).IsEmpty);
            LinearSolution warm = Engines.On(FloatingEngine.Sparse, () => problem.Solve(default, dualizer.PrimalBasis(search.Basis.Statuses).ToArray(), null));
            Assert.Equal((seed, true, 0), (seed, warm.IsOptimal, warm.Pivots));
            optima++;
        }

        Assert.InRange(optima, 50, 300);
    }

    private static SparseProblem Unscaled(LinearProblem source)
    {
        (SparseProblem problem, LoadedProblem loaded) = (new(), LoadedProblem.Of(source));
        problem.LoadRows(loaded);
        problem.LoadCostsAndBounds(loaded);
        problem.IndexColumns();
        return problem;
    }

    private static LinearProblem Knapsack(int rows, int items)
    {
        var random = new Random(1);
        var problem = new LinearProblem();
        Variable[] shares = [.. Enumerable.Range(0, items).Select(item => problem.AddVariable($"x{item}", 0, 1))];
        LinearExpression Sum() => LinearExpression.Of(shares.Select(share => new Term(share, random.Next(1, 1000))));
        for (int row = 0; row < rows; row++)
            problem.AddConstraint(Sum() <= 250 * items);
        problem.Maximize(Sum());
        return problem;
    }
}
