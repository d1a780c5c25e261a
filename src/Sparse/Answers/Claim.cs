using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A verdict with the numbers that should prove it. The duals are prices, Farkas multipliers or a ray.</summary>
internal sealed record Claim(SolveStatus Status, double[] Values, double[] Duals)
{
    /// <summary>When infeasible, the basic variable whose row of the tableau is the proof.</summary>
    public int? Witness { get; init; }

    /// <summary>The same claim about the problem before it was scaled.</summary>
    public Claim Unscale(Scaling scaling) => this with
    {
        Values = [.. Values.Select((value, variable) => value * scaling.Units[variable])],
        Duals = [.. Duals.Select((dual, variable) => Status == SolveStatus.Unbounded ? dual * scaling.Units[variable] : dual * scaling.CostUnit / scaling.Units[variable])],
    };

    /// <summary>The answer check. Only in scaled units does it make sense to compare a residual with the largest datum.</summary>
    public bool HoldsFor(SparseProblem problem, bool isScaled) => Status switch
    {
        SolveStatus.Optimal => IsFeasible(problem, isScaled) && PricesHold(problem, isScaled),
        SolveStatus.Unbounded => IsFeasible(problem, isScaled) && RayHolds(problem),
        _ => ContradictionIn(problem).Holds,
    };

    public AnswerCheck.Contradiction ContradictionIn(SparseProblem problem)
    {
        var contradiction = default(AnswerCheck.Contradiction);
        double[] multipliers = Duals[problem.Columns..];
        for (int variable = 0; variable < problem.Size; variable++)
        {
            (double multiplier, double size) = problem.ByColumn.SubtractInRange(0, variable, multipliers);
            contradiction.Add(multiplier, size, problem.Lower[variable], problem.Upper[variable]);
            contradiction.Weigh(size, Values[variable]);
        }

        return contradiction;
    }

    private static bool IsSmall((double Residual, double Size) sum, double data) => Lanes64.Bits(AnswerCheck.IsSmall(Lanes64.Of(sum.Residual), Lanes64.Of(sum.Size), Lanes64.Of(data))) != 0;

    private bool IsFeasible(SparseProblem problem, bool isScaled)
    {
        double limits = isScaled ? 0 : double.MaxValue;
        for (int variable = 0; variable < Values.Length; variable++)
        {
            if (!AnswerCheck.IsComplementary(Values[variable], 0, problem.Lower[variable], problem.Upper[variable]))
                return false;
            if (Values[variable] == problem.Lower[variable] || Values[variable] == problem.Upper[variable])
                limits = Math.Max(limits, Math.Abs(Values[variable]));
        }

        return Enumerable.Range(0, problem.Rows).All(row => IsSmall(problem.ByRow.SubtractInRange(0, row, Values), limits + Math.Abs(Values[problem.Columns + row])));
    }

    private bool PricesHold(SparseProblem problem, bool isScaled)
    {
        double costs = isScaled ? problem.Cost.Aggregate(0.0, static (most, cost) => Math.Max(most, Math.Abs(cost))) : double.MaxValue;
        double[] prices = Duals[problem.Columns..];
        return Enumerable.Range(0, problem.Size).All(variable =>
        {
            (double residual, double size) = problem.ByColumn.SubtractInRange(problem.Cost[variable], variable, prices);
            return IsSmall((residual - Duals[variable], size), costs + Math.Abs(Duals[variable]))
                && AnswerCheck.IsComplementary(Values[variable], Duals[variable], problem.Lower[variable], problem.Upper[variable]);
        });
    }

    private bool RayHolds(SparseProblem problem) =>
        Enumerable.Range(0, problem.Size).All(variable => AnswerCheck.CanRecede(Duals[variable], problem.Lower[variable], problem.Upper[variable]))
        && Enumerable.Range(0, problem.Rows).Select(row => problem.ByRow.SubtractInRange(0, row, Duals)).All(static sum => AnswerCheck.Cancels(sum.Residual, sum.Size))
        && AnswerCheck.Improves(problem.Cost.Zip(Duals, static (cost, rate) => cost * rate).Sum(), problem.Cost.Zip(Duals, static (cost, rate) => Math.Abs(cost * rate)).Sum());
}
