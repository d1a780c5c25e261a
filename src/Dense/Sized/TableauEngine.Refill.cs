using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

// A refill writes its numbers into the cells, past the loaded problem, which gets them only if something else has to read it.
internal sealed partial class TableauEngine
{
    private bool hasNewerCosts, hasNewerLimits, hasNewerMatrix, isMatrixUnscreened;

    /// <summary>Whether every loaded row is one of the tableau's.</summary>
    public bool TakesLimits => boundRowCount == 0;

    /// <summary>Whether each term of the objective has a cell to itself.</summary>
    public bool TakesCostsOf(LoadedProblem problem)
    {
        Span<double> isUsed = Work.Scratch.Sums.Take(layout.Columns);
        isUsed.Clear();
        foreach (LoadedTerm term in problem.Objective.Terms)
        {
            if (isUsed[(int)term.Column]++ != 0)
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellRows RefillCosts(bool isMaximum)
    {
        hasNewerCosts = true;
        return new(ref Work.Problem.Costs, 0, 0, negates: isMaximum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowLimits RefillLimits(int firstRow)
    {
        Workspace<AnyShape> work = Work;
        hasNewerLimits = true;
        return new(ref work.Problem.Lower.At(work.Width + firstRow), (Slot.Upper - Slot.Lower) * work.Length, 1, (int)work.Rows - firstRow);
    }

    /// <summary>False unless each term of the rows has a cell to itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRefillMatrix(LoadedProblem problem)
    {
        if (repeatsColumns || !TakesLimits)
            return false;
        (hasNewerMatrix, isMatrixUnscreened, matrixVersion) = (true, true, ++problem.MatrixVersion);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellRows LastRows(int count)
    {
        Workspace<AnyShape> work = Work;
        return new(ref work.Problem.Row(work.Rows - count), work.Width, count, negates: false);
    }

    /// <summary>Gives the problem what has been refilled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteBack(LoadedProblem problem)
    {
        Workspace<AnyShape> work = Work;
        double sign = problem.Objective.IsMaximum ? -1 : 1;
        foreach (ref LoadedTerm term in problem.Objective.Items.AsSpan(0, hasNewerCosts ? problem.Objective.Count : 0))
            term.Coefficient = sign * work.Problem.Costs.At((nint)term.Column);
        for (int row = 0; hasNewerLimits && row < layout.Rows; row++)
            (problem.RowItems[row].Lower, problem.RowItems[row].Upper) = (work.Problem.Lower.At(work.Width + row), work.Problem.Upper.At(work.Width + row));
        for (int row = 0, place = 0; hasNewerMatrix && row < layout.Rows; row++)
        {
            for (; place < problem.RowItems[row].End; place++)
                problem.Terms[place].Coefficient = work.Problem.Row(row).At((nint)problem.Terms[place].Column);
        }

        (hasNewerCosts, hasNewerLimits, hasNewerMatrix) = (false, false, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void AdoptRefilledMatrix(Workspace<AnyShape> work)
    {
        var listed = new ListedTerms(work);
        for (nint row = 0; listed.Exist && row < work.Rows; row++)
        {
            ref double entries = ref work.Problem.Row(row);
            foreach (ref LoadedTerm term in listed.Row(row))
                term.Coefficient = entries.At((nint)term.Column);
        }

        AdoptMatrix(work);
    }
}
