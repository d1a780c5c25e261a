using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// Rounds each fraction into the room that its rows have left, and then spends what remains on the integers that gain most.
/// A fraction that rounds for nothing is no reason to branch.
/// </summary>
internal sealed class SlackRounding(IntegerProblem problem, Domain domain, Incumbent incumbent)
{
    /// <summary>Down to this depth every point is filled. Below it, only one that is already better than the best answer.</summary>
    private const int DeepestFill = 2;

    private double[] activities = [];

    /// <summary>The bound that each column's cost favours.</summary>
    private double[] goals = [];

    private bool hasColumns;

    /// <summary>Only a few dense rows are quick enough to try every step in.</summary>
    private bool Fills => !domain.DenseRows.IsEmpty;

    public void Begin()
    {
        hasColumns = domain.NeedsColumns;
        Span<double> favoured = Room.For(ref goals, problem.Width);
        for (int column = 0; Fills && column < problem.Columns; column++)
            favoured[column] = Branchless.IfLess(0, problem.Cost[column], problem.Lower[column], problem.Upper[column]);
    }

    /// <summary>Offers the point if it can be made a better answer. Gives the number of candidates that are worth a branch, which it has put first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Round(Relaxation relaxation, Span<Candidate> candidates, double objective, int depth)
    {
        bool fills = Fills && depth <= DeepestFill;
        if (!(fills || IsPromising(candidates, objective)))
            return candidates.Length;
        if (!hasColumns)
            problem.IndexColumns();
        hasColumns = true;

        Span<double> point = relaxation.ReadValues(Room.For(ref activities, problem.Rows + DenseLayout.Alignment));
        (int worthy, bool isWhole) = (0, true);
        foreach (ref Candidate candidate in candidates)
        {
            (int column, double down) = (candidate.Column, -candidate.Fraction);
            double cost = problem.Cost[column], step = cost > 0 || (cost == 0 && down < -0.5) ? 1 + down : down;
            bool fits = Fits(column, step) || (cost == 0 && Fits(column, step = step < 0 ? step + 1 : step - 1));
            if (fits)
                Move(point, column, step);
            (objective, isWhole) = (objective + (cost * step), isWhole & fits);
            if (!fits || cost != 0)
                candidates[worthy++] = candidate;
        }

        if (isWhole && (fills || (Fills && objective < incumbent.Cutoff)))
            objective -= Fill(point);
        if (isWhole && objective < incumbent.Cutoff)
            incumbent.Offer(point);
        return worthy == 0 ? candidates.Length : worthy;
    }

    /// <summary>The optimum of the relaxation leaves no room to round a fraction the way that gains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPromising(ReadOnlySpan<Candidate> candidates, double objective)
    {
        foreach (ref readonly Candidate candidate in candidates)
        {
            double cost = problem.Cost[candidate.Column];
            if (cost == 0)
                return true;
            objective += Branchless.Max(cost * (1 - candidate.Fraction), -cost * candidate.Fraction);
        }

        return objective < incumbent.Cutoff;
    }

    /// <summary>Takes one step after another, each by the integer that gains most and still fits. Gives the whole gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Fill(Span<double> point)
    {
        double total = 0;
        for (int steps = 0; steps < point.Length && BestStep(ref point[0]) is >= 0 and int column; steps++)
        {
            Move(point, column, problem.Cost[column] > 0 ? -1 : 1);
            total += Math.Abs(problem.Cost[column]);
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BestStep(ref double point)
    {
        ref double costs = ref problem.Cost.At(0), isInteger = ref problem.IntegerMask.At(0), matrix = ref MemoryMarshal.GetReference(domain.DenseRows);
        ref double goal = ref goals.At(0), used = ref activities.At(0), lower = ref problem.RowLower.At(0), upper = ref problem.RowUpper.At(0);
        Lanes256 best = default, tags = Ranking<Lanes256>.FirstTags;
        for (nint column = 0, columns = problem.Columns, rows = problem.Rows, width = problem.Width; column < columns; column += Lanes256.Count)
        {
            Lanes256 cost = Lanes256.Load(ref costs, column), sign = cost & Lanes256.Of(-0.0);
            Lanes256 fits = Lanes256.Less(Lanes256.Of(0.5), Lanes256.Abs(Lanes256.Load(ref goal, column) - Lanes256.Load(ref point, column))) & Lanes256.Load(ref isInteger, column);
            for (nint row = 0; row < rows; row++)
            {
                Lanes256 activity = Lanes256.Of(used.At(row)) - (Lanes256.Load(ref matrix, (row * width) + column) ^ sign), rounding = AnswerCheck.RoundingOf(Lanes256.Abs(activity));
                fits &= Lanes256.AtMost(activity - rounding, Lanes256.Of(upper.At(row))) & Lanes256.AtMost(Lanes256.Of(lower.At(row)), activity + rounding);
            }

            best = Lanes256.Max(best, Ranking<Lanes256>.Key(Lanes256.Abs(cost), fits, tags));
            tags = Ranking<Lanes256>.NextTags(tags);
        }

        return (int)Ranking<Lanes256>.Winner(best);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(int column, double step)
    {
        SparseMatrix matrix = problem.ByColumn;
        for (int entry = matrix.Starts[column], end = matrix.Starts[column + 1]; entry < end; entry++)
        {
            int row = matrix.Indexes.At(entry);
            double change = step * matrix.Values.At(entry), activity = activities.At(row) + change, rounding = Tolerances.Rounding * (Math.Abs(activity) + Math.Abs(change));
            if (!(activity <= problem.RowUpper.At(row) + rounding & activity >= problem.RowLower.At(row) - rounding))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(Span<double> point, int column, double step)
    {
        SparseMatrix matrix = problem.ByColumn;
        point[column] += step;
        for (int entry = matrix.Starts[column], end = matrix.Starts[column + 1]; entry < end; entry++)
            activities.At(matrix.Indexes.At(entry)) += step * matrix.Values.At(entry);
    }
}
