using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A whole solve: scale, presolve, search, check, and fall back on exact arithmetic if the check fails.</summary>
internal sealed class SparseSolver
{
    private const int MostNarrowMisses = 100;

    /// <summary>Each is tried if the answer found at the one before fails its check.</summary>
    private static readonly double[] Strictness = [Tolerances.Pivot, Tolerances.TieBreak, Tolerances.Negligible * 10];

    private readonly LinearProblem problem;
    private readonly SparseProblem original;
    private readonly Scaling scaling;
    private readonly Effort effort;
    private BasisStatus[] statuses;
    private int? witness;

    public SparseSolver(LinearProblem problem, Effort effort)
    {
        (this.problem, this.effort, original) = (problem, effort, SparseProblem.Of(problem));
        (scaling, statuses) = (new Scaling(original), original.SlackBasis());
    }

    public (SparseAnswer Answer, SolveResult Result) Solve(BasisStatus[]? start, ModelOutline? outline)
    {
        Claim? found = Search(start);
        double reached = found is null ? 0 : ObjectiveAt(found.Values);
        Claim? checkedClaim = found is null || Overflows(found, reached) ? null : found;
        (Claim claim, double objective) = checkedClaim is null ? FallBackWithinRange() : (checkedClaim, reached);
        var answer = new SparseAnswer(problem, outline, claim, statuses, scaling, objective) { LimitsExactSize = effort.LimitsExactSize };
        return (answer, new SolveResult(claim.Status, objective, effort.Pivots, usedFallback: checkedClaim is null));
    }

    /// <summary>Proves or repairs the best basis that floating point can find.</summary>
    public ExactSolution SolveExact(ExactOptions options)
    {
        _ = Search(options.BasisHint);
        return BasisRepair.Solve(problem, options.WithHint(statuses), effort.Pivots, witness);
    }

    /// <summary>Null if no claim passes the check.</summary>
    private Claim? Search(BasisStatus[]? start)
    {
        try
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            if (!original.IsRegular)
                return null;

            // Another path seldom meets the same trouble, and costs far less than exact arithmetic.
            BasisStatus[]? near = start ?? SolveDual() ?? SolvePresolved();
            return SearchScaled(near, isRough: start is not null || near is null) ?? (near is null ? null : SearchScaled(null, isRough: true));
        }
        catch (OperationCanceledException)
        {
            return Stopped(SolveStatus.Cancelled);
        }
    }

    private Claim? SearchScaled(BasisStatus[]? start, bool isRough)
    {
        var search = new Search(scaling.Scaled, start ?? original.SlackBasis(), effort);
        statuses = search.Basis.Statuses;
        if (isRough)
            search.Run(Tolerances.RoughSearch, isFar: start is null);

        search.Basis.IsPrecise = true;
        foreach (double tolerance in Strictness)
        {
            Ending ending = search.Run(tolerance, isFar: false);
            for (int misses = 0; misses < MostNarrowMisses && ending == Ending.Infeasible && ClaimReader.Read(search, ending).First().ContradictionIn(scaling.Scaled).IsNarrow; misses++)
            {
                search.Basis.Forgive(search.Dual.Witness);
                ending = search.Run(tolerance, isFar: false);
            }

            if (ending == Ending.PivotLimit)
                return Stopped(SolveStatus.PivotLimit);

            witness = ending == Ending.Infeasible ? search.Basis.Basic[search.Dual.Witness] : null;
            foreach (Claim scaled in ClaimReader.Read(search, ending))
            {
                if (scaled.HoldsFor(scaling.Scaled, isScaled: true) && scaled.Unscale(scaling) is var claim && claim.HoldsFor(original, isScaled: false))
                    return claim;
            }
        }

        return null;
    }

    private BasisStatus[]? SolvePresolved()
    {
        var presolver = new Presolver(scaling.Scaled, effort.Cancellation);
        return presolver.Removed == 0 ? null : SolveReduced(presolver).Basis;
    }

    /// <summary>Null unless the dual is the easier problem, and has an optimum.</summary>
    private BasisStatus[]? SolveDual()
    {
        if (!Dualizer.Suits(scaling.Scaled))
            return null;

        var dualizer = new Dualizer(scaling.Scaled);
        (BasisStatus[] basis, Ending ending) = SolveReduced(new Presolver(dualizer.Dual, effort.Cancellation));
        return ending == Ending.Optimal ? dualizer.PrimalBasis(basis) : null;
    }

    private (BasisStatus[] Basis, Ending Ending) SolveReduced(Presolver presolver)
    {
        SparseProblem reduced = presolver.Reduce();
        var search = new Search(reduced, reduced.SlackBasis(), effort);
        Ending ending = search.Run(Tolerances.RoughSearch, isFar: true);
        return (presolver.Expand(search.Basis), ending);
    }

    private Claim Stopped(SolveStatus status) => new(status, new double[original.Size], new double[original.Size]);

    private double ObjectiveAt(double[] values)
    {
        double cost = 0;
        for (int column = 0; column < original.Columns; column++)
            cost += original.Cost[column] * values[column];
        return problem.Objective.Constant.ToDouble() + (problem.Sense == ObjectiveSense.Maximize ? -cost : cost);
    }

    private ExactSolution Repair(LinearProblem posed, ExactOptions options, int pivots)
    {
        options.LimitsSize = effort.LimitsExactSize;
        return BasisRepair.Solve(posed, options, pivots, witness);
    }

    private bool Overflows(Claim claim, double objective) =>
        claim.Status == SolveStatus.Optimal && !(double.IsFinite(objective) && claim.Values.Take(original.Columns).All(double.IsFinite));

    /// <summary>Where only a variable overflows, an optimum that is reached from the origin may not.</summary>
    private (Claim Claim, double Objective) FallBackWithinRange()
    {
        (Claim claim, double objective) = FallBack();
        if (Overflows(claim, objective) && double.IsFinite(objective))
        {
            statuses = original.SlackBasis();
            (claim, objective) = FallBack();
        }

        return (Overflows(claim, objective) ? Stopped(SolveStatus.InvalidData) : claim, objective);
    }

    private (Claim Claim, double Objective) FallBack()
    {
        ExactSolution exact = RoundedProblem.Solve(problem, statuses, effort.Options, effort.Pivots, Repair);
        effort.Count(exact.Pivots - effort.Pivots);
        if (exact.Status is SolveStatus.PivotLimit or SolveStatus.Cancelled)
            return (Stopped(exact.Status), 0);

        statuses = exact.Basis;
        Rational[] values = [.. exact.Point, .. exact.Activities];
        Rational[] duals = exact.Status == SolveStatus.Unbounded ? [.. exact.Direction, .. new Rational[original.Rows]] : [.. exact.ReducedCosts, .. exact.Multipliers];
        int sign = exact.IsOptimal && problem.Sense == ObjectiveSense.Maximize ? -1 : 1;
        var claim = new Claim(
            exact.Status,
            [.. values.Select((value, variable) => Math.Min(Math.Max(value.ToDouble(), original.Lower[variable]), original.Upper[variable]))],
            Array.ConvertAll(duals, dual => sign * dual.ToDouble()));
        int proofRow = Enumerable.Range(0, duals.Length).FirstOrDefault(variable => statuses[variable] == BasisStatus.Basic && duals[variable].Sign != 0);
        return (claim with { Witness = exact.Status == SolveStatus.Infeasible ? proofRow : null }, exact.IsOptimal ? exact.Objective.ToDouble() : 0);
    }
}
