namespace SimplexGen;

/// <summary>What a search among integers adds to an answer, which is itself that of a linear program: with a solution, the one in which the integers are fixed.</summary>
/// <param name="problem">The problem that was searched.</param>
/// <param name="result">How the search ended.</param>
internal abstract class SearchFindings(LinearProblem problem, SolveResult result)
{
    public LinearProblem Problem => problem;

    public SolveResult Result { get; set; } = result;

    /// <summary>The objectives of lower priority.</summary>
    public IReadOnlyList<Goal> LaterGoals { get; set; } = [];

    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public abstract Conflict FindConflict(CancellationToken cancellation);

    /// <summary>Whether other values of the integers are as good as these.</summary>
    public abstract bool HasRival(IReadOnlyList<Rational> point);
}
