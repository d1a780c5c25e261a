using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

// What the compiler decides for an unrolled solver, decided from the limits of the rows before a fresh solve.
internal sealed partial class TableauEngine
{
    /// <summary>With fewer rows there is too little to overlap. Past the most, a pivot is long enough to keep the processor busy alone.</summary>
    private const int FewestOpeningRows = 3, MostRowsWithOpening = 64;

    /// <summary>A bit for each row that the opening was chosen from.</summary>
    private ulong openingCandidates;

    /// <summary>
    /// Where every row holds with all its variables at zero, there is most likely no Phase I, and steepest edge saves more pivots than
    /// its weights cost. False if a row has become an equality, and the cells have no room for the start that a new instance would choose.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPlanStart(Workspace<AnyShape> work, LoadedProblem problem)
    {
        ref double lowers = ref work.Problem.Lower.At(work.Width), uppers = ref work.Problem.Upper.At(work.Width);
        (ulong failAtZero, uint equalities) = (0, 0);
        for (int row = 0; row < layout.Rows; row += Vector256<double>.Count)
        {
            (Vector256<double> lower, Vector256<double> upper) = (Vector256.LoadUnsafe(ref lowers, (nuint)row), Vector256.LoadUnsafe(ref uppers, (nuint)row));
            failAtZero |= (ulong)(Vector256.GreaterThan(lower, Vector256<double>.Zero) | Vector256.LessThan(upper, Vector256<double>.Zero)).ExtractMostSignificantBits() << (row % 64);
            equalities |= Vector256.Equals(lower, upper).ExtractMostSignificantBits();
        }

        keepsWeights = failAtZero == 0 && equalities == 0;
        if (failAtZero != openingCandidates && layout.Rows <= MostRowsWithOpening)
            ChooseOpening(work, problem, failAtZero);
        return equalities == 0 || new KeptStart(work).HasRoom;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void ChooseOpening(Workspace<AnyShape> work, LoadedProblem problem, ulong candidates)
    {
        var kept = new KeptStart(work);
        Span<double> isUsed = work.Scratch.Sums.Take(layout.Columns);
        isUsed.Clear();
        (openingCandidates, kept.OpeningCount) = (candidates, 0);
        for (; candidates != 0 && kept.OpeningCount < KeptStart.MostOpeningRows; candidates &= candidates - 1)
        {
            int row = (int)ulong.TrailingZeroCount(candidates);
            if (!TryUse(problem.TermsOf(tableauRows[row]), isUsed))
                continue;
            kept.OpeningCount++;
            kept.OpeningRows[^1] = (byte)row;
        }

        if (kept.OpeningCount < FewestOpeningRows)
            kept.OpeningCount = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryUse(ReadOnlySpan<LoadedTerm> terms, Span<double> isUsed)
    {
        foreach (LoadedTerm term in terms)
        {
            if (isUsed[(int)term.Column] != 0)
                return false;
        }

        foreach (LoadedTerm term in terms)
            isUsed[(int)term.Column] = 1;
        return true;
    }
}
