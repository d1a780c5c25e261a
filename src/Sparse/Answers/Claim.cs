using System.Numerics;
using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// A verdict about a scaled problem, with the numbers that should prove it, and the answer check. The duals are prices, Farkas multipliers or a ray.
/// The rows are summed once the values are written, and the columns once the prices are. Activities and reduced costs are read from those sums.
/// </summary>
internal sealed class Claim(Scaling scaling, BasicSolution solution)
{
    private readonly SparseProblem problem = scaling.Scaled;

    public RowResiduals Rows { get; } = new();

    public ColumnResiduals Columns { get; } = new();

    private Span<double> Values => solution.Values.AsSpan(0, problem.Size);

    private Span<double> Duals => solution.Duals.AsSpan(0, problem.Size);

    public void SumRows() => Rows.Measure(problem, solution.Values);

    public void SumColumns() => Columns.Measure(problem, Duals[problem.Columns..]);

    /// <summary>For a row whose activity was zero when it was summed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetActivity(int row, double activity) => Rows[row].Subtract(-1, solution.Values[problem.Columns + row] = activity);

    /// <param name="share">How large the residuals of an optimum may be beside their terms, if that is less than the check allows.</param>
    public bool Holds(double share) => scaling.IsExact && solution.Status switch
    {
        SolveStatus.Optimal => IsOptimum(share),
        SolveStatus.Unbounded => IsFeasible(Survey(), share) && RowsCancel() && RayHolds(),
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
    private static TLanes IsSmall<TLanes>(TLanes residual, TLanes size, TLanes data, TLanes share)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.AtMost(size, TLanes.Of(double.MaxValue)) & AnswerCheck.IsSmall(residual, size, data) & TLanes.AtMost(TLanes.Abs(residual), size * share);

    /// <summary>Whether every product of one of these with an entry is zero or large enough to count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CannotUnderflow(ReadOnlySpan<double> factors)
    {
        (double least, bool hasTiny, int index) = (Tolerances.LeastSize / scaling.LeastEntry, false, 0);
        for (; index <= factors.Length - Vector<double>.Count; index += Vector<double>.Count)
        {
            Vector<double> sizes = Vector.Abs(new Vector<double>(factors[index..]));
            hasTiny |= (Vector.AsVectorInt64(sizes) & Vector.LessThan(sizes, new Vector<double>(least))) != Vector<long>.Zero;
        }

        foreach (double factor in factors[index..])
            hasTiny |= (factor != 0) & (Math.Abs(factor) < least);
        return !hasTiny;
    }

    private bool RowsCancel()
    {
        for (int row = 0; row < problem.Rows; row++)
        {
            if (!double.IsFinite(Rows[row].Size) || !AnswerCheck.Cancels(Rows[row].Value, Rows[row].Size))
                return false;
        }

        return true;
    }

    private bool IsOptimum(double share)
    {
        (VariableSurvey survey, int whole) = (Survey(), problem.Columns - (problem.Columns % Lanes256.Count));
        return survey.IsComplementary && IsFeasible(survey, share) && CannotUnderflow(Duals[problem.Columns..])
            && ColumnsHold<Lanes256>(0, whole, survey.LargestCost, share) && ColumnsHold<Lanes64>(whole, problem.Columns, survey.LargestCost, share)
            && !AnswerCheck.RestsOnCancellation(PricedTerms(), survey.StatedTerms);
    }

    private VariableSurvey Survey() => VariableSurvey.Of(problem, solution);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsFeasible(VariableSurvey survey, double share)
    {
        ReadOnlySpan<double> activities = Values[problem.Columns..];
        (RowResiduals sums, Lanes64 holds) = (Rows, Lanes64.OfBits(-1));
        for (int row = 0; row < activities.Length; row++)
            holds &= IsSmall(Lanes64.Of(sums[row].Value), Lanes64.Of(sums[row].Size), Lanes64.Of(survey.LargestLimit + Math.Abs(activities[row])), Lanes64.Of(share));
        return survey.IsWithinBounds && Masks.All(holds) && CannotUnderflow(Values);
    }

    /// <summary>Whether each column's dual is the reduced cost that the prices give. An activity's dual is its price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ColumnsHold<TLanes>(int start, int end, double largestCost, double share)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        (double[] duals, double[] reduced, double[] sizes, TLanes holds) = (solution.Duals, Columns.Values, Columns.Sizes, TLanes.OfBits(-1));
        for (int column = start; column < end; column += TLanes.Count)
        {
            TLanes dual = TLanes.Load(ref duals.At(column), 0), residual = TLanes.Load(ref reduced.At(column), 0) - dual;
            holds &= IsSmall(residual, TLanes.Load(ref sizes.At(column), 0), TLanes.Of(largestCost) + TLanes.Abs(dual), TLanes.Of(share));
        }

        return Masks.All(holds);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PricedTerms()
    {
        ReadOnlySpan<double> prices = Duals[problem.Columns..];
        (RowResiduals sums, double priced) = (Rows, 0);
        for (int row = 0; row < prices.Length; row++)
            priced += Math.Abs(prices[row]) * sums[row].Size;
        return priced;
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

        Rows.Measure(problem, solution.Duals);
        return CannotUnderflow(Duals) && RowsCancel() && AnswerCheck.Improves(cost, size);
    }
}
