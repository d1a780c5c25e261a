using SimplexGen.CompilerServices;
using SimplexGen.Exact;

namespace SimplexGen.Sparse;

/// <summary>The sparse engine's answer. Its basis is factored again only if a range is asked for.</summary>
internal sealed class SparseAnswer(LinearProblem problem, ModelOutline? outline, Claim claim, BasisStatus[] statuses, Scaling scaling, double objective)
    : RoundedAnswer(problem, claim.Status, outline, claim.Values, claim.Duals, Array.ConvertAll(statuses, static status => status == BasisStatus.Basic))
{
    private readonly Lazy<Basis> basis = new(() => new Basis(scaling.Scaled, statuses, CancellationToken.None) { IsPrecise = true });

    /// <summary>Whether the search for a conflict throws <see cref="InsufficientMemoryException"/> past the sizes in <see cref="ExactSize"/>.</summary>
    public bool LimitsExactSize { get; init; }

    /// <summary>Its basis, for the same problem after it may have grown: new variables rest on a bound, and new rows are basic.</summary>
    public BasisStatus[] BasisFor(LinearProblem grown) =>
    [
        .. statuses[..Columns], .. Enumerable.Repeat(BasisStatus.AtLower, grown.Variables.Count - Columns),
        .. statuses[Columns..], .. Enumerable.Repeat(BasisStatus.Basic, grown.Constraints.Count - Rows),
    ];

    protected override double ObjectiveValue() => objective;

    protected override double[] RowOf(int basic)
    {
        double[] unit = new double[Columns + Rows], prices;
        unit[basic] = 1;
        lock (basis)
            prices = basis.Value.PricesFor(unit);
        return [.. unit.Select((_, other) => IsBasic[other] ? 0 : Unscale(-scaling.Scaled.ByColumn.Dot(other, prices), basic, other))];
    }

    protected override double[] ColumnOf(int nonbasic)
    {
        double[] rates = new double[Columns + Rows];
        rates[nonbasic] = 1;
        lock (basis)
            basis.Value.Complete(rates);
        return [.. rates.Select((rate, other) => IsBasic[other] ? Unscale(rate, other, nonbasic) : 0)];
    }

    protected override Contradiction? FindContradiction(CancellationToken cancellation)
    {
        var options = new ExactOptions { BasisHint = BasisFor(Problem), CancellationToken = cancellation, LimitsSize = LimitsExactSize };
        return BasisRepair.Solve(Problem, options, 0, Problem.Variables.Count == Columns ? claim.Witness : null) is { Status: SolveStatus.Infeasible } proof ? Contradiction.Find(Problem, proof, options.WithHint(null)) : null;
    }

    private double Unscale(double rate, int basic, int nonbasic) => Math.Abs(rate) <= Tolerances.Rounding ? 0 : rate * scaling.Units[basic] / scaling.Units[nonbasic];
}
