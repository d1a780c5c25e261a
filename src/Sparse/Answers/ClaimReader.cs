using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Reads claims off the basis where a search ended, until one passes the check.</summary>
internal sealed class ClaimReader(Search search, Scaling scaling, BasicSolution solution)
{
    private readonly Basis basis = search.Basis;
    private readonly SparseProblem problem = scaling.Scaled;
    private readonly Claim claim = new(scaling, solution);
    private readonly RowResiduals residuals = new();

    /// <summary>The multipliers or the ray, before they are cleaned.</summary>
    private double[] proof = [];

    /// <summary>Too little cleaning leaves noise where a zero belongs, and too much erases small true values, so several degrees are tried.</summary>
    private static ReadOnlySpan<double> NoiseLevels => [Tolerances.Rounding, Tolerances.Feasibility, Tolerances.LastBits, 0];

    /// <summary>Whether the row that ended a dual search misses its bound by so little that the search should go on.</summary>
    public bool IsNarrowMiss()
    {
        FindMultipliers();
        Read(SolveStatus.Infeasible, NoiseLevels[0]);
        return claim.Contradiction().IsNarrow;
    }

    /// <summary>Leaves a checked answer in the solution, in the units of the problem as it was loaded.</summary>
    public bool TryRead(Ending ending)
    {
        solution.Witness = ending == Ending.Infeasible ? basis.Basic[search.Dual.Witness] : null;
        if (ending == Ending.Infeasible)
        {
            FindMultipliers();
            if (TryRead(SolveStatus.Infeasible))
                return true;
        }

        // A search that missed its aim by rounding alone may still stand on an optimum.
        if (ending is Ending.Infeasible or Ending.Unbounded)
            basis.Restore();
        if (ending == Ending.Unbounded)
        {
            Room.Cleared(ref proof, problem.Size)[search.Primal.Witness.Variable] = search.Primal.Witness.Direction;
            basis.Complete(proof);
            if (TryRead(SolveStatus.Unbounded))
                return true;
        }

        return TryRead(SolveStatus.Optimal);
    }

    private static void Clean(ReadOnlySpan<double> numbers, double noise, Span<double> cleaned)
    {
        for (int index = 0; index < cleaned.Length; index++)
            cleaned[index] = Math.Abs(numbers[index]) <= noise ? 0 : numbers[index];
    }

    private bool TryRead(SolveStatus status)
    {
        foreach (double noise in NoiseLevels)
        {
            Read(status, noise);
            if (claim.Holds() && claim.TryUnscale())
                return true;
        }

        return false;
    }

    private void FindMultipliers()
    {
        solution.Duals.AsSpan(0, problem.Size).Clear();
        solution.Duals[basis.Basic[search.Dual.Witness]] = Math.CopySign(1, basis.Excess(search.Dual.Witness));
        Room.For(ref proof, problem.Size);
        basis.FindPrices(solution.Duals, proof);
    }

    private void Read(SolveStatus status, double noise)
    {
        solution.Status = status;
        ReadPoint(noise);
        Span<double> duals = solution.Duals.AsSpan(0, problem.Size);
        if (status == SolveStatus.Optimal)
        {
            ReadPrices(noise);
            return;
        }

        duals.Clear();
        Clean(proof, noise, status == SolveStatus.Unbounded ? duals : duals[problem.Columns..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Snap(int variable, double value, double leeway) =>
        value <= problem.Lower[variable] + leeway ? problem.Lower[variable] : value >= problem.Upper[variable] - leeway ? problem.Upper[variable] : Math.Abs(value) <= leeway ? 0 : value;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadPoint(double noise)
    {
        (double[] point, double[] values, double[] lower, double[] upper) = (solution.Values, basis.Values, problem.Lower, problem.Upper);
        for (int variable = 0, size = problem.Size; variable < size; variable++)
            point.At(variable) = Branchless.Min(Branchless.Max(values.At(variable), lower.At(variable)), upper.At(variable));

        ReadOnlySpan<int> basic = basis.Basic.AsSpan(0, problem.Rows);
        for (int row = 0; row < basic.Length; row++)
            point[basic[row]] = basic[row] < problem.Columns ? Snap(basic[row], basis.BasicValues[row], noise + (Tolerances.LastBits * Math.Abs(basis.BasicValues[row]))) : 0;

        residuals.Measure(problem, point);
        foreach (int activity in basic)
        {
            if (activity - problem.Columns is >= 0 and int row)
                point[activity] = Snap(activity, 0 - residuals[row].Value, Tolerances.Rounding * residuals[row].Size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Allow(int variable, double dual, double leeway) =>
        Math.Abs(dual) > leeway && basis.Statuses.At(variable) != BasisStatus.Basic && solution.Values.At(variable) == (dual > 0 ? problem.Lower : problem.Upper).At(variable) ? dual : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadPrices(double noise)
    {
        Span<double> prices = solution.Duals.AsSpan(problem.Columns, problem.Rows), reducedCosts = solution.Duals.AsSpan(0, problem.Columns);
        for (int row = 0; row < prices.Length; row++)
            prices[row] = Allow(problem.Columns + row, basis.Prices[row], noise);

        (SparseMatrix matrix, double[] cost) = (problem.ByColumn, problem.Cost);
        for (int column = 0; column < reducedCosts.Length; column++)
        {
            (double reduced, double size) = matrix.Subtract(cost.At(column), column, prices);
            reducedCosts[column] = Allow(column, reduced, Tolerances.Rounding * size);
        }
    }
}
