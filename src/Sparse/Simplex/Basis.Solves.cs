using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

// Values and prices, worked out afresh through the factors.
internal sealed partial class Basis
{
    /// <summary>The prices of the rows, as they were when the reduced costs were last worked out afresh.</summary>
    public double[] Prices = [];

    private readonly WorkVector scratch = new();
    private readonly RowResiduals residuals = new();

    /// <summary>Whether values and prices are refined to the last bit each time they are worked out.</summary>
    public bool IsPrecise { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ComputeValues()
    {
        scratch.Clear();
        ReadOnlySpan<double> values = Values.AsSpan(0, Size);
        for (int variable = 0; variable < values.Length; variable++)
        {
            if (values[variable] != 0)
                scratch.Add(Problem.ByColumn, variable, -values[variable]);
        }

        Factors.Solve(scratch);
        scratch.Values.AsSpan(0, Rows).CopyTo(BasicValues);
        if (IsPrecise)
            RefineValues();
    }

    /// <summary>At the working costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Objective()
    {
        (double[] cost, double[] values, double sum) = (Cost, Values, 0);
        for (int variable = 0, size = Size; variable < size; variable++)
            sum += cost.At(variable) * values.At(variable);
        for (int row = 0, rows = Rows; row < rows; row++)
            sum += cost.At(Basic.At(row)) * BasicValues.At(row);
        return sum;
    }

    public void ComputeReducedCosts()
    {
        FindPrices(Cost, Prices);
        ApplyPrices();
    }

    /// <summary>Makes precise the values and prices that were just worked out, and all that follow.</summary>
    public void Refine()
    {
        IsPrecise = true;
        RefineValues();
        if (RefinePrices(Cost, Prices) > Tolerances.TieBreak / 10)
            ApplyPrices();
    }

    /// <summary>Fills in the basic part of a point or a direction so that every row adds up to zero.</summary>
    public void Complete(double[] point)
    {
        Correct(point);
        Correct(point);
    }

    /// <summary>Finds the prices of the rows at which every basic variable breaks even.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindPrices(double[] cost, double[] prices)
    {
        scratch.Clear();
        for (int row = 0; row < Rows; row++)
            Load(row, cost[Basic[row]]);
        prices.AsSpan(0, Rows).Clear();
        AddToPrices(prices);
        if (IsPrecise)
            RefinePrices(cost, prices);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyPrices()
    {
        (SparseMatrix matrix, double[] prices, double[] cost, BasisStatus[] statuses) = (Problem.ByColumn, Prices, Cost, Statuses);
        Span<double> reduced = Reduced.AsSpan(0, Size);
        for (int variable = 0; variable < reduced.Length; variable++)
            reduced[variable] = statuses.At(variable) == BasisStatus.Basic ? 0 : cost.At(variable) - matrix.Dot(variable, prices);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefineValues()
    {
        for (int row = 0; row < Rows; row++)
            Values[Basic[row]] = BasicValues[row];
        Correct(Values);
        for (int row = 0; row < Rows; row++)
            (BasicValues[row], Values[Basic[row]]) = (Values[Basic[row]], 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Correct(double[] point)
    {
        residuals.Measure(Problem, point);
        scratch.Clear();
        for (int row = 0; row < Rows; row++)
            Load(row, residuals[row].Value);
        double unit = Magnify();
        Factors.Solve(scratch);
        foreach (int row in scratch.Listed)
            point[Basic[row]] += unit * scratch.Values[row];
    }

    /// <summary>Gives the largest correction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RefinePrices(double[] cost, double[] prices)
    {
        scratch.Clear();
        for (int row = 0; row < Rows; row++)
            Load(row, Problem.ByColumn.SubtractPrecisely(cost[Basic[row]], Basic[row], prices).Residual);
        return AddToPrices(prices);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddToPrices(double[] prices)
    {
        double unit = Magnify(), largest = 0;
        Factors.SolveTransposed(scratch);
        foreach (int row in scratch.Listed)
        {
            prices[row] += unit * scratch.Values[row];
            largest = Branchless.Max(largest, Math.Abs(scratch.Values[row]));
        }

        return unit * largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Load(int row, double residual)
    {
        if (residual != 0)
            scratch.Add(row, residual);
    }

    /// <summary>Small residuals are magnified, or the solve would drop them as noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Magnify()
    {
        double largest = 0;
        foreach (int row in scratch.Listed)
            largest = Branchless.Max(largest, Math.Abs(scratch.Values[row]));
        if (!double.IsNormal(largest) || largest >= 1)
            return 1;

        double unit = Math.ScaleB(1, Math.ILogB(largest)), inverse = 1 / unit;
        foreach (int row in scratch.Listed)
            scratch.Values[row] *= inverse;
        return unit;
    }
}
