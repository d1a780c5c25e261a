using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

// Between the tableau's basis and that of the problem as it was loaded. Where a row that became a bound holds its variable,
// the row gets the price and the variable counts as basic.
internal sealed partial class TableauEngine
{
    /// <summary>Reads the last solve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(BasicSolution solution)
    {
        Workspace<AnyShape> work = Work;
        int columns = layout.Columns, width = layout.Width;
        int LoadedIndexOf(int variable) => variable < width ? variable : columns + tableauRows[variable - width];

        if (state.WarmStart == WarmStart.Table)
            table!.ListNonbasic(ref work.Cells);
        solution.Resize(columns + layout.Rows + boundRowCount);
        solution.Basis.MakeBasic();
        (solution.Status, solution.Witness) = (state.Status, null);

        // Bounds that cross are found with no search, and what the cells hold is an earlier solve's.
        if (state.Status == SolveStatus.Infeasible && !Triage.AreInOrder(work))
        {
            solution.Values.AsSpan().Clear();
            solution.Duals.AsSpan().Clear();
            solution.Statuses.AsSpan(0, columns).Fill(BasisStatus.AtLower);
            return;
        }

        for (int index = 0; index < columns + layout.Rows; index++)
        {
            int variable = work.Padded(index);
            (solution.Values[LoadedIndexOf(variable)], solution.Duals[LoadedIndexOf(variable)]) = (work.Solution.Values.At(variable), work.Solution.Duals.At(variable));
        }

        foreach (long nonbasic in work.Tableau.Variables.Take(columns))
        {
            int variable = (int)nonbasic;
            solution.Statuses[LoadedIndexOf(variable)] = DenseAnswer.RestingAt(work.Solution.Values.At(variable), work.Problem.Lower.At(variable), work.Problem.Upper.At(variable));
        }

        for (int row = 0; row < layout.Rows && state.Status == SolveStatus.Infeasible; row++)
        {
            int basic = LoadedIndexOf((int)work.Tableau.BasicVariables.At(row));
            if (Math.Abs(solution.Duals[basic]) > (solution.Witness is { } witness ? Math.Abs(solution.Duals[witness]) : 0))
                solution.Witness = basic;
        }

        foreach (BoundRow bound in boundRows.AsSpan(0, boundRowCount))
            Read(bound, solution, columns + bound.Row);
    }

    private static void Read(BoundRow bound, BasicSolution solution, int activity)
    {
        (int column, bool isRay) = (bound.Column, solution.Status == SolveStatus.Unbounded);
        (double value, double dual) = (solution.Values[column], isRay ? 0 : solution.Duals[column]);
        (solution.Values[activity], solution.Duals[activity]) = (BoundRows.ActivityAt(value, bound.Coefficient, bound.Lower, bound.Upper), 0);
        if (solution.Statuses[column] == BasisStatus.Basic || !BoundRows.Holds(value, dual, bound.Coefficient, bound.Lower, bound.Upper))
            return;

        (solution.Statuses[column], solution.Statuses[activity]) = (BasisStatus.Basic, DenseAnswer.RestingAt(solution.Values[activity], bound.Lower, bound.Upper));
        if (!isRay)
            (solution.Duals[column], solution.Duals[activity]) = (0, dual / bound.Coefficient);
    }

    /// <summary>Lists the nonbasic and the basic variables, which is all that a tableau is rebuilt from. Too many of either only make the start worse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Adopt(Workspace<AnyShape> work, ReadOnlySpan<BasisStatus> start)
    {
        int columns = layout.Columns, rows = layout.Rows, nonbasic = 0, basic = 0;
        Span<double> holders = work.Scratch.Sums.Take(columns);
        holders.Clear();
        foreach (BoundRow bound in boundRows.AsSpan(0, boundRowCount))
            holders[bound.Column] += start[columns + bound.Row] == BasisStatus.Basic ? 0 : 1;

        for (int index = 0; index < columns + rows; index++)
        {
            bool isBasic = index < columns ? start[index] == BasisStatus.Basic && holders[index] == 0 : start[columns + tableauRows[index - columns]] == BasisStatus.Basic;
            bool isListedAsBasic = nonbasic == columns || (isBasic && basic < rows);
            work.Tableau.Variables.At(isListedAsBasic ? work.Width + basic++ : nonbasic++) = work.Padded(index);
        }

        (state.WarmStart, state.HasKernel, state.UsualPivots) = (WarmStart.Basis, false, Math.Max(state.UsualPivots, Math.Min(rows, columns)));
    }
}
