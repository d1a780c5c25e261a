using SimplexGen.CompilerServices;

namespace SimplexGen;

/// <summary>How far a search among integers has come. The objective is NaN until there is an answer.</summary>
internal readonly record struct SearchProgress(long Nodes, double Objective, double Bound);

/// <summary>Solves problems that have integer variables.</summary>
internal abstract class IntegerMethod
{
    public abstract (Answer Answer, SolveResult Result) Solve(LinearProblem problem, ModelOutline? outline, SolveOptions options, IProgress<SearchProgress>? progress = null);

    public abstract ExactSolution SolveExact(LinearProblem problem, ExactOptions options, IProgress<SearchProgress>? progress = null);
}
