namespace SimplexGen.Models.Tests;

/// <summary>On seeded problems full of ties, what Analysis says agrees with solving again.</summary>
public class SensitivityProperties
{
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void PricesHoldThroughoutTheirRangesAndNoFurther()
    {
        int ends = 0;
        foreach (General model in Models(SolveStatus.Optimal))
        {
            double best = model.Total;
            bool isPlain = model.Analysis.IsUnique && !model.Analysis.IsDegenerate;
            foreach ((ConstraintAnalysis row, double[] lower, double[] upper, int index) in
                model.Analysis.Row.Select((row, index) => (row, model.Lower, model.Upper, index)).Concat(model.Analysis.Bound.Select((row, index) => (row, model.Min, model.Max, index))))
            {
                double activity = lower == model.Min ? model.X[index] : Enumerable.Range(0, General.Columns).Sum(column => model.Matrix[index, column] * model.X[column]);
                (double low, double high) = (lower[index], upper[index]);
                if (double.IsInfinity(low) && double.IsInfinity(high))
                    continue;

                // A limit midway between two may be read as either.
                bool isLower = activity - low < high - activity;
                if (low != high && Math.Abs(activity - low - (high - activity)) < 1e-9)
                    continue;

                bool Holds(double limit)
                {
                    (lower[index], upper[index]) = (isLower || low == high ? limit : low, !isLower || low == high ? limit : high);
                    ExactSolution again = model.ToProblem().SolveExact();
                    (lower[index], upper[index]) = (low, high);
                    return again.IsOptimal && Math.Abs(again.Objective.ToDouble() - best - (row.ShadowPrice * (limit - (isLower ? low : high)))) < 1e-7;
                }

                ends += AssertRange(row.LimitRange, isLower ? low : high, isPlain, Holds);
            }
        }

        Assert.InRange(ends, 200, int.MaxValue);
    }

    [Fact]
    public void ThePointStaysOptimalThroughoutEachCostRangeAndNoFurther()
    {
        int ends = 0;
        foreach (General model in Models(SolveStatus.Optimal))
        {
            for (int column = 0; column < General.Columns; column++)
            {
                double cost = model.Cost[column];
                bool Holds(double changed)
                {
                    model.Cost[column] = changed;
                    (ExactSolution again, double here) = (model.ToProblem().SolveExact(), model.Total);
                    model.Cost[column] = cost;
                    return again.IsOptimal && Math.Abs(again.Objective.ToDouble() - here) < 1e-7;
                }

                ends += AssertRange(model.Analysis.X[column].CostRange, cost, !model.Analysis.IsDegenerate, Holds);
            }
        }

        Assert.InRange(ends, 200, int.MaxValue);
    }

    [Fact]
    public void AnOptimumIsUniqueJustWhenNoVariableCanMoveOnTheOptimalFace()
    {
        int unique = 0, several = 0;
        foreach (General model in Models(SolveStatus.Optimal))
        {
            LinearProblem face = model.ToProblem();
            ExactSolution exact = face.SolveExact();
            bool isExactlyUnique = exact.IsUnique;
            face.AddConstraint("optimal", face.Objective == exact.Objective);
            bool isPoint = face.Variables.All(variable => ((int[])[1, -1]).All(sign =>
            {
                face.Minimize(sign * variable);
                return face.SolveExact() is { IsOptimal: true } extreme && extreme[variable] == exact[variable];
            }));
            Assert.Equal((isPoint, isPoint), (model.Analysis.IsUnique, isExactlyUnique));
            (unique, several) = isPoint ? (unique + 1, several) : (unique, several + 1);
        }

        Assert.InRange(Math.Min(unique, several), 20, int.MaxValue);
    }

