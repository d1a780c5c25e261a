using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>A whole solve of a loaded problem that has integers: a search for each objective in turn, and the linear program at the integers that are found.</summary>
internal sealed class IntegerSolver
{
    private readonly Budget budget;
    private readonly Searcher searcher;
    private HeldProblem? held;
    private double[] point = [];

    /// <summary>The columns that the last answer had, or 0.</summary>
    private int pointLength;

    public IntegerSolver(IProgress<SearchProgress>? progress = null, CompiledNodes? nodes = null)
    {
        budget = new Budget { Progress = progress };
        searcher = new Searcher(budget, isNested: false) { Nodes = nodes };
    }

    /// <summary>After a solve that has a solution it is solved at that, for the first objective. After one that is unbounded, it is the relaxation, with its ray.</summary>
    public FixedProblem Fixed => searcher.Incumbent.Fixed;

    /// <summary>The status is <see cref="SolveStatus.NotSolved"/> if floating point can't decide it.</summary>
    /// <param name="problem">What is solved.</param>
    /// <param name="laterObjectives">Those of lower priority than its own. They choose among the integers only.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to try the last answer first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SolveResult Solve(LoadedProblem problem, ReadOnlySpan<LoadedObjective> laterObjectives, in SolveOptions options, bool isWarm)
    {
        budget.Begin(options);
        ReadOnlySpan<double> hint = point.AsSpan(0, isWarm && pointLength == problem.Columns ? pointLength : 0);
        SearchEnd end = searcher.Search(problem, hint, options.RelativeGap);
        if (end == SearchEnd.Unbounded)
            return SolveUnbounded(problem);

        (double sign, Incumbent incumbent) = (problem.Objective.IsMaximum ? -1 : 1, searcher.Incumbent);
        (double objective, double bound) = (incumbent.Exists ? (sign * incumbent.Value) + 0.0 : double.NaN, (sign * searcher.Bound) + 0.0);
        if (incumbent.Exists)
            KeepPoint();
        if (end == SearchEnd.Finished && incumbent.Exists && !laterObjectives.IsEmpty)
            (end, objective) = ChooseAmongOptima(problem, laterObjectives);

        SolveStatus status = StatusOf(end, hasSolution: !double.IsNaN(objective));
        bool hasNumbers = status is not (SolveStatus.Infeasible or SolveStatus.NotSolved or SolveStatus.InvalidData);
        return hasNumbers ? Result(status, objective, sign * bound > sign * objective ? objective : bound) : Result(status, double.NaN, double.NaN);
    }

    private SolveResult Result(SolveStatus status, double objective, double bound) => new(status, objective, bound, budget.Nodes, budget.Effort.Pivots, budget.UsedFallback);

    private SolveStatus StatusOf(SearchEnd end, bool hasSolution) => end switch
    {
        SearchEnd.Finished when budget.HasStopped => budget.Stop,
        SearchEnd.Finished => hasSolution ? SolveStatus.Optimal : SolveStatus.Infeasible,
        SearchEnd.Stopped => budget.Stop,
        _ => SolveStatus.NotSolved,
    };

    private void KeepPoint() => searcher.Incumbent.Point.CopyTo(Room.For(ref point, pointLength = searcher.Incumbent.Point.Length));

    /// <summary>With rational data, a problem whose relaxation is unbounded is unbounded itself just if it has a point.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private SolveResult SolveUnbounded(LoadedProblem problem)
    {
        SearchEnd end = searcher.Search((held ??= new()).Begin(problem), [], gap: 0);
        if (!searcher.Incumbent.Exists)
        {
            SolveStatus status = StatusOf(end, hasSolution: false);
            return Result(status, double.NaN, end == SearchEnd.Stopped ? (problem.Objective.IsMaximum ? double.PositiveInfinity : double.NegativeInfinity) : double.NaN);
        }

        Fixed.Solver.Values[..problem.Columns].CopyTo(Room.For(ref point, pointLength = problem.Columns));
        if (budget.Spend(Fixed.Solve(problem, [], default)).Status != SolveStatus.Unbounded)
            return default;

        point.AsSpan(0, pointLength).CopyTo(Fixed.Solver.Solution.Values);
        return Result(SolveStatus.Unbounded, double.NaN, double.NaN);
    }

    /// <summary>Gives how the last search ended, and the first objective's value.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (SearchEnd, double) ChooseAmongOptima(LoadedProblem problem, ReadOnlySpan<LoadedObjective> laterObjectives)
    {
        (LoadedProblem stage, SearchEnd end) = ((held ??= new()).Begin(problem), SearchEnd.Finished);
        for (int rank = 0; rank < laterObjectives.Length && end == SearchEnd.Finished && !budget.HasStopped; rank++)
        {
            held.Hold(rank == 0 ? problem.Objective : laterObjectives[rank - 1], Fixed.Solver.Values);
            stage.Objective = laterObjectives[rank];
            end = searcher.Search(stage, point.AsSpan(0, pointLength), budget.Effort.Options.RelativeGap);
            if (searcher.Incumbent.Exists)
                KeepPoint();
            else if (end == SearchEnd.Finished && !budget.HasStopped)
                end = SearchEnd.Undecided;
        }

        SolveResult first = budget.Spend(Fixed.Solve(problem, point.AsSpan(0, pointLength), default));
        return (first.IsOptimal ? end : SearchEnd.Undecided, first.Objective);
    }
}
