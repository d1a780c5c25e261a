using SimplexGen.CompilerServices;
using SimplexGen.Exact;

namespace SimplexGen;

/// <summary>A finished solve, with all that can be worked out from it on demand, whichever engine made it.</summary>
/// <param name="problem">The problem as it was solved.</param>
/// <param name="status">How the solve ended.</param>
/// <param name="outline">How the rows were written, if they come from a model.</param>
internal abstract class Answer(LinearProblem problem, SolveStatus status, ModelOutline? outline)
{
    private Conflict? conflict;

    public LinearProblem Problem { get; } = problem;

    public SolveStatus Status { get; } = status;

    /// <summary>The problem may grow after the solve; the answer doesn't.</summary>
    public int Columns { get; } = problem.Variables.Count;

    public int Rows { get; } = problem.Constraints.Count;

    public bool IsMaximum { get; } = problem.Sense == ObjectiveSense.Maximize;

    public LinearExpression Objective { get; } = problem.Objective;

    /// <summary>Null unless the problem has integer variables.</summary>
    public SearchFindings? Search { get; set; }

    public abstract bool IsDegenerate { get; }

    public abstract bool IsUnique { get; }

    public Conflict Conflict => FindConflict(CancellationToken.None);

    public Ray Ray => new(Problem, Status == SolveStatus.Unbounded ? RayRates() : []);

    /// <exception cref="OperationCanceledException">The search was cancelled. It can be started again.</exception>
    public Conflict FindConflict(CancellationToken cancellation)
    {
        if (conflict is not null || Status != SolveStatus.Infeasible)
            return conflict ??= new Conflict(null);

        cancellation.ThrowIfCancellationRequested();
        if (Search is not null)
            return conflict = Search.FindConflict(cancellation);

        Contradiction? contradiction = FindContradiction(cancellation);
        if (contradiction is null)
            cancellation.ThrowIfCancellationRequested();
        return conflict = new Conflict(contradiction);
    }

    public string Explain() => Explanation.Of(this);

    public Reversal ReversalAt(int row) => row < outline?.RowCount ? outline.ConstraintOf(row).ReversalAt(row) : Reversal.None;

    /// <summary>A copy of the problem whose feasible points are the optima of this one.</summary>
    public abstract LinearProblem OptimalFace();

    /// <summary>A copy with one more row, which holds the objective within rounding of its best.</summary>
    public abstract LinearProblem NearOptimum();

    /// <summary>Whether the point of an answer for another objective is optimal for this one too.</summary>
    public abstract bool IsMatchedBy(Answer later);

    /// <summary>Reports that point from here on.</summary>
    public abstract void MoveTo(Answer later);

    /// <summary>The objective's value, each variable's, and the price of each row that binds.</summary>
    public abstract (Rational Objective, Rational[] Values, Rational?[] Prices) Summarize();

    protected abstract Contradiction? FindContradiction(CancellationToken cancellation);

    protected abstract double[] RayRates();
}
