using System.ComponentModel;
using SimplexGen.Sparse;

namespace SimplexGen.CompilerServices;

/// <summary>What the sparse engine does for exact arithmetic in a model.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SparseEngine
{
    /// <summary>Proves a basis by factoring it modulo a prime, which is far quicker than an exact tableau unless the problem is small.</summary>
    public static ExactSolver ByFactoring { get; } = new FactoringSolver();

    /// <summary>For a model whose variables are <see cref="Rational"/>.</summary>
    public static SolveResult SolveExact(ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, PivotRule rule) =>
        ExactEngine.Solve(ref state, name, describe, options, isWarm, rule, ProblemSolving.SolveExact);

    private sealed class FactoringSolver : ExactSolver
    {
        internal override ExactSolution Solve(LinearProblem problem, ExactOptions options, int earlierPivots, int? witness = null) => BasisRepair.Solve(problem, options, earlierPivots, witness);
    }
}
