using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>A column's bounds as they were before a change.</summary>
internal readonly record struct BoundChange(int Column, double Lower, double Upper);

/// <summary>The bounds at one node, with the trail of changes that leads back to the root, and what the rows imply from them.</summary>
internal sealed partial class Domain(IntegerProblem problem)
{
    /// <summary>Padded with zeros to the problem's width.</summary>
    public double[] Lower = [], Upper = [];

    /// <summary>At a bound past this, a reduced cost that is only rounding is taken for zero, as it is in the check of any answer.</summary>
    public const double FarBound = 1e6;

    /// <summary>A continuous bound is tightened only by this share of its range, or two rows could creep for ever.</summary>
    private const double LeastShare = 0.05;

    /// <summary>Integers with wide ranges can creep too, so a propagation looks at each row only about this often.</summary>
    private const int MostScansOfRow = 10;

    private BoundChange[] trail = [];
    private int[] queue = [];
    private bool[] isQueued = [];
    private int next, queued;
    private bool tightensContinuous, watchesRows;

    /// <summary>The length of the trail.</summary>
    public int Mark { get; private set; }

    /// <summary>False only if no bound was infinite or far to begin with.</summary>
    public bool HasFarBounds { get; private set; }

    /// <summary>Whether it reads the problem by its columns.</summary>
    public bool NeedsColumns => watchesRows && !isDense;

    /// <summary>The terms that it has looked at.</summary>
    public long Work { get; private set; }

    public ReadOnlySpan<BoundChange> ChangesSince(int mark) => trail.AsSpan(mark, Mark - mark);

    /// <param name="withContinuous">Whether the rows may tighten continuous columns too. Those are no use to a relaxation, which has the rows themselves.</param>
    /// <param name="followsChanges">Whether a change is followed to its rows. See <see cref="NeedsColumns"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(bool withContinuous, bool followsChanges = true)
    {
        (tightensContinuous, watchesRows, Mark, next, queued) = (withContinuous, followsChanges, 0, 0, 0);
        problem.Lower.AsSpan(0, problem.Columns).CopyTo(Room.Cleared(ref Lower, problem.Width));
        problem.Upper.AsSpan(0, problem.Columns).CopyTo(Room.Cleared(ref Upper, problem.Width));
        Room.Cleared(ref isQueued, problem.Rows);
        HasFarBounds = withContinuous || !(Math.Max(CompilerServices.Perturbation.Largest(Lower.AsSpan(0, problem.Width)), CompilerServices.Perturbation.Largest(Upper.AsSpan(0, problem.Width))) <= FarBound);
        isDense = followsChanges && TrySpreadRows();
    }

