using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A verdict about a scaled problem, with the numbers that should prove it, and the answer check. The duals are prices, Farkas multipliers or a ray.</summary>
internal sealed class Claim(Scaling scaling, BasicSolution solution)
{
    private readonly SparseProblem problem = scaling.Scaled;
    private readonly RowResiduals residuals = new();
    private double[] reducedCosts = [], reducedSizes = [];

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
    public bool TryUnscale() => scaling.TryUnscaleValues(Values) & (solution.Status == SolveStatus.Unbounded ? scaling.TryUnscaleValues(Duals) : scaling.TryUnscaleDuals(Duals));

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

        Span<double> reduced = Room.For(ref reducedCosts, cost.Length), sizes = Room.For(ref reducedSizes, cost.Length);
        SparseMatrix matrix = problem.ByColumn;
        for (int variable = 0; variable < cost.Length; variable++)
            (reduced[variable], sizes[variable]) = matrix.Subtract(cost[variable], variable, prices);

        int paired = cost.Length / Lanes128.Count * Lanes128.Count;
        return cost.IsEmpty || (CannotUnderflow(prices) && DualsHold<Lanes128>(0, paired, costs) && DualsHold<Lanes64>(paired, cost.Length, costs));
    }

    /// <summary>Whether each dual is the reduced cost that the prices give, and has the sign that its value calls for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool DualsHold<TLanes>(int start, int end, double largestCost)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ref double values = ref solution.Values.At(0), duals = ref solution.Duals.At(0), lower = ref problem.Lower.At(0), upper = ref problem.Upper.At(0);
        ref double reduced = ref reducedCosts.At(0), sizes = ref reducedSizes.At(0);
        TLanes holds = TLanes.OfBits(-1), costs = TLanes.Of(largestCost);
        for (nint variable = start; variable < end; variable += TLanes.Count)
        {
            TLanes dual = TLanes.Load(ref duals, variable), size = TLanes.Load(ref sizes, variable);
            holds &= TLanes.AtMost(size, TLanes.Of(double.MaxValue)) & AnswerCheck.IsSmall(TLanes.Load(ref reduced, variable) - dual, size, costs + TLanes.Abs(dual));
            holds &= AnswerCheck.IsComplementary(TLanes.Load(ref values, variable), dual, TLanes.Load(ref lower, variable), TLanes.Load(ref upper, variable));
        }

        return Masks.All(holds);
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
