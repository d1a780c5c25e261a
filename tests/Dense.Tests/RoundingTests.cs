using SimplexGen.CompilerServices;
using SimplexGen.Exact;

namespace SimplexGen.Dense.Tests;

/// <summary>What is forgiven as rounding must stay rounding at the point that is reported.</summary>
public class RoundingTests
{
    /// <summary>x + y = 1, x + y &lt;= 1 and 1e-9 x = 1, with y free. The first two cancel, and hide a speck of the third.</summary>
    [Fact]
    public void NoiseBesideRowsThatCancelIsNoProofOfInfeasibility()
    {
        var layout = new DenseLayout(3, 2, 0);
        double[] cells = new double[layout.Size];
        AnyShape.Write(ref cells[0], layout);
        var work = new Workspace<AnyShape>(ref cells[0]);
        Span<double> lower = work.Whole(ref work.Problem.Lower), upper = work.Whole(ref work.Problem.Upper), multipliers = work.Solution.Prices.Take(3);
        (double[] Entries, double Lower, double Multiplier)[] rows = [([1, 1], 1, 1), ([1, 1], double.NegativeInfinity, -1), ([1e-9, 0], 1, 1e-6)];
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row].Entries.CopyTo(work.Problem.Row(row).Take(2));
            (lower[layout.Width + row], upper[layout.Width + row], multipliers[row]) = (rows[row].Lower, 1, rows[row].Multiplier);
        }

        (lower[1], upper[0], upper[1]) = (double.NegativeInfinity, double.PositiveInfinity, double.PositiveInfinity);
        ((long[])[0, 1, layout.Width + 1]).CopyTo(work.Tableau.BasicVariables.Take(3));
        ((double[])[1e9, 1 - 1e9]).CopyTo(work.Solution.Values.Take(2));
        Assert.False(Proofs.ContradictionIn(work, lower, upper).Holds);

        // With 1e-9 x = -1 and a multiplier to match, it is a proof.
        (lower[layout.Width + 2], upper[layout.Width + 2], multipliers[2]) = (-1, -1, -1);
        Assert.True(Proofs.ContradictionIn(work, lower, upper).Holds);
    }

    [Fact]
    public void ARowIsNotEasedWhereItsTermsVanish()
    {
        var problem = new LinearProblem();
        Variable supply = problem.AddVariable("supply", 0, 1), used = problem.AddVariable("used", 0, 10), bought = problem.AddVariable("bought", 0, 10);
        problem.AddConstraint("demand", Math.BitIncrement(3), 3 * supply, null);
        problem.AddConstraint("stock", null, used - bought, 0);
        problem.Minimize((2 * bought) - used);

        BasisStatus[] start = [BasisStatus.AtUpper, BasisStatus.AtUpper, BasisStatus.AtUpper, BasisStatus.Basic, BasisStatus.Basic];
        ExactSolution solution = RoundedProblem.Solve(problem, start, new ExactOptions(), 0, static (posed, options, pivots) => new ExactSimplex(posed, options, pivots).Solve());
        Assert.Equal((SolveStatus.Optimal, Rational.Zero, Rational.Zero), (solution.Status, solution["used"], solution["bought"]));
    }
}