    /// <summary>Makes these bounds the problem's own.</summary>
    public void Commit()
    {
        Lower.AsSpan(0, problem.Columns).CopyTo(problem.Lower);
        Upper.AsSpan(0, problem.Columns).CopyTo(problem.Upper);
        Mark = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFixed(int column) => Lower[column] == Upper[column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBinary(int column) => problem.IsInteger[column] && Upper[column] - Lower[column] == 1;

    /// <summary>Raises a column's lower bound, or lowers its upper one, unless it is as tight already. False if they would cross.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Tighten(int column, bool isLower, double bound)
    {
        (double lower, double upper) = (Lower[column], Upper[column]);

        // Which side it is, is a coin toss to the processor, so both are worked out with no branch.
        double side = Unsafe.BitCast<bool, byte>(isLower), raised = Branchless.Max(Branchless.IfLess(0, side, bound, lower), lower), lowered = Branchless.Min(Branchless.IfLess(0, side, upper, bound), upper);
        if (raised > lowered)
            return false;
        if (!(raised > lower | lowered < upper))
            return true;

        Room.Next(ref trail, Mark++) = new(column, lower, upper);
        (Lower.At(column), Upper.At(column)) = (raised, lowered);
        if (isDense)
            waiting |= watchers.At((2 * column) + (isLower ? 1 : 0));
        else if (watchesRows)
            QueueRowsOf(column, isLower);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo(int mark)
    {
        (BoundChange[] changes, double[] lower, double[] upper) = (trail, Lower, Upper);
        for (int index = Mark - 1; index >= mark; index--)
            (lower.At(changes.At(index).Column), upper.At(changes.At(index).Column)) = (changes.At(index).Lower, changes.At(index).Upper);
        Mark = mark;
    }

    /// <summary>Follows the changes through their rows. False if one can't hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Propagate()
    {
        if (isDense)
            return PropagateDensely();

        bool holds = true;
        for (long scansLeft = MostScansOfRow * (problem.Rows + 10L); next < queued; scansLeft--)
        {
            int row = queue[next++];
            isQueued[row] = false;
            holds = holds && (scansLeft <= 0 || Scan(row));
        }

        (next, queued) = (0, 0);
        return holds;
    }

    /// <summary>Looks at every row once, and then follows the changes.</summary>
    public bool PropagateAll()
    {
        for (int row = 0; row < problem.Rows; row++)
        {
            if (!Scan(row))
                return false;
        }

        return Propagate();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void QueueRowsOf(int column, bool hasRisen)
    {
        (SparseMatrix matrix, bool[] isWaiting) = (problem.ByColumn, isQueued);
        for (int entry = matrix.Starts.At(column), end = matrix.Starts.At(column + 1); entry < end; entry++)
        {
            int row = matrix.Indexes.At(entry);
            if (!isWaiting.At(row) && double.IsFinite((matrix.Values.At(entry) > 0 == hasRisen ? problem.RowUpper : problem.RowLower).At(row)))
                (isWaiting.At(row), Room.Next(ref queue, queued++)) = (true, row);
        }
    }

    /// <summary>Most rows have more room than any one term can use, and imply nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Scan(int row)
    {
        (int[] indexes, double[] values, double[] lower, double[] upper) = (problem.ByRow.Indexes, problem.ByRow.Values, Lower, Upper);
        (bool[] isInteger, bool takesAll, int start, int end) = (problem.IsInteger, tightensContinuous, problem.ByRow.Starts[row], problem.ByRow.Starts[row + 1]);
        double least = 0, most = 0, reach = 0;
        for (int entry = start; entry < end; entry++)
        {
            int column = indexes.At(entry);
            double atLower = values.At(entry) * lower.At(column), atUpper = values.At(entry) * upper.At(column);
            least += Branchless.Min(atLower, atUpper);
            most += Branchless.Max(atLower, atUpper);
            if (takesAll | isInteger.At(column))
                reach = Branchless.Max(Math.Abs(atUpper - atLower), reach);
        }

        Work += end - start;
        (double rowLower, double rowUpper) = (problem.RowLower[row], problem.RowUpper[row]);
        return (IsAmple(rowUpper, rowUpper - least, reach) || Limit(row, 1, rowUpper)) && (IsAmple(rowLower, most - rowLower, reach) || Limit(row, -1, -rowLower));
    }

    /// <summary>Endless room still gives a bound to the one term that makes it so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAmple(double limit, double room, double reach) => double.IsInfinity(limit) || (room >= reach && reach < double.PositiveInfinity);

    /// <summary>Tightens each term of a row that, times the sign, is at most the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Limit(int row, double sign, double limit)
    {
        (int[] indexes, double[] values, double[] lower, double[] upper) = (problem.ByRow.Indexes, problem.ByRow.Values, Lower, Upper);
        (int start, int end) = (problem.ByRow.Starts[row], problem.ByRow.Starts[row + 1]);
        (double room, double size, int unbounded) = (limit, Math.Abs(limit) + problem.ShiftedSize[row], -1);
        for (int entry = start; entry < end; entry++)
        {
            double coefficient = sign * values.At(entry), least = Branchless.Min(coefficient * lower.At(indexes.At(entry)), coefficient * upper.At(indexes.At(entry)));
            if (double.IsFinite(least))
                (room, size) = (room - least, size + Math.Abs(least));
            else if (unbounded < 0 && least < 0)
                unbounded = entry;
            else
                return true;
        }

        if (!double.IsFinite(size))
            return true;
        if (unbounded >= 0)
            return Imply(indexes[unbounded], sign * values[unbounded], 0, room, size, isAlone: end - start == 1);
        if (room < -Tolerances.Rounding * size)
            return false;

        room = Math.Max(room, 0);
        for (int entry = start; entry < end; entry++)
        {
            (int column, double coefficient) = (indexes.At(entry), sign * values.At(entry));
            if (Math.Abs(coefficient) * (upper.At(column) - lower.At(column)) > room && !Imply(column, coefficient, (coefficient > 0 ? lower : upper).At(column), room, size, end - start == 1))
                return false;
        }

        return true;
    }

    /// <summary>A column can move from its origin only until its term has used up the room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Imply(int column, double coefficient, double origin, double room, double size, bool isAlone)
    {
        (bool isLower, double bound, double scale) = (coefficient < 0, origin + (room / coefficient), size / Math.Abs(coefficient));
        if (!double.IsFinite(bound + scale))
            return true;
        if (problem.IsInteger[column])
            return Tighten(column, isLower, isLower ? WholeNumbers.Ceiling(bound, scale) : WholeNumbers.Floor(bound, scale));
        if (!tightensContinuous)
            return true;

        (double lower, double upper) = (Lower[column], Upper[column]);
        bound = Math.Min(Math.Max(bound + Math.CopySign(WholeNumbers.Doubt(bound, scale), coefficient), lower), upper);
        double gain = isLower ? bound - lower : upper - bound, range = double.IsFinite(upper - lower) ? upper - lower : Math.Abs(bound);
        return !(isAlone || gain > LeastShare * range) || Tighten(column, isLower, bound);
    }
}
