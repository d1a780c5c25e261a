using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>
/// Branch and bound in which every relaxation is solved exactly, so that there is no tolerance and no gap. Floating point only
/// suggests the first answer.
/// </summary>
internal sealed class ExactSearch(LinearProblem problem, ExactOptions options, IProgress<SearchProgress>? progress)
{
    /// <summary>The limits on memory: the open nodes, and how much deeper than there are variables a path may go.</summary>
    private const int MostOpenNodes = 200_000, MostExtraDepth = 2000;

    private const int MostSuggestingNodes = 20_000;

    private readonly PriorityQueue<ExactNode, (Rational? Bound, int Order)> open = new();
    private readonly int sign = problem.Sense == ObjectiveSense.Maximize ? -1 : 1;
    private (LinearProblem Problem, ExactSolution Solution)? best;
    private int pivots;
    private long nodes;

    private double BestValue => best?.Solution.Objective.ToDouble() ?? double.NaN;

    /// <summary>As the objective is declared.</summary>
    private double Bound => !open.TryPeek(out ExactNode? first, out _) ? BestValue
        : first.Bound is { } least ? sign * Math.Min(least.ToDouble(), best is null ? double.PositiveInfinity : sign * BestValue)
        : sign * double.NegativeInfinity;

    public ExactSolution Run()
    {
        if (options.NamesStart)
            throw new ArgumentException("A problem with integers has a basis for each node, so none can be given to start from.", nameof(options));

        LinearProblem relaxation = problem.With(Tightened, keepsIntegers: false);
        if (Suggest() is { } suggested)
            Try(column => Rational.FromDoubleExact(suggested[column]));
        SolveStatus status = Search(relaxation, ExactRounding.StepOf(problem.Objective.Terms));
        return status == SolveStatus.Unbounded ? SolveUnbounded(relaxation) : Result(status, best, Bound);
    }

    private (Rational?, Rational?) Tightened(int index, Rational? lower, Rational? upper)
    {
        Rational step = ExactRounding.StepOf(index < problem.Variables.Count ? problem.Variables[index].Terms : problem.Constraints[index - problem.Variables.Count].Terms);
        return step.Sign == 0 ? (lower, upper) : ExactRounding.Round(lower, upper, step);
    }

    private double[]? Suggest()
    {
        (LoadedProblem loaded, IntegerSolver solver) = (ProblemSearch.Load(problem), new IntegerSolver());
        var limits = new SolveOptions
        {
            MaxNodes = Math.Min(options.MaxNodes ?? long.MaxValue, MostSuggestingNodes),
            MaxPivots = options.MaxPivots ?? int.MaxValue,
            TimeLimit = Countdown.Of(options.Cancellation).Left,
            RelativeGap = 0,
            CancellationToken = options.CancellationToken,
        };
        return !loaded.IsDistorted && solver.Solve(loaded, [], limits, isWarm: false).HasSolution ? solver.Fixed.Solver.Values.ToArray() : null;
    }

    private SolveStatus Search(LinearProblem relaxation, Rational step)
    {
        for (Shelve(new ExactNode(null, -1, null, null, 0, null, null)); open.TryPeek(out ExactNode? node, out _) && !Drops(node.Bound);)
        {
            if (nodes >= options.MaxNodes || open.Count > MostOpenNodes || node.Depth > problem.Variables.Count + MostExtraDepth)
                return SolveStatus.NodeLimit;

            progress?.Report(new(nodes, BestValue, Bound));
            nodes++;
            ExactSolution relaxed = Solve(node.Restrict(relaxation), node.Basis);
            if (relaxed.Status is not (SolveStatus.Optimal or SolveStatus.Infeasible))
                return relaxed.Status;

            open.Dequeue();
            if (relaxed.IsOptimal && Split(node, relaxed, relaxation.Objective.Constant, step) is { } stop)
                return stop;
        }

        open.Clear();
        return best is null ? SolveStatus.Infeasible : SolveStatus.Optimal;
    }

    /// <summary>Null unless a limit is reached.</summary>
    private SolveStatus? Split(ExactNode node, ExactSolution relaxed, Rational constant, Rational step)
    {
        Rational bound = step.Sign == 0 ? sign * relaxed.Objective : (sign * constant) + (step * ExactRounding.Ceiling(sign * (relaxed.Objective - constant) / step));
        if (Drops(bound))
            return null;

        Rational Fraction(Variable integer) => Rational.Abs(relaxed.Point[integer.Index] - ExactRounding.Floor(relaxed.Point[integer.Index] + new Rational(1, 2)));
        Variable chosen = problem.Variables.Where(static variable => variable.IsInteger).MaxBy(Fraction)!;
        if (Fraction(chosen).Sign != 0)
        {
            Rational floor = ExactRounding.Floor(relaxed.Point[chosen.Index]);
            Shelve(new ExactNode(node, chosen.Index, null, floor, node.Depth + 1, bound, relaxed.Basis));
            Shelve(new ExactNode(node, chosen.Index, floor + 1, null, node.Depth + 1, bound, relaxed.Basis));
            return null;
        }

        SolveStatus status = Try(column => relaxed.Point[column], relaxed.Basis);
        if (status is SolveStatus.Optimal or SolveStatus.Unbounded)
            return best is null ? status : null;
        Shelve(node with { Bound = bound });
        return status;
    }

