using System.ComponentModel;
using SimplexGen.Sparse;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a model that is sized at run time, or is too large to unroll.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SparseEngine
{
    /// <summary>Proves a basis by factoring it modulo a prime, which is far quicker than an exact tableau unless the problem is small.</summary>
    public static ExactSolver ByFactoring { get; } = new FactoringSolver();

    /// <summary>For a model whose variables are doubles.</summary>
    public static SolveResult Solve(ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm) =>
        ProblemState.Solve(ref state, name, describe, options, isWarm, static (problem, outline, near, limits) =>
            new SparseSolver(problem, new Effort(limits)).Solve(((SparseAnswer?)near)?.BasisFor(problem), outline));

    /// <summary>For a model whose variables are <see cref="Rational"/>.</summary>
    public static SolveResult SolveExact(ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, PivotRule rule) =>
        ExactEngine.Solve(ref state, name, describe, options, isWarm, rule, ProblemSolving.SolveExact);

    private sealed class FactoringSolver : ExactSolver
    {
        internal override ExactSolution Solve(LinearProblem problem, ExactOptions options, int earlierPivots, int? witness = null) => BasisRepair.Solve(problem, options, earlierPivots, witness);
    }
}
