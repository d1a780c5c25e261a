using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The two floating-point engines.</summary>
internal enum FloatingEngine
{
    Tableau,
    Sparse,
}

/// <summary>Solves loaded problems on whichever engine is the quicker for their size and density. What the tableau can't decide goes to the sparse engine.</summary>
internal sealed class FloatingSolver(Effort? effort = null)
{
    /// <summary>Lets tests and benchmarks have the one engine, wherever the problem fits it.</summary>
    [ThreadStatic]
    internal static FloatingEngine? Forced;

    private readonly BasicSolution fromTableau = new();
    private Effort? effort = effort;
    private TableauEngine? tableau;
    private SparseSolver? sparse;
    private FloatingEngine chosen, last;
    private int structureVersion;
    private bool isRead;

    /// <inheritdoc cref="TableauEngine.LearnsBases"/>
    public bool LearnsBases { get; init; }

    /// <summary>The columns' values, after an optimal solve.</summary>
    public ReadOnlySpan<double> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => last == FloatingEngine.Tableau ? tableau!.Values : sparse!.Solution.Values;
    }

    /// <summary>The tableau, if the last solve ended on it.</summary>
    public TableauEngine? Tableau => last == FloatingEngine.Tableau ? tableau : null;

    /// <summary>The last solve. The next one overwrites it.</summary>
    public BasicSolution Solution
    {
        get
        {
            if (last == FloatingEngine.Sparse)
                return sparse!.Solution;
            if (!isRead)
                tableau!.Read(fromTableau);
            isRead = true;
            return fromTableau;
        }
    }

    /// <summary>Solves a problem once.</summary>
    public static (BasicAnswer Answer, SolveResult Result) Solve(LinearProblem problem, ModelOutline? outline, SolveOptions options, BasisStatus[]? start, Effort? effort = null, PinnedWidth? width = null)
    {
        (LoadedProblem loaded, FloatingSolver solver) = (LoadedProblem.Of(problem), new FloatingSolver(effort));
        loaded.Width = width;
        SolveResult result = solver.Solve(loaded, options, isWarm: false, start);
        return (new BasicAnswer(problem, outline, solver.Solution.Copy(), result.Objective, loaded) { LimitsExactSize = effort?.LimitsExactSize ?? false }, result);
    }

    /// <inheritdoc cref="TableauEngine.Solve"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BriefResult Solve(LoadedProblem problem, in SolveOptions options, bool isWarm, ReadOnlySpan<BasisStatus> start)
    {
        if (structureVersion != problem.StructureVersion)
            (chosen, structureVersion, isWarm) = (Choose(problem), problem.StructureVersion, false);
        if (chosen == FloatingEngine.Sparse)
            return SolveSparse(problem, options, isWarm, start, 0);

        if (isWarm && last == FloatingEngine.Sparse && start.IsEmpty)
            start = sparse!.Solution.Basis;
        (last, tableau) = (FloatingEngine.Tableau, tableau ?? new() { LearnsBases = LearnsBases });
        return SolveOnTableau(problem, options, isWarm, start);
    }

    /// <summary>For a problem whose structure the <see cref="Tableau"/> has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BriefResult SolveOnTableau(LoadedProblem problem, in SolveOptions options, bool isWarm, ReadOnlySpan<BasisStatus> start)
    {
        isRead = false;
        BriefResult result = tableau!.Solve(problem, options, isWarm, start);
        return result.Status is SolveStatus.NotSolved or SolveStatus.InvalidData ? SolveSparse(problem, options, isWarm: false, [], result.Pivots) : result;
    }

    /// <inheritdoc cref="TableauEngine.TryRecall"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BriefResult TryRecall(LoadedProblem problem, in SolveOptions options, bool isWarm)
    {
        isRead = false;
        return tableau!.TryRecall(problem, options, isWarm);
    }

    private static FloatingEngine Choose(LoadedProblem problem)
    {
        (int rows, int terms) = (0, 0);
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (problem.TermsOf(row).Length is not 1 and int length)
                (rows, terms) = (rows + 1, terms + length);
        }

        bool hasWidestVectors = PinnedWidth.LanesOf(problem.Width) == Vector512<double>.Count;
        return problem.IsDistorted || !Crossover.FitsTableau(rows, problem.Columns) ? FloatingEngine.Sparse
            : Forced ?? (Crossover.FavoursTableau(rows, problem.Columns, terms, hasWidestVectors) ? FloatingEngine.Tableau : FloatingEngine.Sparse);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private BriefResult SolveSparse(LoadedProblem problem, in SolveOptions options, bool isWarm, ReadOnlySpan<BasisStatus> start, int earlierPivots)
    {
        Tableau?.WriteBack(problem);
        (effort ??= new()).Begin(options, earlierPivots);
        (last, sparse) = (FloatingEngine.Sparse, sparse ?? new SparseSolver(effort));
        return BriefResult.Of(sparse.Solve(problem, isWarm, start));
    }
}
