namespace SimplexGen.Sparse;

/// <summary>Finds a basis to start a fresh solve from, by solving an easier problem: the presolved one, or its dual.</summary>
internal sealed class FirstBasis(Search search, Effort effort)
{
    private readonly Presolver presolver = new();
    private Dualizer? dualizer;

    /// <summary>Empty if no problem is easier.</summary>
    public ReadOnlySpan<BasisStatus> Find(SparseProblem problem)
    {
        if (Dualizer.Suits(problem))
        {
            (dualizer ??= new()).Pose(problem);
            bool isReduced = presolver.TryReduce(dualizer.Dual, effort.Cancellation);
            bool isOptimal = Solve(isReduced ? presolver.Reduced : dualizer.Dual) == Ending.Optimal;
            if (isOptimal && dualizer.PrimalBasis(isReduced ? presolver.Expand(search.Basis) : search.Basis.Statuses) is { IsEmpty: false } basis)
                return basis;
        }

        if (!presolver.TryReduce(problem, effort.Cancellation))
            return [];
        Solve(presolver.Reduced);
        return presolver.Expand(search.Basis);
    }

    private Ending Solve(SparseProblem easier)
    {
        search.Reset(easier, []);
        return search.Run(Tolerances.RoughSearch, isFar: true);
    }
}
