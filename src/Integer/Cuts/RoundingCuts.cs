using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>Finds combinations of rows that are worth rounding: rows of the tableau, and short paths through the model's own.</summary>
internal sealed class RoundingCuts(IntegerProblem problem, CutPoint point, CutPool pool)
{
    private const int MostTableauRows = 200, LongestPath = 6;

    /// <summary>An integer nearer than this to a whole number gives a poor cut.</summary>
    private const double LeastFraction = 0.01;

    /// <summary>Multipliers that are spread more widely than this make a combination that is mostly rounding.</summary>
    private const double WidestSpread = 1e4;

    private readonly Combination combination = new(problem);
    private readonly MixedIntegerRounding rounding = new(problem, point, pool);
    private double[] keys = [];
    private int[] positions = [];

    public void Begin()
    {
        combination.Resize(point.Size);
        rounding.Resize();
    }

    /// <summary>Gomory's cuts, from the most fractional integers first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FromTableau(SparseRelaxation relaxation)
    {
        ReadOnlySpan<int> basic = relaxation.BasicVariables;
        int count = 0;
        for (int position = 0; position < basic.Length; position++)
        {
            double value = point.Values[basic[position]], fraction = Math.Abs(value - Math.Round(value));
            if (point.IsInteger[basic[position]] && fraction > LeastFraction)
                (Room.Next(ref keys, count), Room.Next(ref positions, count++)) = (basic[position] < problem.Columns ? -fraction : 1 - fraction, position);
        }

        keys.AsSpan(0, count).Sort(positions.AsSpan(0, count));
        foreach (int position in positions.AsSpan(0, Math.Min(count, MostTableauRows)))
        {
            WorkVector multipliers = relaxation.MultipliersOf(position);
            combination.Clear();
            foreach (int row in multipliers.Listed)
            {
                if (Math.Abs(multipliers.Values[row]) > Tolerances.Rounding)
                    combination.AddRow(row, multipliers.Values[row]);
            }

            rounding.TryCut(combination, 1);
            rounding.TryCut(combination, -1);
        }
    }

    /// <summary>From each row, others are added that cancel the continuous column furthest from its bounds, until there is a cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FromPaths()
    {
        for (int row = 0; row < problem.ModelRows; row++)
        {
            if (point.IsVariableBound(row) || !IsTight(row))
                continue;

            combination.Clear();
            combination.AddRow(row, 1);
            for (int length = 1; !(rounding.TryCut(combination, 1) | rounding.TryCut(combination, -1)) && length < LongestPath && TryExtend();)
                length++;
        }
    }

    private bool IsTight(int row) => point.DistanceToBound(problem.Columns + row) <= CompilerServices.Perturbation.Largest(problem.ByRow.ValuesOf(row));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryExtend()
    {
        (int best, double bestMultiplier, double furthest) = (-1, 0, Tolerances.Integrality);
        foreach (int column in combination.Variables)
        {
            if (column >= problem.Columns || point.IsInteger[column] || combination[column] == 0 || point.DistanceToBound(column) <= furthest)
                continue;
            if (RowThatCancels(column) is ( >= 0 and int row, double multiplier))
                (best, bestMultiplier, furthest) = (row, multiplier, point.DistanceToBound(column));
        }

        if (best >= 0)
            combination.AddRow(best, bestMultiplier);
        return best >= 0;
    }

    /// <summary>The tightest of those that are not yet in the combination, and among those the shortest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Row, double Multiplier) RowThatCancels(int column)
    {
        ReadOnlySpan<int> rows = problem.ByColumn.IndexesOf(column);
        ReadOnlySpan<double> entries = problem.ByColumn.ValuesOf(column);
        (int best, double bestMultiplier, double least) = (-1, 0, double.PositiveInfinity);
        for (int entry = 0; entry < rows.Length; entry++)
        {
            (int row, double multiplier) = (rows[entry], -combination[column] / entries[entry]);
            double slack = (point.DistanceToBound(problem.Columns + row) / Math.Abs(entries[entry])) + (Tolerances.Integrality * problem.ByRow.LengthOf(row));
            if (slack < least && combination[problem.Columns + row] == 0 && Math.Abs(multiplier) is > 1 / WidestSpread and < WidestSpread && !point.IsVariableBound(row))
                (best, bestMultiplier, least) = (row, multiplier, slack);
        }

        return (best, bestMultiplier);
    }
}
