namespace SimplexGen.Integer.Tests;

public class SolveTests
{
    [Fact]
    public void IntegersAreWholeAndPricesAreThoseOfTheFixedProblem()
    {
        var problem = new LinearProblem();
        (Variable open, Variable made) = (problem.AddBinaryVariable("open"), problem.AddVariable("made"));
        Constraint room = problem.AddConstraint("room", made <= 40 * open), demand = problem.AddConstraint("demand", made <= 25);
        problem.Maximize((3 * made) - (50 * open));

        LinearSolution solution = problem.Solve();
        Assert.Equal((25, 1, 25, 25, 0), (solution.Objective, solution[open], solution[made], solution.Bound, solution.Gap));
        Assert.Equal((0, 3, -15, -50), (solution.ShadowPrice(room), solution.ShadowPrice(demand), solution.Activity(room), solution.ReducedCost(open)));
        Assert.Equal(43.75, problem.Relaxation().Solve().Objective);
        Assert.True(solution.IsUnique);
    }

    [Fact]
    public void ABigMDoesNotWidenTheToleranceOfItsRow()
    {
        var problem = new LinearProblem();
        (Variable strict, Variable x) = (problem.AddBinaryVariable("strict"), problem.AddVariable("x", new Rational(3, 16), null));
        problem.AddConstraint(x + (1_000_000_000 * strict) <= 1_000_000_000 + new Rational(1, 8));
        problem.Maximize(strict);
        Assert.Equal(0, problem.Solve().Objective);
    }

    [Fact]
    public void ALimitKeepsTheBestAnswerAndATrueBound()
    {
        LinearProblem problem = Knapsacks();
        (LinearSolution stopped, double best) = (problem.Solve(new SolveOptions { MaxNodes = 60 }), problem.Solve().Objective);
        Assert.Equal((SolveStatus.NodeLimit, true, 60), (stopped.Status, stopped.HasSolution, stopped.Nodes));
        Assert.InRange(best, stopped.Objective, stopped.Bound);
        Assert.All(problem.Variables, variable => Assert.True(stopped[variable] is 0 or 1));
        Assert.StartsWith("The problem reached its node limit", stopped.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void ASearchThatMayNotStartHasNoSolution()
    {
        LinearProblem problem = Knapsacks();
        SolveOptions[] limits = [new() { MaxNodes = 0 }, new() { TimeLimit = TimeSpan.Zero }, new() { CancellationToken = new(canceled: true) }];
        Assert.Equal([(SolveStatus.NodeLimit, false), (SolveStatus.TimeLimit, false), (SolveStatus.Cancelled, false)], limits.Select(problem.Solve).Select(static found => (found.Status, found.HasSolution)));
    }

    [Fact]
    public void AGapSavesNodesAndIsKeptTo()
    {
        (LinearSolution near, LinearSolution best) = (Knapsacks().Solve(new SolveOptions { RelativeGap = 0.05 }), Knapsacks().Solve());
        Assert.True(near.IsOptimal && near.Nodes < best.Nodes);
        Assert.InRange(best.Objective, near.Objective, near.Bound);
        Assert.InRange(near.Gap, 0, 0.05);
    }

    [Fact]
    public void TheSameDataGivesTheSameSearch()
    {
        (LinearSolution first, LinearSolution second) = (Knapsacks().Solve(), Knapsacks().Solve());
        Assert.Equal((first.Nodes, first.Pivots, first.Explain()), (second.Nodes, second.Pivots, second.Explain()));
    }

    [Fact]
    public void ASearchWithNoEndStopsByItself()
    {
        // No whole point lies in this thin endless strip, and no one row shows it.
        var problem = new LinearProblem();
        (Variable x, Variable y, Variable z) = (problem.AddIntegerVariable("x"), problem.AddIntegerVariable("y"), problem.AddIntegerVariable("z"));
        (Variable u, Variable v) = (problem.AddFreeVariable("u"), problem.AddFreeVariable("v"));
        problem.AddConstraint(u + v == x - y);
        problem.AddConstraint(u - v == x - y - (2 * z));
        problem.AddConstraint("strip", new Rational(1, 4), u + (3 * v) - (2 * z), new Rational(3, 4));
        problem.Minimize(x + y + z);
        Assert.Contains(problem.Solve().Status, (SolveStatus[])[SolveStatus.Infeasible, SolveStatus.NodeLimit]);
    }

    [Fact]
    public void WhatOnlyALinearProgramHasAsksForTheRelaxation()
    {
        LinearProblem problem = Knapsacks();
        Action[] calls = [() => problem.Dual(), () => _ = problem.Trace().First(), () => problem.FeasibleRegion()];
        Assert.All(calls, static call => Assert.Contains("Relaxation()", Assert.Throws<InvalidOperationException>(call).Message, StringComparison.Ordinal));
    }

    private static LinearProblem Knapsacks()
    {
        (var problem, var random) = (new LinearProblem(), new Random(1));
        Variable[] items = [.. Enumerable.Range(0, 40).Select(item => problem.AddBinaryVariable($"take{item}"))];
        LinearExpression Sum() => items.Sum(item => random.Next(10, 100) * item);
        for (int row = 0; row < 10; row++)
            problem.AddConstraint(Sum() <= 1000);
        problem.Maximize(Sum());
        return problem;
    }
}
