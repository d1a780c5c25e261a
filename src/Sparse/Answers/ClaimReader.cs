using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Reads claims off the basis where a search ended, until one passes the check.</summary>
internal sealed class ClaimReader(Search search, Scaling scaling, BasicSolution solution)
{
    private readonly Basis basis = search.Basis;
    private readonly SparseProblem problem = scaling.Scaled;
    private readonly Claim claim = new(scaling, solution);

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

    /// <summary>The same for an optimum that has not been refined, which must therefore be right but for rounding.</summary>
    public bool TryReadUnrefined()
    {
        Read(SolveStatus.Optimal, NoiseLevels[0]);
        return claim.Holds(Tolerances.Rounding) && claim.TryUnscale();
    }

    private static void Clean(ReadOnlySpan<double> numbers, double noise, Span<double> cleaned)
    {
        for (int index = 0; index < cleaned.Length; index++)
            cleaned[index] = Math.Abs(numbers[index]) <= noise ? 0 : numbers[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Clamp<TLanes>(ref double values, ref double lower, ref double upper, ref double clamped)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.Store(TLanes.Min(TLanes.Max(TLanes.Load(ref values, 0), TLanes.Load(ref lower, 0)), TLanes.Load(ref upper, 0)), ref clamped, 0);

    /// <summary>Each dual, or zero where it is within the leeway or its variable is not on the bound that it calls for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Allowed<TLanes>(TLanes duals, TLanes leeway, ref double values, ref double lower, ref double upper)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes bound = TLanes.Select(TLanes.Less(TLanes.Zero, duals), TLanes.Load(ref lower, 0), TLanes.Load(ref upper, 0));
        return duals & TLanes.Less(leeway, TLanes.Abs(duals)) & TLanes.Equal(TLanes.Load(ref values, 0), bound);
    }

    private bool TryRead(SolveStatus status)
    {
        foreach (double noise in NoiseLevels)
        {
            Read(status, noise);
            if (claim.Holds(Tolerances.Residual) && claim.TryUnscale())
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
        ReadNonbasicValues();
        (double[] point, double[] values, int columns) = (solution.Values, basis.BasicValues, problem.Columns);
        ReadOnlySpan<int> basic = basis.Basic.AsSpan(0, problem.Rows);
        for (int row = 0; row < basic.Length; row++)
            point[basic[row]] = basic[row] < columns ? Snap(basic[row], values[row], noise + (Tolerances.LastBits * Math.Abs(values[row]))) : 0;

        claim.SumRows();
        foreach (int activity in basic)
        {
            if (activity - columns is >= 0 and int row && claim.Rows[row] is var sum)
                claim.SetActivity(row, Snap(activity, 0 - sum.Value, Tolerances.Rounding * sum.Size));
        }
    }

    /// <summary>A search may have left one on a bound that it had shifted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadNonbasicValues()
    {
        (double[] point, double[] values, double[] lower, double[] upper) = (solution.Values, basis.Values, problem.Lower, problem.Upper);
        (int size, int variable) = (problem.Size, 0);
        for (; variable <= size - Lanes256.Count; variable += Lanes256.Count)
            Clamp<Lanes256>(ref values.At(variable), ref lower.At(variable), ref upper.At(variable), ref point.At(variable));
        for (; variable < size; variable++)
            Clamp<Lanes64>(ref values.At(variable), ref lower.At(variable), ref upper.At(variable), ref point.At(variable));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadPrices(double noise)
    {
        (double[] duals, double[] prices, double[] values, int columns) = (solution.Duals, basis.Prices, solution.Values, problem.Columns);
        for (int row = 0, rows = problem.Rows; row < rows; row++)
        {
            int activity = columns + row;
            Lanes64 allowed = Allowed(Lanes64.Of(prices[row]), Lanes64.Of(noise), ref values.At(activity), ref problem.Lower.At(activity), ref problem.Upper.At(activity));
            duals[activity] = basis.Statuses[activity] == BasisStatus.Basic ? 0 : Lanes64.Sum(allowed);
        }

        claim.SumColumns();
        int whole = columns - (columns % Lanes256.Count);
        ReadReducedCosts<Lanes256>(0, whole);
        ReadReducedCosts<Lanes64>(whole, columns);
        foreach (int variable in basis.Basic.AsSpan(0, problem.Rows))
            duals[variable] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadReducedCosts<TLanes>(int start, int end)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        (double[] reduced, double[] sizes, double[] duals) = (claim.Columns.Values, claim.Columns.Sizes, solution.Duals);
        (double[] values, double[] lower, double[] upper) = (solution.Values, problem.Lower, problem.Upper);
        for (int column = start; column < end; column += TLanes.Count)
        {
            TLanes leeway = TLanes.Of(Tolerances.Rounding) * TLanes.Load(ref sizes.At(column), 0);
            TLanes dual = Allowed(TLanes.Load(ref reduced.At(column), 0), leeway, ref values.At(column), ref lower.At(column), ref upper.At(column));
            TLanes.Store(dual, ref duals.At(column), 0);
        }
    }
}