    [Fact]
    public void ExactAndRoundedRangesAgreeWhereThereIsOneOptimalBasis()
    {
        foreach (General model in Models(SolveStatus.Optimal).Where(static model => model.Analysis is { IsUnique: true, IsDegenerate: false }))
        {
            LinearProblem problem = model.ToProblem();
            ExactSolution exact = problem.SolveExact();
            double[] Ends(ExactInterval range) => [range.Lower?.ToDouble() ?? -Infinity, range.Upper?.ToDouble() ?? Infinity];

            double[] expected = [.. problem.Variables.SelectMany(variable => Ends(exact.Analyze(variable).CostRange)), .. problem.Constraints.Take(General.Rows).Where(row => exact.Analyze(row).IsBinding).SelectMany(row => Ends(exact.Analyze(row).LimitRange))];
            IEnumerable<Interval> actual = model.Analysis.X.Select(static variable => variable.CostRange).Concat(model.Analysis.Row.Where(static row => row.IsBinding).Select(static row => row.LimitRange));
            Assert.Equal(expected, actual.SelectMany(static range => (double[])[range.Lower, range.Upper]), static (left, right) => left == right || Math.Abs(left - right) < 1e-9);
        }
    }

    [Fact]
    public void AConflictIsInfeasibleAndAnyFewerOfItsMembersAreNot()
    {
        foreach (General model in Models(SolveStatus.Infeasible))
        {
            LinearProblem problem = model.ToProblem();
            foreach (Conflict conflict in (Conflict[])[model.Analysis.Conflict, problem.SolveExact().Conflict])
            {
                string[] members = [.. conflict.Select(static member => member.Name).Distinct()];
                SolveStatus StatusWithout(string? dropped)
                {
                    var part = new LinearProblem();
                    Variable[] variables = [.. problem.Variables.Select(variable => part.AddFreeVariable(variable.Name))];
                    foreach (Constraint row in members.Where(name => name != dropped).Select(problem.GetConstraint))
                        part.AddConstraint(row.Name, row.Lower, LinearExpression.Of(row.Terms.Select(term => term with { Variable = variables[term.Variable.Index] })), row.Upper);
                    return part.SolveExact().Status;
                }

                Assert.Equal(SolveStatus.Infeasible, StatusWithout(null));
                Assert.All(members, name => Assert.Equal(SolveStatus.Optimal, StatusWithout(name)));
            }
        }
    }

    [Fact]
    public void ARayImprovesAndLeavesNoLimitBehind()
    {
        foreach (General model in Models(SolveStatus.Unbounded))
        {
            LinearProblem problem = model.ToProblem();
            Ray ray = model.Analysis.Ray;
            double Rate(IEnumerable<Term> terms) => Math.Round(terms.Sum(term => term.Coefficient.ToDouble() * ray[term.Variable.Name]), 9);

            Assert.True(Rate(problem.Objective.Terms) < 0);
            Assert.All(problem.Constraints, row => Assert.False((Rate(row.Terms) > 0 && row.Upper is not null) || (Rate(row.Terms) < 0 && row.Lower is not null)));
        }
    }

    /// <summary>Tries just inside each end, and where the range must be tight, just outside. Gives the number of tight ends.</summary>
    private static int AssertRange(Interval range, double current, bool isTight, Func<double, bool> holds)
    {
        Assert.InRange(current, range.Lower - 1e-9, range.Upper + 1e-9);
        int ends = 0;
        foreach ((double end, int outward) in ((double, int)[])[(range.Lower, -1), (range.Upper, 1)])
        {
            Assert.True(Math.Abs(end - current) < 1e-9 || holds(double.IsInfinity(end) ? current + (100 * outward) : current + (0.999 * (end - current))));
            if (isTight && double.IsFinite(end))
            {
                Assert.False(holds(end + (0.01 * outward)));
                ends++;
            }
        }

        return ends;
    }

    private static List<General> Models(SolveStatus wanted)
    {
        var random = new Random(4);
        (double, double) Limits(int from) => (random.Next(from, 3), random.Next(0, 7)) is var (low, width)
            ? (random.Next(4) == 0 ? -Infinity : low, random.Next(3) == 0 ? Infinity : low + width)
            : default;

        List<General> models = [];
        while (models.Count < 150)
        {
            General model = new General().Costing([.. Enumerable.Range(0, General.Columns).Select(_ => (double)random.Next(-3, 4))]);
            for (int row = 0; row < General.Rows; row++)
                model.With(row, Limits(-6) is var (lower, upper) ? lower : 0, [.. Enumerable.Range(0, General.Columns).Select(_ => (double)random.Next(-2, 4))], upper);
            for (int column = 0; column < General.Columns; column++)
                (model.Min[column], model.Max[column]) = Limits(-3);
            if (model.Solve().Status == wanted)
                models.Add(model);
        }

        return models;
    }
}
