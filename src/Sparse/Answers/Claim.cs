using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A verdict about a scaled problem, with the numbers that should prove it, and the answer check. The duals are prices, Farkas multipliers or a ray.</summary>
internal sealed class Claim(Scaling scaling, BasicSolution solution)
{
    private readonly SparseProblem problem = scaling.Scaled;
    private readonly RowResiduals residuals = new();

    private Span<double> Values => solution.Values.AsSpan(0, problem.Size);

    private Span<double> Duals => solution.Duals.AsSpan(0, problem.Size);

    public bool Holds() => scaling.IsExact && solution.Status switch
    {
        SolveStatus.Optimal => IsFeasible() && PricesHold() && !RestsOnCancellation(),
        SolveStatus.Unbounded => IsFeasible() && RowsCancel() && RayHolds(),
        _ => CannotUnderflow(Duals[problem.Columns..]) && Contradiction().Holds,
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AnswerCheck.Contradiction Contradiction()
    {
        var contradiction = default(AnswerCheck.Contradiction);
        ReadOnlySpan<double> multipliers = Duals[problem.Columns..];
        for (int variable = 0; variable < problem.Size; variable++)
        {
            (double multiplier, double size) = problem.ByColumn.SubtractPrecisely(0, variable, multipliers);
            contradiction.Add(double.IsFinite(size) ? multiplier : double.NaN, size, problem.Lower[variable], problem.Upper[variable]);
            contradiction.Weigh(size, solution.Values[variable]);
        }

        return contradiction;
    }

    /// <summary>Makes it the same claim about the problem as it was loaded. False if a number doesn't come through whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryUnscale()
    {
        Span<double> values = Values, duals = Duals;
        (bool isRay, bool isExact, double costUnit) = (solution.Status == SolveStatus.Unbounded, true, scaling.CostUnit);
        for (int variable = 0; variable < values.Length; variable++)
        {
            double unit = scaling.UnitOf(variable), value = values[variable] * unit, dual = duals[variable] * (isRay ? unit : costUnit / unit);
            isExact &= Scaling.Keeps(values[variable], value) & Scaling.Keeps(duals[variable], dual);
            (values[variable], duals[variable]) = (value, dual);
        }

        return isExact;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSmall(double residual, double size, double data) =>
        double.IsFinite(size) & (Lanes64.Bits(AnswerCheck.IsSmall(Lanes64.Of(residual), Lanes64.Of(size), Lanes64.Of(data))) != 0);

    /// <summary>Whether every product of one of these with an entry is zero or large enough to count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CannotUnderflow(ReadOnlySpan<double> factors)
    {
        (double least, bool hasTiny) = (Tolerances.LeastSize / scaling.LeastEntry, false);
        foreach (double factor in factors)
            hasTiny |= (factor != 0) & (Math.Abs(factor) < least);
        return !hasTiny;
    }

    private bool RowsCancel()
    {
        for (int row = 0; row < problem.Rows; row++)
        {
            if (!double.IsFinite(residuals[row].Size) || !AnswerCheck.Cancels(residuals[row].Value, residuals[row].Size))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsFeasible()
    {
        ReadOnlySpan<double> values = Values;
        (double[] lower, double[] upper, double limits, bool holds) = (problem.Lower, problem.Upper, 0, CannotUnderflow(values));
        for (int variable = 0; variable < values.Length; variable++)
        {
            double value = values[variable];
            holds &= (lower.At(variable) <= value) & (value <= upper.At(variable));
            if (Math.Abs(value) > limits && (value == lower.At(variable) || value == upper.At(variable)))
                limits = Math.Abs(value);
        }

        residuals.Measure(problem, solution.Values);
        for (int row = 0; row < problem.Rows; row++)
            holds &= IsSmall(residuals[row].Value, residuals[row].Size, limits + Math.Abs(values[problem.Columns + row]));
        return holds;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool PricesHold()
    {
        ReadOnlySpan<double> cost = problem.Cost.AsSpan(0, problem.Size), duals = Duals, prices = duals[problem.Columns..];
        double costs = 0;
        foreach (double own in cost)
            costs = Branchless.Max(costs, Math.Abs(own));

        (SparseMatrix matrix, double[] values, double[] lower, double[] upper, bool holds) = (problem.ByColumn, solution.Values, problem.Lower, problem.Upper, CannotUnderflow(prices));
        for (int variable = 0; variable < cost.Length; variable++)
        {
            (double residual, double size) = matrix.Subtract(cost[variable], variable, prices);
            holds &= IsSmall(residual - duals[variable], size, costs + Math.Abs(duals[variable]))
                & AnswerCheck.IsComplementary(values.At(variable), duals[variable], lower.At(variable), upper.At(variable));
        }

        return holds;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RestsOnCancellation()
    {
        ReadOnlySpan<double> values = Values, duals = Duals;
        double priced = 0, stated = 0;
        for (int row = 0; row < problem.Rows; row++)
            priced += Math.Abs(duals[problem.Columns + row]) * residuals[row].Size;
        for (int variable = 0; variable < values.Length; variable++)
            stated += (Math.Abs(problem.Cost[variable]) + Math.Abs(duals[variable])) * Math.Abs(values[variable]);
        return AnswerCheck.RestsOnCancellation(priced, stated);
    }

    private bool RayHolds()
    {
        double cost = 0, size = 0;
        for (int variable = 0; variable < problem.Size; variable++)
        {
            if (!AnswerCheck.CanRecede(Duals[variable], problem.Lower[variable], problem.Upper[variable]))
                return false;
            double term = problem.Cost[variable] * Duals[variable];
            (cost, size) = (cost + term, size + Math.Abs(term));
        }

        residuals.Measure(problem, solution.Duals);
        return CannotUnderflow(Duals) && RowsCancel() && AnswerCheck.Improves(cost, size);
    }
}
