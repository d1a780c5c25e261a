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

public class ExtremeDataTests
{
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

            if ((model.Solve().Status, model.ToProblem().SolveExact().Status) is var (found, exact) && found != exact && !((found, exact) is (SolveStatus.Optimal, SolveStatus.Unbounded) && IsWithinPromise(model)))
                faults.Add($"{seed}: {found}, not {exact}");
        }

        Assert.True(faults.Count == 0, $"{faults.Count}: {string.Join("; ", faults.Take(20))}");
    }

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