    /// <summary>Of equal bounds the deepest goes first, unless it is so deep that its path may have no end.</summary>
    private void Shelve(ExactNode node) => open.Enqueue(node, (node.Bound, node.Depth < (2 * problem.Variables.Count) + 50 ? -node.Depth : node.Depth));

    private bool Drops(Rational? bound) => best is { Solution.Objective: var value } && bound >= sign * value;

    private SolveStatus Try(Func<int, Rational> integers, BasisStatus[]? basis = null)
    {
        if (problem.Variables.Any(variable => variable.IsInteger && (integers(variable.Index) < variable.Lower || integers(variable.Index) > variable.Upper)))
            return SolveStatus.Infeasible;

        LinearProblem posed = problem.WithIntegersAt(integers);
        ExactSolution solution = Solve(posed, basis);
        if (solution.IsOptimal && !Drops(sign * solution.Objective))
            best = (posed, solution);
        return solution.Status;
    }

    private ExactSolution Solve(LinearProblem posed, BasisStatus[]? basis)
    {
        ExactOptions rest = options.WithHint(basis);
        rest.MaxPivots = options.MaxPivots is { } most ? Math.Max(most - pivots, 0) : null;
        ExactSolution solution = posed.SolveExact(rest, null);
        pivots += solution.Pivots;
        return solution;
    }

    /// <summary>A problem whose relaxation is unbounded is unbounded itself just if it has a point.</summary>
    private ExactSolution SolveUnbounded(LinearProblem relaxation)
    {
        LinearProblem aimless = problem.With(static (_, lower, upper) => (lower, upper));
        aimless.Minimize(LinearExpression.Zero);
        ExactSolution point = new ExactSearch(aimless, options, null).Run();
        (pivots, nodes) = (pivots + point.Pivots, nodes + point.Nodes);
        if (!point.HasSolution)
            return Result(point.Status, null, point.Status == SolveStatus.Infeasible ? double.NaN : sign * double.NegativeInfinity);

        ExactSolution ray = Solve(relaxation, null);
        if (ray.Status == SolveStatus.Unbounded)
            point.Point.CopyTo(ray.Point, 0);
        return Result(ray.Status, ray.Status == SolveStatus.Unbounded ? (relaxation, ray) : null, double.NaN);
    }

    private ExactSolution Result(SolveStatus status, (LinearProblem Problem, ExactSolution Solution)? last, double bound)
    {
        (LinearProblem posed, ExactSolution solution) = last ?? (problem.Relaxation(), ExactSolution.Empty(problem, status, pivots, null));
        var result = new SolveResult(status, solution.IsOptimal ? solution.Objective.ToDouble() : double.NaN, bound, nodes, pivots, usedFallback: false);
        return new ExactSolution(problem, status, pivots, solution.IsOptimal ? solution.Objective : Rational.Zero)
        {
            HasIncumbent = solution.IsOptimal,
            Nodes = nodes,
            Point = solution.Point,
            Activities = solution.Activities,
            Multipliers = solution.Multipliers,
            ReducedCosts = solution.ReducedCosts,
            Direction = solution.Direction,
            Basis = solution.Basis,
            Search = (new IntegerFindings(problem, result), posed, solution),
        };
    }

    /// <summary>Its parent's domain with one more bound. Its own bound, on the objective as that is minimised, is null at the root.</summary>
    private sealed record ExactNode(ExactNode? Parent, int Column, Rational? Lower, Rational? Upper, int Depth, Rational? Bound, BasisStatus[]? Basis)
    {
        public LinearProblem Restrict(LinearProblem relaxation)
        {
            var bounds = new (Rational? Lower, Rational? Upper)[relaxation.Variables.Count];
            for (ExactNode node = this; node.Parent is not null; node = node.Parent)
                bounds[node.Column] = (bounds[node.Column].Lower ?? node.Lower, bounds[node.Column].Upper ?? node.Upper);
            return relaxation.With((index, lower, upper) => index < bounds.Length ? (bounds[index].Lower ?? lower, bounds[index].Upper ?? upper) : (lower, upper));
        }
    }
}
