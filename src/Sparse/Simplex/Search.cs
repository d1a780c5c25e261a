namespace SimplexGen.Sparse;

/// <summary>Takes a basis to a verdict. Each method cleans up after the shifts that the other made.</summary>
internal sealed class Search
{
    private const int MostRounds = 6;

    /// <summary>A free variable's box in Phase I is wide, which brings it into the basis early.</summary>
    private const double FreeBox = 1000;

    public Search(SparseProblem problem, BasisStatus[] start, Effort effort)
    {
        Basis = new Basis(problem, start, effort.Cancellation);
        var lines = new PivotLines(Basis);
        (Dual, Primal) = (new DualSimplex(Basis, lines, effort), new PrimalSimplex(Basis, lines, effort));
    }

    public Basis Basis { get; }

    public DualSimplex Dual { get; }

    public PrimalSimplex Primal { get; }

    /// <summary>A dual search is worth perturbing unless it only polishes an answer. A start that is near the answer and feasible goes to the primal method.</summary>
    public Ending Run(double tolerance, bool isFar)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            Basis.Restore();
            bool isFeasible = Basis.IsPrimalFeasible(tolerance), isDualFeasible = Basis.IsDualFeasible(tolerance);
            if (isFeasible && isDualFeasible)
                return Ending.Optimal;

            Ending ending = round == 0 && (isFar || (!isFeasible && !Basis.IsPrecise)) ? RunPerturbed(tolerance) : isFeasible ? Primal.Run(tolerance) : Dual.Run(tolerance);
            if (ending is Ending.Infeasible or Ending.Unbounded or Ending.PivotLimit)
                return ending;
        }

        Basis.Restore();
        return Ending.Stuck;
    }

    private Ending RunPerturbed(double tolerance)
    {
        new Perturbation().ShiftCosts(Basis);
        Basis.ComputeReducedCosts();
        bool needsPhaseOne = Enumerable.Range(0, Basis.Problem.Size).Any(variable => Basis.Attraction(variable) > tolerance && double.IsInfinity(Basis.Upper[variable] - Basis.Lower[variable]));
        return needsPhaseOne && RunPhaseOne(tolerance) == Ending.PivotLimit ? Ending.PivotLimit : Dual.Run(tolerance);
    }

    /// <summary>With every bound at zero and a box for each missing one, the optimum has the least dual infeasibility.</summary>
    private Ending RunPhaseOne(double tolerance)
    {
        SparseProblem problem = Basis.Problem;
        for (int variable = 0; variable < problem.Size; variable++)
        {
            (bool falls, bool rises) = (double.IsInfinity(problem.Lower[variable]), double.IsInfinity(problem.Upper[variable]));
            double box = falls && rises ? FreeBox : 1;
            (Basis.Lower[variable], Basis.Upper[variable]) = (falls ? -box : 0, rises ? box : 0);
        }

        Basis.ApplyBounds();
        Ending ending = Dual.Run(tolerance);
        problem.Lower.CopyTo(Basis.Lower, 0);
        problem.Upper.CopyTo(Basis.Upper, 0);
        Basis.ApplyBounds();
        return ending;
    }
}
