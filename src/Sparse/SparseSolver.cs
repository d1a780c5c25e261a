using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// A whole solve on the sparse engine: scale, presolve, search, check, and fall back on exact arithmetic if the check fails.
/// It keeps its memory, and what still holds of its scaling, factors and weights, from one solve to the next.
/// </summary>
internal sealed class SparseSolver
{
    private const int MostNarrowMisses = 100;

    private readonly Scaling scaling = new();
    private readonly Effort effort;
    private readonly Search search;
    private readonly ClaimReader reader;
    private readonly FirstBasis first;
    private int structureVersion, matrixVersion;

    /// <summary>Whether the search still stands where the solution does.</summary>
    private bool canResume;

    /// <summary>Whether the units are those that a fresh solve would choose.</summary>
    private bool isFreshlyScaled;

    public SparseSolver(Effort effort)
    {
        (this.effort, search) = (effort, new Search(effort));
        (reader, first) = (new ClaimReader(search, scaling, Solution), new FirstBasis(search, effort));
    }

    public BasicSolution Solution { get; } = new();

    /// <summary>Each is tried if the answer found at the one before fails its check.</summary>
    private static ReadOnlySpan<double> Strictness => [Tolerances.Pivot, Tolerances.TieBreak, Tolerances.Negligible * 10];

    /// <inheritdoc cref="TableauEngine.Solve"/>
    public SolveResult Solve(LoadedProblem problem, bool isWarm, ReadOnlySpan<BasisStatus> start)
    {
        bool isChecked = Search(problem, isWarm, start);
        double objective = ObjectiveOf(problem);
        if (isChecked && !ExactFinish.Overflows(problem, Solution, objective))
            return new SolveResult(Solution.Status, objective, effort.Pivots);

        canResume = false;
        objective = ExactFinish.Solve(problem, Solution, effort);
        return new SolveResult(Solution.Status, objective, effort.Pivots, usedFallback: true);
    }

    /// <summary>Proves or repairs the best basis that floating point can find.</summary>
    public ExactSolution SolveExact(LinearProblem problem, ExactOptions options)
    {
        _ = Search(LoadedProblem.Of(problem), isWarm: false, options.BasisHint);
        return BasisRepair.Solve(problem, options.WithHint(Solution.Basis.ToArray()), effort.Pivots, Solution.Witness);
    }

    /// <summary>False if no claim passes the check. The solution has a basis in any case.</summary>
    private bool Search(LoadedProblem problem, bool isWarm, ReadOnlySpan<BasisStatus> start)
    {
        bool keepsBasis = isWarm && start.IsEmpty && structureVersion == problem.StructureVersion, resumes = keepsBasis && canResume;
        if (!keepsBasis)
            StartFrom(problem, start);
        bool hasNewMatrix = Load(problem, resumes);
        (canResume, Solution.Witness) = (false, null);
        try
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            if (problem.IsDistorted)
                return false;
            if (!scaling.IsFinite || (!double.IsFinite(problem.Objective.Constant) && problem.Source is null))
                return Stop(SolveStatus.InvalidData);
            if (scaling.BoundsCross)
                return false;

            bool isGiven = keepsBasis || !start.IsEmpty;
            ReadOnlySpan<BasisStatus> near = isGiven ? Solution.Basis : first.Find(scaling.Scaled);
            if (resumes)
                search.Resume(hasNewMatrix);
            else
                search.Reset(scaling.Scaled, near);

            // Another path seldom meets the same trouble, and costs far less than exact arithmetic.
            return canResume = (resumes && ConcludeNearby()) || Conclude(isFar: near.IsEmpty) || (!near.IsEmpty && ConcludeAfresh());
        }
        catch (OperationCanceledException)
        {
            return Stop(SolveStatus.Cancelled);
        }
    }

    private void StartFrom(LoadedProblem problem, ReadOnlySpan<BasisStatus> start)
    {
        Solution.Resize(problem.Columns + problem.RowCount);
        Solution.Basis[..problem.Columns].Fill(BasisStatus.AtLower);
        Solution.Basis[problem.Columns..].MakeBasic();
        start.CopyTo(Solution.Basis);
    }

    /// <summary>True if the scaled matrix has changed.</summary>
    private bool Load(LoadedProblem problem, bool keepsUnits)
    {
        bool hasNewMatrix = matrixVersion != problem.MatrixVersion || (!keepsUnits && !isFreshlyScaled);
        if (hasNewMatrix)
        {
            scaling.LoadMatrix(problem, keepsUnits);
            (structureVersion, matrixVersion, isFreshlyScaled) = (problem.StructureVersion, problem.MatrixVersion, !keepsUnits);
        }

        scaling.LoadCostsAndBounds(problem);
        return hasNewMatrix;
    }

    /// <summary>Most warm solves end a few pivots away, at numbers that need no refining.</summary>
    private bool ConcludeNearby()
    {
        if (!search.TryFollow(Strictness[0]) || !reader.TryReadUnrefined())
            return false;
        KeepBasis();
        return true;
    }

    private void KeepBasis() => search.Basis.Statuses.AsSpan(0, Solution.Size).CopyTo(Solution.Basis);

    private bool ConcludeAfresh()
    {
        search.Reset(scaling.Scaled, []);
        return Conclude(isFar: true);
    }

    private bool Conclude(bool isFar)
    {
        search.Run(Tolerances.RoughSearch, isFar);
        search.Refine();
        foreach (double tolerance in Strictness)
        {
            Ending ending = search.Run(tolerance, isFar: false);
            for (int misses = 0; misses < MostNarrowMisses && ending == Ending.Infeasible && reader.IsNarrowMiss(); misses++)
            {
                search.Basis.Forgive(search.Dual.Witness);
                ending = search.Run(tolerance, isFar: false);
            }

            bool isDecided = ending == Ending.PivotLimit ? Stop(effort.Limit) : reader.TryRead(ending);
            KeepBasis();
            if (isDecided)
                return true;
            search.Distrust();
        }

        return false;
    }

    private bool Stop(SolveStatus status)
    {
        Solution.Stop(status);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ObjectiveOf(LoadedProblem problem)
    {
        (double sum, double[] values) = (0, Solution.Values);
        foreach (ref readonly LoadedTerm term in problem.Objective.Terms)
            sum += term.Coefficient * values[term.Column];
        return problem.Objective.Constant + sum;
    }
}
