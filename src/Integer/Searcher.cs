using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// Searches one problem for its best integers. A small one gets a quick search on the tableau, which as a rule ends it.
/// Any other, or one that outlasts that, gets the thorough one, with whatever answer the first has found.
/// </summary>
internal sealed class Searcher
{
    /// <summary>Lets tests have the thorough search on problems that are small enough to check.</summary>
    [ThreadStatic]
    internal static bool SkipsQuickSearch;

    /// <summary>The rows × columns up to which there is a quick search, and up to which the thorough one runs on the tableau.</summary>
    private const long MostQuickCells = 40_000, MostTableauCells = 30_000;

    /// <summary>A quick search ends after about as long as the thorough one takes to start. A node costs its cells, and so many more.</summary>
    private const long QuickWork = 4_000_000, CellsOfOverhead = 1500;

    private readonly SearchContext context;
    private readonly Presolver presolver;
    private readonly BranchAndBound tree;
    private readonly QuickStrategy quick;
    private readonly Action? report;
    private ThoroughRoot? root;
    private TableauRelaxation? narrow, wide, compiled;
    private LoadedProblem loaded = null!;
    private double knownBound;
    private Stage stage;

    public Searcher(Budget budget, bool isNested)
    {
        context = new SearchContext(budget, isNested);
        (presolver, tree, quick) = (new Presolver(context), new BranchAndBound(context), new QuickStrategy(context));
        report = budget.Progress is null || isNested ? null : Report;
    }

    private enum Stage
    {
        Between,
        Root,
        Tree,
    }

    public CompiledNodes? Nodes { get; init; }

    /// <summary>If it exists after a search, its fixed problem is solved at it.</summary>
    public Incumbent Incumbent => context.Incumbent;

    /// <summary>What the objective, as it is minimised, is at least.</summary>
    public double Bound => Math.Min(Math.Min(Incumbent.Value, Incumbent.LeastDropped), Math.Min(Incumbent.LeastRefused, OpenBound));

    private double OpenBound => Math.Max(knownBound, stage == Stage.Between ? knownBound : Incumbent.Raise(stage == Stage.Root ? root!.Bound : tree.Bound));

    /// <summary>The budget says why it has stopped, if it has.</summary>
    /// <param name="problem">What is searched.</param>
    /// <param name="hint">Integers to try first, unless it is empty.</param>
    /// <param name="gap">The share of the objective by which an answer need not be the best.</param>
    /// <param name="value">What an answer must improve on.</param>
    /// <param name="mostNodes">The nodes after which it is left unfinished.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SearchEnd Search(LoadedProblem problem, ReadOnlySpan<double> hint, double gap, double value = double.PositiveInfinity, long mostNodes = long.MaxValue)
    {
        (loaded, knownBound, stage) = (problem, double.NegativeInfinity, Stage.Between);
        Incumbent.Begin(problem, gap, value);
        if (!hint.IsEmpty)
            Incumbent.Try(hint, isWarm: true);

        SearchEnd end = context.IsNested || SkipsQuickSearch || FloatingSolver.Forced == FloatingEngine.Sparse ? SearchEnd.Unfinished : Leave(SearchQuickly());
        if (!Incumbent.TryConfirm() || (end == SearchEnd.Finished && Incumbent.IsInDoubt))
        {
            Incumbent.Begin(problem, gap, value);
            (knownBound, end) = (double.NegativeInfinity, end == SearchEnd.Stopped ? end : SearchEnd.Unfinished);
        }

        return end == SearchEnd.Unfinished ? SearchThoroughly(mostNodes) : end;
    }

    private SearchEnd Leave(SearchEnd end)
    {
        (knownBound, stage) = (end == SearchEnd.Finished ? double.PositiveInfinity : OpenBound, Stage.Between);
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SearchEnd SearchQuickly()
    {
        IntegerProblem problem = context.Problem;
        if (!TryLoad(checksEach: false))
            return SearchEnd.Stopped;
        if (!presolver.ReduceQuickly())
            return SearchEnd.Finished;
        if (problem.Columns == 0)
        {
            Incumbent.Offer([]);
            return SearchEnd.Finished;
        }

        if (!TableauRelaxation.Suits(problem, MostQuickCells))
            return SearchEnd.Unfinished;

        UseTableau();
        quick.Begin();
        return RunTree(quick, QuickWork / (((long)problem.Rows * problem.Columns) + CellsOfOverhead));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SearchEnd SearchThoroughly(long mostNodes)
    {
        SearchEnd end;
        try
        {
            end = Leave(TryLoad(checksEach: true) ? FromRoot(mostNodes) : SearchEnd.Stopped);
        }
        catch (OperationCanceledException) when (!context.IsNested)
        {
            end = Leave(SearchEnd.Stopped);
        }

        if (Incumbent.TryConfirm())
            return end == SearchEnd.Finished && Incumbent.IsInDoubt && !context.Budget.HasStopped ? SearchEnd.Undecided : end;

        // It passed its check from one start and fails from another, so floating point can't decide.
        Incumbent.Begin(loaded, 0, double.PositiveInfinity);
        return SearchEnd.Undecided;
    }

    private SearchEnd FromRoot(long mostNodes)
    {
        (root, stage) = (root ?? new ThoroughRoot(context, presolver), Stage.Root);
        if (!context.IsNested && !context.Budget.AllowsNode())
        {
            stage = Stage.Between;
            return SearchEnd.Stopped;
        }

        NodeState state = root.Prepare(report);
        if (state != NodeState.Open)
            return state == NodeState.Dropped ? SearchEnd.Finished : state == NodeState.Unbounded ? SearchEnd.Unbounded : SearchEnd.Stopped;

        knownBound = OpenBound;
        if (FloatingSolver.Forced != FloatingEngine.Sparse && TableauRelaxation.Suits(context.Problem, MostTableauCells))
            UseTableau();
        return RunTree(root.Strategy, mostNodes);
    }

    private bool TryLoad(bool checksEach)
    {
        Incumbent.ChecksEach = checksEach;
        context.Postsolve.Begin(loaded.Columns);
        if (!context.Problem.TryLoad(loaded))
            context.Budget.Stop = SolveStatus.InvalidData;
        return !context.Budget.IsSpent;
    }

    private void UseTableau()
    {
        (IntegerProblem problem, Domain domain, Effort effort) = (context.Problem, context.Domain, context.Budget.Effort);
        ref TableauRelaxation? sized = ref TableauRelaxation.IsWide(problem) ? ref wide : ref narrow;
        context.Solver.Relaxation = Nodes?.Fits(new DenseLayout(problem.Rows, problem.Columns, 0)) == true
            ? compiled ??= Nodes.NewRelaxation(problem, domain, effort)
            : sized ??= TableauRelaxation.Of(problem, domain, effort, loaded.Width);
        context.Solver.Relaxation.Load();
    }

    private SearchEnd RunTree(Strategy strategy, long mostNodes)
    {
        tree.Begin();
        stage = Stage.Tree;
        return tree.Run(strategy, mostNodes, report);
    }

    private void Report()
    {
        double sign = loaded.Objective.IsMaximum ? -1 : 1;
        context.Budget.Progress!.Report(new(context.Budget.Nodes, Incumbent.Exists ? sign * Incumbent.Value : double.NaN, sign * Bound));
    }
}
