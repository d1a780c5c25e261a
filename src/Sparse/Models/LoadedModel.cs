using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The engines of an instance that has no integers.</summary>
/// <param name="loader">Loads the instance.</param>
/// <param name="owner">The instance, if this may be used for its next solve too.</param>
/// <param name="earlier">Another solve, whose basis the first one here starts from.</param>
internal sealed class LoadedModel(Loader loader, object? owner, LoadedModel? earlier) : LoadedSolve(loader, owner)
{
    private readonly Loader loader = loader;
    private readonly FloatingSolver solver = new() { LearnsBases = owner is not null };
    private readonly BasisCarrier carrier = new();
    private LaterObjectives? later;

    /// <summary>The result for the first objective.</summary>
    private BriefResult first;

    private BasicSolution Solution
    {
        get
        {
            lock (loader)
            {
                loader.EndRefills();
                return solver.Solution;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override BriefResult Solve(in SolveOptions options, bool isWarm, in ProblemState state)
    {
        Begin();
        if (solver.Tableau is not { } tableau || !loader.TryRefill(tableau))
            return Publish(LoadAndSolve(options, isWarm, state.IsUnproven));
        if (solver.TryRecall(loader.Problem, options, isWarm) is not { IsOptimal: true } recalled)
            return Publish(first = solver.SolveOnTableau(loader.Problem, options, isWarm, []));

        loader.Publish(tableau.Values);
        return first = recalled;
    }

    public override (double Price, double Slack)? RowAtOptimum(int row)
    {
        if (later is not null || loader.Hidden.Count > 0)
            return null;

        (int loaded, BasicSolution solution) = (Ordered.Rows[row], Solution);
        LoadedRow limits = loader.Problem.RowItems[loaded];
        (double activity, double dual) = (solution.Values[loader.Problem.Columns + loaded], solution.Duals[loader.Problem.Columns + loaded]);
        return ((((Reversal)limits.Reversal).Negates(dual > 0, Outline.IsMaximum) ? -dual : dual) + 0.0, Math.Min(activity - limits.Lower, limits.Upper - activity));
    }

    public override (double ReducedCost, bool IsBasic)? ColumnAtOptimum(int column)
    {
        (int loaded, BasicSolution solution) = (Ordered.Columns[column], Solution);
        return ((Outline.IsMaximum ? -solution.Duals[loaded] : solution.Duals[loaded]) + 0.0, solution.Statuses[loaded] == BasisStatus.Basic);
    }

    protected override LoadedOutline Order() => new(loader);

    protected override Answer Restate()
    {
        loader.EndRefills();
        var answer = new BasicAnswer(Ordered.ToProblem(loader.Problem, 0), Outline, Ordered.Reorder(solver.Solution), first.IsOptimal ? first.Objective : double.NaN);
        if (later is not null && answer.Status == SolveStatus.Optimal)
            answer.MoveTo(new BasicAnswer(Ordered.ToProblem(later.Face, loader.Objectives.Length - 1), null, Ordered.Reorder(later.Solver.Solution), 0));
        return answer;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BriefResult Publish(BriefResult result)
    {
        if (result.Status is SolveStatus.NotSolved or SolveStatus.InvalidData)
            return default;
        loader.Publish(result.IsOptimal ? (later?.Solver ?? solver).Values : []);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private BriefResult LoadAndSolve(in SolveOptions options, bool isWarm, bool isUnproven)
    {
        if (isUnproven && !PassesProbe())
            return default;

        LoadedProblem problem = loader.Problem;
        int structure = problem.StructureVersion;
        loader.Load(isUnproven);
        bool hasMoved = problem.StructureVersion != structure;
        ReadOnlySpan<BasisStatus> start = hasMoved || loader.HasNewKeys ? CarryBasis(isWarm && Solves > 1, hasMoved) : [];
        Countdown countdown = Countdown.Of(options);
        first = solver.Solve(problem, options, isWarm, start);
        return loader.Objectives.Length > 1 && first.IsOptimal ? BriefResult.Of((later ??= new()).Solve(problem, loader.Objectives, solver, first, options, countdown)) : first;
    }

    /// <summary>Empty if there is no basis to carry, or the engine's own still fits.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<BasisStatus> CarryBasis(bool isWanted, bool hasMoved)
    {
        (LoadedModel? source, earlier) = (isWanted ? this : earlier, null);
        carrier.Sign(loader, source?.carrier);
        return source is null || (carrier.Match() && !hasMoved) ? [] : carrier.Carry(source.Solution.Basis);
    }
}
