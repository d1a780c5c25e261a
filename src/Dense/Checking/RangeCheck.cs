namespace SimplexGen.CompilerServices;

/// <summary>Checks that the sums of the answer check neither overflowed nor vanished, either of which would let anything pass.</summary>
internal static class RangeCheck
{
    public static bool Holds(DenseView view, SolveStatus status) => status switch
    {
        SolveStatus.Optimal => RowsHold(view, Part.Primal) && ColumnsHold(view, withCosts: true),
        SolveStatus.Infeasible => ColumnsHold(view, withCosts: false),
        SolveStatus.Unbounded => RowsHold(view, Part.Primal) && RowsHold(view, Part.Dual),
        _ => true,
    };

    private static bool RowsHold(DenseView view, Part part)
    {
        for (int row = 0; row < view.Rows; row++)
        {
            double size = AnswerCheck.SizeOf(1, view[part][view.Width + row]);
            for (int column = 0; column < view.Columns; column++)
                size += AnswerCheck.SizeOf(view.MatrixRow(row)[column], view[part][column]);
            if (!AnswerCheck.IsInRange(size))
                return false;
        }

        return true;
    }

    private static bool ColumnsHold(DenseView view, bool withCosts)
    {
        for (int column = 0; column < view.Columns; column++)
        {
            double size = withCosts ? Math.Abs(view[Part.Cost][column]) : 0;
            for (int row = 0; row < view.Rows; row++)
                size += AnswerCheck.SizeOf(view.MatrixRow(row)[column], view[Part.Dual][view.Width + row]);
            if (!AnswerCheck.IsInRange(size))
                return false;
        }

        return true;
    }
}
