using System.ComponentModel;
using SimplexGen.Exact;

namespace SimplexGen.CompilerServices;

/// <summary>Solves exactly from a basis that floating point found. Generated code names the one that suits its size, so that an app carries no other.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class ExactSolver
{
    internal ExactSolver()
    {
    }

    /// <summary>Pivots on the exact tableau, which is quickest while the problem is small.</summary>
    public static ExactSolver OnTableau { get; } = new();

    /// <param name="problem">What is solved.</param>
    /// <param name="options">Its limits, and the basis as a hint.</param>
    /// <param name="earlierPivots">The pivots that count against the limit already.</param>
    /// <param name="witness">The basic variable whose row may prove infeasibility.</param>
    internal virtual ExactSolution Solve(LinearProblem problem, ExactOptions options, int earlierPivots, int? witness = null) => StagedSolve.Solve(problem, options, earlierPivots);
}
