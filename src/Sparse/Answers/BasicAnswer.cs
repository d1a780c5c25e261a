using SimplexGen.CompilerServices;
using SimplexGen.Exact;

namespace SimplexGen.Sparse;

/// <summary>The answer to a loaded problem, from either engine. Its basis is factored only if a range is asked for.</summary>
internal sealed class BasicAnswer : RoundedAnswer
{
    private readonly BasicSolution solution;
    private readonly double objective;
    private readonly Lazy<(Scaling Scaling, Basis Basis)> factored;

    /// <param name="problem">The problem in exact numbers.</param>
    /// <param name="outline">How its rows were written, if they come from a model.</param>
    /// <param name="solution">A solution that nothing will change, whose arrays are just as long as it is.</param>
    /// <param name="objective">The objective's value.</param>
    /// <param name="loaded">The problem as it was solved, if it may change afterwards.</param>
    public BasicAnswer(LinearProblem problem, ModelOutline? outline, BasicSolution solution, double objective, LoadedProblem? loaded = null)
        : base(problem, solution.Status, outline, solution.Values, solution.Duals, Array.ConvertAll(solution.Statuses, static status => status == BasisStatus.Basic))
    {
        (this.solution, this.objective) = (solution, objective);
        factored = new(() =>
        {
            (Scaling scaling, Basis basis) = (Scaling.Of(loaded ?? LoadedProblem.Of(Problem)), new Basis());
            basis.Reset(scaling.Scaled, solution.Statuses);
            basis.IsPrecise = true;
            return (scaling, basis);
        });
    }

    /// <summary>Whether the search for a conflict throws <see cref="InsufficientMemoryException"/> past the sizes in <see cref="ExactSize"/>.</summary>
    public bool LimitsExactSize { get; init; }

    /// <summary>Its basis, for the same problem after it may have grown: new variables rest on a bound, and new rows are basic.</summary>
    public BasisStatus[] BasisFor(LinearProblem grown) =>
    [
        .. solution.Statuses[..Columns], .. Enumerable.Repeat(BasisStatus.AtLower, grown.Variables.Count - Columns),
        .. solution.Statuses[Columns..], .. Enumerable.Repeat(BasisStatus.Basic, grown.Constraints.Count - Rows),
    ];

    protected override double ObjectiveValue() => objective;

    protected override double[] RowOf(int basic)
    {
        (double[] unit, double[] prices, Basis basis) = (new double[Columns + Rows], new double[Rows], factored.Value.Basis);
        unit[basic] = 1;
        lock (factored)
            basis.FindPrices(unit, prices);
        return [.. unit.Select((_, other) => IsBasic[other] ? 0 : Unscale(-basis.Problem.ByColumn.Dot(other, prices), basic, other))];
    }

    protected override double[] ColumnOf(int nonbasic)
    {
        double[] rates = new double[Columns + Rows];
        rates[nonbasic] = 1;
        lock (factored)
            factored.Value.Basis.Complete(rates);
        return [.. rates.Select((rate, other) => IsBasic[other] ? Unscale(rate, other, nonbasic) : 0)];
    }

    protected override Contradiction? FindContradiction(CancellationToken cancellation)
    {
        var options = new ExactOptions { BasisHint = BasisFor(Problem), CancellationToken = cancellation, LimitsSize = LimitsExactSize };
        ExactSolution proof = BasisRepair.Solve(Problem, options, 0, Problem.Variables.Count == Columns ? solution.Witness : null);
        return proof.Status == SolveStatus.Infeasible ? Contradiction.Find(Problem, proof, options.WithHint(null)) : null;
    }

    private double Unscale(double rate, int basic, int nonbasic) =>
        Math.Abs(rate) <= Tolerances.Rounding ? 0 : rate * factored.Value.Scaling.UnitOf(basic) / factored.Value.Scaling.UnitOf(nonbasic);
}
