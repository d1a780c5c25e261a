using System.Numerics;
using SimplexGen.Exact;

namespace SimplexGen.Sparse;

/// <summary>
/// Proves a basis that floating point found, or mends it with exact pivots. One that is too far off for that goes on to
/// the exact tableau, which always ends.
/// </summary>
internal sealed class BasisRepair
{
    private const int MostRepairs = 2000;

    private readonly LinearProblem problem;
    private readonly ExactOptions options;
    private readonly ExactBasis basis;
    private readonly Fractions cost;
    private readonly int columns;
    private readonly int sense;
    private Rational[] values;
    private int pivots;

    private BasisRepair(LinearProblem problem, ExactOptions options)
    {
        (this.problem, this.options, columns, sense) = (problem, options, problem.Variables.Count, problem.Sense == ObjectiveSense.Maximize ? -1 : 1);
        basis = new ExactBasis(problem, options.BasisHint!, options);
        values = new Rational[basis.Statuses.Length];
        var costs = new Rational[values.Length];
        foreach (Term term in problem.Objective.TermArray)
            costs[term.Variable.Index] = sense * term.Coefficient;
        cost = Fractions.Of(costs, options);
    }

    private bool IsSpent => pivots >= options.MaxPivots;

    private TimedCancellation Cancellation => options.Cancellation;

    /// <summary>The hint must have as many basic variables as there are rows. A witness of infeasibility is the first that is looked at.</summary>
    public static ExactSolution Solve(LinearProblem problem, ExactOptions options, int earlierPivots, int? witness)
    {
        BasisRepair? repair = null;
        try
        {
            options.Cancellation.ThrowIfCancellationRequested();
            repair = new BasisRepair(problem, options) { pivots = earlierPivots };
            return repair.Run(witness) ?? StagedSolve.Solve(problem, options.WithHint(repair.basis.Statuses), repair.pivots);
        }
        catch (OperationCanceledException)
        {
            return ExactSolution.Cancelled(problem, repair?.pivots ?? earlierPivots, repair?.basis.Statuses ?? options.BasisHint);
        }
    }

    private ExactSolution? Run(int? witness)
    {
        if (basis.Lower.Zip(basis.Upper).Any(static bounds => bounds.First > bounds.Second))
            return Read(SolveStatus.Infeasible);

        HashSet<string> visited = [];
        while (visited.Count < MostRepairs && visited.Add(string.Concat(basis.Statuses.Select(static status => (char)status))) && basis.TryFactor())
        {
            Cancellation.ThrowIfCancellationRequested();
            values = basis.Values();
            Fractions reduced = basis.Rates(cost);
            int[] outside = [.. basis.Basic.Until(Cancellation).Where(variable => Excess(variable) != 0)];
            int[] attractive = [.. Enumerable.Range(0, values.Length).Where(variable => basis.CanMove(variable, -reduced.Numerators[variable].Sign))];
            ExactSolution? verdict = outside.Length > 0 ? TakeDualStep(outside.Until(Cancellation).MaxBy(variable => (variable == witness, Rational.Abs(Excess(variable) / basis.Scales[variable]))), reduced)
                : attractive.Length > 0 ? TakePrimalStep(attractive.MaxBy(variable => BigInteger.Abs(reduced.Numerators[variable])), reduced)
                : Read(SolveStatus.Optimal, variable => sense * reduced[variable]);
            if (verdict is not null)
                return verdict;
            pivots++;
        }

        return null;
    }

    private Rational Excess(int variable) =>
        values[variable] < basis.Lower[variable] ? values[variable] - basis.Lower[variable]!.Value : values[variable] > basis.Upper[variable] ? values[variable] - basis.Upper[variable]!.Value : 0;

    private ExactSolution? TakeDualStep(int leaving, Fractions reduced)
    {
        int side = Excess(leaving).Sign, entering = -1;
        var violation = new BigInteger[values.Length];
        violation[leaving] = side;
        Fractions rates = basis.Rates(new(violation, 1));
        (BigInteger leastGap, BigInteger itsRate) = (1, 0);
        foreach (int variable in Enumerable.Range(0, values.Length).Where(variable => basis.CanMove(variable, -rates.Numerators[variable].Sign)))
        {
            Cancellation.ThrowIfCancellationRequested();
            (BigInteger gap, BigInteger rate) = (BigInteger.Max(-rates.Numerators[variable].Sign * reduced.Numerators[variable], 0), BigInteger.Abs(rates.Numerators[variable]));
            if ((gap * itsRate).CompareTo(leastGap * rate) is var order && (order < 0 || (order == 0 && rate > itsRate)))
                (entering, leastGap, itsRate) = (variable, gap, rate);
        }

        if (entering < 0)
            return Read(SolveStatus.Infeasible, variable => variable == leaving ? -side : rates[variable]);
        if (IsSpent)
            return Read(SolveStatus.PivotLimit);
        basis.Exchange(leaving, side > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower, entering);
        return null;
    }

    private ExactSolution? TakePrimalStep(int entering, Fractions reduced)
    {
        var direction = new Rational[values.Length];
        direction[entering] = -reduced.Numerators[entering].Sign;
        basis.Complete(direction);
        Rational? RoomOf(int variable) => ((direction[variable].Sign > 0 ? basis.Upper : basis.Lower)[variable] - values[variable]) / direction[variable];
        (int Variable, Rational? Room)[] blockers = [.. basis.Basic.Append(entering).Until(Cancellation).Where(variable => direction[variable].Sign != 0).Select(variable => (variable, RoomOf(variable))).Where(static stop => stop.Item2 is not null)];
        if (blockers.Length == 0)
            return Read(SolveStatus.Unbounded, direction: direction);
        if (IsSpent)
            return Read(SolveStatus.PivotLimit);

        int leaving = blockers.Until(Cancellation).MinBy(static stop => (stop.Room, stop.Variable)).Variable;
        BasisStatus bound = direction[leaving].Sign > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower;
        if (leaving == entering)
            basis.Rest(entering, bound);
        else
            basis.Exchange(leaving, bound, entering);
        return null;
    }

    private ExactSolution Read(SolveStatus status, Func<int, Rational>? multiplierOf = null, Rational[]? direction = null)
    {
        Rational[] point = [.. values.Until(Cancellation).Zip(basis.Scales, static (value, scale) => value / scale)];
        Rational[] multipliers = [.. basis.Scales.Until(Cancellation).Select((scale, variable) => scale * multiplierOf?.Invoke(variable) ?? 0)];
        Rational objective = status == SolveStatus.Optimal ? problem.Objective.TermArray.Until(Cancellation).Aggregate(problem.Objective.Constant, (sum, term) => sum + (term.Coefficient * point[term.Variable.Index])) : 0;
        return new ExactSolution(problem, status, pivots, objective)
        {
            Point = point[..columns],
            Activities = point[columns..],
            ReducedCosts = multipliers[..columns],
            Multipliers = multipliers[columns..],
            Direction = direction?[..columns] ?? new Rational[columns],
            Basis = basis.Statuses,

            // The nonbasic limits are independent, so one row of the tableau has no limit to spare.
            IsProofIrreducible = status == SolveStatus.Infeasible,
        };
    }
}
