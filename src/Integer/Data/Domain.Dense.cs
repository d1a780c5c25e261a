using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

// The same propagation a vector at a time, for a few rows that have most of the columns in them, as a knapsack's do.
internal sealed partial class Domain
{
    private const int MostDenseRows = 64, MostCellsForEachTerm = 3, Lanes = 4, ColumnsInMask = 64;

    private double[] denseRows = [];

    /// <summary>For each column, a bit for each row that minds its upper bound falling; then the same for its lower rising.</summary>
    private ulong[] watchers = [];

    private ulong waiting;
    private bool isDense;

    /// <summary>Row after row, each as long as the problem's width. Empty unless the rows are such.</summary>
    public ReadOnlySpan<double> DenseRows => isDense ? denseRows : [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySpreadRows()
    {
        (SparseMatrix matrix, int rows, int width) = (problem.ByRow, problem.Rows, problem.Width);
        if (HasFarBounds || rows > MostDenseRows || (long)rows * problem.Columns > (long)MostCellsForEachTerm * matrix.Count)
            return false;

        Room.Cleared(ref denseRows, rows * width);
        Room.Cleared(ref watchers, 2 * problem.Columns);
        (double[] spread, ulong[] minding, waiting) = (denseRows, watchers, 0);
        for (int row = 0, entry = 0; row < rows; row++)
        {
            (ulong ifLower, ulong ifUpper) = ((double.IsFinite(problem.RowLower[row]) ? 1ul : 0) << row, (double.IsFinite(problem.RowUpper[row]) ? 1ul : 0) << row);
            for (int end = matrix.Starts[row + 1]; entry < end; entry++)
            {
                (int column, double coefficient) = (matrix.Indexes.At(entry), matrix.Values.At(entry));
                int isNegative = (int)(BitConverter.DoubleToUInt64Bits(coefficient) >> 63);
                spread.At((row * width) + column) = coefficient;
                minding.At((2 * column) + isNegative) |= ifLower;
                minding.At((2 * column) + 1 - isNegative) |= ifUpper;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool PropagateDensely()
    {
        bool holds = true;
        for (int scansLeft = MostScansOfRow * (problem.Rows + 10); waiting != 0 && holds && scansLeft > 0; scansLeft--)
        {
            int row = (int)ulong.TrailingZeroCount(waiting);
            (double lower, double upper, waiting) = (problem.RowLower.At(row), problem.RowUpper.At(row), waiting & (waiting - 1));
            holds = (upper == double.PositiveInfinity || LimitDensely(row, 1, upper)) && (lower == double.NegativeInfinity || LimitDensely(row, -1, -lower));
        }

        waiting = 0;
        return holds;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool LimitDensely(int row, double sign, double limit)
    {
        nint columns = problem.Columns;
        ref double entries = ref denseRows.At(row * problem.Width), lower = ref Lower.At(0), upper = ref Upper.At(0), isInteger = ref problem.IntegerMask.At(0);
        Lanes256 least = default, sizes = default, reach = default;
        for (nint column = 0; column < columns; column += Lanes)
        {
            Lanes256 coefficient = Lanes256.Load(ref entries, column) * Lanes256.Of(sign);
            Lanes256 atLower = coefficient * Lanes256.Load(ref lower, column), atUpper = coefficient * Lanes256.Load(ref upper, column), term = Lanes256.Min(atLower, atUpper);
            (least, sizes, reach) = (least + term, sizes + Lanes256.Abs(term), Lanes256.Max(Lanes256.Abs(atUpper - atLower) & Lanes256.Load(ref isInteger, column), reach));
        }

        Work += columns;
        double room = limit - Lanes256.Sum(least);
        if (room >= Lanes256.Largest(reach))
            return true;

        double size = Math.Abs(limit) + problem.ShiftedSize.At(row) + Lanes256.Sum(sizes);
        if (!double.IsFinite(size) || room < -Tolerances.Rounding * size)
            return !double.IsFinite(size);

        room = Branchless.Max(room, 0);
        for (nint first = 0; first < columns; first += ColumnsInMask)
        {
            ulong tooWide = 0;
            for (nint column = first, end = Math.Min(columns, first + ColumnsInMask); column < end; column += Lanes)
            {
                Lanes256 span = Lanes256.Abs(Lanes256.Load(ref entries, column)) * (Lanes256.Load(ref upper, column) - Lanes256.Load(ref lower, column));
                tooWide |= (ulong)Lanes256.Bits(Lanes256.Less(Lanes256.Of(room), span) & Lanes256.Load(ref isInteger, column)) << (int)column;
            }

            for (; tooWide != 0; tooWide &= tooWide - 1)
            {
                nint column = first + (nint)ulong.TrailingZeroCount(tooWide);
                double coefficient = sign * entries.At(column);
                if (!Imply((int)column, coefficient, coefficient > 0 ? lower.At(column) : upper.At(column), room, size, isAlone: false))
                    return false;
            }
        }

        return true;
    }
}
