using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Takes a basis to a verdict. Each method cleans up after the shifts that the other made.</summary>
internal sealed class Search
{
    /// <summary>With this many columns for each row, pricing them all makes the primal method the slower.</summary>
    private const int WideRatio = 4;

    private const int MostRounds = 6;

    /// <summary>A free variable's box in Phase I is wide, which brings it into the basis early.</summary>
    private const double FreeBox = 1000;

    /// <summary>With so few updates, factors are kept for the answer and for the next solve.</summary>
    private const int FewUpdates = 40;

    /// <summary>Each method may follow a change of the data for this many steps, and one more for every few rows.</summary>
    private const int FewSteps = 20, RowsForEachStep = 4;

    private readonly PivotLines lines;
    private readonly Effort effort;

    /// <summary>Whether the values and reduced costs are those of the true problem, and were just worked out.</summary>
    private bool isRestored;

    public Search(Effort effort)
    {
        (this.effort, lines) = (effort, new PivotLines(Basis));
        (Dual, Primal) = (new DualSimplex(Basis, lines, effort), new PrimalSimplex(Basis, lines, effort));
    }

    public Basis Basis { get; } = new();

    public DualSimplex Dual { get; }

    public PrimalSimplex Primal { get; }

    /// <inheritdoc cref="Basis.Reset"/>
    public void Reset(SparseProblem problem, ReadOnlySpan<BasisStatus> start)
    {
        Basis.Cancellation = effort.Cancellation;
        Basis.Reset(problem, start);
        lines.Reset();
        Dual.Reset();
        Primal.Reset();
        Resume(hasNewMatrix: false);
    }

    /// <summary>Goes on from where the last search ended, with its factors and weights, after the problem's numbers have changed.</summary>
    public void Resume(bool hasNewMatrix)
    {
        (Basis.Cancellation, Basis.IsPrecise, Basis.TrustedUpdates, isRestored) = (effort.Cancellation, false, FewUpdates, false);
        Basis.Forget();
        if (hasNewMatrix)
            Basis.Refactor();
    }

    /// <summary>
    /// Follows a small change of the data by a few plain pivots, with no perturbation, and keeps the values that they update.
    /// True if that ends at an optimum, whose prices are then in hand. If not, <see cref="Run"/> goes on from there.
    /// </summary>
    public bool TryFollow(double tolerance)
    {
        (int mostSteps, bool hasPrices) = (FewSteps + (Basis.Rows / RowsForEachStep), true);
        Basis.Restore();
        if (!Basis.IsPrimalFeasible(tolerance))
        {
            if (Dual.Run(tolerance, hasValues: true, mostSteps) != Ending.Optimal)
                return false;
            hasPrices = Basis.HasShiftedCosts;
            if (hasPrices)
                Basis.RestoreCosts();
        }

        if (!Basis.IsDualFeasible(tolerance))
        {
            if (Primal.Run(tolerance, mostSteps) != Ending.Optimal)
                return false;
            hasPrices = false;
        }

        if (!hasPrices)
            Basis.FindPrices(Basis.Cost, Basis.Prices);
        return true;
    }

    /// <summary>From here on, values and prices are right to the last bit.</summary>
    public void Refine()
    {
        if (isRestored)
            Basis.Refine();
        Basis.IsPrecise = true;
    }

    /// <summary>After an answer has failed its check, only fresh factors will do.</summary>
    public void Distrust() => (Basis.TrustedUpdates, isRestored) = (0, false);

    /// <summary>A dual search is worth perturbing unless it only polishes an answer. A feasible start goes to the primal method, unless it is far and the problem is wide.</summary>
    public Ending Run(double tolerance, bool isFar)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            if (!isRestored)
                Basis.Restore();
            bool isFeasible = Basis.IsPrimalFeasible(tolerance);
            isRestored = isFeasible && Basis.IsDualFeasible(tolerance);
            if (isRestored)
                return Ending.Optimal;

            bool wantsDual = isFeasible ? isFar && Basis.Problem.Columns >= WideRatio * Basis.Rows : isFar || !Basis.IsPrecise;
            Ending ending = round == 0 && wantsDual ? RunPerturbed(tolerance)
                : isFeasible ? Primal.Run(tolerance)
                : Dual.Run(tolerance, hasValues: true);
            if (ending is Ending.Infeasible or Ending.Unbounded or Ending.PivotLimit)
                return ending;
        }

        Basis.Restore();
        return Ending.Stuck;
    }

    private Ending RunPerturbed(double tolerance)
    {
        default(Perturbation).ShiftCosts(Basis);
        Basis.ComputeReducedCosts();
        bool needsPhaseOne = NeedsPhaseOne(tolerance);
        return needsPhaseOne && RunPhaseOne(tolerance) == Ending.PivotLimit ? Ending.PivotLimit : Dual.Run(tolerance, hasValues: !needsPhaseOne);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool NeedsPhaseOne(double tolerance)
    {
        foreach (int variable in Basis.ListAttractive(tolerance))
        {
            if (double.IsInfinity(Basis.Upper[variable] - Basis.Lower[variable]))
                return true;
        }

        return false;
    }

    /// <summary>With every bound at zero and a box for each missing one, the optimum has the least dual infeasibility.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Ending RunPhaseOne(double tolerance)
    {
        SparseProblem problem = Basis.Problem;
        for (int variable = 0; variable < problem.Size; variable++)
        {
            (bool falls, bool rises) = (double.IsInfinity(problem.Lower[variable]), double.IsInfinity(problem.Upper[variable]));
            double box = falls && rises ? FreeBox : 1;
            Basis.SetBounds(variable, falls ? -box : 0, rises ? box : 0);
        }

        Basis.CopyBasicBounds();
        Ending ending = Dual.Run(tolerance, hasValues: false);
        Basis.RestoreBounds();

        // The boxed variables counted as fixed, so their reduced costs were not kept up.
        Basis.ComputeReducedCosts();
        return ending;
    }
}
