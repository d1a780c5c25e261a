using System.Diagnostics.CodeAnalysis;
using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

[LinearProgram]
public partial class Extreme
{
    public double[,] Matrix { get; } = new double[2, 3];
    public double[] Limit { get; } = new double[2];
    public double[] Cost { get; } = new double[2];

    [Variable] public double[] X { get; } = new double[2];
    [Variable(Free = true)] public double Y { get; private set; }

    [Constraint] bool Rows => All(2, i => Sum(2, j => Matrix[i, j] * X[j]) + Matrix[i, 2] * Y <= Limit[i]);

    [Minimize] public double Total => Dot(Cost, X) + Y;
}

[LinearProgram]
public partial class ExtremeBound
{
    public double Use { get; set; }

    [Variable] public double X { get; private set; }
    [Variable] public double Y { get; private set; }

    [Constraint] bool Cap => Use * X <= 1e10;
    [Constraint] bool Follows => Y <= X;

    [Maximize] public double Total => X + Y;
}

/// <summary>Small enough, with a constant matrix, to be solved from a table of bases.</summary>
[LinearProgram]
public partial class ExtremeLookup
{
    public double Least { get; set; }
    public double Big { get; set; }
    public double Small { get; set; }

    [Variable] public double X { get; private set; }
    [Variable] public double Y { get; private set; }

    [Constraint] bool Floor => X >= Least;
    [Constraint] bool Heavy => 100 * X + Y <= Big;
    [Constraint] bool Light => 0.001 * X + Y <= Small;

    [Minimize] public double Total => Y;
}

[LinearProgram]
[SuppressMessage("SimplexGen", "SPLX028", Justification = "The spread is what is tested.")]
public partial class ExtremeConstants
{
    public double Least { get; set; }
    public double Limit { get; set; }

    [Variable] public double[] X { get; } = new double[2];

    [Constraint] bool Floor => X[0] >= Least;
    [Constraint] bool Light => 1e-250 * X[0] + 1e-250 * X[1] <= Limit;
}

public class ExtremeDataTests
{
    [Theory]
    [InlineData(1e-300, SolveStatus.InvalidData)]
    [InlineData(0, SolveStatus.Unbounded)]
    [InlineData(1, SolveStatus.Optimal)]
    public void ABoundPastAllDoublesIsNoRay(double use, SolveStatus expected)
    {
        var model = new ExtremeBound { Use = use };
        Assert.Equal((expected, expected), (model.Solve().Status, model.ToProblem().Solve().Status));
        Assert.NotEmpty(model.Analysis.Explain());
    }

    [Theory]
    [InlineData(1e308, 1e308, 1e308, SolveStatus.Infeasible)]
    [InlineData(1e305, 1e308, 1e308, SolveStatus.Optimal)]
    [InlineData(1e-322, 1, 0, SolveStatus.Infeasible)]
    [InlineData(1e-322, 1, 1e-322, SolveStatus.Optimal)]
    public void ATableOfBasesIsNotFooledBySumsThatOverflowOrVanish(double least, double big, double small, SolveStatus expected) =>
        Assert.Equal(expected, new ExtremeLookup { Least = least, Big = big, Small = small }.Solve().Status);

    [Fact]
    public void ATableOfBasesGivesTheExactStatusOnExtremeLimits()
    {
        (var random, var model) = (new Random(1), new ExtremeLookup());
        double Number() => random.Next(-1, 2) * (0.1 + random.NextDouble()) * Math.Pow(10, random.GetItems([-322, -310, -200, -95, 0, 95, 200, 306, 308], 1)[0]);
        for (int draw = 0; draw < 20_000; draw++)
        {
            (model.Least, model.Big, model.Small) = (Number(), Number(), Number());
            Assert.Equal((model.Least, model.Big, model.Small, model.ToProblem().SolveExact().Status), (model.Least, model.Big, model.Small, (draw % 2 == 0 ? model.Solve() : model.Resolve()).Status));
        }
    }

    [Theory]
    [InlineData(0, SolveStatus.Infeasible)]
    [InlineData(1e-90, SolveStatus.Optimal)]
    public void TinyConstantsGiveNoWrongStatus(double limit, SolveStatus expected) =>
        Assert.Equal(expected, new ExtremeConstants { Least = 1e-90, Limit = limit }.Solve().Status);

    [Fact]
    public void ProductsThatOverflowOrVanishGiveNoWrongStatus()
    {
        List<string> faults = [];
        for (int seed = 0; seed < 100_000; seed++)
        {
            (var random, var model) = (new Random(seed), new Extreme());
            double Number() => random.Next(2) * random.Next(-4, 5) * Math.Pow(10, random.Next(2) * random.Next(-300, 300));
            for (int row = 0; row < 2; row++)
                (model.Matrix[row, 0], model.Matrix[row, 1], model.Matrix[row, 2], model.Limit[row], model.Cost[row]) = (Number(), Number(), Number(), Number(), Number());

            (SolveResult found, LinearProblem problem) = (model.Solve(), model.ToProblem());
            ExactSolution exact = problem.SolveExact();
            bool isRight = (found.Status, exact.Status) switch
            {
                (SolveStatus.Optimal, _) when !double.IsFinite(found.Objective) => false,
                (SolveStatus.Optimal, SolveStatus.Unbounded) => IsWithinPromise(model),
                (SolveStatus.InvalidData, SolveStatus.Optimal) => Overflows(problem, exact),
                _ => found.Status == exact.Status,
            };
            if (!isRight)
                faults.Add($"{seed}: {found}, not {exact.Status}");
        }

        Assert.True(faults.Count == 0, $"{faults.Count}: {string.Join("; ", faults.Take(20))}");
    }

    private static bool Overflows(LinearProblem problem, ExactSolution optimum) => problem.Variables.Select(variable => optimum[variable])
        .Concat(problem.Objective.Terms.Select(term => term.Coefficient * optimum[term.Variable]))
        .Concat(problem.Constraints.Select(optimum.Activity))
        .Append(optimum.Objective)
        .Any(static value => double.IsInfinity(value.ToDouble()));

    /// <summary>Prices are promised to 1e-7 of the terms in their column, so a ray that gains less than that is no fault.</summary>
    private static bool IsWithinPromise(Extreme model)
    {
        LinearProblem problem = model.ToProblem();
        IReadOnlyList<Rational> ray = problem.SolveExact().Certificate.Ray;
        IEnumerable<Rational> Along(IEnumerable<Term> terms) => terms.Select(term => term.Coefficient * ray[term.Variable.Index]);
        Rational size = problem.Constraints.SelectMany(row => Along(row.Terms).Select(term => Rational.Abs(term * model.Analysis.Rows[row.Index].ShadowPrice))).Sum();
        return Rational.Abs(Along(problem.Objective.Terms).Sum()) <= 1e-7 * size;
    }
}
